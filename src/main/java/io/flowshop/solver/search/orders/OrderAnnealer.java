package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.search.LongRun;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.function.Supplier;

/** Simulated annealing over the order of jobs. */
final class OrderAnnealer extends LongRun {
    /** Making a plan of a record can be slow, so it gets one step in so many. The last record is never missed. */
    private static final int STEPS_PER_PLAN_STEP = 10;

    private final SharedOrder shared;
    private final OrderEvaluator evaluator;
    private final Goal goal;
    private final SplitMix random;
    private final int[] order;
    private final OrderMove move;

    OrderAnnealer(SharedOrder shared, OrderEvaluator evaluator, OrderWindow window, Goal goal, SplitMix random) {
        this.shared = shared;
        this.evaluator = evaluator;
        this.goal = goal;
        this.random = random;
        order = shared.order().clone();
        move = new OrderMove(goal.problem(), order, window, evaluator.farMoves(), random);
    }

    /** On all threads, each with an evaluator of its own. */
    static Plan anneal(
            Setting setting,
            SharedOrder shared,
            Supplier<OrderEvaluator> evaluators,
            OrderWindow window,
            Plan start,
            Budget budget) {
        return setting.run(
                start,
                budget,
                () -> new OrderAnnealer(
                        shared,
                        evaluators.get(),
                        window,
                        setting.goal(),
                        setting.random().split()));
    }

    /** Goes on from the shared order, whatever the plan. It also ends when an objective meets its bound, to be weighted anew. */
    @Override
    public Plan run(Plan start, Budget budget) {
        int focus = goal.focus(start.score());
        var cost = new WeightedCost(goal.problem(), focus);
        int[] standing = shared.order();
        move.turnInto(standing);
        double current = evaluator.load(order, cost);
        double temperature = 0;
        Plan best = start;
        double least = Double.POSITIVE_INFINITY;
        double bestCost = 0;
        int[] record = standing;
        long nextPlan = 0;
        boolean isNew = true;
        for (double used = -1; budget.spend(evaluator.takeSteps() + 2); ) {
            if (isNew && evaluator instanceof OrderDecoder decoder && decoder.objective() < Math.max(least, bestCost)) {
                record = decoder.objective() < least ? standing : record;
                least = Math.min(least, decoder.objective());
                // A relaxation's record need not give the best plan, so others that could are tried too.
                if (budget.steps() >= nextPlan) {
                    best = keep(best.orBetter(decoder.plan()));
                    bestCost = cost.of(best.timing());
                    nextPlan = budget.steps()
                            + STEPS_PER_PLAN_STEP
                                    * (evaluator.takeSteps() + goal.problem().tasks() / 4);
                    if (goal.focus(best.score()) != focus) {
                        return best;
                    }
                }
            }
            isNew = false;
            if (used != budget.used()) {
                used = budget.used();
                temperature = evaluator.temperature(shared.progress(used));
            }
            if (standing != shared.order()) {
                standing = shared.order();
                if (move.turnInto(standing)) {
                    current = evaluator.trial(move.from, move.to, Double.POSITIVE_INFINITY);
                    evaluator.accept();
                }
            }
            if (move.make()) {
                double limit = current + temperature * random.exponential();
                double tried = evaluator.trial(move.from, move.to, limit);
                if (tried > limit) {
                    move.undo();
                } else {
                    standing = shared.advance(standing, order.clone());
                    evaluator.accept();
                    current = tried;
                    isNew = true;
                }
            }
        }
        if (evaluator instanceof OrderDecoder decoder) {
            move.turnInto(record);
            decoder.load(order, cost);
            return best.orBetter(decoder.plan());
        }
        return best;
    }
}
