package io.flowshop.advise;

import io.flowshop.model.Calendar;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Suggestion;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A closed day on which everybody works their usual hours, since a machine is of no use without its crew. */
final class ExtraShift {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE uuuu-MM-dd", Locale.ENGLISH);

    private ExtraShift() {}

    /** The earliest day first, since all later work gains by it. */
    static List<Measure> measures(Shop shop, long makespan) {
        Instant origin = shop.origin();
        ZoneId zone = shop.zone();
        if (origin == null || zone == null || shop.calendars().isEmpty() || makespan <= shop.now()) {
            return List.of();
        }
        Duration unit = shop.timeUnit().duration();
        ZonedDateTime now = origin.plus(unit.multipliedBy(shop.now())).atZone(zone);
        LocalDate last = LocalDate.ofInstant(origin.plus(unit.multipliedBy(makespan)), zone);
        return now.toLocalDate()
                .datesUntil(last.plusDays(1))
                .filter(day -> shop.calendars().stream()
                        .anyMatch(calendar -> !extraShifts(calendar, day, now).isEmpty()))
                .map(day -> new Measure(
                        Suggestion.Kind.SHIFT,
                        day.toString(),
                        "An extra shift on " + DAY.format(day) + ", at the usual hours",
                        () -> shop.withCalendars(shop.calendars().stream()
                                .map(calendar -> opened(calendar, day, now))
                                .toList())))
                .toList();
    }

    private static Calendar opened(Calendar calendar, LocalDate day, ZonedDateTime now) {
        return calendar.withShifts(Copies.plus(calendar.shifts(), extraShifts(calendar, day, now).stream()));
    }

    /** Those of the calendar's longest day, if it does not work on this one. What would have begun by now is left out. */
    private static List<Shift> extraShifts(Calendar calendar, LocalDate day, ZonedDateTime now) {
        boolean weekly = !calendar.closed().contains(day)
                && !shiftsOn(calendar, day.getDayOfWeek()).isEmpty();
        if (weekly || calendar.shifts().stream().anyMatch(shift -> shift.dates().contains(day))) {
            return List.of();
        }
        return Stream.of(DayOfWeek.values())
                .map(weekday -> shiftsOn(calendar, weekday))
                .max(Comparator.comparingLong(
                        shifts -> shifts.stream().mapToLong(ExtraShift::minutes).sum()))
                .orElseThrow()
                .stream()
                .filter(shift -> !day.atTime(shift.start()).isBefore(now.toLocalDateTime()))
                .map(shift -> Shift.on(day, shift.start(), shift.end()))
                .toList();
    }

    private static List<Shift> shiftsOn(Calendar calendar, DayOfWeek weekday) {
        return calendar.shifts().stream()
                .filter(shift -> shift.weekdays().contains(weekday))
                .toList();
    }

    private static long minutes(Shift shift) {
        Duration length = Duration.between(shift.start(), shift.end());
        return (shift.end().isAfter(shift.start()) ? length : length.plusDays(1)).toMinutes();
    }
}
