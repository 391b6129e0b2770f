package io.flowshop.solver.search;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Plan;
import java.util.ArrayDeque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the {@link Style} in which a shop is best dispatched: the standard ones, then the best of them with an ever
 * longer lookahead, then random variations. A long queue nearly always holds an operation that fits the gap at hand.
 */
final class StyleSearch implements Improver {
    private static final int LOOKAHEAD_GROWTH = 4;

    private final Layout layout;
    private final Guide guide;
    private final Goal goal;
    private final Dice dice;
    private final ArrayDeque<Style> untried;

    private Style bestStyle;
    private @Nullable Plan bestDispatched;
    private long bestSteps;
    private boolean longerHelps = true;

    StyleSearch(Layout layout, Guide guide, Goal goal, Dice dice) {
        this.layout = layout;
        this.guide = guide;
        this.goal = goal;
        this.dice = dice;
        untried = new ArrayDeque<>(Style.standard(Priority.suiting(layout, goal)));
        bestStyle = untried.getFirst();
    }

    /** Empty if the budget ends first. */
    Optional<Plan> dispatch(Style style, Budget budget) {
        if (!budget.spend((long) layout.instance.options() / 2 + 4L * layout.none)) {
            return Optional.empty();
        }
        return new Dispatcher(layout, guide, style, style.priority().ranks(layout, dice))
                .dispatch(budget)
                .map(sequence -> sequence.toPlan(layout));
    }

    /** Tries the standard styles. */
    Plan construct(Plan start, Budget budget) {
        while (!untried.isEmpty() && goesOn(budget)) {
            attempt(untried.getFirst(), budget);
            if (!budget.isOver()) {
                untried.removeFirst();
            }
        }
        return best(start);
    }

    @Override
    public long longestUsefulRun() {
        return Long.MAX_VALUE;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        construct(start, budget);
        while (goesOn(budget)) {
            boolean canLookFurther = bestStyle.lookahead() < layout.instance.jobs()
                    && (double) bestSteps * LOOKAHEAD_GROWTH < budget.stepsLeft();
            if (longerHelps && canLookFurther) {
                longerHelps = attempt(bestStyle.withLookahead(bestStyle.lookahead() * LOOKAHEAD_GROWTH), budget)
                        || budget.isOver();
            } else {
                longerHelps |= attempt(bestStyle.varied(dice), budget);
            }
        }
        return best(start);
    }

    /** Says whether the style is the best so far. */
    private boolean attempt(Style style, Budget budget) {
        long before = budget.steps();
        Plan plan = dispatch(style, budget).orElse(null);
        if (plan == null || (bestDispatched != null && !goal.prefers(plan, bestDispatched))) {
            return false;
        }
        bestStyle = style;
        bestDispatched = plan;
        bestSteps = budget.steps() - before;
        return true;
    }

    private boolean goesOn(Budget budget) {
        return !budget.isOver() && (bestDispatched == null || !goal.isMetBy(bestDispatched));
    }

    private Plan best(Plan start) {
        return bestDispatched == null ? start : goal.better(start, bestDispatched);
    }
}
