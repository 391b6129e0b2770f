package io.flowshop.solver.bounds;

import io.flowshop.model.Operation;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Feature.Kind;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.flat.SetupTimes;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;

/** Setups that no schedule avoids: the shortest that each task could get, and a first changeover to each family. */
final class SetupBound {
    private static final Set<Feature> HANDLED =
            Feature.of(Kind.TIMING, Kind.CAPACITY, Kind.SEQUENCE, Kind.NON_REGULAR, Kind.SHARING);

    private SetupBound() {}

    /** A lower bound on the sum of all setups. */
    static long of(Problem problem, List<Load> loads) {
        double total = 0;
        for (Operation fixed : problem.fixed()) {
            total += (double) fixed.setup();
        }
        if (!problem.has(Feature.SETUPS) || !problem.isWithin(HANDLED)) {
            return (long) total;
        }
        for (int task = 0; task < problem.tasks(); task++) {
            total += least(problem, task, machine -> 1);
        }
        double[] ofGroups = new double[problem.groups()];
        double[] ofSingles = new double[problem.groups()];
        for (Load load : loads) {
            if (load.machines != null) {
                (load.isOfGroup() ? ofGroups : ofSingles)
                                [problem.groupOfMachine(load.machines.machines()[0])] +=
                        load.work.setups();
            }
        }
        for (int group = 0; group < ofGroups.length; group++) {
            total += Math.max(ofGroups[group], ofSingles[group]);
        }
        return (long) total;
    }

    /** The least cost of the task's setup, at these rates for a unit of time on each machine. */
    static double least(Problem problem, int task, IntToLongFunction rate) {
        double least = Double.POSITIVE_INFINITY;
        for (int mode = problem.firstMode(task); least > 0 && mode < problem.firstMode(task + 1); mode++) {
            long setup = problem.equipment().shareOf(mode, problem.leastLength(mode) - problem.duration(mode));
            least = Math.min(
                    least, setup == 0 ? 0 : (double) setup * (double) rate.applyAsLong(problem.machineOf(mode)));
        }
        return least;
    }

    /** The cost that comes on top: whichever machine a task takes must once have changed over to the task's family. */
    static double firstSetups(Problem problem, MachineSet set, IntToLongFunction rate) {
        if (!problem.has(Feature.SETUPS) || !problem.isWithin(HANDLED)) {
            return 0;
        }
        var byFamily = new HashMap<Integer, Double>();
        for (int task : set.tasks()) {
            int family = problem.family(problem.firstMode(task));
            double known = byFamily.getOrDefault(family, 0.0);
            double least = Double.POSITIVE_INFINITY;
            for (int mode = problem.firstMode(task); least > known && mode < problem.firstMode(task + 1); mode++) {
                double extra = problem.family(mode) == family ? (double) extra(problem, mode) : 0;
                least = Math.min(least, extra * (double) rate.applyAsLong(problem.machineOf(mode)));
            }
            if (least > known) {
                byFamily.put(family, least);
            }
        }
        return byFamily.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static long extra(Problem problem, int mode) {
        int machine = problem.machineOf(mode);
        int family = problem.family(mode);
        SetupTimes setups = problem.setups(machine);
        return setups == null || problem.duration(mode) == 0 || problem.openingFamily(machine) == family
                ? 0
                : setups.leastChangeTo(family) - setups.leastBefore(family);
    }
}
