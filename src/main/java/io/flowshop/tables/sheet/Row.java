package io.flowshop.tables.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A row that is not blank.
 *
 * @param number from 1, as a spreadsheet or an editor shows it
 */
public record Row(int number, List<Cell> cells) {
    /** Empty beyond the row's end, and for a column that the table lacks. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public Cell cell(Column column) {
        return cell(column.index());
    }

    public Row with(int column, Cell cell) {
        return with(Map.of(column, cell));
    }

    public Row with(Map<Integer, Cell> byColumn) {
        var changed = new ArrayList<>(cells);
        byColumn.forEach((column, cell) -> {
            changed.addAll(Collections.nCopies(Math.max(0, column + 1 - changed.size()), Cell.EMPTY));
            changed.set(column, cell);
        });
        return new Row(number, changed);
    }

    public int width() {
        return cells.size();
    }

    public Stream<Cell> filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    public int filled() {
        int filled = 0;
        for (Cell cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
