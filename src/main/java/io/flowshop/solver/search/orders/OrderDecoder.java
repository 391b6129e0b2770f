package io.flowshop.solver.search.orders;

import io.flowshop.solver.problem.Plan;

/** Judges an order by the schedule that it makes of it. */
interface OrderDecoder extends OrderEvaluator {
    /** The accepted order's cost, without the terms that only guide the search. */
    double objective();

    /** Of the accepted order. */
    Plan plan();
}
