package io.flowshop.tables.files;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet of a workbook. */
final class SheetReader {
    /** Empty cells count up to the last value of their row. */
    static final long MAX_CELLS = 32 << 20;

    private static final Pattern DOWNWARD = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):\\1(\\d{1,7})");

    private final Workbook workbook;
    private final Xml xml;
    private final BitSet hiddenColumns = new BitSet();
    private long cells;
    private boolean sawHiddenRow;

    SheetReader(Workbook workbook, Xml xml) {
        this.workbook = workbook;
        this.xml = xml;
    }

    /** The first rows that are not blank. It stops early once it {@link #isTooLarge}. */
    List<Row> rows(int most) throws IOException {
        var rows = new ArrayList<Row>();
        int number = 0;
        while (rows.size() < most && !isTooLarge() && nextRow()) {
            number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
            boolean hidden = xml.isSet("hidden");
            List<Cell> row = cellsOfRow();
            if (!row.isEmpty()) {
                rows.add(new Row(number, row));
                cells += row.size();
                sawHiddenRow |= hidden;
            }
        }
        return rows;
    }

    /** The columns' properties come before the first row. */
    private boolean nextRow() throws IOException {
        while (xml.nextWithin("sheetData")) {
            if (xml.is("row")) {
                return true;
            }
            if (xml.is("col") && xml.isSet("hidden")) {
                hiddenColumns.set(
                        Integer.parseInt(xml.attribute("min")) - 1,
                        Math.min(Integer.parseInt(xml.attribute("max")), Table.MAX_COLUMNS));
            }
        }
        return false;
    }

    boolean isTooLarge() {
        return cells > MAX_CELLS;
    }

    /** Warnings of what has been read though its user cannot see it. */
    List<Diagnostic> unseen(Table table) {
        var warnings = new ArrayList<Diagnostic>();
        if (sawHiddenRow) {
            String message = "Hidden and filtered rows are read too. Delete those that should not be planned.";
            warnings.add(Code.TABLE_ASSUMPTION.at(table.source(), message));
        }
        List<Column> hidden = table.filledColumns()
                .filter(column -> hiddenColumns.get(column.index()))
                .toList();
        if (!hidden.isEmpty()) {
            String message = "The hidden " + Wording.some(hidden, 1, Column::describe)
                    + (hidden.size() == 1 ? " is" : " are") + " read too. Delete what should not be planned.";
            warnings.add(Code.TABLE_ASSUMPTION.at(table.source(), message));
        }
        return warnings;
    }

    /** Gives the value of a cell that is merged downwards, such as a job's id, to each of its rows. Call it after all are read. */
    List<Row> withMergesFilled(List<Row> rows) throws IOException {
        var byNumber = new TreeMap<Integer, Row>();
        while (!isTooLarge() && xml.next("mergeCell", "")) {
            Matcher range = DOWNWARD.matcher(xml.attribute("ref"));
            if (range.matches()) {
                if (byNumber.isEmpty()) {
                    rows.forEach(row -> byNumber.put(row.number(), row));
                }
                Row top = byNumber.get(Integer.parseInt(range.group(2)));
                int column = columnOf(range.group(1));
                if (top != null) {
                    byNumber.subMap(top.number(), false, Integer.parseInt(range.group(3)), true)
                            .replaceAll((number, row) -> with(row, column, top.cell(column)));
                }
            }
        }
        return byNumber.isEmpty() ? rows : List.copyOf(byNumber.values());
    }

    private Row with(Row row, int column, Cell cell) {
        Row changed = cell.isEmpty() ? row : row.with(column, cell);
        cells += changed.width();
        return isTooLarge() ? row : changed;
    }

    private List<Cell> cellsOfRow() throws IOException {
        var row = new ArrayList<Cell>();
        int column = -1;
        while (xml.next("c", "row")) {
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : columnOf(address);
            Cell cell = cell();
            if (!cell.isEmpty()) {
                Objects.checkIndex(column, Table.MAX_COLUMNS);
                while (row.size() <= column) {
                    row.add(Cell.EMPTY);
                }
                row.set(column, cell);
            }
        }
        return List.copyOf(row);
    }

    private Cell cell() throws IOException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
        String formula = null;
        String value = null;
        while (xml.nextWithin("c")) {
            if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : xml.richText();
            }
        }
        if (formula != null && !isResult(value, type)) {
            return Cell.faulty(
                    "=" + formula,
                    "is a formula whose result was not saved. Open the workbook in a spreadsheet, recalculate it and save it again.");
        }
        return value == null || value.isEmpty() ? Cell.EMPTY : workbook.cell(value, type, style);
    }

    /** A formula may give an empty text, as IF(...,"") does. A program that does not calculate saves nothing, or a 0. */
    private boolean isResult(@Nullable String value, String type) {
        return value != null
                && !(value.isEmpty() && !type.equals("str"))
                && !(workbook.awaitsCalculation() && value.matches("(0(\\.0+)?)?"));
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + address.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
