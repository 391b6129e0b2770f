package io.flowshop.solver.relax;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import java.util.Arrays;

/** The least work that a problem has for each machine of a group, and for each unit of a resource. */
public final class Loads {
    /** Resources that are this busy, beside the busiest machines, hold up too much work to be left out. */
    private static final double TIGHT = 0.8;

    private Loads() {}

    /** Whether a schedule that leaves the resources out is likely to need little mending. */
    public static boolean machinesDecide(Problem problem) {
        return !problem.has(Feature.RESOURCES) || ofResources(problem) < TIGHT * ofGroups(problem);
    }

    /** The highest. */
    public static double ofGroups(Problem problem) {
        double[] load = new double[problem.groups()];
        for (int task = 0; task < problem.tasks(); task++) {
            load[problem.groupOf(task)] += (double) problem.shortest(task) / problem.machinesIn(problem.groupOf(task));
        }
        return Arrays.stream(load).max().orElse(0);
    }

    /** The highest, going by each task's first mode. */
    public static double ofResources(Problem problem) {
        double[] load = new double[problem.resources()];
        for (int task = 0; task < problem.tasks(); task++) {
            int mode = problem.firstMode(task);
            for (int demand = problem.firstDemand(mode); demand < problem.firstDemand(mode + 1); demand++) {
                int resource = problem.resourceOf(demand);
                load[resource] += (double) problem.shortest(task)
                        * (double) problem.units(demand)
                        / (double) problem.capacity(resource);
            }
        }
        return Arrays.stream(load).max().orElse(0);
    }
}
