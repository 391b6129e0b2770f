package io.flowshop.model;

/** What a request asks about its shop. */
public enum Question {
    /** A schedule. */
    PLAN,
    /** The plan in force exactly as it is, with its figures; or why it cannot be run. */
    CHECK,
    /** When the jobs that are enquiries can all be finished. */
    QUOTE,
    /** A schedule, and the changes to the plant that would improve it. */
    ADVISE
}
