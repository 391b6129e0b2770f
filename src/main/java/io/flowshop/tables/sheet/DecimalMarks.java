package io.flowshop.tables.sheet;

import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.TimeMeasure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One number that can be read in only one way, such as 17.25, settles what 12.750 means in its column. */
public final class DecimalMarks {
    private static final Pattern SEPARATED = Pattern.compile("([-+]?[\\d.,' ]{0,40}\\d) ?(\\p{L}{1,9}\\.?)?");
    private static final String MARKS = ".,\uFF0E\uFF0C";

    private DecimalMarks() {}

    public static Table settled(Table table) {
        var marks = new HashMap<Integer, Set<Character>>();
        var doubtful = new HashSet<Integer>();
        for (Row row : table.rows()) {
            for (int column = 0; column < row.width(); column++) {
                Matcher parts = parts(row.cell(column));
                if (parts != null && Numbers.hasTwoReadings(parts.group(1))) {
                    doubtful.add(column);
                } else if (parts != null) {
                    Numbers.decimalMark(parts.group(1))
                            .ifPresent(marks.computeIfAbsent(column, unused -> new HashSet<>())::add);
                }
            }
        }
        marks.entrySet().removeIf(column -> column.getValue().size() != 1 || !doubtful.contains(column.getKey()));
        return marks.isEmpty()
                ? table
                : table.withCells((row, column) -> settled(row.cell(column), marks.get(column.index())));
    }

    private static Cell settled(Cell cell, @Nullable Set<Character> mark) {
        Matcher parts = parts(cell);
        if (mark == null || parts == null || !Numbers.hasTwoReadings(parts.group(1))) {
            return cell;
        }
        String word = parts.group(2);
        TimeMeasure unit = word == null ? null : TimeMeasure.of(word).orElse(null);
        return word == null
                        || unit != null
                        || Cell.PIECES_SUFFIX.matcher(cell.text()).find()
                ? new Cell(
                        cell.text(),
                        Numbers.settled(parts.group(1), mark.iterator().next()),
                        unit,
                        null)
                : cell;
    }

    /** The number and the word after it; null unless the cell is such a text, with a point or a comma. */
    private static @Nullable Matcher parts(Cell cell) {
        if (cell.number() != null || cell.text().chars().noneMatch(letter -> MARKS.indexOf(letter) >= 0)) {
            return null;
        }
        Matcher parts = SEPARATED.matcher(Names.narrow(cell.text()));
        return parts.matches() ? parts : null;
    }
}
