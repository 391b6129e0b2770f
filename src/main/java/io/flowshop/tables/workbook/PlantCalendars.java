package io.flowshop.tables.workbook;

import io.flowshop.model.Calendar;
import io.flowshop.model.Machine;
import io.flowshop.model.Shift;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the calendars that a workbook's machines and crews need from its shifts and holidays. */
final class PlantCalendars {
    private static final Pattern ROUND_THE_CLOCK = Pattern.compile("(?i)24 ?[/x] ?7|always");
    private static final Shift ALL_WEEK = Shift.weekly(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT, DayOfWeek.values());

    private final ShiftSheet shifts;
    private final HolidaySheet holidays;

    /** By calendar, the shifts of those that have several. */
    private final Map<String, List<String>> combined = new LinkedHashMap<>();

    private final Map<String, Calendar> calendars = new LinkedHashMap<>();
    private @Nullable String roundTheClock;
    private long days;

    PlantCalendars(ShiftSheet shifts, HolidaySheet holidays) {
        this.shifts = shifts;
        this.holidays = holidays;
    }

    /** The name of the calendar for a cell. One that names several, as "early, late" does, gets a calendar of them all. */
    String calendar(Cell cell) throws BadValue {
        if (!shifts.knows(cell.name()) && ROUND_THE_CLOCK.matcher(cell.name()).matches()) {
            return always();
        }
        List<String> parts = shifts.namesIn(cell);
        String name = String.join(" + ", parts);
        if (!shifts.byName().containsKey(name)) {
            combined.put(name, parts);
        }
        return name;
    }

    /** The name of a calendar that is always open, holidays included. */
    String always() {
        if (roundTheClock == null) {
            roundTheClock = unused("always", shifts::knows);
        }
        return roundTheClock;
    }

    /** Gives the plant its calendars, and each machine with holidays of its own a calendar of its own. */
    void addTo(PlantDraft plant, String source) throws TableException {
        for (String name : Stream.concat(shifts.byName().keySet().stream(), combined.keySet().stream())
                .toList()) {
            add(calendar(name, ""), source);
        }
        if (roundTheClock != null) {
            add(Calendar.of(roundTheClock, ALL_WEEK), source);
        }
        var ownCalendars = new HashMap<String, String>();
        for (Machine machine : StageDraft.machines(plant.shop()).toList()) {
            if (plant.shop().origin() != null && holidays.names(machine.name())) {
                Calendar own = calendarOf(machine);
                add(own, source);
                ownCalendars.put(machine.name(), own.name());
            }
        }
        plant.changeMachines(
                machine -> machine.withCalendar(ownCalendars.getOrDefault(machine.name(), machine.calendar())));
        plant.set(plant.shop().withCalendars(List.copyOf(calendars.values())));
    }

    /** Calendars multiply the holidays, so the limit cannot wait for the validator. */
    private void add(Calendar calendar, String source) throws TableException {
        calendars.put(calendar.name(), calendar);
        days += calendar.closed().size()
                + calendar.shifts().stream()
                        .mapToLong(shift -> shift.dates().size())
                        .sum();
        HolidaySheet.checkLimit(days, source);
    }

    /** A machine that is always open closes only for the holidays that name it. */
    private Calendar calendarOf(Machine machine) {
        String usual = machine.calendar();
        Calendar own = usual == null || usual.equals(roundTheClock)
                ? Calendar.of("always", ALL_WEEK)
                        .withClosed(holidays.of(machine.name(), "").stream()
                                .sorted()
                                .toList())
                : calendar(usual, machine.name());
        return new Calendar(
                unused(own.name() + " (" + machine.name() + ")", calendars::containsKey), own.shifts(), own.closed());
    }

    /** A calendar closes a day for all its shifts, so those that have no holiday then come back as extra shifts. */
    private Calendar calendar(String name, String machine) {
        List<String> parts = combined.getOrDefault(name, List.of(name));
        List<LocalDate> closed = parts.stream()
                .flatMap(part -> holidays.closing(machine, part).stream())
                .distinct()
                .sorted()
                .toList();
        var all = new ArrayList<Shift>();
        for (String part : parts) {
            Set<LocalDate> off = holidays.closing(machine, part);
            List<LocalDate> open =
                    closed.stream().filter(day -> !off.contains(day)).toList();
            for (Shift shift : shifts.byName().getOrDefault(part, List.of())) {
                Stream<LocalDate> kept =
                        open.stream().filter(day -> shift.weekdays().contains(day.getDayOfWeek()));
                all.add(new Shift(
                        shift.weekdays(),
                        Stream.concat(shift.dates().stream(), kept).distinct().toList(),
                        shift.start(),
                        shift.end()));
            }
        }
        return new Calendar(name, all, closed);
    }

    private static String unused(String name, Predicate<String> isTaken) {
        return Stream.iterate(name, taken -> taken + "*")
                .filter(isTaken.negate())
                .findFirst()
                .orElseThrow();
    }
}
