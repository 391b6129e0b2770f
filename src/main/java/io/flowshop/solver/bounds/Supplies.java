package io.flowshop.solver.bounds;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.ResourceCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;

/** The {@link Supply} of each machine and resource, between the least head and tail of the tasks that may use it. */
final class Supplies {
    private static final long UNREACHED = 1L << 60;

    private final Problem problem;

    // Machines first, then resources.
    private final long[] head;
    private final long[] tail;

    /** By task. */
    private final long[] workFrom;

    private final ResourceCalendar[] resourceCalendar;

    Supplies(Problem problem) {
        this.problem = problem;
        resourceCalendar = ResourceCalendar.whileMachinesRun(problem);
        head = unreached(problem.machines() + problem.resources());
        tail = unreached(head.length);
        workFrom = new long[problem.tasks()];
        for (int task = 0; task < problem.tasks(); task++) {
            workFrom[task] = problem.head(task);
            for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                add(task, mode);
            }
        }
        for (int machine = 0; machine < problem.machines(); machine++) {
            for (int resource = 0; problem.hasCrew(machine) && resource < problem.resources(); resource++) {
                if (problem.crewUnits(machine, resource) > 0) {
                    reach(problem.machines() + resource, head[machine], tail[machine]);
                }
            }
        }
    }

    private void add(int task, int mode) {
        int machine = problem.machineOf(mode);
        // With pauses, a setup ahead may begin at any distance from its run.
        long from = problem.setsUpAhead(machine) ? problem.now() : problem.head(task);
        if (problem.leastLength(mode) > problem.duration(mode)) {
            workFrom[task] = Math.min(workFrom[task], from);
        }
        reach(machine, from, problem.tail(task));
        for (int demand = problem.firstDemand(mode); demand < problem.firstDemand(mode + 1); demand++) {
            reach(problem.machines() + problem.resourceOf(demand), from, problem.tail(task));
        }
    }

    private void reach(int holder, long from, long before) {
        head[holder] = Math.min(head[holder], from);
        tail[holder] = Math.min(tail[holder], before);
    }

    private static long[] unreached(int count) {
        long[] times = new long[count];
        Arrays.fill(times, UNREACHED);
        return times;
    }

    /** No part of the task's least length comes sooner. That is its head, unless a setup that it must have may be ahead. */
    long workFrom(int task) {
        return workFrom[task];
    }

    Supply machine(int machine, double rate) {
        return Supply.linear(problem.machineCalendar(machine), rate, head[machine], tail[machine]);
    }

    Supply resource(int resource, double ratePerUnit) {
        int holder = problem.machines() + resource;
        return Supply.linear(resourceCalendar[resource], ratePerUnit, head[holder], tail[holder]);
    }

    /**
     * Carlier's heads and tails for parallel machines: each begins with a different task, so only one can have the least
     * head, and likewise for tails. The fastest get the least, which can only overstate the output. That needs machines
     * without downtime or setups ahead, and heads and tails that fit in a makespan known to be needed.
     */
    List<Supply> staggered(MachineSet set, List<Supply> machines, long known) {
        int count = machines.size();
        if (count < 2) {
            return machines;
        }
        for (int machine : set.machines()) {
            if (problem.setsUpAhead(machine)
                    || !problem.machineCalendar(machine).isConstant()) {
                return machines;
            }
        }
        long[] heads = least(count, set.tasks(), problem::head);
        long[] tails = least(count, set.tasks(), problem::tail);
        if (heads[count - 1] + tails[count - 1] > known) {
            return machines;
        }
        var fastestFirst = new ArrayList<>(machines);
        fastestFirst.sort(Comparator.comparingDouble(Supply::fullRate).reversed());
        for (int rank = 0; rank < count; rank++) {
            fastestFirst.set(rank, fastestFirst.get(rank).between(heads[rank], tails[rank]));
        }
        return fastestFirst;
    }

    /** In rising order. */
    private static long[] least(int count, int[] tasks, IntToLongFunction timeOf) {
        long[] least = unreached(count);
        for (int task : tasks) {
            long time = timeOf.applyAsLong(task);
            int place = count - 1;
            if (time < least[place]) {
                for (; place > 0 && least[place - 1] > time; place--) {
                    least[place] = least[place - 1];
                }
                least[place] = time;
            }
        }
        return least;
    }
}
