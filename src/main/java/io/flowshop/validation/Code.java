package io.flowshop.validation;

import io.flowshop.model.Diagnostic;

/** The codes of a result's errors and warnings. Clients match on these names, and docs/errors.md explains each. */
public enum Code {
    // The bytes are not a request.
    UNREADABLE,
    UNKNOWN_SCHEMA,
    INCOMPATIBLE_SCHEMA,

    // The request has the wrong shape.
    UNKNOWN_FIELD,
    MISSING_FIELD,
    DUPLICATE_FIELD,
    WRONG_TYPE,
    UNKNOWN_SYMBOL,

    // The request makes no sense, or is too much.
    LIMIT_EXCEEDED,
    OUT_OF_RANGE,
    TIMES_TOO_LARGE,
    EMPTY_NAME,
    DUPLICATE_NAME,
    UNKNOWN_MACHINE,
    UNKNOWN_RESOURCE,
    NO_OPTIONS,
    DUPLICATE_OPTION,
    DEMAND_EXCEEDS_CAPACITY,
    SIZE_EXCEEDS_CAPACITY,
    EMPTY_WINDOW,
    DUPLICATE_SETUP_PAIR,
    RULE_DOES_NOT_FIT,
    MIXED_STEPS,
    UNKNOWN_JOB,
    CIRCULAR_AFTER,
    UNKNOWN_CALENDAR,
    FITS_NO_OPENING,
    TOO_FAR_AHEAD,
    PIN_OFF_ROUTE,
    PIN_AGAINST_FIXED,
    NO_ENQUIRY,
    ONLY_BREAKS_TIES,

    // Fixed work breaks a constraint.
    FIXED_OFF_ROUTE,
    FIXED_TOO_EARLY,
    FIXED_BEFORE_PREDECESSOR,
    FIXED_OVERLAP,
    FIXED_IN_DOWNTIME,
    FIXED_OVER_CAPACITY,

    // A table cannot be read. Only the command line reads tables.
    BAD_HEADER,
    BAD_ROW,
    BAD_CELL,

    // Flowshop is at fault.
    INTERNAL_ERROR,
    RESULT_TOO_LARGE,

    // Warnings.
    STAGE_SKIPPED,
    OPTION_DROPPED,
    FITS_NO_GAP,
    FIELD_IGNORED,
    TIME_ASSUMED,
    SYMBOL_ASSUMED,
    PROGRESS_IGNORED,
    PROGRESS_ASSUMED,
    FIXED_AS_PINNED,
    HOLD_BROKEN,
    BREACH,
    ANSWER_OMITTED,
    CHANGES_UNTRIED,
    PAST_HORIZON,
    SUPERSEDED,
    STOPPED,
    SEARCH_FAULT,
    COLUMN_IGNORED,
    SHEET_IGNORED,
    TABLE_ASSUMPTION,
    PLAN_FOLLOWED,
    ROW_NOT_KEPT,
    /** Only in stored results. A warning now counts the others of its kind. */
    MORE_WARNINGS;

    public Diagnostic at(String path, String message) {
        return new Diagnostic(name(), path, message);
    }
}
