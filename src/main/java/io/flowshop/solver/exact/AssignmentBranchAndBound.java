package io.flowshop.solver.exact;

import io.flowshop.model.Objective;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.Times;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Branch and bound over the choice of modes alone, leaving order out.
 *
 * <p>A choice needs a makespan that holds each machine's load, each resource's energy and the choice's cost at the strong
 * bound's prices. The least such makespan is a bound that, unlike the strong one, knows that tasks cannot be split.
 * On a small shop the choice that has it can often be ordered to meet it.
 */
public final class AssignmentBranchAndBound {
    private static final Set<Feature> HANDLED = EnumSet.of(
            Feature.RELEASES,
            Feature.RESOURCES,
            Feature.SETUPS,
            Feature.DOWNTIME,
            Feature.FIXED_WORK,
            Feature.INSTANT_WORK);

    private final StateLayout layout;
    private final Problem problem;
    private final ModeCosts costs;
    private final long knownBound;

    /** Those that it matters most to place well come first. */
    private final int[] tasks;

    // For each mode.
    private final double[] cost;

    // For each depth.
    private final double[] leastCostLeft;
    private final double[][] energies;

    /** For each machine: its load, plus the time at either end in which nothing can run on it. */
    private final long[] busy;

    private final int[] mode;
    private final int[] bestMode;
    private long best;

    public AssignmentBranchAndBound(StateLayout layout, DualPrices prices, long knownBound) {
        this.layout = layout;
        costs = new ModeCosts(layout, prices);
        this.knownBound = knownBound;
        problem = layout.problem();
        cost = new double[problem.modes()];
        Arrays.setAll(cost, prices::cost);
        tasks = Sorting.upTo(problem.tasks());
        Sorting.byKey(
                tasks,
                task -> layout.choices(task) == 1
                        ? Long.MIN_VALUE
                        : -Double.doubleToLongBits(costs.cost(costs.ranked(task, 1))));
        leastCostLeft = new double[tasks.length + 1];
        for (int depth = tasks.length - 1; depth >= 0; depth--) {
            double least = prices.leastCost(tasks[depth]);
            leastCostLeft[depth] = leastCostLeft[depth + 1] + least;
            if (layout.choices(tasks[depth]) == 1) {
                cost[costs.cheapest(tasks[depth])] = least;
            }
        }
        energies = new double[tasks.length + 1][problem.resources()];
        busy = idleEnds();
        mode = new int[problem.tasks()];
        bestMode = new int[problem.tasks()];
    }

    public static boolean handles(Problem problem) {
        return problem.isWithin(HANDLED) && problem.isBy(Objective.MAKESPAN);
    }

    private long[] idleEnds() {
        long[] head = new long[problem.groups()];
        long[] tail = new long[problem.groups()];
        Arrays.fill(head, knownBound);
        Arrays.fill(tail, knownBound);
        for (int task : tasks) {
            int group = problem.groupOf(task);
            head[group] = Math.min(head[group], problem.head(task));
            tail[group] = Math.min(tail[group], problem.tail(task));
        }
        return IntStream.range(0, problem.machines())
                .map(problem::groupOfMachine)
                .mapToLong(group -> head[group] + tail[group])
                .toArray();
    }

    /** Looks for choices that could beat this makespan, and returns a bound: the known one if the budget ends first. */
    public long bound(long makespan, Budget budget) {
        best = makespan;
        return choose(0, knownBound, 0, budget) ? best : knownBound;
    }

    /** The plan's order with the best choice found, if that could beat the plan. */
    public Optional<Plan> applyTo(Plan plan) {
        if (best >= plan.makespan()) {
            return Optional.empty();
        }
        Timing timing = plan.timing();
        System.arraycopy(bestMode, 0, timing.mode, 0, bestMode.length);
        return Optional.of(SerialScheme.forwards(layout).decode(plan.activityList(), timing));
    }

    private boolean choose(int depth, long needed, double spent, Budget budget) {
        if (depth == tasks.length) {
            best = needed;
            System.arraycopy(mode, 0, bestMode, 0, mode.length);
            return true;
        }
        int task = tasks[depth];
        boolean inTime = budget.spend(1 + (layout.choices(task) + problem.resources()) / 4);
        for (int rank = 0; rank < layout.choices(task) && inTime && needed < best; rank++) {
            int chosen = costs.ranked(task, rank);
            int machine = layout.station(chosen);
            long load = !layout.isPooled(machine) ? problem.leastLength(chosen) : 0;
            long byLoad = load == 0 ? needed : Math.max(needed, busy[machine] + load);
            long byCost = Math.max(byLoad, Times.surelyAtLeast(spent + cost[chosen] + leastCostLeft[depth + 1]));
            long byAll = byCost < best ? Math.max(byCost, addEnergy(depth, chosen)) : best;
            if (byAll < best) {
                mode[task] = chosen;
                busy[machine] += load;
                inTime = choose(depth + 1, byAll, spent + cost[chosen], budget);
                busy[machine] -= load;
            }
        }
        return inTime;
    }

    /** Returns the time that the mode's resources then need. */
    private long addEnergy(int depth, int chosen) {
        double[] energy = energies[depth + 1];
        System.arraycopy(energies[depth], 0, energy, 0, energy.length);
        double longest = 0;
        for (int demand = problem.firstDemand(chosen); demand < problem.firstDemand(chosen + 1); demand++) {
            int resource = problem.resourceOf(demand);
            energy[resource] += (double) problem.leastLength(chosen) * (double) problem.units(demand);
            longest = Math.max(longest, energy[resource] / (double) problem.capacity(resource));
        }
        return Times.surelyAtLeast(longest);
    }
}
