package io.flowshop.solver.portfolio;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Budget;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A row of the {@link Portfolio}'s table.
 *
 * @param share how much of the time it deserves in a search space; 0 if it does not suit that
 */
public record Method(
        String name, Predicate<Problem> supports, Phase phase, ToDoubleFunction<SearchSpace> share, Search search) {
    /** One for plain problems, which a process plant reaches through its relaxation. */
    public Method(String name, Phase phase, ToDoubleFunction<SearchSpace> share, Search search) {
        this(name, problem -> !problem.isProcess(), phase, share, search);
    }

    public enum Phase {
        /** It builds schedules of its own. Each runs once, for its share of the time that is left. */
        COARSE,
        /** It improves the best schedule. These get the rest of the time: by their shares at first, and then as they pay. */
        FINE
    }

    public interface Search {
        /** Returns a plan that is no worse. */
        Plan run(SearchSpace space, Plan start, Budget budget);
    }
}
