package io.flowshop.tables.files;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.DecimalMarks;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Heading.Fit;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Lengths;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the header among the first rows of a sheet, by the one heading that its kind of table cannot do without. */
final class HeaderSearch {
    /** How many rows that are not blank may come before the header. */
    static final int WITHIN = 50;

    private static final long HAS_HEADING = 1L << 32;
    private static final long PLAINLY_HAS_HEADING = 1L << 48;

    /** Days and the like are not among these, since a column that counts them must not be read as minutes. */
    private static final Pattern BRACKETED = Pattern.compile(
            "(?i)[(\\[](-|s|secs?|seconds|mins?|minutes|h|hrs?|hours|pcs|pieces|units?|people|kg|kw|text|date)\\.?[)\\]]");

    private final List<Row> rows;
    private final Heading key;
    private final Glossary glossary;

    HeaderSearch(List<Row> rows, Heading key, Glossary glossary) {
        this.rows = rows;
        this.key = key;
        this.glossary = glossary;
    }

    /** The table under the row that looks most like a header, if any does. */
    Optional<Table> table(String source) {
        int best = best();
        if (score(best) == 0) {
            return Optional.empty();
        }
        Row found = rows.get(best);
        Row above = best > 0 && rows.get(best - 1).number() == found.number() - 1 ? rows.get(best - 1) : null;
        // Exports that were pasted together repeat their header.
        List<Row> body = rows.stream()
                .skip(best + 1L)
                .filter(row -> !row.cells().equals(found.cells()))
                .toList();
        Row header = score(best) >= HAS_HEADING ? found : found.with(corner(found), Cell.of(key.word()));
        boolean hasUnits = !body.isEmpty() && listsUnits(body.get(0));
        return Optional.of(DecimalMarks.settled(new Table(
                source,
                above,
                hasUnits ? withUnits(header, body.get(0)) : header,
                hasUnits ? body.subList(1, body.size()) : body,
                List.of(),
                glossary)));
    }

    /** How sure it is that the rows have such a header; 0 if they have none. */
    long confidence() {
        return score(best());
    }

    /** Whether a row has the heading itself, rather than an empty corner in its place. */
    boolean findsHeading() {
        return confidence() >= HAS_HEADING;
    }

    /** The table under the first row with the most words, for advice where no heading is known. */
    Optional<Table> guess(String source) {
        return IntStream.range(0, Math.min(rows.size(), WITHIN))
                .boxed()
                .max(Comparator.comparingLong(index -> rows.get(index).cells().stream()
                        .filter(cell -> !cell.isEmpty() && !cell.looksNumeric())
                        .count()))
                .map(index -> new Table(
                        source, null, rows.get(index), rows.subList(index + 1, rows.size()), List.of(), glossary));
    }

    TableException noHeader(String source) {
        return new TableException(
                Code.BAD_HEADER,
                source,
                "No row near the top is a header with a column '" + key.word() + "'. Add one"
                        + (key == Heading.JOB
                                ? ", such as: job, stage, machine, duration."
                                : ", as in the workbook of 'flowshop template'.")
                        + guess(source)
                                .map(table -> Suggestions.forMissing(table, key))
                                .orElse(""));
    }

    /** A row that says what each column counts: {@code -, [min], [pcs]}. */
    private static boolean listsUnits(Row row) {
        return row.cells().stream()
                        .allMatch(cell -> cell.isEmpty()
                                || cell.saysNone()
                                || BRACKETED.matcher(cell.text()).matches()
                                || unitIn(cell).isPresent())
                && row.cells().stream()
                        .anyMatch(cell -> cell.saysNone()
                                || cell.text().startsWith("[")
                                || unitIn(cell).isPresent());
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

    private int best() {
        long[] scores = IntStream.range(0, Math.min(rows.size(), WITHIN))
                .mapToLong(index -> score(index))
                .toArray();
        return IntStream.range(0, scores.length)
                .reduce(0, (best, index) -> scores[index] > scores[best] ? index : best);
    }

    /** The key heading counts first, then the other known headings, and then the number of cells. */
    private long score(int index) {
        if (index >= rows.size()) {
            return 0;
        }
        Row row = rows.get(index);
        Set<String> keys = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Heading.key(glossary.meaning(cell.text())))
                .collect(Collectors.toSet());
        Fit fit = keys.stream().map(key::fit).max(Comparator.naturalOrder()).orElse(Fit.NONE);
        if (fit == Fit.NONE) {
            return key == Heading.JOB && index + 1 < rows.size() && headsMatrix(row, rows.get(index + 1))
                    ? row.filled()
                    : 0;
        }
        long known = Arrays.stream(Heading.values())
                .filter(heading ->
                        keys.stream().anyMatch(text -> heading.fit(text).compareTo(Fit.LOOSE) > 0))
                .count();
        return key == Heading.JOB && row.filled() == 1
                ? 0
                : (fit == Fit.LOOSE ? 0 : PLAINLY_HAS_HEADING) + (known + 1) * HAS_HEADING + row.filled();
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
