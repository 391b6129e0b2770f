package io.flowshop.report;

import io.flowshop.model.Objective;
import io.flowshop.model.TimeUnit;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the numbers and times of one result. */
public final class Quantities {
    private final TimeUnit unit;
    private final Optional<ClockTimes> clock;

    /** Without a zone, clock times are in the request's. */
    public Quantities(Answer answer, @Nullable ZoneId zone) {
        this.unit = answer.result().timeUnit();
        this.clock = ClockTimes.of(answer.result(), answer.zone(zone));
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

    /** A length of time: beside clock times {@linkplain #inWords in words}, and else as a number, {@code 1,250 min}. */
    public String length(long length) {
        return clock.isPresent() ? inWords(length) : Wording.number(length) + " " + unit();
    }

    /** The value of an objective. */
    public String amount(Objective objective, long value) {
        return objective == Objective.LATE_JOBS ? Wording.number(value) : length(value);
    }

    /** A length of time in its two largest units, rounded down, such as {@code 20 h 50 min}. A day is 24 hours. */
    public String inWords(long length) {
        long perDay = Duration.ofDays(1).dividedBy(unit.duration());
        Duration rest = unit.duration().multipliedBy(length % perDay);
        String words = Stream.of(
                        Wording.number(length / perDay) + " d",
                        rest.toHoursPart() + " h",
                        rest.toMinutesPart() + " min",
                        rest.toSecondsPart() + " s")
                .dropWhile(part -> part.startsWith("0 "))
                .limit(2)
                .filter(part -> !part.startsWith("0 "))
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? "0 " + unit() : words;
    }

    /** A point in time: {@code Mon 2027-03-08 06:00} if the request has an origin, else a number. */
    public String time(long time) {
        return clock.flatMap(known -> known.at(time)
                        .map(moment -> moment.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH) + " "
                                + known.format(time)))
                .orElseGet(() -> Wording.number(time));
    }
}
