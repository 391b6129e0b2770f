package io.flowshop.tables.context;

import io.flowshop.model.TimeUnit;
import io.flowshop.report.Cautions;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.tables.values.TimeMeasure.Kind;
import io.flowshop.text.Wording;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The columns whose sum is an operation's time: a duration, a time per piece or a rate, and a setup. Each may be absent. */
public final class WorkColumns {
    private final Table table;
    private final Remarks remarks;
    private final int duration;
    private final int setup;

    /** What a bare number counts, by column. */
    private final Map<Integer, TimeMeasure> measures = new LinkedHashMap<>();

    /**
     * Finds them, and refuses a table that has no time.
     *
     * @param bare the unit where neither a cell nor its heading names one
     * @param piecesAdd whether a time per piece comes on top of a duration. In an order's own rows it may be part of it.
     */
    public WorkColumns(Table table, TimeUnit bare, boolean piecesAdd, Remarks remarks) throws TableException {
        this.table = table;
        this.remarks = remarks;
        int named = table.column(Heading.DURATION);
        int pace = paceColumn(named == Table.ABSENT || piecesAdd);
        duration = named != Table.ABSENT || pace != Table.ABSENT
                ? named
                : onlyOne(implied(table, measure -> !measure.countsPieces()));
        if (duration == Table.ABSENT && pace == Table.ABSENT) {
            table.require(Heading.DURATION, "Each row needs its time: a duration, or minutes per piece.");
        }
        if (duration != Table.ABSENT) {
            measures.put(duration, measure(duration, Kind.LENGTH, bare));
        }
        if (pace != Table.ABSENT) {
            boolean isRate = table.is(Heading.PIECES_PER_HOUR, pace);
            measures.put(pace, isRate ? measure(pace, Kind.RATE, TimeUnit.HOURS) : measure(pace, Kind.PER_PIECE, bare));
        }
        setup = setupColumn(bare);
        if (setup != Table.ABSENT) {
            measures.put(setup, measure(setup, Kind.LENGTH, bare));
        }
        columns().forEach(column -> warnOfUnknownUnit(column, bare));
    }

    /** Whether a column says how long each row's work takes. */
    public static boolean areIn(Table table) {
        return table.has(Heading.DURATION)
                || table.has(Heading.MINUTES_PER_PIECE)
                || table.has(Heading.PIECES_PER_HOUR)
                || !implied(table, measure -> true).isEmpty();
    }

    public Set<Integer> columns() {
        return measures.keySet();
    }

    /** The duration's column, or else that of the time per piece. */
    public int main() {
        return columns().iterator().next();
    }

    public int setup() {
        return setup;
    }

    public boolean isRate(int column) {
        return Objects.requireNonNull(measures.get(column)).kind() == Kind.RATE;
    }

    public boolean countPieces() {
        return measures.values().stream().anyMatch(TimeMeasure::countsPieces)
                || table.cells(duration)
                        .map(Cell::measure)
                        .anyMatch(measure -> measure != null && measure.countsPieces());
    }

    /** A cell in error counts as no time. */
    public WorkTime read(Row row) throws TableException {
        boolean isBlank = columns().stream().map(row::cell).allMatch(cell -> cell.isEmpty() || cell.saysNone());
        WorkTime sum = WorkTime.NONE;
        for (Map.Entry<Integer, TimeMeasure> column : measures.entrySet()) {
            Remarks.Reading<WorkTime> reading = cell -> work(cell, column.getValue());
            WorkTime part = isBlank && column.getKey() == main()
                    ? remarks.required(row, main(), reading)
                    : remarks.optional(row, column.getKey(), reading);
            sum = part == null ? sum : sum.plus(part);
        }
        return sum;
    }

    private static WorkTime work(Cell cell, TimeMeasure ofColumn) throws BadValue {
        TimeMeasure own = cell.measure();
        TimeMeasure measure = own != null && own.countsPieces() ? own : ofColumn;
        TimeUnit unit = Objects.requireNonNull(measure.unit() != null ? measure.unit() : ofColumn.unit());
        if (measure.kind() == Kind.RATE) {
            if (cell.decimal().signum() <= 0) {
                throw new BadValue("would never finish. Write a number above 0, or leave the cell empty.");
            }
            return new WorkTime(BigDecimal.ZERO, Lengths.seconds(unit).divide(cell.decimal(), WorkTime.DIVISION));
        }
        BigDecimal seconds = (measure.equals(own) ? cell.counting(null) : cell).seconds(unit);
        if (seconds.signum() < 0) {
            throw new BadValue("is negative. Write 0 or more.");
        }
        return measure.countsPieces()
                ? new WorkTime(BigDecimal.ZERO, seconds.divide(BigDecimal.valueOf(measure.pieces()), WorkTime.DIVISION))
                : new WorkTime(seconds, BigDecimal.ZERO);
    }

