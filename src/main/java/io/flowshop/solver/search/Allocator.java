package io.flowshop.solver.search;

import io.flowshop.solver.bounds.Prices;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Plan;
import io.flowshop.solver.instance.Sorting;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Branch and bound over the choice of options alone, leaving order out.
 *
 * <p>A choice needs a makespan that holds each machine's load, each resource's energy and the choice's cost at the strong
 * bound's prices. The least such makespan is a bound that, unlike the strong one, knows that operations cannot be split.
 * On a small shop the choice that has it can often be ordered to meet it.
 */
final class Allocator {
    /** Takes more than any rounding off a floating-point sum. */
    private static final double SURELY = 1 - 1e-10;

    private final Layout layout;
    private final Instance instance;
    private final Guide guide;
    private final long knownBound;

    /** Those that it matters most to place well come first. */
    private final int[] operations;

    // For each option.
    private final double[] cost;

    // For each depth.
    private final double[] leastCostLeft;
    private final double[][] energies;

    /** For each machine: its load, plus the time at either end in which nothing can run on it. */
    private final long[] busy;

    private final int[] option;
    private final int[] bestOption;
    private long best;

    Allocator(Layout layout, Guide guide, Prices prices, long knownBound) {
        this.layout = layout;
        this.guide = guide;
        this.knownBound = knownBound;
        instance = layout.instance;
        cost = new double[instance.options()];
        Arrays.setAll(cost, any -> prices.rate(any) * (double) layout.work.leastLength(any));
        operations = layout.work.operations();
        Sorting.byKey(
                operations,
                operation -> layout.choices(operation) == 1
                        ? Long.MIN_VALUE
                        : -Double.doubleToLongBits(guide.cost[guide.ranked(operation, 1)]));
        leastCostLeft = new double[operations.length + 1];
        for (int depth = operations.length - 1; depth >= 0; depth--) {
            int first = instance.firstOption(operations[depth]);
            double least = Arrays.stream(cost, first, instance.firstOption(operations[depth] + 1))
                    .min()
                    .orElseThrow();
            leastCostLeft[depth] = leastCostLeft[depth + 1] + least;
            if (layout.choices(operations[depth]) == 1) {
                cost[guide.cheapest(operations[depth])] = least;
            }
        }
        energies = new double[operations.length + 1][instance.resources()];
        busy = margins();
        option = new int[layout.none];
        bestOption = new int[layout.none];
    }

    private long[] margins() {
        long[] head = new long[instance.stages()];
        long[] tail = new long[instance.stages()];
        Arrays.fill(head, knownBound);
        Arrays.fill(tail, knownBound);
        for (int operation : operations) {
            int stage = layout.stage[operation];
            head[stage] = Math.min(head[stage], layout.work.head(operation));
            tail[stage] = Math.min(tail[stage], layout.work.tail(operation));
        }
        return IntStream.range(0, instance.machines())
                .map(instance::stageOfMachine)
                .mapToLong(stage -> head[stage] + tail[stage])
                .toArray();
    }

    /** Looks for choices that could beat this makespan, and returns a bound: the known one if the budget ends first. */
    long bound(long makespan, Budget budget) {
        best = makespan;
        return choose(0, knownBound, 0, budget) ? best : knownBound;
    }

    /** The plan's order with the best choice found, if that could beat the plan. */
    Optional<Plan> applyTo(Plan plan) {
        if (best >= plan.makespan()) {
            return Optional.empty();
        }
        Sequence sequence = Sequence.of(layout, plan);
        for (int operation : operations) {
            sequence.option[operation] = bestOption[operation];
        }
        return Optional.of(sequence.toPlan(layout));
    }

    private boolean choose(int depth, long needed, double spent, Budget budget) {
        if (depth == operations.length) {
            best = needed;
            System.arraycopy(option, 0, bestOption, 0, option.length);
            return true;
        }
        int operation = operations[depth];
        boolean inTime = budget.spend(1 + (layout.choices(operation) + instance.resources()) / 4);
        for (int rank = 0; rank < layout.choices(operation) && inTime && needed < best; rank++) {
            int chosen = guide.ranked(operation, rank);
            int machine = layout.machine[chosen];
            long load = layout.pool[machine] == null ? layout.work.leastLength(chosen) : 0;
            long byLoad = load == 0 ? needed : Math.max(needed, busy[machine] + load);
            long byCost = Math.max(byLoad, atLeast(spent + cost[chosen] + leastCostLeft[depth + 1]));
            long byAll = byCost < best ? Math.max(byCost, addEnergy(depth, chosen)) : best;
            if (byAll < best) {
                option[operation] = chosen;
                busy[machine] += load;
                inTime = choose(depth + 1, byAll, spent + cost[chosen], budget);
                busy[machine] -= load;
            }
        }
        return inTime;
    }

    /** Returns the time that the option's resources then need. */
    private long addEnergy(int depth, int chosen) {
        double[] energy = energies[depth + 1];
        System.arraycopy(energies[depth], 0, energy, 0, energy.length);
        double longest = 0;
        for (int demand = instance.firstDemand(chosen); demand < instance.firstDemand(chosen + 1); demand++) {
            int resource = instance.resourceOf(demand);
            energy[resource] += (double) layout.work.leastLength(chosen) * (double) instance.units(demand);
            longest = Math.max(longest, energy[resource] / (double) instance.capacity(resource));
        }
        return atLeast(longest);
    }

    private static long atLeast(double time) {
        return (long) Math.ceil(time * SURELY);
    }
}
