package io.flowshop.solver.search;

import io.flowshop.solver.bounds.Prices;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.Plan;
import java.util.Optional;

/** The entry point to the search of one shop. */
public final class Search {
    private static final long ORDERING_STEPS = 400_000;

    private final Layout layout;
    private final Dice dice;

    public Search(OpenWork work, long seed) {
        layout = new Layout(work);
        dice = new Dice(seed);
    }

    /** A plan as soon as possible. Empty if the budget ends first. */
    public Optional<Plan> firstPlan(Goal goal, Budget budget) {
        var styles = new StyleSearch(layout, new Guide(layout, Prices.even(layout.instance)), goal, dice);
        return styles.dispatch(Style.opening(Priority.suiting(layout, goal).get(0)), budget);
    }

    public Guided guidedBy(Prices prices, Goal goal) {
        return new Guided(prices, goal);
    }

    /**
     * The best plan that trying every sequence has reached.
     *
     * @param complete whether it got through them all, which proves the plan optimal
     */
    public record Enumeration(Plan best, boolean complete) {}

    /** The best plan, and the best bound on makespan, after trying the choices of options alone. */
    public record Allocation(Plan best, long bound) {}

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

        private Guided(Guided other, Goal goal) {
            prices = other.prices;
            guide = other.guide;
            this.goal = goal;
        }

        /** This search, once a bound has risen. */
        public Guided towards(Goal raised) {
            return new Guided(this, raised);
        }

        /** Dispatches in a few standard styles. */
        public Plan construct(Plan plan, Budget budget) {
            return new StyleSearch(layout, guide, goal, dice).construct(plan, budget);
        }

        /** Dispatches in ever better styles. On a large shop that gains more than annealing does in the same time. */
        public Plan redispatch(Plan plan, Budget budget, int threads) {
            return new Team(goal, plan).search(threads, budget, () -> new StyleSearch(layout, guide, goal, ownDice()));
        }

        public Allocation allocate(Plan plan, Budget budget) {
            var allocator = new Allocator(layout, guide, prices, goal.makespanBound());
            long bound = allocator.bound(plan.makespan(), budget.part(0.75));
            var raised = new Goal(goal.objective(), bound, goal.tardinessBound());
            Plan best = allocator
                    .applyTo(plan)
                    .map(start -> new Annealer(layout, guide, raised, ownDice())
                            .keepingOptions()
                            .run(start, budget.partOfSteps(ORDERING_STEPS)))
                    .orElse(plan);
            return new Allocation(goal.better(plan, best), bound);
        }

        public Enumeration enumerate(Plan plan, Budget budget) {
            return new Enumerator(layout, guide, prices, goal).improve(plan, budget);
        }

        public Plan anneal(Plan plan, Budget budget, int threads) {
            return new Team(goal, plan)
                    .search(
                            threads,
                            budget,
                            () -> LoadBalancer.suffices(layout, goal)
                                    ? new LoadBalancer(layout, guide, goal, ownDice())
                                    : new Annealer(layout, guide, goal, ownDice()));
        }

        /** The share of a budget that dispatching deserves before annealing. */
        public double dispatchShare() {
            return (Annealer.takesWhole(layout) || LoadBalancer.suffices(layout, goal)) ? 0.04 : 0.35;
        }

        private Dice ownDice() {
            return new Dice(dice.next());
        }
    }
}
