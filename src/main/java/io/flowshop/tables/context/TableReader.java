package io.flowshop.tables.context;

import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of a table: which column holds what, which are left over, and what there is to say of it. */
public class TableReader {
    private final Table table;
    private final Remarks remarks;
    private final Map<Heading, Column> known = new EnumMap<>(Heading.class);
    private final Set<Column> used = new HashSet<>();
    private final Map<Column, String> obstacles = new HashMap<>();

    public TableReader(Table table) {
        this.table = table;
        remarks = new Remarks(table);
    }

    public final Table table() {
        return table;
    }

    public final Remarks remarks() {
        return remarks;
    }

    public final Column of(Heading heading) {
        return known.getOrDefault(heading, Column.ABSENT);
    }

    public final boolean has(Heading heading) {
        return known.containsKey(heading);
    }

    /** Whether a heading has the column. */
    protected final boolean isKnown(Column column) {
        return known.containsValue(column);
    }

    /** Takes the columns of those headings that the table has. */
    public final void take(Heading... headings) throws TableException {
        for (Heading heading : headings) {
            takeAs(heading, table.column(heading));
        }
    }

    /** Takes columns that the table must have. The layout ends the refusal. */
    public final void require(String layout, Heading... headings) throws TableException {
        for (Heading heading : headings) {
            takeAs(heading, table.require(heading, layout));
        }
    }

    public final void takeAs(Heading heading, Column column) {
        if (column.exists()) {
            known.put(heading, column);
            use(column);
        }
    }

    /**
     * Takes the first free column that nothing is in the way of, since a table may use a heading for notes of its own.
     *
     * @param obstacleOf why a column does not count and how to make it, starting with a space; empty if it does
     */
    public void tryTaking(Heading heading, Stream<Column> candidates, Function<Column, String> obstacleOf) {
        for (Column column : candidates.toList()) {
            if (!isUsed(column)) {
                String obstacle = obstacleOf.apply(column);
                if (obstacle.isEmpty()) {
                    takeAs(heading, column);
                    return;
                }
                setAside(column, obstacle);
            }
        }
    }

    /** Takes a column only if every cell can be read. */
    public final void takeIfReadable(Heading heading, TableCell.Reading<?> reading) {
        tryTaking(heading, table.columns(heading), column -> column.obstacle(reading));
    }

    public final void setAside(Column column, String obstacle) {
        obstacles.put(column, obstacle);
    }

    /** Empty unless the column has been set aside. */
    public final String obstacle(Column column) {
        return obstacles.getOrDefault(column, "");
    }

    /** Takes a column as read. */
    public final void use(Column column) {
        used.add(column);
    }

    public final boolean isUsed(Column column) {
        return used.contains(column);
    }

    /** The columns that have a heading or a value, and that nothing reads. */
    public final Stream<Column> unused() {
        return table.filledColumns().filter(column -> !isUsed(column));
    }

    /** Without the lone cells that follow the rows after an empty one, which are left out with a warning. */
    public final List<Row> rowsAboveFootnotes() {
        List<Row> rows = table.rows();
        int end = rows.size();
        for (int index = end - 1; index > 0 && rows.get(index).filled() == 1; index--) {
            if (rows.get(index).number() > rows.get(index - 1).number() + 1) {
                end = index;
            }
        }
        if (end < rows.size()) {
            String message = "From here on, each row has only one cell, so it is taken for a footnote and left out.";
            at(rows.get(end), Column.ABSENT).assume("footnotes", message);
        }
        return rows.subList(0, end);
    }

    public final TableCell at(Row row, Column column) {
        return remarks.at(row, column);
    }

    public final TableCell at(Row row, Heading heading) {
        return at(row, of(heading));
    }

    /** The place of what is said of a column, or without one of the whole header. */
    public final TableCell header(Column column) {
        return at(table.header(), column);
    }

    /** Null after an error. */
    public final <T> @Nullable T required(Row row, Heading heading, TableCell.Reading<T> reading)
            throws TableException {
        return at(row, heading).required(reading);
    }

    /** Null if the cell has no value, or after an error. */
    public <T> @Nullable T optional(Row row, Heading heading, TableCell.Reading<T> reading) throws TableException {
        return at(row, heading).optional(reading);
    }

    public final <T> T optional(Row row, Heading heading, TableCell.Reading<T> reading, T usual) throws TableException {
        return Objects.requireNonNullElse(optional(row, heading, reading), usual);
    }
}
