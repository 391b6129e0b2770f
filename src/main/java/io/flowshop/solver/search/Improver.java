package io.flowshop.solver.search;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** A randomised search that does better the longer one run of it may take. It belongs to one thread. */
public abstract class Improver {
    protected final StateLayout layout;
    protected final Problem problem;
    protected final ModeCosts costs;
    protected final Goal goal;
    protected final SplitMix random;

    private @Nullable Plan kept;

    protected Improver(Setting setting) {
        layout = setting.layout();
        problem = layout.problem();
        costs = setting.costs();
        goal = setting.goal();
        random = setting.random();
    }

    /** The steps beyond which several runs, each from the best plan of all threads, do better than one longer one. */
    public long longestUsefulRun() {
        return Long.MAX_VALUE;
    }

    /** Makes one run from this plan, as long as the budget unless it meets the goal, and returns the best that it saw. */
    public abstract Plan run(Plan start, Budget budget);

    /** Shows a plan while a long run goes on, and gives the best of all that it has been given. */
    protected final Plan keep(Plan plan) {
        kept = orBestSoFar(plan);
        return kept;
    }

    /** The best that a run has shown so far, or else the given plan. */
    public Plan orBestSoFar(Plan known) {
        return kept == null ? known : known.orBetter(kept);
    }
}
