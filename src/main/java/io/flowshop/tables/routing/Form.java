package io.flowshop.tables.routing;

import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The ways to lay out jobs in rows. */
enum Form {
    /** A row for each option. */
    LONG,

    /** A row for each job, and a column for each machine. */
    WIDE,

    /** A row for each order, whose product has a routing. */
    ORDERS;

    static Form of(Table table, TableSettings settings) {
        var plant = new StageDraft(settings.shop().stages(), settings.fleet());
        Predicate<String> isMachine =
                name -> plant.knows(name) || !plant.group(name).isEmpty();
        List<Integer> columns =
                IntStream.range(0, table.header().width()).boxed().toList();
        boolean namesMachines = columns.stream().map(table::meaning).anyMatch(isMachine);
        boolean isChosen = settings.choices().columns() != null;
        boolean hasOwnRoutings = columns.stream()
                        .map(column -> Heading.key(table.title(column).replaceFirst("^[^:/]+[:/] ?", "")))
                        .anyMatch(isMachine)
                || namesMachines
                || (table.saysWhere() && table.has(Heading.DURATION))
                || (table.saysWhere() && !settings.hasRoutings() && WorkColumns.areIn(table))
                || isChosen;
        boolean needsRoutings = table.has(Heading.PRODUCT) && plant.areGiven();
        if (settings.catalogue() != null && !hasOwnRoutings && (needsRoutings || settings.hasRoutings())) {
            return ORDERS;
        }
        if (table.plainlyHas(Heading.MACHINE) || table.plainlyHas(Heading.DURATION)) {
            return LONG;
        }
        if (namesMachines) {
            return WIDE;
        }
        // A wide table may carry a column such as "run time" for its sums, or a work centre as a note.
        boolean namesStages = columns.stream()
                .anyMatch(column -> MachineColumns.isQualified(table.meaning(column)) && table.hasNumbers(column));
        boolean hasMachine = table.has(Heading.MACHINE);
        if (table.has(Heading.DURATION) && table.saysWhere() && (hasMachine || !namesStages)) {
            return LONG;
        }
        return !isChosen && !namesStages && seemsLong(table, columns) ? LONG : WIDE;
    }

    /** Such a table is refused with advice, where a wide one would have a machine called "Time". */
    private static boolean seemsLong(Table table, List<Integer> columns) {
        Predicate<Integer> holdsNames =
                column -> table.cells(column).anyMatch(cell -> !cell.looksNumeric() && !cell.saysNone());
        boolean seemsToListMachines = columns.stream()
                .filter(holdsNames)
                .anyMatch(column -> Suggestions.resembled(table, column).equals(Optional.of(Heading.MACHINE)));
        boolean hasTimes = WorkColumns.areIn(table)
                || columns.stream()
                        .flatMap(column -> Suggestions.resembled(table, column).stream())
                        .anyMatch(EnumSet.of(Heading.DURATION, Heading.MINUTES_PER_PIECE)::contains);
        return table.columns(Heading.MACHINE).stream().anyMatch(holdsNames)
                || (hasTimes && (table.has(Heading.MACHINE) || seemsToListMachines));
    }
}
