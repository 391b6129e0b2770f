package io.flowshop.tables.dispatch;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Shop;
import io.flowshop.tables.context.TableReader;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of progress or pins, or of a dispatch list. A bad value's message names its column and its text. */
final class FloorColumns extends TableReader {
    /** Those that a written list leaves empty, for the floor to fill in. */
    static final List<Heading> TO_FILL_IN =
            List.of(Heading.PIN, Heading.STATUS, Heading.ACTUAL_START, Heading.ACTUAL_END, Heading.QUANTITY_COMPLETED);

    private final boolean isList;
    private final Column source;
    private final Column key;

    FloorColumns(Table table, Shop shop, boolean isList) throws TableException {
        super(table);
        this.isList = isList;
        source = table.column(FloorTables.SOURCE);
        key = isList ? table.column(RowKey.HEADING) : Column.ABSENT;
        take(Heading.JOB, Heading.STEP, Heading.MACHINE, Heading.START);
        // A list of an earlier release may show an order's label under such a heading.
        Predicate<Column> isLabel = column -> !key.exists()
                && shop.jobs().stream().anyMatch(job -> job.labels().containsKey(column.title()));
        var reported = new ArrayList<>(TO_FILL_IN);
        Collections.addAll(reported, Heading.REMAINING, Heading.VARIANT);
        for (Heading heading : reported) {
            Stream<Column> own = table.columns(heading).filter(each -> each.plainlyIs(heading) && !isLabel.test(each));
            takeAs(heading, isList ? own.findFirst().orElse(Column.ABSENT) : table.column(heading));
        }
        if (!isList && !table.has(Heading.STEP)) {
            takeAs(Heading.STEP, table.column(Heading.OPERATION));
        }
        if (!isList && !table.has(Heading.ACTUAL_START, Heading.ACTUAL_END)) {
            takeAs(Heading.ACTUAL_START, table.column(Heading.START));
            takeAs(Heading.ACTUAL_END, table.column(Heading.END));
        }
    }

    boolean isList() {
        return isList;
    }

    boolean isAssumed(Row row) {
        return !isList && row.cell(source).text().equals(FloorTables.ASSUMED);
    }

    /** Empty if the row has no {@link RowKey}. */
    String key(Row row) {
        return row.cell(key).text();
    }

    /** Null for a cell that is empty, or has a dash in place of a value. */
    <T> @Nullable T read(Row row, Heading heading, TableCell.Reading<T> reading) throws BadValue {
        TableCell cell = at(row, heading);
        try {
            return cell.isEmpty() || (cell.saysNone() && heading != Heading.JOB) ? null : reading.of(cell);
        } catch (BadValue bad) {
            throw new BadValue("in " + cell.column().describe() + ", " + cell.quoted() + " " + bad.getMessage());
        }
    }

    /** An export has many columns, so only those that may matter are named as unread. */
    List<Diagnostic> warnings() {
        Stream<Column> unread = unused().filter(column -> !column.is(Heading.QUANTITY));
        remarks().ignore(unread.filter(Suspects::mayChangeThePlan), column -> true, column -> "");
        return remarks().warnings();
    }
}
