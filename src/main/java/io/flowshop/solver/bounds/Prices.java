package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Instance;
import java.util.Arrays;

/**
 * What the strong bound has learnt about a shop, as a guide for search. All are in units of makespan: if no time were
 * wasted, a schedule would last as long as its options cost together.
 */
public final class Prices {
    private final double[] optionRate;

    Prices(double[] optionRate) {
        this.optionRate = optionRate;
    }

    /** Prices that know only the shop's shape: each stage and each resource matters as much as any other. */
    public static Prices even(Instance instance) {
        double each = 1.0 / (instance.stages() + Math.min(instance.resources(), instance.stages()));
        double[] machine = new double[instance.machines()];
        Arrays.setAll(machine, m -> each / instance.machinesAt(instance.stageOfMachine(m)));
        double[] resource = new double[instance.resources()];
        Arrays.fill(resource, (1 - each * instance.stages()) / Math.max(1, resource.length));
        double[] optionRate = new double[instance.options()];
        for (int option = 0; option < optionRate.length; option++) {
            optionRate[option] = machine[instance.machineOf(option)];
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                int held = instance.resourceOf(demand);
                optionRate[option] +=
                        resource[held] * (double) instance.units(demand) / (double) instance.capacity(held);
            }
        }
        return new Prices(optionRate);
    }

    /** These prices, moved a share of the way towards others. */
    public Prices towards(Prices other, double share) {
        double[] mixed = new double[optionRate.length];
        Arrays.setAll(mixed, i -> optionRate[i] + share * (other.optionRate[i] - optionRate[i]));
        return new Prices(mixed);
    }

    /** The cost of one unit of time on this option: its machine and its demands. */
    public double rate(int option) {
        return optionRate[option];
    }
}
