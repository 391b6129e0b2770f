package io.flowshop.solver.search;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What the improvers of one search share.
 *
 * @param random for one thread only
 * @param lookout is often offered a way to get the best plan so far, on any thread
 */
public record Setting(
        StateLayout layout,
        ModeCosts costs,
        Goal goal,
        SplitMix random,
        int threads,
        Consumer<Supplier<Plan>> lookout) {
    public Problem problem() {
        return layout.problem();
    }

    public Setting with(Goal other) {
        return new Setting(layout, costs, other, random, threads, lookout);
    }

    /** The same, with random numbers of its own. */
    public Setting split() {
        return new Setting(layout, costs, goal, random.split(), threads, lookout);
    }

    /** Gives each thread an improver, and returns the best plan of all. */
    public Plan run(Plan start, Budget budget, Function<Setting, Improver> improvers) {
        return new ParallelSearch(goal, start, lookout).search(threads, budget, () -> improvers.apply(split()));
    }
}
