package io.flowshop.analysis;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a feasible schedule differs from the plan in force.
 *
 * @param moved the operations that the result's {@code changes} counts, by start
 * @param delayed the jobs that end later than planned: those that have become late first, and then by delay
 */
public record PlanChanges(List<Moved> moved, List<Delayed> delayed) {
    /** An operation that is on another machine, or at another place in its queue. */
    public record Moved(Operation operation, PlannedOperation planned) {
        public boolean isOnAnotherMachine() {
            return !operation.machine().equals(planned.machine());
        }
    }

    public record Delayed(Job job, long plannedEnd, long end) {
        public long delay() {
            return end - plannedEnd;
        }

        public boolean hasBecomeLate() {
            Long due = job.due();
            return due != null && plannedEnd <= due && due < end;
        }
    }

    /** Empty if no job has a plan in force. */
    public static Optional<PlanChanges> of(Shop shop, List<Operation> operations) {
        if (!PlanInForce.isGiven(shop)) {
            return Optional.empty();
        }
        var plant = Plant.of(shop);
        Map<String, Long> plannedEnds = PlannedEnds.of(plant);
        Figures figures = Figures.of(plant, operations);
        List<Delayed> delayed = shop.jobs().stream()
                .map(job -> new Delayed(job, plannedEnds.getOrDefault(job.id(), figures.end(job)), figures.end(job)))
                .filter(job -> job.delay() > 0)
                .sorted(Comparator.comparing(Delayed::hasBecomeLate)
                        .thenComparingLong(Delayed::delay)
                        .reversed())
                .toList();
        return Optional.of(new PlanChanges(PlanInForce.moved(plant, operations), delayed));
    }
}
