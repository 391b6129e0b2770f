package io.flowshop.report;

import io.flowshop.model.Result;
import io.flowshop.model.TimeUnit;
import io.flowshop.text.ClockTimes;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the numbers and times of one result. */
public final class Quantities {
    private static final long DAY = 86_400;
    private static final long HOUR = 3_600;
    private static final long MINUTE = 60;

    private final TimeUnit unit;
    private final Optional<ClockTimes> clock;

    public Quantities(Result result, ZoneId zone) {
        this.unit = result.timeUnit();
        this.clock = ClockTimes.of(result, zone);
    }

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** For example {@code 1 job} or {@code 1,200 jobs}. */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A percentage that reads as zero only if it is zero. */
    public static String percent(double value) {
        return value > 0 && value < 0.05 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", value);
    }

    public Optional<ClockTimes> clock() {
        return clock;
    }

    public String unit() {
        return switch (unit) {
            case SECONDS -> "s";
            case MINUTES -> "min";
            case HOURS -> "h";
        };
    }

    /** A length of time in the request's unit, such as {@code 1,250 min}. */
    public String length(long length) {
        return number(length) + " " + unit();
    }

    /** The same in larger units, such as {@code 20 h 50 min}; empty if that says nothing new. */
    public Optional<String> inLargerUnits(long length) {
        Duration total = unit.duration().multipliedBy(length);
        long nextUnit = switch (unit) {
            case SECONDS -> MINUTE;
            case MINUTES -> HOUR;
            case HOURS -> DAY;
        };
        if (total.compareTo(Duration.ofSeconds(nextUnit)) < 0) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(
                        number(total.toDays()) + " d",
                        total.toHoursPart() + " h",
                        total.toMinutesPart() + " min",
                        total.toSecondsPart() + " s")
                .filter(part -> !part.startsWith("0 "))
                .collect(Collectors.joining(" ")));
    }

    /** A point in time: on the clock if the request has an origin, else as a number. */
    public String time(long time) {
        return clock.map(known -> known.format(time)).orElseGet(() -> number(time));
    }
}
