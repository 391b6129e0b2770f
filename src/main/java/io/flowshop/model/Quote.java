package io.flowshop.model;

import java.util.List;

/**
 * A time by which all enquiries can be finished.
 *
 * @param harmed the other jobs that would pay for it
 */
public record Quote(Kind kind, long end, List<Harm> harmed) {
    public Quote {
        harmed = List.copyOf(harmed);
    }

    /** What the other work may have to give up. */
    public enum Kind {
        /** No planned work moves at all. */
        GAPS,
        /** No other job becomes late, or later than it already is, and no breach is added. */
        HARMLESS,
        /** Anything, except a breach. */
        FIRST
    }

    /** A job that would be late, or later than it already is, by this much. */
    public record Harm(String job, long by) {}
}
