package io.flowshop.model;

import java.time.Duration;

/** What one unit of time stands for. It only turns times into clock times. */
public enum TimeUnit {
    SECONDS(1),
    MINUTES(60),
    HOURS(3600);

    private final long seconds;

    TimeUnit(long seconds) {
        this.seconds = seconds;
    }

    /** The length of one unit. */
    public Duration duration() {
        return Duration.ofSeconds(seconds);
    }
}
