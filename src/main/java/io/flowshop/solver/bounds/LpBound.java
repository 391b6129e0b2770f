package io.flowshop.solver.bounds;

import io.flowshop.solver.bounds.lp.ColumnGeneration;
import io.flowshop.solver.bounds.lp.Relaxation;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Budget;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The bound of the preemptive linear program. Any prices give a valid {@link LagrangianBound}, so the search for good ones
 * may stop at any time, and its rounding errors cannot reach the bound.
 *
 * @param isCutShort whether a larger budget could give more
 */
public record LpBound(Bound bound, DualPrices prices, boolean isCutShort) {
    private static final double CLOSE_ENOUGH = 0.98;
    private static final double LEAST_PASSES = 8;

    private static final Set<Feature> HANDLED = EnumSet.complementOf(EnumSet.of(Feature.LOADS));

    /** Past this many machines and resources, a dense basis takes too long. */
    private static final int MOST_PLAIN_ROWS = 600;

    /** Improves on a known bound, as far as the budget allows. */
    public static LpBound of(Problem problem, Bound known, Budget budget) {
        if (!problem.isWithin(HANDLED)
                || problem.tasks() == 0
                || known.value() == 0
                || problem.machines() + problem.resources() > MOST_PLAIN_ROWS) {
            return new LpBound(known, DualPrices.even(problem), false);
        }
        if (!affordsSomePasses(problem, budget)) {
            return new LpBound(known, DualPrices.even(problem), true);
        }
        var relaxation = new Relaxation(problem);
        var supplies = new Supplies(problem);
        List<MachineSet> groups = MachineSet.groups(problem);
        double[] firstSetups = groups.stream()
                .mapToDouble(group -> SetupBound.firstSetups(problem, group, machine -> 1))
                .toArray();
        double[] lostTime = lostTime(problem, supplies, firstSetups, known.value());
        double[] rowPrices = new ColumnGeneration(relaxation, lostTime, (double) known.value()).run(budget);
        var lagrangian = new LagrangianBound(problem, relaxation, supplies, rowPrices, groups, firstSetups);
        // Prices that were cut short far below the known bound would only mislead the search.
        if (!lagrangian.hasPrices()
                || (budget.isOver() && (double) lagrangian.makespan(0) < CLOSE_ENOUGH * (double) known.value())) {
            return new LpBound(known, DualPrices.even(problem), budget.isOver());
        }
        return new LpBound(
                known.orHigher(lagrangian.makespan(known.value()), lagrangian::bottleneck),
                lagrangian.prices(),
                budget.isOver());
    }

    /** The first few passes over the modes give worse prices than none. */
    private static boolean affordsSomePasses(Problem problem, Budget budget) {
        return !budget.isOver()
                && budget.stepsLeft() > LEAST_PASSES * (problem.modes() + problem.firstDemand(problem.modes()));
    }

    /** An estimate, which only steers the prices: heads, tails, closed time and first setups in a schedule of this length. */
    private static double[] lostTime(Problem problem, Supplies supplies, double[] firstSetups, long makespan) {
        double[] lost = new double[problem.machines() + problem.resources()];
        for (int machine = 0; machine < problem.machines(); machine++) {
            int group = problem.groupOfMachine(machine);
            lost[machine] = (double) makespan
                    - supplies.machine(machine, 1).output(0, makespan)
                    + firstSetups[group] / problem.machinesIn(group);
        }
        for (int resource = 0; resource < problem.resources(); resource++) {
            double open = supplies.resource(resource, 1).output(0, makespan)
                    / (double) Math.max(1, problem.capacity(resource));
            lost[problem.machines() + resource] = (double) makespan - open;
        }
        return lost;
    }
}
