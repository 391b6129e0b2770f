package io.flowshop.solver.search.orders;

import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.WeightedCost;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;

/** Simulated annealing over the order of jobs. */
final class OrderAnnealer implements Improver {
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

    /** Goes on from the shared order, whatever the plan. It also ends when an objective meets its bound, to be weighted anew. */
    @Override
    public Plan run(Plan start, Budget budget) {
        int focus = goal.focus(start.score());
        int[] standing = shared.order();
        move.turnInto(standing);
        double current = evaluator.load(order, new WeightedCost(goal.problem(), focus));
        double least = Double.POSITIVE_INFINITY;
        double temperature = 0;
        Plan best = start;
        for (double used = -1; ; ) {
            if (evaluator instanceof OrderDecoder decoder && decoder.objective() < least) {
                least = decoder.objective();
                best = best.orBetter(decoder.plan());
                if (goal.focus(best.score()) != focus) {
                    return best;
                }
            }
            if (!budget.spend(evaluator.takeSteps() + 2)) {
                return best;
            }
            if (used != budget.used()) {
                used = budget.used();
                temperature = evaluator.temperature(used);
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
                }
            }
        }
    }
}
