package io.flowshop.solver.search;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.SetupTimes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the stages whose machines cannot be told apart. The search treats such a stage as one pool, so it never has to
 * choose among them, and machines are handed out when the schedule is written down.
 */
final class Pools {
    private Pools() {}

    /** For each stage, whether it is a pool. */
    static boolean[] find(OpenWork work) {
        Instance instance = work.instance();
        boolean[] pooled = new boolean[instance.stages()];
        for (int stage = 0; stage < pooled.length; stage++) {
            SetupTimes setups = instance.setups(stage);
            pooled[stage] = instance.machinesAt(stage) > 1
                    && (setups == null || setups.isConstant())
                    && IntStream.range(instance.firstMachine(stage), instance.firstMachine(stage + 1))
                            .allMatch(machine -> work.machineCalendar(machine).isConstant());
        }
        for (int operation : work.operations()) {
            int stage = instance.stageOf(operation);
            pooled[stage] = pooled[stage] && runsAlikeEverywhere(instance, operation);
        }
        return pooled;
    }

    private static boolean runsAlikeEverywhere(Instance instance, int operation) {
        int first = instance.firstOption(operation);
        int end = instance.firstOption(operation + 1);
        for (int option = first + 1; option < end; option++) {
            if (instance.duration(option) != instance.duration(first)
                    || !instance.listed(option)
                            .demands()
                            .equals(instance.listed(first).demands())) {
                return false;
            }
        }
        return end - first == instance.machinesAt(instance.stageOf(operation));
    }

    /** Gives each pooled operation the machine that has been free longest, which one always is. */
    static void assignMachines(Layout layout, int[] order, int[] option, long[] start, long[] setup) {
        Instance instance = layout.instance;
        long[] free = new long[instance.machines()];
        int[] pooled = Arrays.stream(order)
                .filter(operation -> layout.pool[instance.machineOf(option[operation])] != null)
                .boxed()
                .sorted(Comparator.comparingLong(operation -> start[operation]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int operation : pooled) {
            int chosen = instance.firstOption(operation);
            for (int other = chosen + 1; other < instance.firstOption(operation + 1); other++) {
                if (free[instance.machineOf(other)] < free[instance.machineOf(chosen)]) {
                    chosen = other;
                }
            }
            option[operation] = chosen;
            if (instance.duration(chosen) > 0) {
                free[instance.machineOf(chosen)] = start[operation] + setup[operation] + instance.duration(chosen);
            }
        }
    }
}
