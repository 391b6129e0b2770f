package io.flowshop.solver.construct;

import io.flowshop.model.Objective;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.support.Times;
import java.util.Arrays;

/** How pressing a task has become, as its due date nears. It is nothing unless lateness is the objective, or there are deadlines. */
final class Urgency {
    private static final long FAR_OFF = Long.MAX_VALUE / 4;

    // By task: the date that presses most, on the working clock, and the least time that it takes to meet.
    private final long[] due;
    private final long[] rest;

    /** By task, what is lost if that date is just missed: the root of that, as a share of the mean. */
    private final double[] stake;

    Urgency(Problem problem, ModeCosts costs, WorkingClock clock) {
        due = new long[problem.tasks()];
        rest = new long[due.length];
        stake = new double[due.length];
        Objective objective = problem.request().objective();
        boolean byDueDates = objective == Objective.TOTAL_TARDINESS || objective == Objective.LATE_JOBS;
        var cost = new WeightedCost(problem, 0);
        for (int task = due.length - 1; task >= 0; task--) {
            long date = Math.min(
                    problem.limits().latestEnd(task),
                    byDueDates && problem.next(task) == Problem.NONE ? problem.due(problem.jobOf(task)) : FAR_OFF);
            due[task] = date >= FAR_OFF ? FAR_OFF : clock.at(Math.max(0, date));
            stake[task] = date >= FAR_OFF
                    ? 0
                    : cost.ofEnd(task, clock.timeOf(due[task] + 1 + (long) (2 * costs.meanLength())));
            // A task is as pressing as those that wait for it, in its own job or in an assembly.
            for (int next : problem.successors(task)) {
                if (due[next] - rest[next] <= due[task] - rest[task]) {
                    due[task] = due[next];
                    rest[task] = rest[next] + problem.leastLag(task);
                }
                stake[task] = Math.max(stake[task], stake[next]);
            }
            rest[task] += problem.shortest(task);
        }
        double mean = Arrays.stream(stake).average().orElse(0) + Double.MIN_NORMAL;
        Arrays.setAll(stake, task -> Math.sqrt(stake[task] / mean));
    }

    /** When the task should start, if the rest takes this many times its work. */
    long latestStart(int task, double lead) {
        return due[task] - (long) (lead * (double) rest[task]);
    }

    /** It rises during the foresight before the task should start, and then falls a quarter as fast: that job is lost. */
    double of(int task, long slack, long foresight) {
        return stake[task] * (double) Times.max(0, foresight - Times.max(slack, -slack >> 2));
    }
}
