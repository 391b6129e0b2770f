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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the calendars that a workbook's machines and crews need from its shifts and holidays. */
final class PlantCalendars {
    private static final Pattern ROUND_THE_CLOCK = Pattern.compile("(?i)24 ?[/x] ?7|always");
    private static final Shift ALL_WEEK = Shift.weekly(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT, DayOfWeek.values());

    private final ShiftSheet shifts;
    private final HolidaySheet holidays;

    /** By calendar, the names of its shifts. */
    private final Map<String, List<String>> parts = new LinkedHashMap<>();

    private final Map<String, Calendar> calendars = new LinkedHashMap<>();
    private @Nullable String roundTheClock;
    private long days;

    PlantCalendars(ShiftSheet shifts, HolidaySheet holidays) {
        this.shifts = shifts;
        this.holidays = holidays;
        shifts.byName().keySet().forEach(name -> parts.put(name, List.of(name)));
    }

    /** The name of the calendar for a cell. One that names several, as "early, late" does, gets a calendar of them all. */
    String calendar(Cell cell) throws BadValue {
        if (!shifts.knows(cell.name()) && ROUND_THE_CLOCK.matcher(cell.name()).matches()) {
            return always();
        }
        List<String> named = shifts.namesIn(cell);
        String name = String.join(" + ", named);
        parts.putIfAbsent(name, named);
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
        for (String name : parts.keySet()) {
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
        days += calendar.closed().size();
        calendar.shifts().forEach(shift -> days += shift.dates().size());
        HolidaySheet.checkLimit(days, source);
    }

    /** A machine that is always open closes only for the holidays that name it. */
    private Calendar calendarOf(Machine machine) {
        String usual = machine.calendar();
        Calendar own = usual == null || usual.equals(roundTheClock)
                ? new Calendar("always", List.of(ALL_WEEK), List.copyOf(holidays.of(machine.name(), "")))
                : calendar(usual, machine.name());
        String name = unused(own.name() + " (" + machine.name() + ")", calendars::containsKey);
        return new Calendar(name, own.shifts(), own.closed());
    }

    /** A calendar closes a day for all its shifts, so those that have no holiday then come back as extra shifts. */
    private Calendar calendar(String name, String machine) {
        List<String> named = parts.getOrDefault(name, List.of());
        var closed = new TreeSet<LocalDate>();
        named.forEach(part -> closed.addAll(holidays.closing(machine, part)));
        var all = new ArrayList<Shift>();
        for (String part : named) {
            var open = new TreeSet<>(closed);
            open.removeAll(holidays.closing(machine, part));
            for (Shift shift : shifts.byName().getOrDefault(part, List.of())) {
                var dates = new LinkedHashSet<>(shift.dates());
                open.stream()
                        .filter(day -> shift.weekdays().contains(day.getDayOfWeek()))
                        .forEach(dates::add);
                all.add(new Shift(shift.weekdays(), List.copyOf(dates), shift.start(), shift.end()));
            }
        }
        return new Calendar(name, all, List.copyOf(closed));
    }

    private static String unused(String name, Predicate<String> isTaken) {
        return isTaken.test(name) ? unused(name + "*", isTaken) : name;
    }
}
