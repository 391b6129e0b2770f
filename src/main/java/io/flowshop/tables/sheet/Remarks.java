package io.flowshop.tables.sheet;

import io.flowshop.model.Diagnostic;
import io.flowshop.report.Cautions;
import io.flowshop.tables.values.BadValue;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings about one table, so that a planner sees them all at once, and each cause once. */
public final class Remarks {
    /** Gets a value from a cell that is not empty. */
    public interface Reading<T> {
        T of(Cell cell) throws BadValue;
    }

    private static final Pattern TOTALS = Pattern.compile("(?i)((grand |sub-? ?)?totals?|summe?|sum|gesamt):?");
    private static final int COLUMNS_LISTED = 20;
    private static final String NO_HEADING = " Nothing is read that has no heading.";

    private final Table table;
    private final Folding errors = new Folding();
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

    public Remarks(Table table) {
        this.table = table;
        table.warnings().forEach(this::warn);
    }

    /** The cell's value; null if it is empty or has a dash in place of a value, or after an error. */
    public <T> @Nullable T optional(Row row, int column, Reading<T> reading) throws TableException {
        return row.cell(column).isEmpty() ? null : read(row, column, reading, /* mayBeNone= */ true);
    }

    /** The cell's value; null after an error. */
    public <T> @Nullable T required(Row row, int column, Reading<T> reading) throws TableException {
        if (row.cell(column).isEmpty()) {
            error(
                    row,
                    column,
                    "The cell is empty. Fill it in, also where it repeats the row above, or delete the row.");
            return null;
        }
        return read(row, column, reading, /* mayBeNone= */ false);
    }

    private <T> @Nullable T read(Row row, int column, Reading<T> reading, boolean mayBeNone) throws TableException {
        Cell cell = row.cell(column);
        try {
            return reading.of(cell);
        } catch (BadValue bad) {
            if (!mayBeNone || !cell.saysNone()) {
                error(row, column, Wording.quote(cell.text()) + " " + bad.getMessage());
            }
            return null;
        }
    }

    /** Stops the reading once there are as many errors as anyone would read. */
    public void error(Row row, int column, String message) throws TableException {
        Code code = column == Table.ABSENT ? Code.BAD_ROW : Code.BAD_CELL;
        errors.add(code.at(table.place(row, column), message), row.cell(column).text());
        if (errors.size() >= Limits.MAX_ERRORS) {
            throwErrors();
        }
    }

    public void warn(Diagnostic warning) {
        warnings.put(warning.path() + warning.message(), warning);
    }

    /**
     * Names columns that nothing reads. Those with the same advice share one warning.
     *
     * @param advice for a column, starting with a space; or empty
     */
    public void ignore(List<Integer> columns, IntFunction<String> advice) {
        ignore(columns, column -> Suspects.mayChangeThePlan(table, column), advice);
    }

    /** The same, where the caller knows which of them put the plan in doubt. */
    public void ignore(List<Integer> columns, IntPredicate matters, IntFunction<String> advice) {
        record Kind(boolean matters, String advice) {}
        var byKind = new LinkedHashMap<Kind, List<Integer>>();
        for (int column : columns) {
            if (table.title(column).isEmpty()) {
                byKind.computeIfAbsent(new Kind(false, NO_HEADING), unused -> new ArrayList<>())
                        .add(column);
            } else if (!(table.isExplained(column) && Suspects.isNote(table, column))) {
                String said = table.isExplained(column)
                        ? " It is said to mean " + Wording.quote(table.meaning(column)) + "."
                        : "";
                byKind.computeIfAbsent(
                                new Kind(matters.test(column), said + advice.apply(column)),
                                unused -> new ArrayList<>())
                        .add(column);
            }
        }
        byKind.entrySet().stream().limit(Limits.MAX_WARNINGS_PER_CODE).forEach(group -> {
            List<Integer> some = group.getValue();
            String names = some.stream()
                    .limit(COLUMNS_LISTED)
                    .map(column ->
                            table.title(column).isEmpty() ? Table.letters(column) : Wording.quote(table.title(column)))
                    .collect(Collectors.joining(", "));
            String more = some.size() > COLUMNS_LISTED ? " and " + (some.size() - COLUMNS_LISTED) + " more" : "";
            String message = (some.size() == 1 ? "The column " + names + " is" : "The columns " + names + more + " are")
                    + " ignored." + group.getKey().advice();
            warn(Code.COLUMN_IGNORED.at(
                    table.place(table.header(), some.size() == 1 ? some.get(0) : Table.ABSENT),
                    group.getKey().matters() ? Cautions.of(message) : message));
        });
    }

    /** Says how something that could be meant otherwise was read: once for each topic, since a habit shows in every row. */
    public void assume(String topic, Row row, int column, Supplier<String> message) {
        warnings.computeIfAbsent(topic, unused -> Code.TABLE_ASSUMPTION.at(table.place(row, column), message.get()));
    }

    /** Whether the row's cell in this column marks it as one of totals, which is then left out with a warning. */
    public boolean leavesOutTotals(Row row, int column) {
        String name = row.cell(column).text();
        boolean totals = TOTALS.matcher(name).matches();
        if (totals) {
            assume(
                    "totals",
                    row,
                    Table.ABSENT,
                    () -> Wording.quote(name)
                            + " is taken for a row of totals, and left out. If it is not, rename it.");
        }
        return totals;
    }

    /** The rows without the lone cells that follow them after an empty row, which are left out with a warning. */
    public List<Row> aboveFootnotes(List<Row> rows) {
        int end = rows.size();
        for (int index = end - 1; index > 0 && rows.get(index).filled() == 1; index--) {
            if (rows.get(index).number() > rows.get(index - 1).number() + 1) {
                end = index;
            }
        }
        if (end < rows.size()) {
            assume(
                    "footnotes",
                    rows.get(end),
                    Table.ABSENT,
                    () -> "From here on, each row has only one cell, so it is taken for a footnote and left out.");
        }
        return rows.subList(0, end);
    }

    public void throwErrors() throws TableException {
        if (errors.size() > 0) {
            throw new TableException(errors.folded());
        }
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings.values());
    }
}
