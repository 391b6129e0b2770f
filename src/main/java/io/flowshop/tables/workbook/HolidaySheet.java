package io.flowshop.tables.workbook;

import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.validation.Limits;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the sheet Holidays. A holiday is for all, unless its row names machines or shifts. */
final class HolidaySheet {
    /** An empty name stands for all. */
    private record Scope(String machine, String shifts) {}

    /** A longer one is a slip in the year. */
    private static final int LONGEST = 366;

    private static final Pattern ALL = Pattern.compile("(?i)\\*|any|all( machines| shifts)?");
    private static final List<String> FOR_ALL = List.of("");

    private final Map<Scope, Set<LocalDate>> days = new HashMap<>();
    private final Set<String> machinesNamed = new HashSet<>();
    private long count;

    void read(Table table, ShiftSheet shifts, PlantDraft plant) throws TableException {
        Heading first = table.has(Heading.FROM) && !table.plainlyHas(Heading.DATE) ? Heading.FROM : Heading.DATE;
        Heading machine = SheetRows.ofMachines(table);
        var sheet = new SheetRows(table, plant, first);
        sheet.mayHave(Heading.TO);
        StageDraft stages = plant.stages();
        TableCell.Reading<List<String>> machines = cell -> isAll(cell) && !stages.knows(cell.text())
                ? FOR_ALL
                : stages.machinesListed(cell.name(), table.header());
        TableCell.Reading<List<String>> named =
                cell -> isAll(cell) && !shifts.knows(cell.text()) ? FOR_ALL : shifts.namesIn(cell);
        sheet.takeIfReadable(machine, machines);
        sheet.takeIfReadable(Heading.SHIFTS, named);
        for (Row row : sheet.rows()) {
            LocalDate from = sheet.required(row, first, cell -> plant.date(cell).day());
            LocalDate to =
                    sheet.optional(row, Heading.TO, cell -> plant.date(cell).day());
            if (from != null && to != null && (to.isBefore(from) || to.isAfter(from.plusDays(LONGEST)))) {
                String message = to + " is not within the year from " + from + ". Write the last day that is closed.";
                sheet.at(row, Heading.TO).error(message);
            } else if (from != null) {
                add(
                        sheet.optional(row, machine, machines, FOR_ALL),
                        sheet.optional(row, Heading.SHIFTS, named, FOR_ALL),
                        from.datesUntil((to == null ? from : to).plusDays(1)).toList(),
                        table.place(row));
            }
        }
        sheet.finish();
    }

    private static boolean isAll(Cell cell) {
        return ALL.matcher(cell.text()).matches();
    }

    private void add(List<String> machines, List<String> shifts, List<LocalDate> dates, String place)
            throws TableException {
        count += (long) machines.size() * shifts.size() * dates.size();
        checkLimit(count, place);
        machinesNamed.addAll(machines);
        for (String machine : machines) {
            shifts.forEach(name -> days.computeIfAbsent(new Scope(machine, name), unused -> new TreeSet<>())
                    .addAll(dates));
        }
    }

    static void checkLimit(long days, String place) throws TableException {
        if (days > Limits.MAX_DAYS) {
            String message =
                    "The holidays of all machines and shifts make more than %s days. Remove those that are past.";
            throw TableException.beyond(Limits.MAX_DAYS, place, message);
        }
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    boolean names(String machine) {
        return machinesNamed.contains(machine);
    }

    /** In order, the days that are listed for just this machine and these shifts, where an empty name stands for all. */
    Set<LocalDate> of(String machine, String shifts) {
        return days.getOrDefault(new Scope(machine, shifts), Set.of());
    }

    /** The days on which these shifts do not run on this machine. */
    Set<LocalDate> closing(String machine, String shifts) {
        return Stream.of(of("", ""), of("", shifts), of(machine, ""), of(machine, shifts))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }
}
