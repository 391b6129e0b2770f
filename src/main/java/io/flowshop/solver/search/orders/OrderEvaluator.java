package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.WeightedCost;

/** Puts a cost on orders of jobs. It remembers the one last accepted, so that a trial need only go through what differs. */
interface OrderEvaluator {
    /** Takes the array that the annealer goes on to change in place. */
    void watch(int[] order, WeightedCost cost);

    /** The cost of the order, now that it differs between two places; anything above the limit means "too much". */
    double trial(int from, int to, double limit);

    /** Keeps the last trial. */
    void accept();

    /** Accepts an order outright, and returns its cost. */
    default double load(int[] order, WeightedCost cost) {
        watch(order, cost);
        double total = trial(0, order.length, Double.POSITIVE_INFINITY);
        accept();
        return total;
    }

    /** What suits its costs, at this share of a run. */
    double temperature(double progress);

    /** The share of moves that should go anywhere in the order, and not just nearby. */
    double farMoves();

    /** The work since the last call, in the steps of a budget. */
    long takeSteps();
}
