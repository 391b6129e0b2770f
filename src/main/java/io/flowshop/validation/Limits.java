package io.flowshop.validation;

import io.flowshop.calendar.Availability;
import io.flowshop.model.Shop;
import java.time.Duration;

/** Every limit on a request. Together they bound a worker's memory and keep its arithmetic exact. */
public final class Limits {
    /** Of a request as sent, and again after decompression. */
    public static final int MAX_REQUEST_BYTES = 16 << 20;

    /** Of a result, which is also the largest message that the schedules topic takes by default. */
    public static final int MAX_RESULT_BYTES = 32 << 20;

    /** Of an id or a name, in UTF-8. */
    public static final int MAX_NAME_BYTES = 1_000;

    /** Of JSON, and of a writer's Avro data. A request itself needs 7 levels. */
    public static final int MAX_NESTING = 32;

    /** Of a writer's schema, from a container file or a registry. */
    public static final int MAX_SCHEMA_CHARACTERS = 1_000_000;

    public static final int MAX_JOBS = 50_000;
    public static final int MAX_STAGES = 1_000;
    public static final int MAX_MACHINES = 10_000;
    public static final int MAX_RESOURCES = 10_000;
    public static final int MAX_CALENDARS = 10_000;

    // These count over the whole request.
    public static final int MAX_OPTIONS = 1_000_000;
    public static final int MAX_DEMANDS = 3_000_000;
    public static final int MAX_WINDOWS = 1_000_000;
    public static final int MAX_SETUP_PAIRS = 1_000_000;
    public static final int MAX_SHIFTS = 100_000;
    public static final int MAX_DAYS = 1_000_000;
    public static final int MAX_CREWS = 10_000;
    public static final int MAX_ARCS = 1_000_000;
    public static final int MAX_LABELS = 500_000;
    public static final int MAX_TIE_BREAKERS = 100;
    public static final int MAX_PAUSES = 1_000_000;

    /** Of one option. Each portion is timed by itself. */
    public static final int MAX_PORTIONS = 1_000;

    /** Beyond each option's first, over the whole request. */
    public static final int MAX_FURTHER_PORTIONS = 10_000_000;

    /** Shifts in one week, counted for each machine and crew that works them. This bounds what a year costs. */
    public static final int MAX_WEEKLY_SHIFTS = 100_000;

    /** Of a label's text, in UTF-8. */
    public static final int MAX_LABEL_BYTES = 10_000;

    public static final long MAX_WEIGHT = 1_000_000;

    /** The newest version of the result. */
    public static final int MAX_RESULT_VERSION = 3;

    /** Of any one time or duration. */
    public static final long MAX_TIME = 1_000_000_000_000L;

    /** Of a capacity or a withdrawal. */
    public static final long MAX_UNITS = 1_000_000_000_000L;

    /** Times add up to less than this, so that JavaScript reads a result exactly. */
    public static final long MAX_TOTAL_TIME = 1L << 53;

    public static final Duration DEFAULT_MAX_TIME_LIMIT = Duration.ofMinutes(10);

    public static final long MIN_INTERIM_EVERY_MS = 500;

    public static final int MAX_ERRORS = 100;
    public static final int MAX_WARNINGS_PER_CODE = 50;

    private Limits() {}

    /** The time by which all work must end; {@link Long#MAX_VALUE} in a shop without calendars. */
    public static long latestTime(Shop shop) {
        return Availability.latestTime(shop);
    }

    static boolean isTime(long value) {
        return value >= 0 && value <= MAX_TIME;
    }
}
