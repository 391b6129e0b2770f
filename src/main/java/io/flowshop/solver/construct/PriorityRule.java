package io.flowshop.solver.construct;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.Loads;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import java.util.ArrayList;
import java.util.List;

/** Orders in which a {@link Dispatcher} can take the jobs. */
public enum PriorityRule {
    /** Shuffled, so that every part of the schedule gets a fair mix of jobs, but none before its release. */
    MIXED,
    /** Jobs with more of their work late in their route go first, as in Palmer's slope rule. */
    SLOPE,
    /** Earliest due date first. */
    URGENT,
    /** Family by family. */
    FAMILIES;

    public static List<PriorityRule> suiting(Problem problem) {
        var suiting = new ArrayList<PriorityRule>();
        if (!problem.isBy(Objective.MAKESPAN)) {
            suiting.add(URGENT);
        }
        if (problem.has(Feature.SETUPS)) {
            suiting.add(FAMILIES);
        }
        suiting.add(MIXED);
        if (problem.groups() > 1) {
            suiting.add(SLOPE);
        }
        return suiting;
    }

    /** Each job's place in this order. */
    public int[] ranks(Problem problem, SplitMix random) {

        int[] jobs = Sorting.ranked(problem.jobs(), job -> random.next());
        Sorting.byKey(jobs, job -> key(problem, job));
        // A job that is not there yet would block its queue, so none goes before its turn by the clock.
        double pace = Math.max(1, Loads.ofGroups(problem)) / jobs.length;
        long[] turn = new long[jobs.length];
        for (int place = 0; place < jobs.length; place++) {
            int job = jobs[place];

            turn[job] = Math.max((long) (pace * place), problem.head(problem.firstTask(job)));
        }
        Sorting.byKey(jobs, job -> turn[job]);
        return Sorting.places(jobs);
    }

    private long key(Problem problem, int job) {
        return switch (this) {
            case MIXED -> 0;
            case SLOPE -> slope(problem, job);
            case URGENT -> problem.due(job);
            case FAMILIES -> problem.family(problem.firstMode(problem.firstTask(job)));
        };
    }

    private static long slope(Problem problem, int job) {
        double slope = 0;
        for (int task = problem.firstTask(job); task < problem.firstTask(job + 1); task++) {
            int group = problem.groupOf(task);
            slope += (problem.groups() - 1 - 2.0 * group) * (double) problem.shortest(task) / problem.machinesIn(group);
        }
        return (long) (16 * slope);
    }
}
