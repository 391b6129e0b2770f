package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Operation;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Feature.Kind;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Sorting;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** The makespan's quick bounds: the longest path, and head, load and tail for each set of machines and each resource. */
final class LoadBound {
    private static final Set<Feature> HANDLED =
            Feature.of(Kind.TIMING, Kind.CAPACITY, Kind.SEQUENCE, Kind.NON_REGULAR, Kind.SHARING);

    /** With more tasks than this, a load dwarfs the differences among their tails. */
    private static final int MOST_FOR_JACKSON = 1_000;

    private LoadBound() {}

    static Bound of(Problem problem, Supplies supplies, List<Load> loads) {
        if (!problem.isWithin(HANDLED)) {
            return Bound.NONE;
        }
        // Along a plain line, tails differ too little to repay Jackson's sort.
        boolean unevenTails =
                problem.has(Feature.OWN_ROUTES) || problem.has(Feature.WAITS) || problem.has(Feature.PRECEDENCE);
        Bound bound = longestPath(problem);
        for (Load load : loads) {
            long makespan = load.work.makespan(load.supplies, bound.value());
            if (unevenTails && load.work.size() <= MOST_FOR_JACKSON && load.isExact()) {
                makespan = Math.max(makespan, jackson(problem, load));
            }
            if (problem.has(Feature.RELEASES)) {
                makespan = load.work.makespanOfLateArrivals(load.supplies, makespan);
            }
            if (load.machines != null) {
                makespan = load.work.makespan(supplies.staggered(load.machines, load.supplies, makespan), makespan);
            }
            bound = bound.orHigher(makespan, load.bottleneck);
        }
        return bound;
    }

    private static Bound longestPath(Problem problem) {
        Bound bound = Bound.NONE;
        for (Operation fixed : problem.fixed()) {
            bound = orLater(bound, fixed.end(), fixed.job());
        }
        for (int job = 0; job < problem.jobs(); job++) {
            bound = orLater(
                    bound,
                    problem.earliestEnd(problem.lastTask(job)),
                    problem.job(job).id());
        }
        return bound;
    }

    private static Bound orLater(Bound bound, long end, String job) {
        return end > bound.value() || bound.bottleneck() == null
                ? new Bound(end, new Bottleneck(Bottleneck.Kind.JOB, job))
                : bound;
    }

    /** Jackson's preemptive schedule, on the clock of the load's open time: the longest tail that has arrived goes first. */
    private static long jackson(Problem problem, Load load) {
        Workload work = load.work;
        int[] arrivals = Sorting.ranked(work.size(), work::head);
        if (arrivals.length == 0) {
            return 0;
        }
        long lastHead = work.head(arrivals[arrivals.length - 1]);
        var open = new OpenTime(load.supplies, 0, lastHead, (long) work.total());
        if (!open.isExactAt(lastHead)) {
            return 0;
        }
        long[] left = new long[arrivals.length];
        var waiting = new PriorityQueue<Integer>(Comparator.comparingLong(item -> -problem.tail(work.task(item))));
        long makespan = 0;
        long clock = 0;
        for (int next = 0; next <= arrivals.length; next++) {
            long arrival = next < arrivals.length ? open.before(work.head(arrivals[next])) : Long.MAX_VALUE;
            while (clock < arrival && !waiting.isEmpty()) {
                int item = waiting.element();
                long done = Math.min(left[item], arrival - clock);
                clock += done;
                left[item] -= done;
                if (left[item] == 0) {
                    makespan = Math.max(makespan, open.timeFor(clock) + problem.tail(work.task(waiting.remove())));
                }
            }
            if (next < arrivals.length) {
                clock = arrival;
                left[arrivals[next]] = work.amount(arrivals[next]);
                waiting.add(arrivals[next]);
            }
        }
        return makespan;
    }
}
