package io.flowshop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A feasible schedule, with a proof of how good it is.
 *
 * @param operations by start
 * @param lowerBound no schedule of the shop has a shorter makespan
 * @param tardinessLowerBound no schedule of the shop has less total tardiness
 * @param lateJobs the latest first
 * @param bottleneck null when there is no work
 * @param objectives the most important first; empty in a result of version 1
 * @param changes the fewest planned operations to move to get these queues; null without a plan in force
 */
public record Schedule(
        List<Operation> operations,
        long makespan,
        long lowerBound,
        long totalTardiness,
        long tardinessLowerBound,
        List<LateJob> lateJobs,
        @Nullable Bottleneck bottleneck,
        List<ObjectiveValue> objectives,
        @Nullable Integer changes) {
    public Schedule {
        operations = List.copyOf(operations);
        lateJobs = List.copyOf(lateJobs);
        objectives = List.copyOf(objectives);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Schedule(
            List<Operation> operations,
            long makespan,
            long lowerBound,
            long totalTardiness,
            long tardinessLowerBound,
            List<LateJob> lateJobs,
            @Nullable Bottleneck bottleneck) {
        this(
                operations,
                makespan,
                lowerBound,
                totalTardiness,
                tardinessLowerBound,
                lateJobs,
                bottleneck,
                List.of(),
                null);
    }

    /** The most that the makespan can be above the best possible, in percent. */
    public double gapPercent() {
        return lowerBound == 0 ? 0 : 100.0 * (makespan - lowerBound) / lowerBound;
    }

    public Schedule withOperations(List<Operation> operations) {
        return Copy.with(this, "operations", operations);
    }

    public Schedule withLateJobs(List<LateJob> lateJobs) {
        return Copy.with(this, "lateJobs", lateJobs);
    }
}
