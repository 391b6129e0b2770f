package io.flowshop.tables.files;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.DecimalMarks;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Lengths;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the header among the first rows of a sheet, by the one heading that its kind of table cannot do without. */
final class HeaderSearch {
    /** How many rows that are not blank may come before the header. */
    static final int WITHIN = 50;

    private static final long HAS_HEADING = 1L << 32;
    private static final long PLAINLY_HAS_HEADING = 1L << 48;

    /** Days and the like are not among these, since a column that counts them must not be read as minutes. */
    private static final Pattern BRACKETED = Pattern.compile(
            "(?i)[(\\[](-|s|secs?|seconds|mins?|minutes|h|hrs?|hours|pcs|pieces|units?|people|kg|kw|text|date)\\.?[)\\]]");

    private final Sheet sheet;
    private final List<Row> rows;
    private final Heading key;
    private int best;
    private long confidence;

    HeaderSearch(Sheet sheet, List<Row> rows, Heading key) {
        this.sheet = sheet;
        this.rows = rows;
        this.key = key;
        for (int index = 0; index < Math.min(rows.size(), WITHIN); index++) {
            long score = score(index);
            if (score > confidence) {
                best = index;
                confidence = score;
            }
        }
    }

    /** How sure it is that the rows have such a header; 0 if they have none. */
    long confidence() {
        return confidence;
    }

    /** Whether a row has the heading itself, rather than an empty corner in its place. */
    boolean findsHeading() {
        return confidence >= HAS_HEADING;
    }

    /** The table under the row that looks most like a header. */
    Table table() throws TableException {
        if (confidence == 0) {
            String advice =
                    guess().map(table -> Suggestions.forMissing(table, key)).orElse("");
            throw noHeader(sheet.place(), key).advising(advice);
        }
        Row found = rows.get(best);
        Row above = best > 0 && rows.get(best - 1).number() == found.number() - 1 ? rows.get(best - 1) : null;
        Row header = findsHeading() ? found : found.with(corner(found), Cell.of(key.word()));
        List<Row> body = rows.stream()
                .skip(best + 1L)
                .filter(row -> !repeats(row, found))
                .toList();
        if (!body.isEmpty() && listsUnits(body.get(0))) {
            header = withUnits(header, body.get(0));
            body = body.subList(1, body.size());
        }
        return DecimalMarks.settled(new Table(sheet.place(), above, header, body, List.of(), sheet.glossary()));
    }

    /** The table under the first row with the most words, for advice where no heading is known. */
    Optional<Table> guess() {
        return rows.stream()
                .limit(WITHIN)
                .max(Comparator.comparingLong(row ->
                        row.filledCells().filter(cell -> !cell.looksNumeric()).count()))
                .map(header -> {
                    List<Row> body = rows.subList(rows.indexOf(header) + 1, rows.size());
                    return new Table(sheet.place(), null, header, body, List.of(), sheet.glossary());
                });
    }

    static TableException noHeader(String source, Heading key) {
        String example = key == Heading.JOB
                ? "such as: job, stage, machine, duration."
                : "as in the workbook of 'flowshop template'.";
        String message = "No row near the top is a header with a column '" + key.word() + "'. Add one, " + example;
        return new TableException(Code.BAD_HEADER, source, message);
    }

    /** Exports that were pasted together repeat their header. */
    private static boolean repeats(Row row, Row header) {
        int column = 0;
        while (column < row.width()
                && row.cell(column).text().equals(header.cell(column).text())) {
            column++;
        }
        return column == row.width() && column == header.width();
    }

    /** A row that says what each column counts: {@code -, [min], [pcs]}. */
    private static boolean listsUnits(Row row) {
        Predicate<Cell> isUnit = cell -> cell.saysNone() || unitIn(cell).isPresent();
        Predicate<Cell> isBracketed = cell -> BRACKETED.matcher(cell.text()).matches();
        return row.filledCells().allMatch(isUnit.or(isBracketed))
                && row.filledCells().anyMatch(isUnit.or(cell -> cell.text().startsWith("[")));
    }

    /** Each unit of time joins its heading. */
    private static Row withUnits(Row header, Row units) {
        var cells = new ArrayList<>(header.cells());
        for (int column = 0; column < cells.size(); column++) {
            String title = cells.get(column).text();
            Optional<TimeUnit> unit = unitIn(units.cell(column));
            if (unit.isPresent() && !title.isEmpty() && !unit.equals(Heading.unit(title))) {
                cells.set(column, Cell.of(title + " (" + Lengths.word(unit.get()) + ")"));
            }
        }
        return new Row(header.number(), cells);
    }

    private static Optional<TimeUnit> unitIn(Cell cell) {
        Matcher bracketed = BRACKETED.matcher(cell.text());
        return Lengths.unit(bracketed.matches() ? bracketed.group(1) : cell.text());
    }

    /** The key heading counts first, then the other known headings, and then the number of cells. */
    private long score(int index) {
        Row row = rows.get(index);
        Set<String> keys = row.filledCells()
                .map(cell -> Heading.key(sheet.glossary().meaning(cell.text())))
                .collect(Collectors.toSet());
        if (keys.stream().noneMatch(key::fits)) {
            boolean isMatrix = key == Heading.JOB && index + 1 < rows.size() && headsMatrix(row, rows.get(index + 1));
            return isMatrix ? row.filled() : 0;
        }
        Predicate<Heading> isPlain = heading -> keys.stream().anyMatch(heading::plainlyFits);
        long known = Stream.of(Heading.values()).filter(isPlain).count();
        return key == Heading.JOB && row.filled() == 1
                ? 0
                : (isPlain.test(key) ? PLAINLY_HAS_HEADING : 0) + (known + 1) * HAS_HEADING + row.filled();
    }

    /** Textbooks leave the corner of a matrix empty: names across the top, jobs down the side, and numbers between. */
    private static boolean headsMatrix(Row row, Row next) {
        int corner = corner(row);
        return !next.cell(corner).isEmpty()
                && row.cells().stream().noneMatch(Cell::looksNumeric)
                && next.cells().stream().skip(corner + 1L).anyMatch(Cell::looksNumeric);
    }

    private static int corner(Row row) {
        return (int) row.cells().stream().takeWhile(Cell::isEmpty).count() - 1;
    }
}
