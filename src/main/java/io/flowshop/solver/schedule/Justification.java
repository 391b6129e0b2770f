package io.flowshop.solver.schedule;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.support.Sorting;

/**
 * Pushes every task as late as it can go at no cost, and then as early. That closes gaps which neither pass would see alone (Valls,
 * Ballestín and Quintanilla, 2005). Each pass takes the tasks in the order in which the one before has left them.
 */
public final class Justification {
    /** Past this many tasks, an insertion sort may be slow. */
    private static final int FEW_TASKS = 1_000;

    private final Problem problem;
    private final PlainSchedule forwards;
    private final PlainSchedule backwards;
    private final int[] order;
    private final long[] latestStart;

    public Justification(StateLayout layout) {
        problem = layout.problem();
        forwards = PlainSchedule.forwards(layout, Guide.GREEDY);
        backwards = PlainSchedule.backwards(layout);
        order = new int[problem.tasks()];
        latestStart = new long[order.length];
    }

    /** Takes a schedule on real machines, not pools. The result is reused by the next call. */
    public Timing of(Timing timing, WeightedCost cost) {
        System.arraycopy(timing.activityList(), 0, order, 0, order.length);
        return justify(timing, cost);
    }

    /** The same for an activity list, with a mode for each task. */
    public Timing of(int[] activityList, int[] modes, WeightedCost cost) {
        System.arraycopy(activityList, 0, order, 0, order.length);
        return justify(forwards(modes), cost);
    }

    private Timing justify(Timing timing, WeightedCost cost) {
        sortBy(timing.end);
        long makespan = order.length == 0 ? 0 : timing.end[order[order.length - 1]];
        backwards.clear(-makespan);
        Timing mirrored = backwards.timing();
        for (int at = order.length - 1; at >= 0; at--) {
            int task = order[at];
            long latest = Math.min(makespan, cost.deadline(task, timing.end[task]));
            for (int next : problem.successors(task)) {
                boolean ahead = problem.setsUpAhead(problem.machineOf(timing.mode[next]));
                latest = Math.min(
                        latest, (ahead ? latestStart[next] : -mirrored.end[next]) - problem.lag(timing.mode[task]));
            }
            backwards.tryInsert(timing.mode[task], -latest, timing.setup[task]);
            backwards.insert(task);
            latestStart[task] =
                    mirrored.lastPhase[task] == mirrored.start[task] ? -mirrored.end[task] : -mirrored.lastPhase[task];
        }
        sortBy(latestStart);
        return forwards(mirrored.mode);
    }

    private Timing forwards(int[] modes) {
        forwards.clear();
        for (int task : order) {
            forwards.insert(task, modes[task]);
        }
        return forwards.timing();
    }

    /** The tasks of the last result, by start. The array is reused. */
    public int[] activityList() {
        sortBy(forwards.timing().lastPhase);
        return order;
    }

    /** A stable sort, so that ties keep to the arcs. */
    private void sortBy(long[] keys) {
        if (order.length > FEW_TASKS) {
            Sorting.byKey(order, task -> keys[task]);
            return;
        }
        for (int next = 1; next < order.length; next++) {
            int task = order[next];
            int at = next;
            for (; at > 0 && keys[order[at - 1]] > keys[task]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = task;
        }
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        return forwards.takeSteps() + backwards.takeSteps();
    }
}
