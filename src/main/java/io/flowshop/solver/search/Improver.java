package io.flowshop.solver.search;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.support.Budget;

/** A randomised search that does better the longer one run of it may take. It belongs to one thread. */
public interface Improver {
    /** The steps beyond which several runs, each from the best plan of all threads, do better than one longer one. */
    default long longestUsefulRun() {
        return Long.MAX_VALUE;
    }

    /** Makes one run from this plan, as long as the budget unless it meets the goal, and returns the best that it saw. */
    Plan run(Plan start, Budget budget);

    /** The best that a run has seen so far, or else the given plan. Only one whose runs are long need say. */
    default Plan orBestSoFar(Plan known) {
        return known;
    }
}
