package io.flowshop.tables.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The columns in which some things are written, a row for each. */
public final class Layout<R> {
    private final List<R> rows;
    private final List<String> header = new ArrayList<>();
    private final List<Function<R, @Nullable Object>> columns = new ArrayList<>();

    public Layout(List<R> rows) {
        this.rows = rows;
    }

    /** The cell of a value that may be missing. */
    public static <T> @Nullable Object ifAny(@Nullable T value, Function<T, ?> cell) {
        return value == null ? null : cell.apply(value);
    }

    /** A null is written as an empty cell. */
    public Layout<R> column(String heading, Function<R, @Nullable Object> cell) {
        header.add(heading);
        columns.add(cell);
        return this;
    }

    public Layout<R> columnIf(boolean isNeeded, String heading, Function<R, @Nullable Object> cell) {
        return isNeeded ? column(heading, cell) : this;
    }

    /** Only if the cell of some row is not null. */
    public Layout<R> columnIfUsed(String heading, Function<R, @Nullable Object> cell) {
        return columnIf(rows.stream().map(cell).anyMatch(Objects::nonNull), heading, cell);
    }

    public List<String> header() {
        return header;
    }

    public List<R> rows() {
        return rows;
    }

    public List<Object> cells(R row) {
        return columns.stream()
                .map(column -> Objects.requireNonNullElse(column.apply(row), ""))
                .toList();
    }

    /** Takes each row's colour by its index, as {@link SheetWriter#add} does. */
    public void write(Workbook workbook, String name, IntFunction<@Nullable String> fill) throws IOException {
        var sheet = new SheetWriter(workbook, name, header);
        for (int index = 0; index < rows.size(); index++) {
            sheet.add(cells(rows.get(index)), fill.apply(index));
        }
        sheet.finish();
    }
}
