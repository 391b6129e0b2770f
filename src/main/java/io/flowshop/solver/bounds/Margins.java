package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** For each machine and resource, the time at either end of a schedule in which no open work can use it. */
final class Margins {
    private final OpenWork work;
    private final Instance instance;

    // Machines first, then resources.
    private final long[] head;
    private final long[] tail;

    /** For each stage, its smallest heads and tails in rising order: as many as it has machines. */
    private final long[][] stageHeads;

    private final long[][] stageTails;

    Margins(OpenWork work) {
        this.work = work;
        instance = work.instance();
        head = unreached(instance.machines() + instance.resources());
        tail = unreached(head.length);
        stageHeads = new long[instance.stages()][];
        stageTails = new long[instance.stages()][];
        for (int stage = 0; stage < instance.stages(); stage++) {
            stageHeads[stage] = unreached(instance.firstMachine(stage + 1) - instance.firstMachine(stage));
            stageTails[stage] = stageHeads[stage].clone();
        }
        for (int operation : work.operations()) {
            keepIfSmall(stageHeads[instance.stageOf(operation)], work.head(operation));
            keepIfSmall(stageTails[instance.stageOf(operation)], work.tail(operation));
            for (int option = instance.firstOption(operation); option < instance.firstOption(operation + 1); option++) {
                reach(instance.machineOf(option), operation);
                for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                    reach(instance.machines() + instance.resourceOf(demand), operation);
                }
            }
        }
    }

    private static long[] unreached(int count) {
        long[] times = new long[count];
        Arrays.fill(times, 1L << 60);
        return times;
    }

    private static void keepIfSmall(long[] smallest, long time) {
        int place = smallest.length - 1;
        if (time < smallest[place]) {
            for (; place > 0 && smallest[place - 1] > time; place--) {
                smallest[place] = smallest[place - 1];
            }
            smallest[place] = time;
        }
    }

    private void reach(int holder, int operation) {
        head[holder] = Math.min(head[holder], work.head(operation));
        tail[holder] = Math.min(tail[holder], work.tail(operation));
    }

    Provider machine(int machine, double rate) {
        return Provider.linear(work.machineCalendar(machine), rate, head[machine], tail[machine]);
    }

    Provider resource(int resource, double ratePerUnit) {
        int holder = instance.machines() + resource;
        return Provider.linear(work.usefulTime(resource), ratePerUnit, head[holder], tail[holder]);
    }

    /**
     * Widens the margins of a stage's machines: each begins with a different job, so only one can have the smallest
     * head, and likewise for tails. The fastest providers get the smallest margins, which can only overstate the output.
     * That argument needs providers without downtime, and margins that fit in a makespan known to be needed.
     */
    List<Provider> staggered(int stage, List<Provider> machines, long known) {
        long[] heads = stageHeads[stage];
        long[] tails = stageTails[stage];
        int last = heads.length - 1;
        if (last <= 0
                || heads[last] + tails[last] > known
                || !machines.stream().allMatch(provider -> provider.calendar().isConstant())) {
            return machines;
        }
        var fastestFirst = new ArrayList<>(machines);
        fastestFirst.sort(Comparator.comparingDouble(Provider::fullRate).reversed());
        for (int rank = 0; rank <= last; rank++) {
            fastestFirst.set(rank, fastestFirst.get(rank).between(heads[rank], tails[rank]));
        }
        return fastestFirst;
    }
}
