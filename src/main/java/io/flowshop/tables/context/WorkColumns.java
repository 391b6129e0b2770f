package io.flowshop.tables.context;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.tables.values.TimeMeasure.Kind;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns whose sum is an operation's time: a duration, a time per piece or a rate, and a setup. Each may be absent. */
public final class WorkColumns {
    private final TableReader sheet;
    private final Table table;
    private final TimeUnit bare;
    private final Column duration;
    private final Column setup;

    /** What a bare number counts, by column. */
    private final Map<Column, TimeMeasure> measures = new LinkedHashMap<>();

    /**
     * Takes them, and refuses a table that has no time.
     *
     * @param bare the unit where neither a cell nor its heading names one
     * @param piecesAdd whether a time per piece comes on top of a duration. In an order's own rows it may be part of it.
     */
    public WorkColumns(TableReader sheet, TimeUnit bare, boolean piecesAdd) throws TableException {
        this.sheet = sheet;
        this.bare = bare;
        table = sheet.table();
        Column named = table.column(Heading.DURATION);
        Column pace = paceColumn(named, piecesAdd);
        duration =
                named.exists() || pace.exists() ? named : onlyOne(implied(table, measure -> !measure.countsPieces()));
        if (!duration.exists() && !pace.exists()) {
            table.require(Heading.DURATION, "Each row needs its time: a duration, or minutes per piece.");
        }
        take(duration, Kind.LENGTH);
        take(pace, pace.is(Heading.PIECES_PER_HOUR) ? Kind.RATE : Kind.PER_PIECE);
        setup = setupColumn();
        take(setup, Kind.LENGTH);
        measures.keySet().forEach(this::warnOfUnknownUnit);
    }

    /** Whether a column says how long each row's work takes. */
    public static boolean areIn(Table table) {
        return table.has(Heading.DURATION, Heading.MINUTES_PER_PIECE, Heading.PIECES_PER_HOUR)
                || implied(table, measure -> true).findAny().isPresent();
    }

    /** The duration's column, or else that of the time per piece. */
    public Column main() {
        return measures.keySet().iterator().next();
    }

    public Column setup() {
        return setup;
    }

    /** All but a rate. */
    public Stream<Column> lengths() {
        return measures.entrySet().stream()
                .filter(each -> each.getValue().kind() != Kind.RATE)
                .map(Map.Entry::getKey);
    }

    public boolean countPieces() {
        return Stream.concat(measures.values().stream(), duration.cells().map(Cell::measure))
                .anyMatch(measure -> measure != null && measure.countsPieces());
    }

    /** A cell in error counts as no time. */
    public WorkTime read(Row row) throws TableException {
        boolean isBlank = measures.keySet().stream().map(row::cell).allMatch(Cell::isBlank);
        WorkTime sum = WorkTime.NONE;
        for (Map.Entry<Column, TimeMeasure> column : measures.entrySet()) {
            TableCell cell = sheet.at(row, column.getKey());
            TableCell.Reading<WorkTime> reading = each -> work(each, column.getValue());
            WorkTime part = isBlank && cell.column().equals(main()) ? cell.required(reading) : cell.optional(reading);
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
            return WorkTime.perPieces(Lengths.seconds(unit), cell.decimal());
        }
        BigDecimal seconds =
                Lengths.requireNotNegative((measure.equals(own) ? cell.counting(null) : cell).seconds(unit));
        return measure.countsPieces()
                ? WorkTime.perPieces(seconds, BigDecimal.valueOf(measure.pieces()))
                : new WorkTime(seconds, BigDecimal.ZERO);
    }

    private void take(Column column, Kind usual) {
        if (column.exists()) {
            measures.put(column, measure(column, usual));
            sheet.use(column);
        }
    }

    private TimeMeasure measure(Column column, Kind usual) {
        TimeUnit unit = column.unit().orElse(usual == Kind.RATE ? TimeUnit.HOURS : bare);
        return column.measure()
                .filter(TimeMeasure::countsPieces)
                .map(named -> new TimeMeasure(named.kind(), unit, named.pieces(), List.of()))
                .orElse(TimeMeasure.of(usual, unit));
    }

    private Column paceColumn(Column ofDuration, boolean piecesAdd) throws TableException {
        for (Heading heading : List.of(Heading.MINUTES_PER_PIECE, Heading.PIECES_PER_HOUR)) {
            if (table.first(heading).isExplained()) {
                return table.column(heading);
            }
        }
        if (ofDuration.exists() && !piecesAdd) {
            return Column.ABSENT;
        }
        Column named = table.column(
                table.has(Heading.MINUTES_PER_PIECE) ? Heading.MINUTES_PER_PIECE : Heading.PIECES_PER_HOUR);
        if (named.exists()) {
            return named;
        }
        Column column = onlyOne(implied(table, TimeMeasure::countsPieces));
        // Beside a "run time", a rate under another heading may only say how that came about.
        boolean adds = ofDuration.key().matches("min.*|hours") && isReadable(column, Kind.PER_PIECE);
        return adds || !ofDuration.exists() ? column : Column.ABSENT;
    }

    /** Beside a duration, a setup may be part of it, so there it counts only if the user says so. */
    private Column setupColumn() throws TableException {
        if (table.first(Heading.SETUP).isExplained()) {
            return table.column(Heading.SETUP);
        }
        Column column = onlyOne(table.columns(Heading.SETUP));
        boolean unitIsClear = !lacksUnit(column) || main().unit().orElse(bare) == bare;
        if (!column.exists() || duration.exists() || !unitIsClear || !isReadable(column, Kind.LENGTH)) {
            return Column.ABSENT;
        }
        String message =
                quote(column.title()) + " is added to each operation, whatever ran before it. To leave it out, give "
                        + column.option("note") + ".";
        sheet.header(column).assume("setup", message);
        return column;
    }

    private void warnOfUnknownUnit(Column column) {
        if (column.title().matches(".+[(\\[].+") && lacksUnit(column)) {
            String message = quote(column.title()) + " names no known unit, so it is read as " + Lengths.word(bare)
                    + ". For hours, give " + column.option(column.key() + " (h)") + ".";
            sheet.header(column).caution("unit of " + column.title(), message);
        }
    }

    private static boolean lacksUnit(Column column) {
        return column.unit().isEmpty() && column.cells().anyMatch(Cell::isBareNumber);
    }

    private boolean isReadable(Column column, Kind usual) {
        TimeMeasure measure = measure(column, usual);
        return column.obstacle(cell -> work(cell, measure)).isEmpty();
    }

    /** The columns whose headings are no known names, but say what they are, as {@code run_hours_per_unit} does. */
    private static Stream<Column> implied(Table table, Predicate<TimeMeasure> wanted) {
        Predicate<TimeMeasure> fits = wanted.and(measure -> measure.kind() != Kind.DAYS);
        return table.columns()
                .filter(column ->
                        !column.isExplained() && column.measure().filter(fits).isPresent());
    }

    private static Column onlyOne(Stream<Column> columns) {
        return columns.reduce((one, other) -> Column.ABSENT).orElse(Column.ABSENT);
    }
}
