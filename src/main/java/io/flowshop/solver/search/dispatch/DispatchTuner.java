package io.flowshop.solver.search.dispatch;

import io.flowshop.solver.construct.DispatchParameters;
import io.flowshop.solver.construct.Dispatcher;
import io.flowshop.solver.construct.PriorityRule;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the {@link DispatchParameters} in which a shop is best dispatched: the standard ones, then the best of them with an ever
 * longer lookahead, then random variations. A long queue nearly always holds a task that fits the gap at hand.
 */
public final class DispatchTuner extends Improver {
    private static final int LOOKAHEAD_GROWTH = 4;

    private final ArrayDeque<DispatchParameters> untried;

    private DispatchParameters bestStyle;
    private @Nullable Plan bestDispatched;
    private long bestSteps;
    private boolean longerHelps = true;

    public DispatchTuner(Setting setting) {
        super(setting);
        untried = new ArrayDeque<>(DispatchParameters.standard(PriorityRule.suiting(problem)));
        bestStyle = untried.getFirst();
    }

    /** Tries the standard styles. */
    public Plan tryStandard(Plan start, Budget budget) {
        while (!untried.isEmpty() && goesOn(budget)) {
            attempt(untried.getFirst(), budget);
            if (!budget.isOver()) {
                untried.removeFirst();
            }
        }
        return best(start);
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        tryStandard(start, budget);
        while (goesOn(budget)) {
            boolean canLookFurther = bestStyle.lookahead() < problem.jobs()
                    && (double) bestSteps * LOOKAHEAD_GROWTH < budget.stepsLeft();
            if (longerHelps && canLookFurther) {
                longerHelps = attempt(bestStyle.withLookahead(bestStyle.lookahead() * LOOKAHEAD_GROWTH), budget)
                        || budget.isOver();
            } else {
                longerHelps |= attempt(bestStyle.varied(random), budget);
            }
        }
        return best(start);
    }

    /** Says whether the style is the best so far. */
    private boolean attempt(DispatchParameters style, Budget budget) {
        long before = budget.steps();
        Plan plan = Dispatcher.dispatch(layout, costs, style, random, budget).orElse(null);
        if (plan == null || (bestDispatched != null && !plan.score().beats(bestDispatched.score()))) {
            return false;
        }
        bestStyle = style;
        bestDispatched = plan;
        bestSteps = budget.steps() - before;
        return true;
    }

    private boolean goesOn(Budget budget) {
        return !budget.isOver() && (bestDispatched == null || !goal.isMetBy(bestDispatched.score()));
    }

    private Plan best(Plan start) {
        return bestDispatched == null ? start : start.orBetter(bestDispatched);
    }
}
