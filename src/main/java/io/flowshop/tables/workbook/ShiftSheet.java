package io.flowshop.tables.workbook;

import io.flowshop.model.Shift;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.values.WorkingHours;
import io.flowshop.tables.values.WrittenTime;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Shifts. */
final class ShiftSheet {
    private record Days(List<DayOfWeek> weekdays, List<LocalDate> dates) {}

    private record When(String name, Days days) {}

    /** A stretch that starts before the first of these times and ends by the second is the rest of a night. */
    private static final LocalTime DAWN = LocalTime.of(6, 0);

    private static final LocalTime MORNING = LocalTime.of(9, 0);

    /** One that ends from here on may be followed by a break that spans midnight. */
    private static final LocalTime LATE = LocalTime.of(23, 0);

    private final Vocabulary names = new Vocabulary();
    private final Map<String, List<Shift>> shifts = new LinkedHashMap<>();

    void read(Table table, PlantDraft plant) throws TableException {
        var nights = new HashMap<When, Row>();
        var smallHours = new LinkedHashMap<When, TableCell>();
        var sheet = new SheetRows(table, plant, Heading.SHIFTS, Heading.DAYS, Heading.FROM, Heading.TO);
        for (Row row : sheet.rows()) {
            TableCell end = sheet.at(row, Heading.TO);
            String name = sheet.required(row, Heading.SHIFTS, cell -> names.learn(cell.name()));
            Days days = sheet.required(
                    row, Heading.DAYS, cell -> days(cell, plant.choices().dateOrder()));
            LocalTime from = sheet.required(row, Heading.FROM, ShiftSheet::start);
            checkDates(sheet.at(row, Heading.FROM), end);
            LocalTime to = end.required(cell -> LocalTime.MIDNIGHT.plus(timeOfDay(cell)));
            if (name == null || days == null || from == null || to == null) {
                continue;
            }
            if (end.text().matches("[1-9](:\\d\\d)?") && to.isBefore(from) && from.isBefore(LocalTime.NOON)) {
                String remedy = "For the afternoon, write " + to.plusHours(12) + ".";
                end.assume("afternoon", end.quoted() + " is read as " + to + " on the next day. " + remedy);
            }
            shifts.computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new Shift(days.weekdays, days.dates, from, to));
            plant.place("calendars[" + (shifts.size() - 1) + "]", table.place(row));
            if (from.isAfter(LocalTime.NOON) && (to.isBefore(DAWN) || !to.isBefore(LATE))) {
                nights.putIfAbsent(new When(name, days), row);
            } else if (from.isBefore(DAWN) && to.isAfter(from) && !to.isAfter(MORNING)) {
                smallHours.putIfAbsent(new When(name, days), sheet.at(row, Heading.DAYS));
            }
        }
        smallHours.forEach((when, cell) -> warnOfNight(cell, when.days, nights.get(when)));
        sheet.finish();
    }

    boolean knows(String name) {
        return names.has(name);
    }

    /** The known spellings of the shifts that a cell names. */
    List<String> namesIn(Cell cell) throws BadValue {
        return names.requireEach(cell.name(), "the name of shifts", "to the sheet Shifts");
    }

    Map<String, List<Shift>> byName() {
        return shifts;
    }

    /** A row belongs to the day on which it starts, so the part of a night after its break needs the following days. */
    private static void warnOfNight(TableCell cell, Days days, @Nullable Row night) {
        if (night != null && days.weekdays.size() < DayOfWeek.values().length) {
            var next = new StringJoiner(", ");
            days.weekdays.forEach(day -> next.add(day.plus(1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
            days.dates.forEach(day -> next.add(day.plusDays(1).toString()));
            cell.caution(
                    "night",
                    "The row is read as the early morning of " + cell.quoted()
                            + ". If it is the rest of the night that starts in row " + night.number()
                            + ", write the following days: " + next + ".");
        }
    }

    /** Exports often store a time of day with some date, which means nothing unless the two are days apart. */
    private static void checkDates(TableCell from, TableCell to) throws TableException {
        List<LocalDateTime> starts = moments(from);
        List<LocalDateTime> ends = moments(to);
        if (!starts.isEmpty()
                && !ends.isEmpty()
                && Collections.min(ends).isAfter(Collections.max(starts).plusDays(1))) {
            to.error("The shift is longer than a day. Give each day a row, with times alone.");
        }
        if (!starts.isEmpty() || !ends.isEmpty()) {
            TableCell dated = starts.isEmpty() ? to : from;
            dated.assume("dated", "Only the time of day is read. The column Days says when a shift runs.");
        }
    }

    private static Duration timeOfDay(Cell cell) throws BadValue {
        List<LocalDateTime> moments = moments(cell);
        return WorkingHours.timeOfDay(
                moments.isEmpty() ? cell.name() : moments.get(0).toLocalTime().toString());
    }

    /** What a local date with a time can be, in either order of day and month. None for any other cell. */
    private static List<LocalDateTime> moments(Cell cell) {
        return Stream.of(DateOrder.values())
                .flatMap(order -> cell.dateIfAny(order).stream())
                .filter(written -> written.offset() == null)
                .flatMap(written -> Stream.ofNullable(written.time()).map(written.date()::atTime))
                .toList();
    }

    private static Days days(TableCell cell, @Nullable DateOrder chosen) throws BadValue {
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        var days = new TreeSet<LocalDate>();
        for (String part :
                cell.looksLikeDate() ? new String[] {cell.text()} : cell.name().split("[,;]")) {
            WrittenTime date = Cell.of(part).date(cell.dateOrder(chosen)).orElse(null);
            if (date == null) {
                weekdays.addAll(WorkingHours.weekdays(Names.clean(part)));
            } else {
                days.add(date.day());
            }
        }
        return new Days(List.copyOf(weekdays), List.copyOf(days));
    }

    private static LocalTime start(Cell cell) throws BadValue {
        Duration time = timeOfDay(cell);
        if (time.toDays() > 0) {
            throw new BadValue("is the end of the day. Start the shift at 00:00 on the next.");
        }
        return LocalTime.MIDNIGHT.plus(time);
    }
}
