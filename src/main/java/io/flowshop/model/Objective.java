package io.flowshop.model;

/** What a schedule should minimise. */
public enum Objective {
    /** The end of the last operation. */
    MAKESPAN,
    /** The weighted sum of how far each job ends past its due date. */
    TOTAL_TARDINESS,
    /** The weight of the jobs that end past their due dates. */
    LATE_JOBS,
    /** The weighted sum of each job's end less its release. */
    FLOW_TIME,
    /** The sum of all setups. */
    SETUP_TIME,
    /**
     * Just in time: the weighted sum of each job's time from its first start to its end, and of how far that end is from its due
     * date less the {@link Request#margin}. It can only break ties.
     */
    HOLDING_TIME
}
