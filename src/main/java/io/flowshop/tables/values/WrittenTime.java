package io.flowshop.tables.values;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as someone wrote it.
 *
 * @param time null if only a day was given
 * @param offset null if none was given
 */
public record WrittenTime(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(?<date>.{6,30}?)(?:(?:T|,? +)(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)|(?= ?[AP]M))(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + " ?(?<half>[AP]M)? ?(?<offset>Z|UTC|[-+]\\d\\d(?::?\\d\\d){0,2})?)?",
            Pattern.CASE_INSENSITIVE);

    /** Empty if the text is not written as a date. Without an order, a date that needs one is refused. */
    public static Optional<WrittenTime> parse(String text, @Nullable DateOrder order) throws BadValue {
        Matcher parts = DATE_AND_TIME.matcher(Names.narrow(text));
        try {
            Optional<LocalDate> date = parts.matches() ? Days.parse(parts.group("date"), order) : Optional.empty();
            if (date.isEmpty() || parts.group("hour") == null) {
                return date.map(day -> new WrittenTime(day, null, null));
            }
            return Optional.of(timed(date.get(), parts));
        } catch (DateTimeException e) {
            throw new BadValue("is not a date or time that exists. Write it like " + Days.EXAMPLE + ".");
        }
    }

    private static WrittenTime timed(LocalDate date, Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        int minute = Integer.parseInt(Objects.requireNonNullElse(parts.group("minute"), "0"));
        int second = Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0"));
        int nanos = Integer.parseInt(
                (Objects.requireNonNullElse(parts.group("fraction"), "") + "000000000").substring(0, 9));
        String written = parts.group("offset");
        ZoneOffset offset = written == null
                ? null
                : Character.isLetter(written.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(written);
        return hour == 24 && minute + second + nanos == 0
                ? new WrittenTime(date.plusDays(1), LocalTime.MIDNIGHT, offset)
                : new WrittenTime(date, LocalTime.of(hour, minute, second, nanos), offset);
    }

    /** Its date, where a whole day is meant. */
    public LocalDate day() throws BadValue {
        if (time != null && !time.equals(LocalTime.MIDNIGHT)) {
            throw new BadValue("has a time, but stands for a whole day. Write only the date.");
        }
        return date;
    }

    /** That day at a time since its midnight, which may be 24 hours. */
    public WrittenTime at(Duration timeOfDay) {
        LocalDateTime moment = date.atStartOfDay().plus(timeOfDay);
        return new WrittenTime(moment.toLocalDate(), moment.toLocalTime(), offset);
    }

    /** The moment, by its own offset or else on the zone's clocks. A day alone is the start of that day. */
    public Instant in(ZoneId zone) throws BadValue {
        if (time == null) {
            return date.atStartOfDay(zone).toInstant();
        }
        LocalDateTime local = date.atTime(time);
        List<ZoneOffset> offsets =
                offset != null ? List.of(offset) : zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new BadValue(
                    "does not exist in " + zone + ", where the clocks skip it. Use a time outside that gap.");
        }
        if (offsets.size() > 1) {
            throw new BadValue("comes twice in " + zone + ", as the clocks go back. Write "
                    + local.atOffset(offsets.get(0)) + " or " + local.atOffset(offsets.get(1)) + ".");
        }
        return local.toInstant(offsets.get(0));
    }
}
