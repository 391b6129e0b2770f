package io.flowshop.experiment;

import io.flowshop.model.Calendar;
import io.flowshop.model.Machine;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** The working week of the generated plants: two shifts from Monday to Friday, counted in minutes. */
final class TwoShifts {
    static final String EARLY = "early";
    static final String LATE = "late";
    static final String BOTH = "two shifts";

    /** A holiday and a change of the clocks fall in the first week. */
    private static final ZonedDateTime ORIGIN = ZonedDateTime.of(2027, 3, 22, 6, 0, 0, 0, ZoneId.of("Europe/Berlin"));

    private static final int NOW = 15;

    private TwoShifts() {}

    /** The shop early on its first Monday. */
    static Shop worked(Shop shop) {
        return shop.withClock(TimeUnit.MINUTES, ORIGIN.toInstant())
                .withZone(ORIGIN.getZone())
                .withCalendars(List.of(calendar(EARLY, 6), calendar(LATE, 14), calendar(BOTH, 6, 14)))
                .withNow(NOW);
    }

    static Machine onShifts(Machine machine) {
        return machine.withCalendar(BOTH).withPausable(true);
    }

    static long minute(int day, int hour) {
        return Duration.between(ORIGIN, ORIGIN.plusDays(day).withHour(hour)).toMinutes();
    }

    /** Shifts of eight hours from these hours on, with half an hour's break. */
    private static Calendar calendar(String name, int... hours) {
        List<DayOfWeek> week = List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        var shifts = new ArrayList<Shift>();
        for (int hour : hours) {
            shifts.add(new Shift(week, List.of(), LocalTime.of(hour, 0), LocalTime.of(hour + 4, 0)));
            shifts.add(new Shift(week, List.of(), LocalTime.of(hour + 4, 30), LocalTime.of(hour + 8, 0)));
        }
        return new Calendar(name, shifts, List.of(ORIGIN.toLocalDate().with(DayOfWeek.FRIDAY)));
    }
}
