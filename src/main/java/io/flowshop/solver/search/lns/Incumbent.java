package io.flowshop.solver.search.lns;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Sorting;

/**
 * The schedule that search stands at, as a list by start. A cursor moves along it, and the tasks before the cursor are in the
 * {@link PartialSchedule}.
 */
final class Incumbent {
    final Problem problem;
    final PartialSchedule schedule;
    final WorkingClock clock;
    final Timing timing;
    final int[] order;

    // By task.
    final int[] position;

    /** On the working clock. */
    final long[] clockEnd;

    /** Whether it is a change to the plan in force. */
    final boolean[] isChanged;

    int changes;
    int cursor;

    Incumbent(StateLayout layout) {
        problem = layout.problem();
        clock = new WorkingClock(problem);
        schedule = PartialSchedule.forwards(layout);
        timing = new Timing(problem);
        order = Sorting.upTo(problem.tasks());
        position = order.clone();
        clockEnd = new long[order.length];
        isChanged = new boolean[order.length];
    }

    /** Takes a whole schedule, and goes back to its start. */
    void load(Timing other) {
        cursor = 0;
        schedule.clear(problem.now());
        System.arraycopy(other.activityList(), 0, order, 0, order.length);
        adopt(other);
    }

    /** Moves the cursor, either way. */
    void moveTo(int target) {
        for (; cursor > target; cursor--) {
            schedule.remove(order[cursor - 1]);
        }
        for (; cursor < target; cursor++) {
            schedule.insertAsIn(timing, order[cursor]);
        }
        schedule.mark();
    }

    /** Takes the times of a schedule that is the same before the cursor. */
    void adopt(Timing other) {
        for (int at = cursor; at < order.length; at++) {
            int task = order[at];
            timing.copyFrom(other, task);
            clockEnd[task] = clock.at(timing.end[task]);
            sink(at);
        }
        if (problem.has(Feature.PLANNED)) {
            for (int task = 0; task < isChanged.length; task++) {
                isChanged[task] = problem.planned().has(task);
            }
            changes = problem.planned().changes(order, timing, task -> isChanged[task] = false);
        }
    }

    /** Moves the task at this position back past those that start later. */
    private void sink(int from) {
        int task = order[from];
        int at = from;
        for (; at > cursor && comesAfter(order[at - 1], task); at--) {
            order[at] = order[at - 1];
            position[order[at]] = at;
        }
        order[at] = task;
        position[task] = at;
    }

    /** Ties go by number, as the arcs do. */
    private boolean comesAfter(int task, int other) {
        return start(task) > start(other) || (start(task) == start(other) && task > other);
    }

    /** Of its last phase. */
    long start(int task) {
        return timing.lastPhase[task];
    }

    int machine(int task) {
        return problem.machineOf(timing.mode[task]);
    }

    int family(int task) {
        return problem.family(timing.mode[task]);
    }

    /** Whether it is a task that a trial may move. */
    boolean isOpen(int task) {
        return task != Problem.NONE && position[task] >= cursor;
    }
}
