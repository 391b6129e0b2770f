package io.flowshop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job, which passes through the stages in order and skips those for which it lists no machine.
 *
 * @param options at most one for each machine
 * @param release the earliest start
 * @param due when the job should be done; negative if it is already overdue
 * @param family the product family, for setups
 * @param fixed work that must not move, covering the first stages of the job's route
 */
public record Job(
        String id,
        List<Option> options,
        long release,
        @Nullable Long due,
        @Nullable String family,
        List<FixedOperation> fixed) {
    public Job {
        options = List.copyOf(options);
        fixed = List.copyOf(fixed);
    }

    public static Job of(String id, Option... options) {
        return of(id, List.of(options));
    }

    public static Job of(String id, List<Option> options) {
        return new Job(id, options, 0, null, null, List.of());
    }

    public Job withOptions(List<Option> options) {
        return new Job(id, options, release, due, family, fixed);
    }

    public Job withRelease(long release) {
        return new Job(id, options, release, due, family, fixed);
    }

    public Job withDue(@Nullable Long due) {
        return new Job(id, options, release, due, family, fixed);
    }

    public Job withFamily(@Nullable String family) {
        return new Job(id, options, release, due, family, fixed);
    }

    public Job withFixed(List<FixedOperation> fixed) {
        return new Job(id, options, release, due, family, fixed);
    }
}
