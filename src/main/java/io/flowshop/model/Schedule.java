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
 * @param slip the sum, over jobs, of how much later each ends than was planned; null where no planned end is given
 * @param breaches by kind, and then the largest first. The bounds hold for all schedules that breach no more.
 * @param leastBreach whether it has breaches, and it is proven that no schedule breaches less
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
        @Nullable Integer changes,
        @Nullable Long slip,
        List<Breach> breaches,
        boolean leastBreach) {
    public Schedule {
        operations = List.copyOf(operations);
        lateJobs = List.copyOf(lateJobs);
        objectives = List.copyOf(objectives);
        breaches = List.copyOf(breaches);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Schedule(
            List<Operation> operations,
            long makespan,
            long lowerBound,
            long totalTardiness,
            long tardinessLowerBound,
            List<LateJob> lateJobs,
            @Nullable Bottleneck bottleneck,
            List<ObjectiveValue> objectives,
            @Nullable Integer changes) {
        this(
                operations,
                makespan,
                lowerBound,
                totalTardiness,
                tardinessLowerBound,
                lateJobs,
                bottleneck,
                objectives,
                changes,
                null,
                List.of(),
                false);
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

    public Schedule withBreaches(List<Breach> breaches) {
        return Copy.with(this, "breaches", breaches);
    }
}
