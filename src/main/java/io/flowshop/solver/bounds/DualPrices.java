package io.flowshop.solver.bounds;

import io.flowshop.solver.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The LP bound's dual prices, as costs for the search. All are in units of makespan: if no time were
 * wasted, a schedule would last as long as its modes cost together.
 */
public final class DualPrices {
    private final Problem problem;
    private final double[] modeRate;

    DualPrices(Problem problem, double[] modeRate) {
        this.problem = problem;
        this.modeRate = modeRate;
    }

    /** Prices that know only the shop's shape: each group and each resource matters as much as any other. */
    public static DualPrices even(Problem problem) {
        double each = 1.0 / (problem.groups() + Math.min(problem.resources(), problem.groups()));
        double[] machine = new double[problem.machines()];
        Arrays.setAll(machine, m -> each / problem.machinesIn(problem.groupOfMachine(m)));
        double[] resource = new double[problem.resources()];
        Arrays.fill(resource, (1 - each * problem.groups()) / Math.max(1, resource.length));
        double[] modeRate = new double[problem.modes()];
        for (int mode = 0; mode < modeRate.length; mode++) {
            modeRate[mode] = machine[problem.machineOf(mode)];
            for (int demand = problem.firstDemand(mode); demand < problem.firstDemand(mode + 1); demand++) {
                int held = problem.resourceOf(demand);
                modeRate[mode] += resource[held] * (double) problem.units(demand) / (double) problem.capacity(held);
            }
            modeRate[mode] *= problem.equipment().share(mode);
        }
        return new DualPrices(problem, modeRate);
    }

    /** These prices, moved a share of the way towards others. */
    public DualPrices towards(DualPrices other, double share) {
        double[] mixed = new double[modeRate.length];
        Arrays.setAll(mixed, i -> modeRate[i] + share * (other.modeRate[i] - modeRate[i]));
        return new DualPrices(problem, mixed);
    }

    /** The cost of one unit of time on this mode: its machine and its demands. */
    public double rate(int mode) {
        return modeRate[mode];
    }

    /** What the mode costs with its shortest setup. */
    public double cost(int mode) {
        return modeRate[mode] * (double) problem.leastLength(mode);
    }

    /** What the task's cheapest mode costs. */
    public double leastCost(int task) {
        return IntStream.range(problem.firstMode(task), problem.firstMode(task + 1))
                .mapToDouble(this::cost)
                .min()
                .orElseThrow();
    }
}
