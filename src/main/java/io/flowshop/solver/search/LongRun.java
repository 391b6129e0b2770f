package io.flowshop.solver.search;

import io.flowshop.solver.problem.Plan;
import org.jspecify.annotations.Nullable;

/** An improver whose runs are long, and which therefore shows its best plan on the way. */
public abstract class LongRun implements Improver {
    private @Nullable Plan best;

    /** Notes a plan, and gives the best of all that it has been given. */
    protected final Plan keep(Plan plan) {
        best = orBestSoFar(plan);
        return best;
    }

    @Override
    public final Plan orBestSoFar(Plan known) {
        return best == null ? known : known.orBetter(best);
    }
}
