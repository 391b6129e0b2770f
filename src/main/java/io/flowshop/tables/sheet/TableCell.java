package io.flowshop.tables.sheet;

import io.flowshop.report.Cautions;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.validation.Code;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell in its place, in a table that is being read. What is said of it goes to that table's {@link Remarks}. */
public final class TableCell extends Cell {
    /** Gets a value from a cell that is not empty. */
    public interface Reading<T> {
        T of(TableCell cell) throws BadValue;
    }

    private static final Pattern TOTALS = Pattern.compile("(?i)((grand |sub-? ?)?totals?|summe?|sum|gesamt):?");

    private final Remarks remarks;
    private final Row row;
    private final Column column;

    TableCell(Remarks remarks, Row row, Column column, Cell cell) {
        super(cell.text(), cell.number(), cell.measure(), cell.fault());
        this.remarks = remarks;
        this.row = row;
        this.column = column;
    }

    public Row row() {
        return row;
    }

    public Column column() {
        return column;
    }

    /** The cell of the same row in another column. */
    public TableCell beside(Column other) {
        return remarks.at(row, other);
    }

    /** The place of what is said of the row as a whole. */
    public TableCell wholeRow() {
        return beside(Column.ABSENT);
    }

    public String place() {
        return remarks.table().place(row) + (column.exists() ? ", " + column.describe() : "");
    }

    /** Its value; null if it is empty or has a dash in place of a value, or after an error. */
    public <T> @Nullable T optional(Reading<T> reading) throws TableException {
        return isEmpty() ? null : read(reading, /* mayBeNone= */ true);
    }

    /** Its value; null after an error. */
    public <T> @Nullable T required(Reading<T> reading) throws TableException {
        if (isEmpty()) {
            error("The cell is empty. Fill it in, also where it repeats the row above, or delete the row.");
            return null;
        }
        return read(reading, /* mayBeNone= */ false);
    }

    private <T> @Nullable T read(Reading<T> reading, boolean mayBeNone) throws TableException {
        try {
            return reading.of(this);
        } catch (BadValue bad) {
            if (!mayBeNone || !saysNone()) {
                error(quoted() + " " + bad.getMessage());
            }
            return null;
        }
    }

    /** Unless the user has chosen one, the column's dates may show it. */
    public @Nullable DateOrder dateOrder(@Nullable DateOrder chosen) {
        return chosen != null ? chosen : column.dateOrder();
    }

    public WrittenTime requireDate(@Nullable DateOrder chosen) throws BadValue {
        String remedy = "Format the cell as one, or write it like 2027-03-04 or 2027-03-04 14:00.";
        return date(dateOrder(chosen)).orElseThrow(() -> new BadValue("is not a date. " + remedy));
    }

    public void error(String message) throws TableException {
        remarks.error((column.exists() ? Code.BAD_CELL : Code.BAD_ROW).at(place(), message), text());
    }

    /** Says how something that could be meant otherwise was read: once for each topic, since a habit shows in every row. */
    public void assume(String topic, String message) {
        remarks.assume(topic, this, message);
    }

    /** The same, where the plan may be wrong for it. */
    public void caution(String topic, String message) {
        assume(topic, Cautions.of(message));
    }

    /** Whether it marks its row as one of totals, which is then left out with a warning. */
    public boolean leavesOutTotals() {
        boolean totals = TOTALS.matcher(text()).matches();
        if (totals) {
            String message = quoted() + " is taken for a row of totals, and left out. If it is not, rename it.";
            wholeRow().assume("totals", message);
        }
        return totals;
    }
}
