package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The least work that some machines, or a resource, must do whatever modes are chosen: time, or units times time. */
final class Load {
    /** Below this total, sums of work and ratios of weight to work are exact enough in floating point. */
    private static final double MOST_EXACT = 0x1p51;

    final Supplier<Bottleneck> bottleneck;
    final List<Supply> supplies;

    /** Null for a resource. */
    final @Nullable MachineSet machines;

    final Workload work;

    private Load(
            Problem problem, Supplier<Bottleneck> bottleneck, List<Supply> supplies, @Nullable MachineSet machines) {
        this.bottleneck = bottleneck;
        this.supplies = supplies;
        this.machines = machines;
        work = new Workload(problem, machines == null ? 16 : machines.tasks().length);
    }

    /** The groups, the smaller sets of machines, and the resources, as far as they have work. */
    static List<Load> all(Problem problem, Supplies supplies) {
        List<MachineSet> groups = MachineSet.groups(problem);
        var loads = new ArrayList<Load>();
        for (List<MachineSet> sets : List.of(groups, MachineSet.ofRoutes(problem), MachineSet.singles(problem))) {
            sets.forEach(set -> loads.add(ofMachines(problem, supplies, set)));
        }
        if (problem.has(Feature.RESOURCES)) {
            loads.addAll(ofResources(problem, supplies, groups));
        }
        loads.removeIf(load -> load.work.total() == 0);
        return loads;
    }

    private static Load ofMachines(Problem problem, Supplies supplies, MachineSet set) {
        var machines = new ArrayList<Supply>();
        for (int machine : set.machines()) {
            machines.add(supplies.machine(machine, 1));
        }
        var load = new Load(problem, () -> Bottlenecks.among(problem, set.machines(), machine -> 1), machines, set);
        for (int task : set.tasks()) {
            load.work.add(task, supplies.workFrom(task), (double) problem.leastWork(task));
        }
        // Elsewhere another task may pay a first setup, which staggered heads would not allow for.
        if (set.closed() || machines.size() == 1) {
            load.work.addSetups(SetupBound.firstSetups(problem, set, machine -> 1));
        }
        return load;
    }

    private static List<Load> ofResources(Problem problem, Supplies supplies, List<MachineSet> groups) {
        var loads = new ArrayList<Load>();
        for (int resource = 0; resource < problem.resources(); resource++) {
            loads.add(ofResource(problem, supplies, resource));
        }
        int[] crews = problem.has(Feature.SETUP_CREWS) ? crews(problem) : new int[0];
        double[] least = new double[loads.size()];
        int[] modesDemanding = new int[loads.size()];
        for (int task = 0; task < problem.tasks(); task++) {
            int first = problem.firstMode(task);
            int end = problem.firstMode(task + 1);
            for (int mode = first; mode < end; mode++) {
                for (int demand = problem.firstDemand(mode); demand < problem.firstDemand(mode + 1); demand++) {
                    int resource = problem.resourceOf(demand);
                    double energy = (double) problem.equipment().shareOf(mode, problem.leastHeld(mode))
                            * (double) problem.units(demand);
                    least[resource] = modesDemanding[resource]++ == 0 ? energy : Math.min(least[resource], energy);
                }
            }
            for (int demand = problem.firstDemand(first); demand < problem.firstDemand(end); demand++) {
                int resource = problem.resourceOf(demand);
                if (modesDemanding[resource] == end - first) {
                    loads.get(resource).work.add(task, supplies.workFrom(task), least[resource]);
                }
                modesDemanding[resource] = 0;
            }
            for (int crew : crews) {
                double energy = SetupBound.least(problem, task, machine -> problem.crewUnits(machine, crew));
                loads.get(crew).work.add(task, supplies.workFrom(task), energy);
            }
        }
        for (int crew : crews) {
            for (MachineSet group : groups) {
                loads.get(crew)
                        .work
                        .addSetups(SetupBound.firstSetups(problem, group, machine -> problem.crewUnits(machine, crew)));
            }
        }
        return loads;
    }

    private static Load ofResource(Problem problem, Supplies supplies, int resource) {
        return new Load(
                problem, () -> Bottlenecks.resource(problem, resource), List.of(supplies.resource(resource, 1)), null);
    }

    /** The resources that some machine's setup crew holds. */
    private static int[] crews(Problem problem) {
        return IntStream.range(0, problem.resources())
                .filter(resource -> IntStream.range(0, problem.machines())
                        .anyMatch(machine -> problem.crewUnits(machine, resource) > 0))
                .toArray();
    }

    boolean isOfGroup() {
        return machines != null && machines.closed();
    }

    /** Whether its work can be counted in whole numbers. */
    boolean isExact() {
        return work.total() < MOST_EXACT;
    }

    /** How long it takes if everything is open. */
    double leastTime() {
        return work.total() / supplies.stream().mapToDouble(Supply::fullRate).sum();
    }
}
