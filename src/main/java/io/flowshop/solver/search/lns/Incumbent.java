package io.flowshop.solver.search.lns;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.schedule.process.ProcessSchedule;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;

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

    /** The next task of its load, in a ring; empty without loads. */
    final int[] mate;

    int changes;
    int cursor;

    Incumbent(StateLayout layout, Guide guide) {
        problem = layout.problem();
        clock = new WorkingClock(problem);
        schedule = ProcessSchedule.orPlain(layout, guide);
        timing = new Timing(problem);
        order = Sorting.upTo(problem.tasks());
        position = order.clone();
        clockEnd = new long[order.length];
        isChanged = new boolean[order.length];
        mate = new int[problem.has(Feature.LOADS) ? order.length : 0];
    }

    /** Takes a whole schedule, and goes back to its start. */
    void load(Timing other) {
        cursor = 0;
        schedule.clear();
        System.arraycopy(other.activityList(), 0, order, 0, order.length);
        adopt(other);
    }

    /** Moves the cursor, either way. In a process plant, tasks with one turn may depend on each other, so it stops before them all. */
    void moveTo(int place) {
        int target = place;
        while (problem.isProcess() && target > 0 && start(order[target - 1]) == start(order[target])) {
            target--;
        }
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
        Arrays.setAll(mate, task -> task);
        for (int task = 0; task < mate.length; task++) {
            int leader = timing.leader[task];
            if (leader != task) {
                mate[task] = mate[leader];
                mate[leader] = task;
            }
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

    /** Its turn, which is mostly the start of its last phase. */
    long start(int task) {
        return timing.turn[task];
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
