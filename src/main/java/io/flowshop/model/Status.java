package io.flowshop.model;

/** How a request ended. Later releases may add to these. */
public enum Status {
    /** No schedule is better, under the objective and its tie-break. */
    OPTIMAL,
    /** The schedule can be run; its gap says how near the best it is. */
    FEASIBLE,
    /** The request is at fault. The errors say how to mend it. */
    REJECTED,
    /** Flowshop is at fault. */
    FAILED,
    /** The schedule can be run, but passes a hard limit. Its breaches say which. */
    BREACHED
}
