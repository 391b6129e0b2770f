package io.flowshop.model;

import org.jspecify.annotations.Nullable;

/**
 * An entry of the plan in force.
 *
 * @param step null for a job without steps
 * @param end what was promised
 * @param variant of the option that it was to take
 */
public record PlannedOperation(
        String machine,
        long start,
        @Nullable Integer step,
        @Nullable Long end,
        @Nullable String variant) {
    /** The constructor of version 2: all that came later has its default. */
    public PlannedOperation(String machine, long start, @Nullable Integer step) {
        this(machine, start, step, null, null);
    }

    /** An operation of the last result, with its end as a promise. */
    public static PlannedOperation of(Operation operation) {
        return new PlannedOperation(
                operation.machine(), operation.start(), operation.step(), operation.end(), operation.variant());
    }

    public PlannedOperation withEnd(@Nullable Long end) {
        return Copy.with(this, "end", end);
    }
}
