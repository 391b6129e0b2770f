package io.flowshop.solver.search.tasks;

import io.flowshop.model.Objective;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.support.Sorting;

/**
 * How late each task could be without delaying the schedule, from decoding it backwards.
 *
 * <p>This makes most moves cheap: the first task pushed past its latest end condemns a move.
 */
final class Slack {
    private final ActivityList list;

    private final Problem problem;
    private final SerialScheme backwards;

    /** No schedule ends sooner, if only for fixed work and tasks that take no time. */
    final long leastMakespan;

    // By task.
    final long[] latestEnd;

    /** Of the last phase. */
    private final long[] latestStart;

    /** The latest times, negated. */
    private final Timing mirrored;

    private long reference;

    Slack(ActivityList list) {
        this.list = list;

        problem = list.problem;
        backwards = SerialScheme.backwards(list.layout);
        leastMakespan = (long)
                problem.objectives().value(Objective.MAKESPAN, job -> problem.earliestEnd(problem.lastTask(job)));
        mirrored = new Timing(problem);
        latestEnd = new long[problem.tasks()];
        latestStart = new long[problem.tasks()];
    }

    /** The makespan that the latest times were measured from. */
    long reference() {
        return reference;
    }

    /** Measures the list in its present order, which is quick and nearly exact. */
    void estimate(long makespan) {
        begin(makespan);
        for (int at = list.size - 1; at >= 0; at--) {
            place(list.order[at], reference);
        }
    }

    /**
     * Pushes every task as late as it can go, and reorders the sequence by those starts. Decoding it again is then
     * no worse, and often better (the double justification of Valls, Ballestín and Quintanilla).
     *
     * @param cost says which jobs may end later
     */
    void justify(long makespan, WeightedCost cost) {
        int[] order = list.order;
        Sorting.byKey(order, task -> list.end[task]);
        begin(makespan);
        for (int at = order.length - 1; at >= 0; at--) {
            place(order[at], Math.min(reference, cost.deadline(order[at], list.end[order[at]])));
        }
        Sorting.byKey(order, task -> latestStart[task]);
        for (int at = 0; at < order.length; at++) {
            list.position[order[at]] = at;
        }
    }

    private void begin(long makespan) {
        backwards.clear(-makespan);
        reference = makespan;
    }

    private void place(int task, long deadline) {
        long latest = deadline;
        for (int next : problem.successors(task)) {
            long take = problem.setsUpAhead(list.machine(next)) ? latestStart[next] : -mirrored.end[next];
            latest = Math.min(latest, take - problem.lag(list.mode[task]));
        }

        backwards.place(list.mode[task], -latest, list.timing.setup[task]);
        backwards.book(task, mirrored);
        latestEnd[task] = -mirrored.start[task];
        latestStart[task] =
                mirrored.lastPhase[task] == mirrored.start[task] ? -mirrored.end[task] : -mirrored.lastPhase[task];
    }
}
