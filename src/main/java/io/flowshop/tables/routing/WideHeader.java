package io.flowshop.tables.routing;

import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The wide form's header, whose stages may stand in a row of their own above the machines, in merged cells or not. */
final class WideHeader {
    private WideHeader() {}

    /** The same table with the machines in its header, and either the stages or nothing in the row above. */
    static Table flatten(Table table) throws TableException {
        Column job = table.column(Heading.JOB);
        List<Row> rows = table.rows();
        if (!rows.isEmpty() && namesMachines(rows.get(0), job)) {
            return withSecondRow(table, rows.get(0));
        }
        Row above = table.above();
        boolean namesStages = above != null
                && (above.cell(job).isEmpty()
                        || Heading.key(above.cell(job).text()).equals(Heading.STAGE.word()));
        return table.withRows(namesStages ? above : null, table.header(), rows);
    }

    /** A row of names without a job, just below the header. */
    private static boolean namesMachines(Row row, Column job) {
        return row.cell(job).isEmpty()
                && row.cells().stream().map(Cell::text).allMatch(text -> text.isEmpty() || isName(text));
    }

    private static boolean isName(String text) {
        return text.codePoints().anyMatch(Character::isLetter)
                && !Numbers.looksNumeric(text)
                && Lengths.unit(text.replaceAll("[(\\[\\])]", "")).isEmpty();
    }

    /** The header's own cells reach down over both rows, as {@code job} does, wherever the second row is empty. */
    private static Table withSecondRow(Table table, Row second) {
        Row first = table.header();
        var stages = new ArrayList<Cell>();
        var headings = new ArrayList<Cell>();
        for (int column = 0; column < Math.max(first.width(), second.width()); column++) {
            boolean spansBoth = second.cell(column).isEmpty();
            stages.add(spansBoth ? second.cell(column) : first.cell(column));
            headings.add(spansBoth ? first.cell(column) : second.cell(column));
        }
        List<Row> rows = table.rows().subList(1, table.rows().size());
        return table.withRows(new Row(first.number(), stages), new Row(second.number(), headings), rows);
    }
}
