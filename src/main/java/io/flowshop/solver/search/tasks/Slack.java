package io.flowshop.solver.search.tasks;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.model.Objective;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How late each task could be without delaying the schedule, from decoding it backwards.
 *
 * <p>This makes most moves cheap: the first task pushed past its latest end condemns a move, and what follows the
 * movable part never has to be decoded at all.
 */
final class Slack {
    private final ActivityList list;
    private final StateLayout layout;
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
        layout = list.layout;
        problem = list.problem;
        backwards = SerialScheme.backwards(layout);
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

    /** By when the task needs its machine. */
    long latestSetup(int task) {
        return -mirrored.end[task];
    }

    /** By when it needs its job. */
    long latestHandover(int task) {
        return problem.setsUpAhead(list.machine(task)) ? latestStart[task] : latestSetup(task);
    }

    /** Measures the movable part in its present order, which is quick and nearly exact. */
    void estimate(long makespan, @Nullable Remainder rest) {
        if (rest == null) {
            begin(makespan);
        } else {
            backwards.restore(rest.state);
        }
        for (int at = list.to - 1; at >= list.from; at--) {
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

    /** After {@link #justify}, describes what follows each of some evenly spaced positions. */
    void cut(int firstCut, int spacing, int cuts, Remainder[] remainders, WeightedCost cost) {
        int[] order = list.order;
        int[] byEnd = order.clone();
        Sorting.byKey(byEnd, task -> latestEnd[task]);
        backwards.clear(-reference());
        long[] shared = new long[layout.size()];
        int[] firstOnMachine = new int[problem.machines()];
        Arrays.fill(firstOnMachine, NONE);
        double slope = 0;
        int booked = order.length;
        for (int cut = cuts - 1; cut >= 0; cut--) {
            int position = firstCut + cut * spacing;
            // A profile must be booked by end, so later cuts can share only what ends after all that they leave out.
            while (list.position[byEnd[booked - 1]] >= position) {
                backwards.rebook(byEnd[--booked], mirrored);
            }
            backwards.save(shared);
            for (int i = booked - 1; i >= 0 && latestEnd[byEnd[i]] >= latestSetup(order[position]); i--) {
                if (list.position[byEnd[i]] >= position) {
                    backwards.rebook(byEnd[i], mirrored);
                }
            }
            for (int at = Math.min(order.length, position + spacing) - 1; at >= position; at--) {
                firstOnMachine[list.machine(order[at])] = order[at];
                slope += cost.slope(order[at], list.end[order[at]]);
            }
            backwards.save(remainders[cut].state);
            System.arraycopy(firstOnMachine, 0, remainders[cut].firstOnMachine, 0, firstOnMachine.length);
            remainders[cut].slope = slope;
            backwards.restore(shared);
        }
    }

    private void begin(long makespan) {
        backwards.clear(-makespan);
        reference = makespan;
    }

    private void place(int task, long deadline) {
        long latest = deadline;
        for (int next : problem.successors(task)) {
            latest = Math.min(latest, latestHandover(next) - problem.lag(list.mode[task]));
        }

        backwards.place(list.mode[task], -latest, list.timing.setup[task]);
        backwards.book(task, mirrored);
        latestEnd[task] = -mirrored.start[task];
        latestStart[task] =
                mirrored.lastPhase[task] == mirrored.start[task] ? -mirrored.end[task] : -mirrored.lastPhase[task];
    }
}
