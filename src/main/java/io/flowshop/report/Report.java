package io.flowshop.report;

import java.io.IOException;

/** Writes answers in one format, in the order in which they are added. */
public interface Report {
    void add(Answer answer) throws IOException;

    /** Writes whatever has to wait for the last answer. */
    default void finish() throws IOException {}
}
