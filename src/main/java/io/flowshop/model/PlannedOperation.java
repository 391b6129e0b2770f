package io.flowshop.model;

import org.jspecify.annotations.Nullable;

/**
 * An entry of the plan in force.
 *
 * @param step null for a job without steps
 * @param end what was promised
 */
public record PlannedOperation(
        String machine,
        long start,
        @Nullable Integer step,
        @Nullable Long end) {
    /** The constructor of version 2: all that came later has its default. */
    public PlannedOperation(String machine, long start, @Nullable Integer step) {
        this(machine, start, step, null);
    }

    /** An operation of the last result, with its end as a promise. */
    public static PlannedOperation of(Operation operation) {
        return new PlannedOperation(operation.machine(), operation.start(), operation.step(), operation.end());
    }
}
