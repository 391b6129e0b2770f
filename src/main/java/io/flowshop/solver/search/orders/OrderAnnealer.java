package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;

/** Simulated annealing over the order of jobs. */
final class OrderAnnealer extends Improver {
    /** Making a plan of a record can be slow, so it gets one step in so many. The last record is never missed. */
    private static final int STEPS_PER_PLAN_STEP = 10;

    private final SharedOrder shared;
    private final OrderEvaluator evaluator;
    private final int[] order;
    private final OrderMove move;

    OrderAnnealer(Setting setting, SharedOrder shared, OrderEvaluator evaluator, OrderWindow window) {
        super(setting);
        this.shared = shared;
        this.evaluator = evaluator;
        order = shared.order().clone();
        move = new OrderMove(problem, order, window, evaluator.farMoves(), random);
    }

    /** Goes on from the shared order, whatever the plan. It also ends when an objective meets its bound, to be weighted anew. */
    @Override
    public Plan run(Plan start, Budget budget) {
        int focus = goal.focus(start.score());
        var cost = new WeightedCost(problem, focus);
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
                    nextPlan = budget.steps() + STEPS_PER_PLAN_STEP * (evaluator.takeSteps() + problem.tasks() / 4);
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
