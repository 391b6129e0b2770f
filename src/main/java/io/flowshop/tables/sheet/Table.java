package io.flowshop.tables.sheet;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.Heading.Fit;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A header and the rows below it. */
public final class Table {
    /** As many as a spreadsheet has. */
    public static final int MAX_ROWS = 1 << 20;

    public static final int MAX_COLUMNS = 1 << 14;

    private final String source;
    private final @Nullable Row above;
    private final Row header;
    private final List<Row> rows;
    private final List<Diagnostic> warnings;
    private final Glossary glossary;
    private final List<Column> columns;

    public Table(
            String source,
            @Nullable Row above,
            Row header,
            List<Row> rows,
            List<Diagnostic> warnings,
            Glossary glossary) {
        this.source = source;
        this.above = above;
        this.header = header;
        this.rows = rows;
        this.warnings = warnings;
        this.glossary = glossary;
        int width = rows.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        columns = IntStream.range(0, width).mapToObj(at -> new Column(this, at)).toList();
    }

    /** Of a list that is plain without a header. */
    public static Table headless(String source, List<Row> rows, Glossary glossary, Heading... headings) {
        List<Cell> header = Stream.of(headings).map(Heading::word).map(Cell::of).toList();
        return new Table(source, null, new Row(0, header), rows, List.of(), glossary);
    }

    /** The file, and the sheet if it has several. */
    public String source() {
        return source;
    }

    /** The row just above the header, which may name groups of columns. */
    public @Nullable Row above() {
        return above;
    }

    public Row header() {
        return header;
    }

    public List<Row> rows() {
        return rows;
    }

    /** About the file as a whole. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    public Glossary glossary() {
        return glossary;
    }

    /** Those under the header. */
    public Stream<Column> columns() {
        return columns.stream().limit(header.width());
    }

    /** With those beyond the header's end. */
    public List<Column> allColumns() {
        return columns;
    }

    /** Those that have a heading or a value. */
    public Stream<Column> filledColumns() {
        var filled = new BitSet();
        Stream.concat(Stream.of(header), rows.stream()).forEach(row -> {
            for (int column = 0; column < row.width(); column++) {
                filled.set(column, filled.get(column) || !row.cell(column).isEmpty());
            }
        });
        return filled.stream().mapToObj(columns::get);
    }

    /** For each heading, all that could have it, the likeliest first. */
    public Stream<Column> columns(Heading... headings) {
        return Stream.of(headings).flatMap(heading -> ranked(column -> heading.fit(column.key())));
    }

    /** The likeliest, if there is any. */
    public Column first(Heading heading) {
        return columns(heading).findFirst().orElse(Column.ABSENT);
    }

    /** Whether a column has one of these headings, by any of their names. */
    public boolean has(Heading... headings) {
        return columns().anyMatch(column -> column.is(headings));
    }

    public boolean plainlyHas(Heading heading) {
        return columns().anyMatch(column -> column.plainlyIs(heading));
    }

    /** Whether a column says on which machine or stage each row runs. Where none does, "Hours" is the name of a machine. */
    public boolean saysWhere() {
        return has(Heading.MACHINE, Heading.STAGE, Heading.OPERATION);
    }

    /** The column with this heading, if there is one. Two that fit equally well are refused. */
    public Column column(Heading heading) throws TableException {
        return best(heading.word(), column -> heading.fit(column.key()));
    }

    /** The same for a column that is named after something of the user's. */
    public Column column(String name) throws TableException {
        String spaced = Names.key(name.replace('_', ' '));
        return best(name, column -> {
            boolean isLike = Names.key(column.meaning().replace('_', ' ')).equals(spaced);
            return column.meaning().equals(name) ? Fit.OWN_NAME : isLike ? Fit.OTHER_NAME : Fit.NONE;
        });
    }

    /** The column with this heading, which the table must have. */
    public Column require(Heading heading, String layout) throws TableException {
        Column column = column(heading);
        if (!column.exists()) {
            String names =
                    Wording.quoteSome(header.filledCells().map(Cell::text).toList());
            throw badHeader("The header has no column '" + heading.word() + "', only " + names + ". " + layout
                    + Suggestions.forMissing(this, heading));
        }
        return column;
    }

    private Column best(String name, Function<Column, Fit> fit) throws TableException {
        List<Column> found = ranked(fit).toList();
        if (found.size() > 1 && likelihood(fit).compare(found.get(0), found.get(1)) == 0) {
            Column other = found.get(1);
            throw badHeader("Both " + found.get(0).describe() + " and " + other.describe() + " could be " + quote(name)
                    + ". Remove or rename one, or set it aside with " + other.option("note") + ".");
        }
        return found.isEmpty() ? Column.ABSENT : found.get(0);
    }

    private Stream<Column> ranked(Function<Column, Fit> fit) {
        return columns()
                .filter(column -> fit.apply(column) != Fit.NONE)
                .sorted(likelihood(fit).reversed());
    }

    /** What the user has said outranks any name. */
    private static Comparator<Column> likelihood(Function<Column, Fit> fit) {
        return Comparator.comparing(Column::isExplained).thenComparing(fit);
    }

    /** A refusal of the header. */
    public TableException badHeader(String message) {
        return new TableException(Code.BAD_HEADER, place(header), message);
    }

    public String place(Row row) {
        return source + ", row " + row.number();
    }

    /** The same source, with another idea of where the header is. */
    public Table withRows(@Nullable Row above, Row header, List<Row> rows) {
        return new Table(source, above, header, rows, warnings, glossary);
    }

    /** With each cell below the header replaced by what the function gives for its row and column. */
    public Table withCells(BiFunction<Row, Column, Cell> cellAt) {
        UnaryOperator<Row> changed = row -> new Row(
                row.number(),
                columns.stream()
                        .limit(row.width())
                        .map(column -> cellAt.apply(row, column))
                        .toList());
        return withRows(above, header, rows.stream().map(changed).toList());
    }

    public Table withWarnings(List<Diagnostic> ofTheFile) {
        return new Table(source, above, header, rows, ofTheFile, glossary);
    }
}
