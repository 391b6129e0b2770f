package io.flowshop.solver.relax;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.PlainSchedule;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.schedule.StateLayout;

/** Makes a plan of a relaxation's schedule: its tasks are inserted in their order, under all the rules of a plain problem. */
public final class WayBack {
    private final Problem problem;
    private final PartialSchedule schedule;

    public WayBack(StateLayout layout) {
        problem = layout.problem();
        schedule = PlainSchedule.forwards(layout, Guide.GREEDY);
    }

    /** The same machines and queues as in a plan of this problem on another clock. */
    public Plan of(Plan plan, StateLayout itsLayout) {
        return onModes(
                plan.activityList(), Pools.assignMachines(itsLayout, plan).timing().mode);
    }

    /** Takes a mode for each task. */
    public Plan onModes(int[] activityList, int[] modes) {
        schedule.clear();
        for (int task : activityList) {
            schedule.insert(task, modes[task]);
        }
        return new Plan(problem, schedule.timing());
    }

    /** For a relaxation that cannot tell a task's machines apart. Each task takes the one on which it ends first. */
    public Plan onAnyModes(int[] activityList) {
        schedule.clear();
        for (int task : activityList) {
            schedule.insert(task, PartialSchedule.ANY_MODE);
        }
        return new Plan(problem, schedule.timing());
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        return schedule.takeSteps();
    }
}
