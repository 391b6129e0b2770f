package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bounds that take one pass over the shop: the longest job, and the load of each stage, machine and resource. */
public final class QuickBound {
    private final OpenWork work;
    private final Instance instance;
    private final Margins margins;
    private final Workload[] stageLoads;
    private final Workload[] machineLoads;
    private final Workload[] resourceLoads;
    private final boolean hasReleases;
    private Bound bound = Bound.NONE;

    private QuickBound(OpenWork work) {
        this.work = work;
        instance = work.instance();
        margins = new Margins(work);
        stageLoads = workloads(instance.stages());
        machineLoads = workloads(instance.machines());
        resourceLoads = workloads(instance.resources());
        hasReleases = work.hasReleases();
    }

    public static Bound of(OpenWork work) {
        var quick = new QuickBound(work);
        quick.gatherLoads();
        quick.boundByJobs();
        quick.boundByStages();
        quick.boundByMachinesAndResources();
        return quick.bound;
    }

    private Workload[] workloads(int count) {
        return Stream.generate(() -> new Workload(instance)).limit(count).toArray(Workload[]::new);
    }

    private void gatherLoads() {
        double[] leastEnergy = new double[instance.resources()];
        int[] optionsDemanding = new int[instance.resources()];
        for (int operation : work.operations()) {
            int first = instance.firstOption(operation);
            int end = instance.firstOption(operation + 1);
            long head = work.head(operation);
            stageLoads[instance.stageOf(operation)].add(head, (double) work.shortest(operation));
            if (end - first == 1) {
                machineLoads[instance.machineOf(first)].add(head, (double) work.leastLength(first));
            }
            for (int option = first; option < end; option++) {
                for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                    int resource = instance.resourceOf(demand);
                    double energy = (double) work.leastLength(option) * (double) instance.units(demand);
                    leastEnergy[resource] =
                            optionsDemanding[resource]++ == 0 ? energy : Math.min(leastEnergy[resource], energy);
                }
            }
            for (int demand = instance.firstDemand(first); demand < instance.firstDemand(end); demand++) {
                int resource = instance.resourceOf(demand);
                if (optionsDemanding[resource] == end - first) {
                    resourceLoads[resource].add(head, leastEnergy[resource]);
                }
                optionsDemanding[resource] = 0;
            }
        }
        long[] firstSetups = FirstSetups.byStage(work);
        for (int stage = 0; stage < instance.stages(); stage++) {
            stageLoads[stage].add(0, (double) firstSetups[stage]);
        }
    }

    private void boundByJobs() {
        for (int job = 0; job < instance.jobs() && bound.bottleneck() == null; job++) {
            if (work.earliestCompletion(job) == work.earliestMakespan()) {
                var cause = new Bottleneck(
                        Bottleneck.Kind.JOB, instance.shop().jobs().get(job).id());
                bound = new Bound(work.earliestMakespan(), cause);
            }
        }
    }

    private void boundByStages() {
        for (int stage = 0; stage < instance.stages(); stage++) {
            List<Provider> machines = IntStream.range(instance.firstMachine(stage), instance.firstMachine(stage + 1))
                    .mapToObj(machine -> margins.machine(machine, 1))
                    .toList();
            var cause = new Bottleneck(
                    Bottleneck.Kind.STAGE, instance.shop().stages().get(stage).name());
            raise(stageLoads[stage], machines, cause);
            List<Provider> staggered = margins.staggered(stage, machines, bound.makespan());
            if (!stageLoads[stage].isEmpty()) {
                bound = bound.orHigher(stageLoads[stage].makespan(staggered, bound.makespan()), () -> cause);
            }
        }
    }

    private void boundByMachinesAndResources() {
        for (int machine = 0; machine < instance.machines(); machine++) {
            var cause = new Bottleneck(
                    Bottleneck.Kind.MACHINE, instance.machine(machine).name());
            raise(machineLoads[machine], List.of(margins.machine(machine, 1)), cause);
        }
        for (int resource = 0; resource < instance.resources(); resource++) {
            var cause = new Bottleneck(
                    Bottleneck.Kind.RESOURCE,
                    instance.shop().resources().get(resource).name());
            raise(resourceLoads[resource], List.of(margins.resource(resource, 1)), cause);
        }
    }

    private void raise(Workload load, List<Provider> providers, Bottleneck cause) {
        if (!load.isEmpty()) {
            long makespan = load.makespan(providers, bound.makespan());
            bound = bound.orHigher(
                    hasReleases ? load.makespanOfLateArrivals(providers, makespan) : makespan, () -> cause);
        }
    }
}
