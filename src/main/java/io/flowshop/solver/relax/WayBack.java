package io.flowshop.solver.relax;

import io.flowshop.model.Operation;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Sorting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes a plan of a relaxation's schedule: its tasks are inserted in their order, under all of the problem's rules. */
public final class WayBack {
    private final Problem problem;
    private final PartialSchedule schedule;

    public WayBack(StateLayout layout) {
        problem = layout.problem();
        schedule = PartialSchedule.forwards(layout);
    }

    /** The same machines and queues as in a plan of this problem on another clock. */
    public Plan of(Plan plan, StateLayout itsLayout) {
        return onModes(
                plan.activityList(), Pools.assignMachines(itsLayout, plan).timing().mode);
    }

    /** The same machines and queues as in a result. Empty if that is of other jobs. */
    public Optional<Plan> of(List<Operation> operations) {
        Map<String, List<Operation>> byJob = operations.stream().collect(Collectors.groupingBy(Operation::job));
        int[] modes = new int[problem.tasks()];
        long[] turns = new long[modes.length];
        for (int task = 0; task < modes.length; task++) {
            modes[task] = Problem.NONE;
            for (Operation operation :
                    byJob.getOrDefault(problem.job(problem.jobOf(task)).id(), List.of())) {
                for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                    if (operation.takes(problem.option(mode))) {
                        modes[task] = mode;
                        turns[task] = operation.start()
                                + (problem.hasPhases(problem.machineOf(mode)) ? operation.setup() : 0);
                    }
                }
            }
            if (modes[task] == Problem.NONE) {
                return Optional.empty();
            }
            for (int before : problem.predecessors(task)) {
                turns[task] = Math.max(turns[task], turns[before]);
            }
        }
        return Optional.of(onModes(Sorting.ranked(modes.length, task -> turns[task]), modes));
    }

    /** Takes a mode for each task. */
    public Plan onModes(int[] activityList, int[] modes) {
        schedule.clear(problem.now());
        for (int task : activityList) {
            schedule.insert(task, modes[task]);
        }
        return new Plan(problem, schedule.timing());
    }

    /** For a relaxation that cannot tell a task's machines apart. Each task takes the one on which it ends first. */
    public Plan onAnyModes(int[] activityList) {
        schedule.clear(problem.now());
        for (int task : activityList) {
            schedule.insert(task, schedule.firstToEnd(task));
        }
        return new Plan(problem, schedule.timing());
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        return schedule.takeSteps();
    }
}
