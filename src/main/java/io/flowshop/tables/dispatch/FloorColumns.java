package io.flowshop.tables.dispatch;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.Columns;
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
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of progress or pins, or of a dispatch list. A bad value's message names its column and its text. */
final class FloorColumns extends Columns {
    /** Those that a written list leaves empty, for the floor to fill in. */
    static final List<Heading> TO_FILL_IN =
            List.of(Heading.PIN, Heading.STATUS, Heading.ACTUAL_START, Heading.ACTUAL_END, Heading.QUANTITY_COMPLETED);

    private final Table table;
    private final boolean isList;
    private final TimeUnit unit;
    private final Remarks remarks;
    private final TimeCells times;

    private final int source;
    private final int key;

    FloorColumns(Table table, TableSettings settings, boolean isList) throws TableException {
        super(table);
        this.table = table;
        this.isList = isList;
        unit = settings.shop().timeUnit();
        remarks = new Remarks(table);
        times = new TimeCells(table, settings, remarks);
        source = table.column(FloorRows.SOURCE);
        key = isList ? table.column(RowKey.HEADING) : Table.ABSENT;
        for (Heading heading : List.of(Heading.JOB, Heading.STEP, Heading.MACHINE, Heading.START)) {
            take(heading, table.column(heading));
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
            take(heading, column);
        }
        if (!isList && !table.has(Heading.STEP)) {
            take(Heading.STEP, table.column(Heading.OPERATION));
        }
        if (!isList && !table.has(Heading.ACTUAL_START) && !table.has(Heading.ACTUAL_END)) {
            take(Heading.ACTUAL_START, table.column(Heading.START));
            take(Heading.ACTUAL_END, table.column(Heading.END));
        }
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
        return row.cell(of(heading));
    }

    String place(Row row, Heading heading) {
        return table.place(row, of(heading));
    }

    /** Null for a cell that is empty, or has a dash in place of a value. */
    <T> @Nullable T read(Row row, Heading heading, Remarks.Reading<T> reading) throws BadValue {
        Cell cell = cell(row, heading);
        try {
            return cell.isEmpty() || (cell.saysNone() && heading != Heading.JOB) ? null : reading.of(cell);
        } catch (BadValue bad) {
            throw new BadValue(
                    "in " + table.describe(of(heading)) + ", " + Wording.quote(cell.text()) + " " + bad.getMessage());
        }
    }

    @Nullable
    Long time(Row row, Heading heading) throws BadValue {
        return read(row, heading, cell -> times.moment(cell, row, of(heading)));
    }

    @Nullable
    Long length(Row row, Heading heading) throws BadValue {
        TimeUnit bare = table.unit(of(heading)).orElse(unit);
        return read(row, heading, cell -> Lengths.roundedUp(cell.seconds(bare).max(BigDecimal.ZERO), unit));
    }

    /** An export has many columns, so only those that may matter are named as unread. */
    List<Diagnostic> warnings() {
        remarks.ignore(
                unused().stream()
                        .filter(column ->
                                !table.is(Heading.QUANTITY, column) && Suspects.mayChangeThePlan(table, column))
                        .toList(),
                column -> "");
        return remarks.warnings();
    }
}
