package io.flowshop.solver.bounds;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;

/**
 * The preemptive bound. At any prices, the cheapest options cost no more than the machines and resources can earn while
 * the schedule lasts. So the search for good prices may stop at any time, and its rounding errors cannot reach the proof.
 */
public record StrongBound(Bound bound, Prices prices) {
    /** Past this many machines and resources, a dense basis costs more than it proves. */
    private static final int MOST_PLAIN_ROWS = 600;

    /** Improves on a known bound, as far as the budget allows. */
    public static StrongBound of(OpenWork work, Bound known, Budget budget) {
        Instance instance = work.instance();
        if (work.size() == 0
                || known.makespan() == 0
                || instance.machines() + instance.resources() > MOST_PLAIN_ROWS
                || !affordsSomePasses(instance, budget)) {
            return new StrongBound(known, Prices.even(instance));
        }
        var relaxation = new Relaxation(work);
        var margins = new Margins(work);
        long[] firstSetups = FirstSetups.byStage(work);
        double[] lostTime = lostTime(instance, margins, firstSetups, known.makespan());
        double[] rowPrices = new PriceSearch(relaxation, lostTime, (double) known.makespan()).run(budget);
        var proof = new PricedShop(relaxation, margins, rowPrices);
        // Prices that were cut short far below what is known would only mislead the search.
        if (!proof.earnsAnything()
                || (budget.isOver() && (double) proof.makespan(firstSetups, 0) < 0.98 * (double) known.makespan())) {
            return new StrongBound(known, Prices.even(instance));
        }
        return new StrongBound(
                known.orHigher(proof.makespan(firstSetups, known.makespan()), proof::bottleneck), proof.prices());
    }

    /** The first few passes over the options give worse prices than none. */
    private static boolean affordsSomePasses(Instance instance, Budget budget) {
        return !budget.isOver()
                && budget.stepsLeft() > 8.0 * (instance.options() + instance.firstDemand(instance.options()));
    }

    /** An estimate, which only steers the prices: margins, downtime and first setups in a schedule of this length. */
    private static double[] lostTime(Instance instance, Margins margins, long[] firstSetups, long makespan) {
        double[] lost = new double[instance.machines() + instance.resources()];
        for (int machine = 0; machine < instance.machines(); machine++) {
            int stage = instance.stageOfMachine(machine);
            lost[machine] = (double) makespan
                    - margins.machine(machine, 1).output(0, makespan)
                    + (double) firstSetups[stage] / instance.machinesAt(stage);
        }
        for (int resource = 0; resource < instance.resources(); resource++) {
            double open = margins.resource(resource, 1).output(0, makespan)
                    / (double) Math.max(1, instance.capacity(resource));
            lost[instance.machines() + resource] = (double) makespan - open;
        }
        return lost;
    }
}
