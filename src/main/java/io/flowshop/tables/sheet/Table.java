package io.flowshop.tables.sheet;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Heading.Fit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A header and the rows below it.
 *
 * @param source the file, and the sheet if it has several
 * @param warnings about the file as a whole
 * @param above the row just above the header, which may name groups of columns
 * @param glossary for the headings
 */
public record Table(
        String source, @Nullable Row above, Row header, List<Row> rows, List<Diagnostic> warnings, Glossary glossary) {
    /** The column that is not there. */
    public static final int ABSENT = -1;

    /** As many as a spreadsheet has. */
    public static final int MAX_ROWS = 1 << 20;

    public static final int MAX_COLUMNS = 1 << 14;

    /** Whether a column has this heading, by any of its names. */
    public boolean has(Heading heading) {
        return !columns(heading).isEmpty();
    }

    /** Whether a column has this heading by a name that can mean nothing else. */
    public boolean plainlyHas(Heading heading) {
        return columns(heading).stream().anyMatch(column -> plainlyIs(heading, column));
    }

    public boolean is(Heading heading, int column) {
        return rank(heading, column) > 0;
    }

    public boolean plainlyIs(Heading heading, int column) {
        return rank(heading, column) > Fit.LOOSE.rank;
    }

    /** All that could have this heading, the likeliest first. */
    public List<Integer> columns(Heading heading) {
        return IntStream.range(0, header.width())
                .filter(column -> is(heading, column))
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> rank(heading, column))
                        .reversed())
                .toList();
    }

    private int rank(Heading heading, int column) {
        return rank(heading.fit(key(column)), column);
    }

    /** 0 if it does not fit. What the user has said outranks any name. */
    private int rank(Fit fit, int column) {
        return fit.rank + (fit != Fit.NONE && isExplained(column) ? Fit.OWN_NAME.rank : 0);
    }

    /** Whether the user has said what the column's heading means. */
    public boolean isExplained(int column) {
        return glossary.find(title(column)).isPresent();
    }

    /** The column's heading, or what the user has said that it means. */
    public String meaning(int column) {
        return glossary.meaning(title(column));
    }

    /** The {@link Heading#key} of the column's meaning. */
    public String key(int column) {
        return Heading.key(meaning(column));
    }

    /** The column with this heading, or {@link #ABSENT}. */
    public int column(Heading heading) throws TableException {
        return column(heading.word(), text -> heading.fit(Heading.key(text)));
    }

    /** The column that is named after something of the user's, or {@link #ABSENT}. */
    public int column(String name) throws TableException {
        return column(
                name,
                text -> text.equals(name)
                        ? Fit.OWN_NAME
                        : spaced(text).equals(spaced(name)) ? Fit.OTHER_NAME : Fit.NONE);
    }

    private static String spaced(String name) {
        return Names.key(name.replace('_', ' '));
    }

    private int column(String name, Function<String, Fit> fitOf) throws TableException {
        int[] ranks = IntStream.range(0, header.width())
                .map(column -> rank(fitOf.apply(meaning(column)), column))
                .toArray();
        int best = IntStream.of(ranks).max().orElse(0);
        int[] found = IntStream.range(0, ranks.length)
                .filter(column -> best > 0 && ranks[column] == best)
                .toArray();
        if (found.length > 1) {
            throw badHeader(
                    "Both " + describe(found[0]) + " and " + describe(found[1]) + " could be " + Wording.quote(name)
                            + ". Remove or rename one, or set it aside with "
                            + Suggestions.option(title(found[1]), "note") + ".");
        }
        return found.length == 0 ? ABSENT : found[0];
    }

    /** The column with this heading, which the table must have. */
    public int require(Heading heading, String layout) throws TableException {
        int column = column(heading);
        if (column == ABSENT) {
            List<String> names = header.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(Cell::text)
                    .toList();
            throw badHeader("The header has no column '" + heading.word() + "', only " + Wording.quoteSome(names) + ". "
                    + layout + Suggestions.forMissing(this, heading));
        }
        return column;
    }

    /** A refusal of the header. */
    public TableException badHeader(String message) {
        return new TableException(Code.BAD_HEADER, place(header), message);
    }

    /** The same source, with another idea of where the header is. */
    public Table withRows(@Nullable Row above, Row header, List<Row> rows) {
        return new Table(source, above, header, rows, warnings, glossary);
    }

    /** With each cell below the header replaced by what the function gives for its row and column. */
    Table withCells(BiFunction<Row, Integer, Cell> cellAt) {
        return withRows(
                above,
                header,
                rows.stream()
                        .map(row -> new Row(
                                row.number(),
                                IntStream.range(0, row.width())
                                        .mapToObj(column -> cellAt.apply(row, column))
                                        .toList()))
                        .toList());
    }

    public Table withWarnings(List<Diagnostic> more) {
        return new Table(
                source,
                above,
                header,
                rows,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                glossary);
    }

    /** The cells of a column that are not empty. */
    public Stream<Cell> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    public boolean hasNumbers(int column) {
        return cells(column).anyMatch(Cell::looksNumeric);
    }

    /** The columns that have a heading or a value. */
    public BitSet filledColumns() {
        var filled = new BitSet();
        Stream.concat(Stream.of(header), rows.stream()).forEach(row -> {
            for (int column = 0; column < row.width(); column++) {
                if (!row.cell(column).isEmpty()) {
                    filled.set(column);
                }
            }
        });
        return filled;
    }

    /** Whether a column says on which machine or stage each row runs. Where none does, "Hours" is the name of a machine. */
    public boolean saysWhere() {
        return Stream.of(Heading.MACHINE, Heading.STAGE, Heading.OPERATION).anyMatch(this::has);
    }

    /** The unit that a column's heading names, as {@code run time (h)}, {@code Hours} and {@code Seconds per piece} do. */
    public Optional<TimeUnit> unit(int column) {
        // "Minutes" is also just the name of a column, so as a meaning it does not overrule a heading's own unit.
        return Heading.unit(meaning(column))
                .or(() -> measure(column).map(TimeMeasure::unit))
                .or(() -> glossary.find(title(column)).flatMap(TimeMeasure::in).map(TimeMeasure::unit));
    }

    /** What a heading says that its column counts, if it is that of a run's time, or one that the user has explained. */
    public Optional<TimeMeasure> measure(int column) {
        Optional<TimeMeasure> own = TimeMeasure.in(title(column));
        if (!isExplained(column)) {
            return own.filter(measure -> measure.isOfARun() && title(column).length() > 1 && saysWhere());
        }
        Optional<TimeMeasure> said = TimeMeasure.in(meaning(column));
        return own.filter(measure ->
                        measure.countsPieces() || Heading.unit(meaning(column)).isEmpty())
                .or(() -> said);
    }

    /** What is in the way of reading every cell of a column, starting with a space; null if nothing is. */
    public @Nullable String obstacle(int column, Remarks.Reading<?> reading) {
        return obstacleByRow(column, row -> reading);
    }

    /** The same, where the rest of a row has a say. */
    public @Nullable String obstacleByRow(int column, Function<Row, Remarks.Reading<?>> reading) {
        for (Row row : rows) {
            Cell cell = row.cell(column);
            try {
                if (!cell.isEmpty() && !cell.saysNone()) {
                    var unused = reading.apply(row).of(cell);
                }
            } catch (BadValue bad) {
                return " To have it read, mend row " + row.number() + ": " + Wording.quote(cell.text()) + " "
                        + bad.getMessage();
            }
        }
        return null;
    }

    public String title(int column) {
        return header.cell(column).text();
    }

    public String place(Row row) {
        return source + ", row " + row.number();
    }

    public String place(Row row, int column) {
        return column == ABSENT ? place(row) : place(row) + ", " + describe(column);
    }

    /** As {@code column D (duration)}. */
    public String describe(int column) {
        return "column " + letters(column)
                + (title(column).isEmpty() ? "" : " (" + Wording.pathStep(title(column)) + ")");
    }

    static String letters(int column) {
        var letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }
}
