package io.flowshop.model;

/** What a schedule should minimise. */
public enum Objective {
    /** The end of the last operation. */
    MAKESPAN,
    /** The sum of how far each job ends past its due date, with makespan breaking ties. */
    TOTAL_TARDINESS
}
