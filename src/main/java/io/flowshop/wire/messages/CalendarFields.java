package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.NAME;
import static io.flowshop.wire.binding.Types.list;
import static io.flowshop.wire.binding.Types.parsed;

import io.flowshop.model.Calendar;
import io.flowshop.model.Shift;
import io.flowshop.text.Wording;
import io.flowshop.validation.Count;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.Type;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A request's calendars, and the text that stands for their days, hours and zone. */
final class CalendarFields {
    private static final DateTimeFormatter HOURS = DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);

    static final Type<ZoneId> ZONE = parsed(
            ZoneId.of("UTC"),
            ZoneId::of,
            ZoneId::getId,
            text -> "an IANA name, such as "
                    + Wording.nearest(text, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                            .orElse("Europe/Berlin"));

    private static final Type<LocalDate> DATE =
            parsed(LocalDate.EPOCH, LocalDate::parse, LocalDate::toString, text -> "a date such as 2027-03-26");

    /** A day of the week, or a date. */
    private static final Type<TemporalAccessor> DAY = parsed(
            DayOfWeek.MONDAY,
            CalendarFields::day,
            day -> day instanceof DayOfWeek weekday ? abbreviation(weekday) : day.toString(),
            text -> "one of MON, TUE, WED, THU, FRI, SAT and SUN, or a date such as 2027-03-27");

    private static final Type<LocalTime> START = timeOfDay(ResolverStyle.STRICT, "00:00 to 23:59");

    // This style takes 24:00 for midnight.
    private static final Type<LocalTime> END = timeOfDay(ResolverStyle.SMART, "00:00 to 24:00");

    private static final RecordType<Shift> SHIFT = RecordType.of("shift", fields -> {
        var days = fields.required("days", list(Count.DAYS, DAY), CalendarFields::days);
        var start = fields.required("start", START, Shift::start);
        var end = fields.required("end", END, Shift::end);
        return new Shift(only(DayOfWeek.class, days), only(LocalDate.class, days), start, end);
    });

    static final RecordType<Calendar> CALENDAR = RecordType.of(
            "calendar",
            fields -> new Calendar(
                    fields.required("name", NAME, Calendar::name),
                    fields.required("shifts", list(Count.SHIFTS, SHIFT), Calendar::shifts),
                    fields.optional("closed", list(Count.DAYS, DATE), Calendar::closed)));

    private CalendarFields() {}

    private static Type<LocalTime> timeOfDay(ResolverStyle style, String range) {
        DateTimeFormatter format = HOURS.withResolverStyle(style);
        return parsed(
                LocalTime.MIDNIGHT,
                text -> LocalTime.parse(text, format),
                time -> time.withNano(0).toString(),
                text -> "a time of day from " + range);
    }

    private static TemporalAccessor day(String text) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> text.equalsIgnoreCase(abbreviation(day)) || text.equalsIgnoreCase(day.name()))
                .<TemporalAccessor>map(day -> day)
                .findFirst()
                .orElseGet(() -> LocalDate.parse(text));
    }

    private static String abbreviation(DayOfWeek day) {
        return day.name().substring(0, 3);
    }

    private static List<TemporalAccessor> days(Shift shift) {
        return Stream.<TemporalAccessor>concat(shift.weekdays().stream(), shift.dates().stream())
                .toList();
    }

    private static <D> List<D> only(Class<D> kind, List<TemporalAccessor> days) {
        return days.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
