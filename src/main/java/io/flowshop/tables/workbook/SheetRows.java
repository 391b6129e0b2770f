package io.flowshop.tables.workbook;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.Columns;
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
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of standing data by its headings, and names the columns that nothing has asked for. */
final class SheetRows extends Columns {
    /** What these columns say would limit the plan, on whichever sheet they stand. */
    private static final Pattern OF_THE_PLANT =
            Pattern.compile("holds?|tools?|crew|size|people|attribute|machines?|shifts?");

    private final Remarks remarks;
    private final int firstColumn;
    private final boolean needsSeveralCells;
    private final List<Heading> optional;

    SheetRows(Table table, List<Heading> required, List<Heading> optional) throws TableException {
        super(table);
        this.optional = new ArrayList<>(optional);
        remarks = new Remarks(table);
        String layout = "The sheet needs "
                + Wording.quoteSome(required.stream().map(Heading::word).toList()) + ".";
        for (Heading heading : required) {
            take(heading, table.require(heading, layout));
        }
        firstColumn = of(required.get(0));
        needsSeveralCells = required.size() > 1;
        for (Heading heading : optional) {
            take(heading, table.column(heading));
        }
    }

    /** Without a last row of totals, and without footnotes. */
    List<Row> rows() {
        List<Row> rows = needsSeveralCells ? remarks.aboveFootnotes(table().rows()) : table().rows();
        boolean hasTotals = !rows.isEmpty() && remarks.leavesOutTotals(rows.get(rows.size() - 1), firstColumn);
        return hasTotals ? rows.subList(0, rows.size() - 1) : rows;
    }

    Remarks remarks() {
        return remarks;
    }

    @Override
    public boolean tryTaking(Heading heading, List<Integer> candidates, IntFunction<@Nullable String> obstacleOf) {
        optional.add(heading);
        return super.tryTaking(heading, candidates, obstacleOf);
    }

    /** Takes the column that is named after something of the user's, unless a heading has it. */
    int take(String name) throws TableException {
        int column = table().column(name);
        if (column == Table.ABSENT || isUsed(column)) {
            return Table.ABSENT;
        }
        use(column);
        return column;
    }

    <T> @Nullable T required(Row row, Heading heading, Remarks.Reading<T> reading) throws TableException {
        return remarks.required(row, of(heading), reading);
    }

    /** Null also for a dash. */
    <T> @Nullable T optional(Row row, Heading heading, Remarks.Reading<T> reading) throws TableException {
        return row.cell(of(heading)).saysNone() ? null : remarks.optional(row, of(heading), reading);
    }

    /** Reads a length, rounded up to the unit. It counts minutes, unless the cell or its heading names another unit. */
    Remarks.Reading<Long> length(Heading heading, TimeUnit unit) {
        TimeUnit bare = table().unit(of(heading)).orElse(TimeUnit.MINUTES);
        return cell -> {
            BigDecimal seconds = cell.seconds(bare);
            if (seconds.signum() < 0) {
                throw new BadValue("is negative. Write 0 or more.");
            }
            return Lengths.roundedUp(seconds, unit);
        };
    }

    void error(Row row, Heading heading, String message) throws TableException {
        remarks.error(row, of(heading), message);
    }

    /**
     * Throws the errors, or else returns the warnings.
     *
     * @param otherNames the user's own, which a column may have
     */
    List<Diagnostic> finish(List<String> otherNames, IntFunction<String> advice) throws TableException {
        Table table = table();
        var expected = new ArrayList<>(otherNames);
        optional.stream().filter(heading -> !has(heading)).map(Heading::word).forEach(expected::add);
        remarks.ignore(
                unused().stream()
                        .filter(column -> !Suspects.isNote(table, column))
                        .toList(),
                column -> !obstacle(column).isEmpty()
                        || Suspects.mayChangeThePlan(table, column)
                        || (OF_THE_PLANT.matcher(table.key(column)).matches()
                                && table.cells(column).findAny().isPresent()),
                column -> obstacle(column).isEmpty()
                        ? Wording.didYouMean(table.meaning(column), expected) + advice.apply(column)
                        : obstacle(column));
        try {
            remarks.throwErrors();
        } catch (TableException errors) {
            // A column that has been set aside may be the cause.
            throw unused().stream().map(this::obstacle).allMatch(String::isEmpty)
                    ? errors
                    : errors.after(remarks.warnings());
        }
        return remarks.warnings();
    }

    List<Diagnostic> finish() throws TableException {
        return finish(List.of(), column -> "");
    }
}
