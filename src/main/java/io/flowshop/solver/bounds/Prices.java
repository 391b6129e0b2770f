package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Instance;
import java.util.Arrays;

/**
 * What the strong bound has learnt about a shop, as a guide for search. All are in units of makespan: if no time were
 * wasted, a schedule would last as long as its options cost together.
 */
public final class Prices {
    private final double[] optionRate;
    private final double[] machine;
    private final double[] resource;

    Prices(double[] optionRate, double[] machine, double[] resource) {
        this.optionRate = optionRate;
        this.machine = machine;
        this.resource = resource;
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
        return new Prices(optionRate, machine, resource);
    }

    /** These prices, moved a share of the way towards others. */
    public Prices towards(Prices other, double share) {
        return new Prices(
                mix(optionRate, other.optionRate, share),
                mix(machine, other.machine, share),
                mix(resource, other.resource, share));
    }

    private static double[] mix(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, i -> from[i] + share * (to[i] - from[i]));
        return mixed;
    }

    /** The cost of one unit of time on this option: its machine and its demands. */
    public double rate(int option) {
        return optionRate[option];
    }

    /** The cost of one unit of the machine's time. With those of the resources, these add up to 1. */
    public double machine(int index) {
        return machine[index];
    }

    /** The cost of holding the whole resource for one unit of time. */
    public double resource(int index) {
        return resource[index];
    }
}
