package io.flowshop.tables.sheet;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.report.Cautions;
import io.flowshop.tables.values.BadValue;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the errors and warnings about one table, so that a planner sees them all at once, and each cause once. */
public final class Remarks {
    /** Gets a value from a cell that stands in no table, such as an option's. */
    public interface Reading<T> {
        T of(Cell cell) throws BadValue;
    }

    private static final int COLUMNS_LISTED = 20;

    private final Table table;
    private final Folding errors = new Folding();
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

    public Remarks(Table table) {
        this.table = table;
        table.warnings().forEach(this::warn);
    }

    public Table table() {
        return table;
    }

    public TableCell at(Row row, Column column) {
        return new TableCell(this, row, column, row.cell(column));
    }

    /** Stops the reading once there are as many errors as anyone would read. */
    void error(Diagnostic error, String cell) throws TableException {
        errors.add(error, cell);
        if (errors.size() >= Limits.MAX_ERRORS) {
            throwErrors();
        }
    }

    void assume(String topic, TableCell cell, String message) {
        warnings.computeIfAbsent(topic, unused -> Code.TABLE_ASSUMPTION.at(cell.place(), message));
    }

    private void warn(Diagnostic warning) {
        warnings.put(warning.path() + warning.message(), warning);
    }

    /** Warns of a column that does not count, and says if that puts the plan in doubt. */
    public void warnOfUnread(Column column, boolean matters, String message) {
        warn(Code.COLUMN_IGNORED.at(at(table.header(), column).place(), matters ? Cautions.of(message) : message));
    }

    /**
     * Names columns that nothing reads. Those with the same advice share one warning.
     *
     * @param advice for a column, starting with a space; or empty
     */
    public void ignore(Stream<Column> columns, Predicate<Column> matters, Function<Column, String> advice) {
        record Kind(boolean matters, String advice) {}
        Function<Column, Kind> kindOf = column -> {
            String said = column.isExplained() ? " It is said to mean " + quote(column.meaning()) + "." : "";
            return column.title().isEmpty()
                    ? new Kind(false, " Nothing is read that has no heading.")
                    : new Kind(matters.test(column), said + advice.apply(column));
        };
        Map<Kind, List<Column>> byKind = columns.filter(column -> !(column.isExplained() && Suspects.isNote(column)))
                .collect(Collectors.groupingBy(kindOf, LinkedHashMap::new, Collectors.toList()));
        byKind.entrySet().stream().limit(Limits.MAX_WARNINGS_PER_CODE).forEach(group -> {
            List<Column> some = group.getValue();
            String names = Wording.some(
                    some,
                    COLUMNS_LISTED,
                    column -> column.title().isEmpty() ? column.letters() : quote(column.title()));
            String subject = some.size() == 1 ? "The column " + names + " is" : "The columns " + names + " are";
            Kind kind = group.getKey();
            warnOfUnread(
                    some.size() == 1 ? some.get(0) : Column.ABSENT, kind.matters, subject + " ignored." + kind.advice);
        });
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
