package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the prices that make a {@link Relaxation} prove the most, by Dantzig-Wolfe column generation.
 *
 * <p>The linear program minimises a makespan that each machine, each share and each resource's patterns must fit into.
 * Operations are dealt into a fixed number of groups, and a column picks an option for every operation of one group, so
 * the basis stays small however many jobs there are.
 */
final class PriceSearch {
    private static final int MOST_GROUPS = 64;
    private static final double WORTHWHILE = 1e-9;

    private final Relaxation relaxation;
    private final List<Patterns> patterns;
    private final int[] operations;
    private final double timeUnit;
    private final int groups;

    // After the relaxation's rows come one for the total time of each resource's patterns, then one for each group.
    private final int firstTotalRow;
    private final int firstGroupRow;

    private final double[] column;
    private final double[] lostTime;
    private final long groupWork;
    private final Basis basis;

    /**
     * @param lostTime for each plain row, the time that it cannot give to open operations
     * @param timeUnit about the makespan, to keep the numbers near 1
     */
    PriceSearch(Relaxation relaxation, double[] lostTime, double timeUnit) {
        this.relaxation = relaxation;
        this.lostTime = lostTime;
        this.timeUnit = timeUnit;
        Instance instance = relaxation.work().instance();
        patterns = relaxation.patterns();
        operations = relaxation.work().operations();
        groups = Math.min(operations.length, MOST_GROUPS);
        firstTotalRow = relaxation.rows();
        firstGroupRow = firstTotalRow + patterns.size();
        column = new double[firstGroupRow + groups];
        groupWork = 1 + ((long) instance.options() + instance.firstDemand(instance.options())) / groups / 4;
        basis = new Basis(rightHandSide());
        startFeasible();
    }

    private double[] rightHandSide() {
        double[] sides = new double[column.length];
        for (int row = 0; row < firstTotalRow; row++) {
            // Tiny, unequal demands keep the simplex method from stalling on ties.
            sides[row] = row < lostTime.length ? -lostTime[row] / timeUnit : -1e-8 * (1 + row * 0.618 % 1);
        }
        for (int i = 0; i < patterns.size(); i++) {
            sides[firstTotalRow + i] = -lostTimeOf(patterns.get(i)) / timeUnit;
        }
        Arrays.fill(sides, firstGroupRow, sides.length, 1);
        return sides;
    }

    private double lostTimeOf(Patterns resource) {
        return lostTime[relaxation.work().instance().machines() + resource.resource()];
    }

    /** Any options, each in a pattern of its own, and a makespan long enough for that. */
    private void startFeasible() {
        double[] evenPrices = new double[column.length];
        Arrays.fill(evenPrices, 0, relaxation.plainRows(), 1);
        for (int group = 0; group < groups; group++) {
            fillGroupColumn(group, evenPrices);
            basis.replace(firstGroupRow + group, column);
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
        Arrays.fill(column, firstTotalRow, firstGroupRow, -1);
        int busiest = 0;
        for (int row = 0; row < firstGroupRow; row++) {
            if (column[row] < 0 && basis.value(row) < basis.value(busiest)) {
                busiest = row;
            }
        }
        basis.minimise(busiest, column);
    }

    /** The best prices found within the budget, none negative. */
    double[] run(Budget budget) {
        double[] best = new double[relaxation.rows()];
        double bestProof = 0;
        boolean improving = true;
        while (improving) {
            improving = improve(budget);
            double[] prices = Arrays.stream(basis.prices(), 0, best.length)
                    .map(price -> price > 0 ? price : 0)
                    .toArray();
            double proof = proof(prices);
            if (proof > bestProof) {
                bestProof = proof;
                best = prices;
            }
            improving &= budget.spend(groups * groupWork) && bestProof < basis.objective() * timeUnit * (1 - 2e-6);
        }
        return best;
    }

    /** Offers the basis a column from each group, and patterns and slacks in between. */
    private boolean improve(Budget budget) {
        boolean improved = false;
        long work = 0;
        for (int group = 0; group < groups && budget.spend(work + basis.takeWork() / 16); group++) {
            fillGroupColumn(group, basis.prices());
            improved |= offerColumn();
            work = groupWork + column.length / 2;
            if (!patterns.isEmpty()) {
                for (int i = group % patterns.size(); i < patterns.size(); i += groups) {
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
        for (int row = 1; row < firstGroupRow; row++) {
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

    private void fillGroupColumn(int group, double[] prices) {
        fillUnitColumn(firstGroupRow + group);
        int end = (int) ((group + 1L) * operations.length / groups);
        for (int i = (int) ((long) group * operations.length / groups); i < end; i++) {
            relaxation.addUse(relaxation.cheapest(operations[i], prices), timeUnit, column);
        }
    }

    private boolean offerColumn() {
        double[] prices = basis.prices();
        double reducedCost = 0;
        for (int row = 0; row < column.length; row++) {
            reducedCost += prices[row] * column[row];
        }
        return reducedCost < -WORTHWHILE && basis.enter(column);
    }

    /** About the makespan that these prices prove: the cost of the cheapest options, over what time can earn. */
    private double proof(double[] prices) {
        double cost = 0;
        double earnings = 0;
        for (int operation : operations) {
            cost += relaxation.cost(relaxation.cheapest(operation, prices), prices);
        }
        for (int row = 0; row < lostTime.length; row++) {
            earnings += prices[row];
            cost += prices[row] * lostTime[row];
        }
        for (Patterns resource : patterns) {
            double worth = resource.solve(prices);
            earnings += worth;
            cost += worth * lostTimeOf(resource);
        }
        return earnings > 0 ? cost / earnings : 0;
    }
}
