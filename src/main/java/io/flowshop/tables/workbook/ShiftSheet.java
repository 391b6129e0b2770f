package io.flowshop.tables.workbook;

import io.flowshop.model.Shift;
import io.flowshop.report.Cautions;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.DateColumns;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.values.WorkingHours;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.Wording;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        var smallHours = new LinkedHashMap<When, Row>();
        var sheet = new SheetRows(table, List.of(Heading.SHIFTS, Heading.DAYS, Heading.FROM, Heading.TO), List.of());
        var dates = new DateColumns(table, plant.choices().dateOrder());
        for (Row row : sheet.rows()) {
            String name = sheet.required(row, Heading.SHIFTS, cell -> names.learn(cell.name()));
            Days days = sheet.required(row, Heading.DAYS, cell -> days(cell, dates, sheet.of(Heading.DAYS)));
            LocalTime from = sheet.required(row, Heading.FROM, ShiftSheet::start);
            checkDates(row, sheet);
            LocalTime to = sheet.required(row, Heading.TO, cell -> LocalTime.MIDNIGHT.plus(timeOfDay(cell)));
            if (name != null && days != null && from != null && to != null) {
                String end = row.cell(sheet.of(Heading.TO)).text();
                if (end.matches("[1-9](:\\d\\d)?") && to.isBefore(from) && from.isBefore(LocalTime.NOON)) {
                    sheet.remarks()
                            .assume(
                                    "afternoon",
                                    row,
                                    sheet.of(Heading.TO),
                                    () -> Wording.quote(end) + " is read as " + to
                                            + " on the next day. For the afternoon, write " + to.plusHours(12) + ".");
                }
                shifts.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(new Shift(days.weekdays(), days.dates(), from, to));
                plant.place("calendars[" + (shifts.size() - 1) + "]", table.place(row));
                if (from.isAfter(LocalTime.NOON) && (to.isBefore(DAWN) || !to.isBefore(LATE))) {
                    nights.putIfAbsent(new When(name, days), row);
                } else if (from.isBefore(DAWN) && to.isAfter(from) && !to.isAfter(MORNING)) {
                    smallHours.putIfAbsent(new When(name, days), row);
                }
            }
        }
        smallHours.forEach((when, row) -> {
            Row night = nights.get(when);
            if (night != null) {
                warnOfNight(row, night, when.days(), sheet);
            }
        });
        plant.warn(sheet.finish());
    }

    boolean knows(String name) {
        return names.find(name) != null;
    }

    /** The known spellings of the shifts that a cell names. */
    List<String> namesIn(Cell cell) throws BadValue {
        return names.requireEach(cell.name(), "the name of shifts", "to the sheet Shifts");
    }

    Map<String, List<Shift>> byName() {
        return shifts;
    }

    /** A row belongs to the day on which it starts, so the part of a night after its break needs the following days. */
    private static void warnOfNight(Row row, Row night, Days days, SheetRows sheet) {
        if (days.weekdays().size() == DayOfWeek.values().length) {
            return;
        }
        String next = Stream.concat(
                        days.weekdays().stream()
                                .map(day -> day.plus(1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH)),
                        days.dates().stream().map(day -> day.plusDays(1).toString()))
                .collect(Collectors.joining(", "));
        int column = sheet.of(Heading.DAYS);
        sheet.remarks()
                .assume(
                        "night",
                        row,
                        column,
                        () -> Cautions.of("The row is read as the early morning of "
                                + Wording.quote(row.cell(column).text())
                                + ". If it is the rest of the night that starts in row " + night.number()
                                + ", write the following days: " + next + "."));
    }

    /** Exports often store a time of day with some date, which means nothing unless the two are days apart. */
    private static void checkDates(Row row, SheetRows sheet) throws TableException {
        List<LocalDateTime> from = moments(row.cell(sheet.of(Heading.FROM)));
        List<LocalDateTime> to = moments(row.cell(sheet.of(Heading.TO)));
        if (from.isEmpty() && to.isEmpty()) {
            return;
        }
        if (!from.isEmpty()
                && !to.isEmpty()
                && from.stream().allMatch(start -> to.stream().allMatch(end -> end.isAfter(start.plusDays(1))))) {
            sheet.error(row, Heading.TO, "The shift is longer than a day. Give each day a row, with times alone.");
        }
        sheet.remarks()
                .assume(
                        "dated",
                        row,
                        sheet.of(from.isEmpty() ? Heading.TO : Heading.FROM),
                        () -> "Only the time of day is read. The column Days says when a shift runs.");
    }

    private static Duration timeOfDay(Cell cell) throws BadValue {
        List<LocalDateTime> moments = moments(cell);
        return WorkingHours.timeOfDay(
                moments.isEmpty() ? cell.name() : moments.get(0).toLocalTime().toString());
    }

    /** What a local date with a time can be, in either order of day and month. None for any other cell. */
    private static List<LocalDateTime> moments(Cell cell) {
        return Stream.of(DateOrder.values())
                .flatMap(order -> moment(cell, order).stream())
                .toList();
    }

    private static Optional<LocalDateTime> moment(Cell cell, DateOrder order) {
        try {
            return WrittenTime.parse(cell.text(), order)
                    .filter(written -> written.offset() == null)
                    .flatMap(written -> Optional.ofNullable(written.time()).map(written.date()::atTime));
        } catch (BadValue notInThisOrder) {
            return Optional.empty();
        }
    }

    private static Days days(Cell cell, DateColumns dates, int column) throws BadValue {
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        var days = new TreeSet<LocalDate>();
        for (String part :
                cell.looksLikeDate() ? new String[] {cell.text()} : cell.name().split("[,;]")) {
            WrittenTime date = dates.read(Cell.of(part), column).orElse(null);
            if (date == null) {
                weekdays.addAll(WorkingHours.weekdays(Names.clean(part)));
            } else {
                days.add(day(date));
            }
        }
        return new Days(List.copyOf(weekdays), List.copyOf(days));
    }

    static LocalDate day(WrittenTime written) throws BadValue {
        if (written.time() != null && !written.time().equals(LocalTime.MIDNIGHT)) {
            throw new BadValue("has a time, but stands for a whole day. Write only the date.");
        }
        return written.date();
    }

    private static LocalTime start(Cell cell) throws BadValue {
        Duration time = timeOfDay(cell);
        if (time.toDays() > 0) {
            throw new BadValue("is the end of the day. Start the shift at 00:00 on the next.");
        }
        return LocalTime.MIDNIGHT.plus(time);
    }
}
