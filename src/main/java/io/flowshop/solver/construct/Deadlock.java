package io.flowshop.solver.construct;

import java.util.Set;

/** Work that is running or done holds machines in such a way that no schedule was found. */
public final class Deadlock extends RuntimeException {
    private final transient Set<String> jobs;

    Deadlock(Set<String> jobs) {
        super("These jobs block each other: " + jobs);
        this.jobs = jobs;
    }

    /** The ids of those that wait for each other. */
    public Set<String> jobs() {
        return jobs;
    }
}
