package io.flowshop.tables.dispatch;

import io.flowshop.model.TimeUnit;
import io.flowshop.text.ClockTimes;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Spells a time as {@code 2027-03-28 06:30+02:00}. The offset makes it exact on the days when the clocks change. It also
 * keeps a spreadsheet from saving it in a local style, which can lose the seconds and the order of day and month.
 */
final class StampedTimes {
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mmxxxxx", Locale.ROOT);
    private static final DateTimeFormatter SECONDS = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd HH:mm:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("xxxxx")
            .toFormatter(Locale.ROOT);

    private StampedTimes() {}

    /** Without an origin, and beyond the calendar, a time stays a number. */
    static LongFunction<String> of(@Nullable Instant origin, TimeUnit unit, ZoneId zone) {
        if (origin == null) {
            return Long::toString;
        }
        var clock = new ClockTimes(origin, unit, zone);
        return time -> clock.at(time)
                .map(moment -> (unit == TimeUnit.SECONDS || moment.getSecond() != 0 || moment.getNano() != 0
                                ? SECONDS
                                : MINUTES)
                        .format(moment))
                .orElseGet(() -> Long.toString(time));
    }
}
