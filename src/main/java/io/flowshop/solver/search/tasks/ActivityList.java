package io.flowshop.solver.search.tasks;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.Times;

/** An order of all tasks that respects the arcs, a mode for each, and the times that they decode to. */
final class ActivityList {
    final StateLayout layout;
    final Problem problem;
    final Timing timing;
    final int size;
    final int[] order;

    // By task.
    final int[] position;
    final int[] mode;

    /** Of the last phase, which is what the order goes by. */
    final long[] start;

    final long[] end;

    /** Whether a task that waits for more than its job may yet fit an earlier gap once its job is ready sooner. */
    private final boolean hasGaps;

    ActivityList(StateLayout layout) {
        this.layout = layout;
        problem = layout.problem();
        timing = new Timing(problem);
        size = problem.tasks();
        order = Sorting.upTo(size);
        position = order.clone();
        mode = timing.mode;
        start = timing.lastPhase;
        end = timing.end;
        hasGaps = problem.has(Feature.DOWNTIME) || problem.mayReleaseResources() || problem.has(Feature.SETUP_CREWS);
    }

    void load(Plan plan) {
        timing.copyFrom(plan.timing());
        System.arraycopy(plan.activityList(), 0, order, 0, order.length);
    }

    /** Decodes the task at this position. */
    void place(int at, SerialScheme scheme) {
        position[order[at]] = at;
        scheme.append(order[at], timing);
    }

    /**
     * Moves the task at this position back past those that start later, and returns its new position. An order by start
     * can only bring tasks forward, and makes neighbours in the order neighbours in time.
     */
    int sink(int at) {
        int task = order[at];
        int place = at;
        for (; place > 0 && start[order[place - 1]] > start[task]; place--) {
            order[place] = order[place - 1];
        }
        order[place] = task;
        return place;
    }

    /** Up to which position it matters to the task's successors that its handover has moved between two times. */
    int reach(int task, long before, long after) {
        int reach = 0;
        if (before != after) {
            for (int next : problem.successors(task)) {
                if (Times.max(before, after) >= timing.start[next] || (hasGaps && after < before)) {
                    reach = Math.max(reach, position[next] + 1);
                }
            }
        }
        return reach;
    }

    /** Setup plus duration. */
    long length(int task) {
        return timing.setup[task] + problem.duration(mode[task]);
    }

    int machine(int task) {
        return layout.station(mode[task]);
    }

    int family(int task) {
        return problem.family(mode[task]);
    }
}
