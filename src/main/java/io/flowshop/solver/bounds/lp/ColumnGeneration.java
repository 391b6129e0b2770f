package io.flowshop.solver.bounds.lp;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the dual prices of a {@link Relaxation}, by Dantzig-Wolfe column generation.
 *
 * <p>The linear program minimises a makespan that each machine, each share and each resource's patterns must fit into.
 * Tasks are split into a fixed number of batches, and a column picks a mode for every task of one batch, so
 * the basis stays small however many jobs there are.
 */
public final class ColumnGeneration {
    // Each right-hand side is off by a little of its own, so that the simplex cannot cycle.
    private static final double PERTURBATION = 1e-8;
    private static final double GOLDEN_RATIO = 0.618;

    private static final int MOST_BATCHES = 64;
    private static final double TOLERANCE = 1e-9;

    private final Relaxation relaxation;
    private final List<Patterns> patterns;
    private final int tasks;
    private final double timeUnit;
    private final int batches;

    // After the relaxation's rows come one for the total time of each resource's patterns, then one for each batch.
    private final int firstTotalRow;
    private final int firstBatchRow;

    private final double[] column;
    private final double[] lostTime;
    private final long batchWork;
    private final Basis basis;

    /**
     * @param lostTime for each plain row, the time that it cannot give to tasks
     * @param timeUnit about the makespan, to keep the numbers near 1
     */
    public ColumnGeneration(Relaxation relaxation, double[] lostTime, double timeUnit) {
        this.relaxation = relaxation;
        this.lostTime = lostTime;
        this.timeUnit = timeUnit;
        Problem problem = relaxation.problem();
        patterns = relaxation.patterns();
        tasks = problem.tasks();
        batches = Math.min(tasks, MOST_BATCHES);
        firstTotalRow = relaxation.rows();
        firstBatchRow = firstTotalRow + patterns.size();
        column = new double[firstBatchRow + batches];
        batchWork = 1 + ((long) problem.modes() + problem.firstDemand(problem.modes())) / batches / 4;
        basis = new Basis(rightHandSide());
        startFeasible();
    }

    private double[] rightHandSide() {
        double[] sides = new double[column.length];
        for (int row = 0; row < firstTotalRow; row++) {
            // A tiny perturbation keeps the simplex method from stalling on ties.
            sides[row] =
                    row < lostTime.length ? -lostTime[row] / timeUnit : -PERTURBATION * (1 + row * GOLDEN_RATIO % 1);
        }
        for (int i = 0; i < patterns.size(); i++) {
            sides[firstTotalRow + i] = -lostTimeOf(patterns.get(i)) / timeUnit;
        }
        Arrays.fill(sides, firstBatchRow, sides.length, 1);
        return sides;
    }

    private double lostTimeOf(Patterns resource) {
        return lostTime[relaxation.problem().machines() + resource.resource()];
    }

    /** Any modes, each in a pattern of its own, and a makespan long enough for that. */
    private void startFeasible() {
        double[] evenPrices = new double[column.length];
        Arrays.fill(evenPrices, 0, relaxation.plainRows(), 1);
        for (int batch = 0; batch < batches; batch++) {
            fillBatchColumn(batch, evenPrices);
            basis.replace(firstBatchRow + batch, column);
        }
        for (int i = 0; i < patterns.size(); i++) {
            for (int row = patterns.get(i).firstRow(),
                            end = row + patterns.get(i).rows();
                    row < end;
                    row++) {
                fillUnitColumn(firstTotalRow + i);
                column[row] = -1;
                basis.replace(row, column);
            }
        }
        Arrays.fill(column, 0);
        Arrays.fill(column, 0, relaxation.plainRows(), -1);
        Arrays.fill(column, firstTotalRow, firstBatchRow, -1);
        int busiest = 0;
        for (int row = 0; row < firstBatchRow; row++) {
            if (column[row] < 0 && basis.value(row) < basis.value(busiest)) {
                busiest = row;
            }
        }
        basis.minimise(busiest, column);
    }

    /** The best prices found within the budget, none negative. */
    public double[] run(Budget budget) {
        double[] best = new double[relaxation.rows()];
        double bestBound = 0;
        boolean improving = true;
        while (improving) {
            improving = improve(budget);
            double[] prices = Arrays.stream(basis.prices(), 0, best.length)
                    .map(price -> price > 0 ? price : 0)
                    .toArray();
            double bound = lagrangian(prices);
            if (bound > bestBound) {
                bestBound = bound;
                best = prices;
            }
            improving &= budget.spend(batches * batchWork) && bestBound < basis.objective() * timeUnit * (1 - 2e-6);
        }
        return best;
    }

    /** Offers the basis a column from each batch, and patterns and slacks in between. */
    private boolean improve(Budget budget) {
        boolean improved = false;
        long work = 0;
        for (int batch = 0; batch < batches && budget.spend(work + basis.takeWork() / 16); batch++) {
            fillBatchColumn(batch, basis.prices());
            improved |= offerColumn();
            work = batchWork + column.length / 2;
            if (!patterns.isEmpty()) {
                for (int i = batch % patterns.size(); i < patterns.size(); i += batches) {
                    fillUnitColumn(firstTotalRow + i);
                    patterns.get(i).solve(basis.prices());
                    patterns.get(i).subtractBestFrom(column);
                    improved |= offerColumn();
                    work += patterns.get(i).work() / 2;
                }
            }
            fillUnitColumn(cheapestRow());
            improved |= offerColumn();
        }
        return improved;
    }

    private int cheapestRow() {
        double[] prices = basis.prices();
        int cheapest = 0;
        for (int row = 1; row < firstBatchRow; row++) {
            if (prices[row] < prices[cheapest]) {
                cheapest = row;
            }
        }
        return cheapest;
    }

    private void fillUnitColumn(int row) {
        Arrays.fill(column, 0);
        column[row] = 1;
    }

    private void fillBatchColumn(int batch, double[] prices) {
        fillUnitColumn(firstBatchRow + batch);
        int end = (int) ((batch + 1L) * tasks / batches);
        for (int i = (int) ((long) batch * tasks / batches); i < end; i++) {
            relaxation.addUse(relaxation.cheapest(i, prices), timeUnit, column);
        }
    }

    private boolean offerColumn() {
        double[] prices = basis.prices();
        double reducedCost = 0;
        for (int row = 0; row < column.length; row++) {
            reducedCost += prices[row] * column[row];
        }
        return reducedCost < -TOLERANCE && basis.enter(column);
    }

    /** About the Lagrangian bound at these prices: the cost of the cheapest modes, over the price of a unit of time. */
    private double lagrangian(double[] prices) {
        double cost = 0;
        double priceOfTime = 0;
        for (int task = 0; task < tasks; task++) {
            cost += relaxation.cost(relaxation.cheapest(task, prices), prices);
        }
        for (int row = 0; row < lostTime.length; row++) {
            priceOfTime += prices[row];
            cost += prices[row] * lostTime[row];
        }
        for (Patterns resource : patterns) {
            double value = resource.solve(prices);
            priceOfTime += value;
            cost += value * lostTimeOf(resource);
        }
        return priceOfTime > 0 ? cost / priceOfTime : 0;
    }
}
