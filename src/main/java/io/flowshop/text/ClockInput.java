package io.flowshop.text;

import io.flowshop.model.TimeUnit;
import java.time.Duration;
import java.time.Instant;

/** The way back from a moment to a schedule's time. */
public final class ClockInput {
    private ClockInput() {}

    /** The last whole time that is not after the moment. */
    public static long floor(Instant origin, TimeUnit unit, Instant moment) {
        return Math.floorDiv(
                Duration.between(origin, moment).toSeconds(), unit.duration().toSeconds());
    }

    /** The first whole time that is not before the moment. */
    public static long ceiling(Instant origin, TimeUnit unit, Instant moment) {
        return floor(origin, unit, moment.minusNanos(1)) + 1;
    }
}
