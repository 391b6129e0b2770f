package io.flowshop.solver.search;

import io.flowshop.solver.bounds.Prices;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.Plan;
import java.util.Optional;

/** The entry point to the search of one shop. */
public final class Search {
    private static final int[] LOOKAHEADS = {24, 4};
    private static final double[] THRIFTS = {2, 8};

    private final Layout layout;
    private final Dice dice;

    public Search(OpenWork work, long seed) {
        layout = new Layout(work);
        dice = new Dice(seed);
    }

    /** A plan as soon as possible. Empty if the budget ends first. */
    public Optional<Plan> firstPlan(Goal goal, Budget budget) {
        return dispatch(
                new Guide(layout, Prices.even(layout.instance)),
                Priority.suiting(layout, goal).get(0),
                2,
                THRIFTS[0],
                budget);
    }

    public Guided guidedBy(Prices prices, Goal goal) {
        return new Guided(prices, goal);
    }

    private Optional<Plan> dispatch(Guide guide, Priority priority, int lookahead, double thrift, Budget budget) {
        return new Dispatcher(layout, guide, priority.ranks(layout, dice), lookahead, thrift)
                .dispatch(budget)
                .map(sequence -> sequence.toPlan(layout));
    }

    /**
     * The best plan that trying every sequence has reached.
     *
     * @param complete whether it got through them all, which proves the plan optimal
     */
    public record Enumeration(Plan best, boolean complete) {}

    /** The search once the bounds are known. Each method returns the plan that it was given, or a better one. */
    public final class Guided {
        private final Prices prices;
        private final Guide guide;
        private final Goal goal;

        private Guided(Prices prices, Goal goal) {
            this.prices = prices;
            this.goal = goal;
            guide = new Guide(layout, prices);
        }

        /** Tries dispatching in several ways. */
        public Plan construct(Plan plan, Budget budget) {
            Plan best = plan;
            for (double thrift : THRIFTS) {
                for (int lookahead : LOOKAHEADS) {
                    for (Priority priority : Priority.suiting(layout, goal)) {
                        if (!goal.isMetBy(best) && !budget.isOver()) {
                            best = goal.better(
                                    best,
                                    dispatch(guide, priority, lookahead, thrift, budget)
                                            .orElse(best));
                        }
                    }
                }
            }
            return best;
        }

        public Enumeration enumerate(Plan plan, Budget budget) {
            return new Enumerator(layout, guide, prices, goal).improve(plan, budget);
        }

        public Plan anneal(Plan plan, Budget budget, int threads) {
            boolean loadsAlone = LoadBalancer.suffices(layout, goal);
            return new Team(goal, plan).search(threads, budget, () -> {
                var own = new Dice(dice.next());
                return loadsAlone ? new LoadBalancer(layout, guide, goal, own) : new Annealer(layout, guide, goal, own);
            });
        }
    }

    @SuppressWarnings("EnumOrdinal")
    public static void stats() {
        for (Move m : Move.values()) {
            int i = m.ordinal();
            long[][] s = Annealer.STATS;
            if (s[0][i] > 0)
                System.out.printf(
                        "  %-12s %9d tried %.0f%% kept %.2f%% changed %.2f%%%n",
                        m, s[0][i], 100.0 * s[1][i] / s[0][i], 100.0 * s[2][i] / s[1][i], 100.0 * s[3][i] / s[1][i]);
        }
    }
}
