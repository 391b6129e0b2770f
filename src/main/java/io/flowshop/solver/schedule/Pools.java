package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.profile.UnitProfile;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the groups whose machines cannot be told apart, and hands out those machines once search is over. */
public final class Pools {
    private Pools() {}

    /** For each machine, its pool, if it is in one. */
    static @Nullable UnitProfile[] find(Problem problem) {
        boolean[] pooled = new boolean[problem.groups()];
        // The plan in force tells any two machines apart, and so does what they hold.
        Arrays.fill(pooled, !problem.has(Feature.PLANNED) && !problem.has(Feature.VARIANTS) && !problem.isProcess());
        for (int machine = 0; machine < problem.machines(); machine++) {
            int group = problem.groupOfMachine(machine);

            pooled[group] = pooled[group]
                    && problem.machinesIn(group) > 1
                    && Objects.equals(problem.setups(machine), problem.setups(problem.firstMachine(group)))
                    && !problem.setupsVary(machine)
                    && problem.isPausable(machine) == problem.isPausable(problem.firstMachine(group))
                    && !problem.setsUpAhead(machine)
                    && !problem.hasCrew(machine)
                    && problem.machineCalendar(machine).isConstant();
        }
        for (int task = 0; task < problem.tasks(); task++) {
            int group = problem.groupOf(task);
            pooled[group] = pooled[group] && runsAlikeEverywhere(problem, task);
        }
        var pools = new UnitProfile[problem.machines()];
        for (int group = 0; group < pooled.length; group++) {
            if (pooled[group]) {
                int first = problem.firstMachine(group);
                Arrays.fill(
                        pools,
                        first,
                        problem.firstMachine(group + 1),
                        new UnitProfile(first, problem.machinesIn(group)));
            }
        }
        return pools;
    }

    private static boolean runsAlikeEverywhere(Problem problem, int task) {
        int first = problem.firstMode(task);
        int end = problem.firstMode(task + 1);
        for (int mode = first + 1; mode < end; mode++) {
            if (problem.duration(mode) != problem.duration(first)
                    || problem.lag(mode) != problem.lag(first)
                    || !problem.option(mode)
                            .demands()
                            .equals(problem.option(first).demands())) {
                return false;
            }
        }
        return end - first == problem.machinesIn(problem.groupOf(task));
    }

    /** Gives each pooled task the machine that has been free longest, which one always is. */
    public static Plan assignMachines(StateLayout layout, Plan plan) {
        Problem problem = layout.problem();
        Timing timing = plan.timing();
        long[] free = new long[problem.machines()];
        for (int task : Sorting.ranked(problem.tasks(), task -> timing.start[task])) {
            int chosen = problem.firstMode(task);
            if (layout.isPooled(problem.machineOf(chosen)) && problem.duration(chosen) > 0) {
                for (int other = chosen + 1; other < problem.firstMode(task + 1); other++) {
                    chosen = free[problem.machineOf(other)] < free[problem.machineOf(chosen)] ? other : chosen;
                }
                timing.mode[task] = chosen;
                free[problem.machineOf(chosen)] = timing.end[task];
            }
        }
        return new Plan(problem, timing);
    }
}
