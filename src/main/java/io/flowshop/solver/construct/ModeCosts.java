package io.flowshop.solver.construct;

import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;

/**
 * The cost of each mode at the LP bound's prices. Makespan alone is flat, since most changes leave it as it is;
 * this cost tells the search which of those changes leave room for a shorter schedule.
 */
public final class ModeCosts {
    /** The bound's prices are 0 for whatever has slack, which would let the search waste it until it has none. */
    private static final double EVEN_SHARE = 0.2;

    private static final double LEAST_SHARE = 1e-9;

    private final StateLayout layout;
    private final Problem problem;

    // For each mode.
    private final double[] rate;
    private final double[] cost;

    /** Each task's modes, cheapest first, in the same slice as the problem has them. */
    private final int[] ranked;

    /** About what one job adds to the makespan: the scale of temperatures. */
    private final double jobCost;

    /** The mean cost of a unit of time on the cheapest modes. */
    private final double meanRate;

    /** The mean length of the cheapest modes. */
    private final double meanLength;

    public ModeCosts(StateLayout layout, DualPrices bound) {
        this.layout = layout;
        problem = layout.problem();
        DualPrices prices = bound.towards(DualPrices.even(problem), EVEN_SHARE);
        rate = new double[problem.modes()];
        cost = new double[problem.modes()];
        ranked = new int[problem.modes()];
        double totalCost = 0;
        double totalLength = 0;

        for (int task = 0; task < problem.tasks(); task++) {
            priceAndRank(task, prices);
            totalCost += cost[cheapest(task)];
            totalLength += (double) problem.leastLength(cheapest(task));
        }
        jobCost = totalCost > 0 ? totalCost / problem.jobs() : 1;
        meanLength = totalLength / Math.max(1, problem.tasks());
        meanRate = totalCost > 0 ? totalCost / totalLength : 1;
    }

    private void priceAndRank(int task, DualPrices prices) {
        int first = problem.firstMode(task);
        for (int mode = first; mode < problem.firstMode(task + 1); mode++) {
            rate[mode] = prices.rate(layout.choices(task) == 1 ? first : mode);
            cost[mode] = rate[mode] * (double) problem.leastLength(mode);
        }
        // Costs are not negative, so their bits sort as they do.
        int[] ranks =
                Sorting.ranked(problem.firstMode(task + 1) - first, i -> Double.doubleToLongBits(cost[first + i]));
        for (int rank = 0; rank < ranks.length; rank++) {
            ranked[first + rank] = first + ranks[rank];
        }
    }

    public int cheapest(int task) {
        return ranked(task, 0);
    }

    public int ranked(int task, int rank) {
        return ranked[problem.firstMode(task) + rank];
    }

    /** One of the task's modes that cost at most the limit, other than this one; this one if there is none. */
    public int another(int task, int mode, double limit, SplitMix random) {
        int choices = layout.choices(task);
        int affordable = 1;
        while (affordable < choices && cost[ranked(task, affordable)] <= limit) {
            affordable++;
        }
        if (choices == 1) {
            return mode;
        }
        int rank = random.below(affordable);
        return ranked(task, rank) != mode ? ranked(task, rank) : ranked(task, (rank + 1) % affordable);
    }

    /** The cost of one unit of time on this mode. */
    public double rate(int mode) {
        return rate[mode];
    }

    /** The same for a whole load that the mode opens. */
    public double rateAlone(int mode) {
        return problem.isProcess()
                ? rate[mode] / Math.max(LEAST_SHARE, problem.equipment().share(mode))
                : rate[mode];
    }

    public double cost(int mode) {
        return cost[mode];
    }

    public double jobCost() {
        return jobCost;
    }

    public double meanRate() {
        return meanRate;
    }

    public double meanLength() {
        return meanLength;
    }
}
