package io.flowshop.solver.search;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Sorting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Orders in which a {@link Dispatcher} can take the jobs. */
enum Priority {
    /** Shuffled, so that every part of the schedule gets a fair mix of jobs, but none before its release. */
    MIXED,
    /** Jobs with more of their work late in their route go first, as in Palmer's slope rule. */
    SLOPE,
    /** Earliest due date first. */
    URGENT,
    /** Family by family. */
    FAMILIES;

    static List<Priority> suiting(Layout layout, Goal goal) {
        var suiting = new ArrayList<Priority>();
        if (goal.countsTardiness()) {
            suiting.add(URGENT);
        }
        if (layout.hasSetups) {
            suiting.add(FAMILIES);
        }
        suiting.add(MIXED);
        if (layout.instance.stages() > 1) {
            suiting.add(SLOPE);
        }
        return suiting;
    }

    /** Each job's place in this order. */
    int[] ranks(Layout layout, Dice dice) {
        Instance instance = layout.instance;
        int[] jobs = Sorting.ranked(instance.jobs(), job -> dice.next());
        Sorting.byKey(jobs, job -> key(layout, job));
        // A job that is not there yet would block its queue, so none goes before its turn by the clock.
        double pace = (double) Math.max(1, leastMakespan(layout)) / jobs.length;
        long[] turn = new long[jobs.length];
        for (int place = 0; place < jobs.length; place++) {
            int job = jobs[place];
            int first = Math.min(layout.work.firstOpen(job), instance.firstOperation(job + 1) - 1);
            turn[job] = Math.max((long) (pace * place), layout.work.head(first));
        }
        Sorting.byKey(jobs, job -> turn[job]);
        int[] rank = new int[jobs.length];
        for (int place = 0; place < jobs.length; place++) {
            rank[jobs[place]] = place;
        }
        return rank;
    }

    private static long leastMakespan(Layout layout) {
        long[] load = new long[layout.instance.stages()];
        for (int operation : layout.work.operations()) {
            load[layout.stage[operation]] += layout.work.shortest(operation);
        }
        return IntStream.range(0, load.length)
                .mapToLong(stage -> load[stage] / Math.max(1, layout.instance.machinesAt(stage)))
                .max()
                .orElse(0);
    }

    private long key(Layout layout, int job) {
        return switch (this) {
            case MIXED -> 0;
            case SLOPE -> slope(layout, job);
            case URGENT -> layout.instance.due(job);
            case FAMILIES -> layout.instance.family(job);
        };
    }

    private static long slope(Layout layout, int job) {
        double slope = 0;
        for (int operation = layout.work.firstOpen(job);
                operation < layout.instance.firstOperation(job + 1);
                operation++) {
            int stage = layout.stage[operation];
            slope += (layout.instance.stages() - 1 - 2.0 * stage)
                    * (double) layout.work.shortest(operation)
                    / layout.instance.machinesAt(stage);
        }
        return (long) (16 * slope);
    }
}
