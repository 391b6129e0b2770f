package io.flowshop.solver.portfolio;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.support.Budget;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A row of the {@link Portfolio}'s table.
 *
 * @param share how much of the time it deserves in a search space; 0 if it does not suit that
 */
public record Method(
        String name, Phase phase, ToDoubleFunction<SearchSpace> share, Function<SearchSpace, Search> search) {
    public enum Phase {
        /** It builds schedules of its own. Each runs once, for its share of the time that is left. */
        COARSE,
        /** It improves the best schedule. These get the rest of the time: by their shares at first, and then as they pay. */
        FINE
    }

    public interface Search {
        /** Returns a plan that is no worse. */
        Plan run(Plan start, Budget budget);
    }
}
