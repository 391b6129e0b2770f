package io.flowshop.solver.search;

import io.flowshop.solver.bounds.Prices;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Sorting;

/**
 * The cost of each option at the strong bound's prices. Makespan alone is flat, since most changes leave it as it is;
 * this cost tells the search which of those changes leave room for a shorter schedule.
 */
final class Guide {
    /** The bound's prices are 0 for whatever has slack, which would let the search waste it until it has none. */
    private static final double EVEN_SHARE = 0.2;

    private final Layout layout;

    // For each option.
    final double[] rate;
    final double[] cost;

    /** Each operation's options, cheapest first, in the same slice as the instance has them. */
    private final int[] ranked;

    /** About what one job adds to the makespan: the scale of temperatures. */
    final double jobCost;

    /** The mean cost of a unit of time on the cheapest options. */
    final double meanRate;

    /** The mean length of the cheapest options. */
    final double meanLength;

    Guide(Layout layout, Prices bound) {
        this.layout = layout;
        Instance instance = layout.instance;
        Prices prices = bound.towards(Prices.even(instance), EVEN_SHARE);
        rate = new double[instance.options()];
        cost = new double[instance.options()];
        ranked = new int[instance.options()];
        double totalCost = 0;
        double totalLength = 0;
        int jobs = 0;
        for (int operation : layout.work.operations()) {
            priceAndRank(operation, prices);
            totalCost += cost[cheapest(operation)];
            totalLength += (double) layout.work.leastLength(cheapest(operation));
            jobs += layout.next[operation] == layout.none ? 1 : 0;
        }
        jobCost = totalCost > 0 ? totalCost / jobs : 1;
        meanLength = totalLength / Math.max(1, layout.work.size());
        meanRate = totalCost > 0 ? totalCost / totalLength : 1;
    }

    private void priceAndRank(int operation, Prices prices) {
        int first = layout.instance.firstOption(operation);
        for (int option = first; option < layout.instance.firstOption(operation + 1); option++) {
            rate[option] = prices.rate(layout.choices(operation) == 1 ? first : option);
            cost[option] = rate[option] * (double) layout.work.leastLength(option);
        }
        // Costs are not negative, so their bits sort as they do.
        int[] ranks = Sorting.ranked(
                layout.instance.firstOption(operation + 1) - first, i -> Double.doubleToLongBits(cost[first + i]));
        for (int rank = 0; rank < ranks.length; rank++) {
            ranked[first + rank] = first + ranks[rank];
        }
    }

    int cheapest(int operation) {
        return ranked(operation, 0);
    }

    int ranked(int operation, int rank) {
        return ranked[layout.instance.firstOption(operation) + rank];
    }

    /** One of the operation's options that cost at most the limit, other than this one; this one if there is none. */
    int another(int operation, int option, double limit, Dice dice) {
        int choices = layout.choices(operation);
        int affordable = 1;
        while (affordable < choices && cost[ranked(operation, affordable)] <= limit) {
            affordable++;
        }
        if (choices == 1) {
            return option;
        }
        int rank = dice.below(affordable);
        return ranked(operation, rank) != option ? ranked(operation, rank) : ranked(operation, (rank + 1) % affordable);
    }
}
