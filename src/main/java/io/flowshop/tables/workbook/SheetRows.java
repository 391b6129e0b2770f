package io.flowshop.tables.workbook;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.TimeUnit;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of standing data by its headings, and names the columns that nothing has asked for. */
final class SheetRows {
    /** What these columns say would limit the plan, on whichever sheet they stand. */
    private static final Pattern OF_THE_PLANT =
            Pattern.compile("holds?|tools?|crew|size|people|attribute|machines?|shifts?");

    private final Table table;
    private final Remarks remarks;
    private final int firstColumn;
    private final boolean needsSeveralCells;
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    private final BitSet used = new BitSet();
    private final Map<Integer, String> obstacles = new HashMap<>();

    SheetRows(Table table, List<Heading> required, List<Heading> optional) throws TableException {
        this.table = table;
        remarks = new Remarks(table);
        String layout = "The sheet needs "
                + Wording.quoteSome(required.stream().map(Heading::word).toList()) + ".";
        for (Heading heading : required) {
            columns.put(heading, table.require(heading, layout));
        }
        firstColumn = column(required.get(0));
        needsSeveralCells = required.size() > 1;
        for (Heading heading : optional) {
            columns.put(heading, table.column(heading));
        }
        columns.values().stream().filter(column -> column != Table.ABSENT).forEach(used::set);
    }

    Table table() {
        return table;
    }

    /** Without a last row of totals, and without footnotes. */
    List<Row> rows() {
        List<Row> rows = needsSeveralCells ? remarks.aboveFootnotes(table.rows()) : table.rows();
        boolean hasTotals = !rows.isEmpty() && remarks.leavesOutTotals(rows.get(rows.size() - 1), firstColumn);
        return hasTotals ? rows.subList(0, rows.size() - 1) : rows;
    }

    Remarks remarks() {
        return remarks;
    }

    int column(Heading heading) {
        return columns.getOrDefault(heading, Table.ABSENT);
    }

    /** Takes the column that is named after something of the user's, unless a heading has it. */
    int take(String name) throws TableException {
        int column = table.column(name);
        if (column == Table.ABSENT || used.get(column)) {
            return Table.ABSENT;
        }
        used.set(column);
        return column;
    }

    /** Takes a column only if every cell can be read, since a sheet may use its heading for notes of its own. */
    void takeIfReadable(Heading heading, Remarks.Reading<?> reading) {
        columns.put(heading, Table.ABSENT);
        for (int column : table.columns(heading)) {
            String obstacle = table.obstacle(column, reading);
            if (obstacle != null) {
                obstacles.put(column, obstacle);
            } else if (column(heading) == Table.ABSENT) {
                columns.put(heading, column);
                use(column);
            }
        }
    }

    /** Takes a column as read. */
    void use(int column) {
        if (column != Table.ABSENT) {
            used.set(column);
        }
    }

    BitSet used() {
        return (BitSet) used.clone();
    }

    <T> @Nullable T required(Row row, Heading heading, Remarks.Reading<T> reading) throws TableException {
        return remarks.required(row, column(heading), reading);
    }

    /** Null also for a dash. */
    <T> @Nullable T optional(Row row, Heading heading, Remarks.Reading<T> reading) throws TableException {
        return row.cell(column(heading)).saysNone() ? null : remarks.optional(row, column(heading), reading);
    }

    /** Reads a length, rounded up to the unit. It counts minutes, unless the cell or its heading names another unit. */
    Remarks.Reading<Long> length(Heading heading, TimeUnit unit) {
        TimeUnit bare = table.unit(column(heading)).orElse(TimeUnit.MINUTES);
        return cell -> {
            BigDecimal seconds = cell.seconds(bare);
            if (seconds.signum() < 0) {
                throw new BadValue("is negative. Write 0 or more.");
            }
            return Lengths.roundedUp(seconds, unit);
        };
    }

    void error(Row row, Heading heading, String message) throws TableException {
        remarks.error(row, column(heading), message);
    }

    /**
     * Throws the errors, or else returns the warnings.
     *
     * @param otherNames the user's own, which a column may have
     */
    List<Diagnostic> finish(List<String> otherNames, IntFunction<String> advice) throws TableException {
        remarks.throwErrors();
        var expected = new ArrayList<>(otherNames);
        columns.keySet().stream()
                .filter(heading -> column(heading) == Table.ABSENT)
                .map(Heading::word)
                .forEach(expected::add);
        remarks.ignore(
                table.filledColumns().stream()
                        .filter(column -> !used.get(column) && !Suspects.isNote(table, column))
                        .boxed()
                        .toList(),
                column -> obstacles.containsKey(column)
                        || Suspects.mayChangeThePlan(table, column)
                        || (OF_THE_PLANT.matcher(table.key(column)).matches()
                                && table.cells(column).findAny().isPresent()),
                column -> obstacles.getOrDefault(
                        column, Wording.didYouMean(table.meaning(column), expected) + advice.apply(column)));
        return remarks.warnings();
    }

    List<Diagnostic> finish() throws TableException {
        return finish(List.of(), column -> "");
    }
}
