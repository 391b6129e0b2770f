package io.flowshop.tables.routing;

import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/** The ways to lay out jobs in rows. */
enum Form {
    /** A row for each option. */
    LONG,

    /** A row for each job, and a column for each machine. */
    WIDE,

    /** A row for each order, whose product has a routing. */
    ORDERS;

    static Form of(Table table, TableSettings settings, StageDraft plant) {
        Predicate<String> isMachine =
                name -> plant.knows(name) || !plant.group(name).isEmpty();
        boolean namesMachines = table.columns().map(Column::meaning).anyMatch(isMachine);
        boolean isChosen = settings.choices().columns() != null;
        boolean hasOwnRoutings = namesMachines
                || table.columns()
                        .map(column -> Heading.key(column.title().replaceFirst("^[^:/]+[:/] ?", "")))
                        .anyMatch(isMachine)
                || (table.saysWhere()
                        && (settings.hasRoutings() ? table.has(Heading.DURATION) : WorkColumns.areIn(table)))
                || isChosen;
        boolean needsRoutings = table.has(Heading.PRODUCT) && plant.areGiven();
        if (settings.isWorkbook() && !hasOwnRoutings && (needsRoutings || settings.hasRoutings())) {
            return ORDERS;
        }
        if (table.plainlyHas(Heading.MACHINE) || table.plainlyHas(Heading.DURATION)) {
            return LONG;
        }
        if (namesMachines) {
            return WIDE;
        }
        // A wide table may carry a column such as "run time" for its sums, or a work centre as a note.
        boolean namesStages =
                table.columns().anyMatch(column -> WideForm.isQualified(column.meaning()) && column.hasNumbers());
        if (table.has(Heading.DURATION) && table.saysWhere() && (table.has(Heading.MACHINE) || !namesStages)) {
            return LONG;
        }
        return !isChosen && !namesStages && seemsLong(table) ? LONG : WIDE;
    }

    /** Such a table is refused with advice, where a wide one would have a machine called "Time". */
    private static boolean seemsLong(Table table) {
        Predicate<Column> holdsNames =
                column -> column.cells().anyMatch(cell -> !cell.looksNumeric() && !cell.saysNone());
        boolean seemsToListMachines =
                table.columns().filter(holdsNames).anyMatch(column -> Suggestions.resembled(column) == Heading.MACHINE);
        Set<Heading> times = EnumSet.of(Heading.DURATION, Heading.MINUTES_PER_PIECE);
        boolean hasTimes = WorkColumns.areIn(table)
                || table.columns().map(Suggestions::resembled).anyMatch(times::contains);
        return table.columns(Heading.MACHINE).anyMatch(holdsNames)
                || (hasTimes && (table.has(Heading.MACHINE) || seemsToListMachines));
    }
}
