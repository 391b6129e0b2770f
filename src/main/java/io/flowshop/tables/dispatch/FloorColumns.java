package io.flowshop.tables.dispatch;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.text.Wording;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of progress or pins, or of a dispatch list. A bad value's message names its column and its text. */
final class FloorColumns {
    /** Those that a written list leaves empty, for the floor to fill in. */
    static final List<Heading> TO_FILL_IN =
            List.of(Heading.PIN, Heading.STATUS, Heading.ACTUAL_START, Heading.ACTUAL_END, Heading.QUANTITY_COMPLETED);

    private final Table table;
    private final boolean isList;
    private final TimeUnit unit;
    private final Remarks remarks;
    private final TimeCells times;
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    private final int source;
    private final int key;

    FloorColumns(Table table, TableSettings settings, boolean isList) throws TableException {
        this.table = table;
        this.isList = isList;
        unit = settings.shop().timeUnit();
        remarks = new Remarks(table);
        times = new TimeCells(table, settings, remarks);
        source = table.column(FloorRows.SOURCE);
        key = isList ? table.column(RowKey.HEADING) : Table.ABSENT;
        for (Heading heading : List.of(Heading.JOB, Heading.STEP, Heading.MACHINE, Heading.START)) {
            columns.put(heading, table.column(heading));
        }
        // A list of an earlier release may show an order's label under such a heading.
        Set<String> labels = isList && key == Table.ABSENT
                ? settings.shop().jobs().stream()
                        .flatMap(job -> job.labels().keySet().stream())
                        .collect(Collectors.toSet())
                : Set.of();
        for (Heading heading : Stream.concat(TO_FILL_IN.stream(), Stream.of(Heading.REMAINING, Heading.VARIANT))
                .toList()) {
            int column = isList
                    ? table.columns(heading).stream()
                            .filter(each -> table.plainlyIs(heading, each) && !labels.contains(table.title(each)))
                            .findFirst()
                            .orElse(Table.ABSENT)
                    : table.column(heading);
            columns.put(heading, column);
        }
        if (!isList && !table.has(Heading.STEP)) {
            columns.put(Heading.STEP, table.column(Heading.OPERATION));
        }
        if (!isList && !table.has(Heading.ACTUAL_START) && !table.has(Heading.ACTUAL_END)) {
            columns.put(Heading.ACTUAL_START, table.column(Heading.START));
            columns.put(Heading.ACTUAL_END, table.column(Heading.END));
        }
    }

    Table table() {
        return table;
    }

    boolean isList() {
        return isList;
    }

    boolean isAssumed(Row row) {
        return !isList && row.cell(source).text().equals(FloorRows.ASSUMED);
    }

    /** Empty if the row has no {@link RowKey}. */
    String key(Row row) {
        return row.cell(key).text();
    }

    Cell cell(Row row, Heading heading) {
        return row.cell(column(heading));
    }

    String place(Row row, Heading heading) {
        return table.place(row, column(heading));
    }

    /** Null for a cell that is empty, or has a dash in place of a value. */
    <T> @Nullable T read(Row row, Heading heading, Remarks.Reading<T> reading) throws BadValue {
        Cell cell = cell(row, heading);
        try {
            return cell.isEmpty() || (cell.saysNone() && heading != Heading.JOB) ? null : reading.of(cell);
        } catch (BadValue bad) {
            throw new BadValue("in " + table.describe(column(heading)) + ", " + Wording.quote(cell.text()) + " "
                    + bad.getMessage());
        }
    }

    @Nullable
    Long time(Row row, Heading heading) throws BadValue {
        return read(row, heading, cell -> times.moment(cell, row, column(heading)));
    }

    @Nullable
    Long length(Row row, Heading heading) throws BadValue {
        TimeUnit bare = table.unit(column(heading)).orElse(unit);
        return read(row, heading, cell -> Lengths.roundedUp(cell.seconds(bare).max(BigDecimal.ZERO), unit));
    }

    /** An export has many columns, so only those that may matter are named as unread. */
    List<Diagnostic> warnings() {
        remarks.ignore(
                table.filledColumns().stream()
                        .filter(column -> !columns.containsValue(column)
                                && !table.is(Heading.QUANTITY, column)
                                && Suspects.mayChangeThePlan(table, column))
                        .boxed()
                        .toList(),
                column -> "");
        return remarks.warnings();
    }

    private int column(Heading heading) {
        return columns.getOrDefault(heading, Table.ABSENT);
    }
}