    private TimeMeasure measure(int column, Kind usual, TimeUnit bare) {
        TimeUnit unit = table.unit(column).orElse(bare);
        return table.measure(column)
                .filter(TimeMeasure::countsPieces)
                .map(named -> new TimeMeasure(named.kind(), unit, named.pieces(), List.of()))
                .orElse(TimeMeasure.of(usual, unit));
    }

    private int paceColumn(boolean counts) throws TableException {
        for (Heading heading : List.of(Heading.MINUTES_PER_PIECE, Heading.PIECES_PER_HOUR)) {
            if (table.columns(heading).stream().anyMatch(table::isExplained)) {
                return table.column(heading);
            }
        }
        if (!counts) {
            return Table.ABSENT;
        }
        int named = table.column(
                table.has(Heading.MINUTES_PER_PIECE) ? Heading.MINUTES_PER_PIECE : Heading.PIECES_PER_HOUR);
        if (named != Table.ABSENT) {
            return named;
        }
        int column = onlyOne(implied(table, TimeMeasure::countsPieces));
        // Beside a "run time", a rate under another heading may only say how that came about.
        boolean adds = table.key(table.column(Heading.DURATION)).matches("min.*|hours")
                && isReadable(column, measure(column, Kind.PER_PIECE, TimeUnit.MINUTES));
        return adds || !table.has(Heading.DURATION) ? column : Table.ABSENT;
    }

    /** Beside a duration, a setup may be part of it, so there it counts only if the user says so. */
    private int setupColumn(TimeUnit bare) throws TableException {
        List<Integer> found = table.columns(Heading.SETUP);
        if (found.stream().anyMatch(table::isExplained)) {
            return table.column(Heading.SETUP);
        }
        int column = onlyOne(found);
        boolean unitIsClear = table.unit(column).isPresent()
                || table.cells(column).noneMatch(Cell::isBareNumber)
                || table.unit(main()).orElse(bare) == bare;
        if (column == Table.ABSENT
                || duration != Table.ABSENT
                || !unitIsClear
                || !isReadable(column, measure(column, Kind.LENGTH, bare))) {
            return Table.ABSENT;
        }
        remarks.assume(
                "setup",
                table.header(),
                column,
                () -> Wording.quote(table.title(column))
                        + " is added to each operation, whatever ran before it. To leave it out, give "
                        + Suggestions.option(table.title(column), "note") + ".");
        return column;
    }

    private void warnOfUnknownUnit(int column, TimeUnit bare) {
        String title = table.title(column);
        if (title.matches(".+[(\\[].+")
                && table.unit(column).isEmpty()
                && table.cells(column).anyMatch(Cell::isBareNumber)) {
            remarks.assume(
                    "unit of " + title,
                    table.header(),
                    column,
                    () -> Cautions.of(Wording.quote(title) + " names no known unit, so it is read as "
                            + Lengths.word(bare) + ". For hours, give "
                            + Suggestions.option(title, table.key(column) + " (h)") + "."));
        }
    }

    private boolean isReadable(int column, TimeMeasure measure) {
        return table.obstacle(column, cell -> work(cell, measure)) == null;
    }

    /** The columns whose headings are no known names, but say what they are, as {@code run_hours_per_unit} does. */
    private static List<Integer> implied(Table table, Predicate<TimeMeasure> wanted) {
        return IntStream.range(0, table.header().width())
                .filter(column -> !table.isExplained(column)
                        && table.measure(column)
                                .filter(wanted)
                                .filter(measure -> measure.kind() != Kind.DAYS)
                                .isPresent())
                .boxed()
                .toList();
    }

    private static int onlyOne(List<Integer> columns) {
        return columns.size() == 1 ? columns.get(0) : Table.ABSENT;
    }
}
