package io.flowshop.tables.sheet;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns such as {@code UoM}, which say row by row what the times beside them count. */
public final class UnitColumns {
    private static final Pattern UNIT =
            Pattern.compile("units?|uom|uo|um|u|m|measure|ze|(zeit)?einheit|unite|unidad|unita|eenheid");
    private static final Pattern FILLER = Pattern.compile("of|o|meas|code|time|\\d");
    private static final List<Heading> OF_WORK =
            List.of(Heading.DURATION, Heading.MINUTES_PER_PIECE, Heading.PIECES_PER_HOUR, Heading.SETUP);
    private static final List<Heading> OTHER_TIMES =
            List.of(Heading.WAIT, Heading.MAX_WAIT, Heading.RELEASE, Heading.DUE);

    private static final TimeMeasure MINUTES = TimeMeasure.of(TimeMeasure.Kind.LENGTH, TimeUnit.MINUTES);
    private static final int MOST_UNITS = 50;

    private UnitColumns() {}

    /** The table without those columns, in which each number that they are about has its unit. */
    public static Table applied(Table table) {
        return applied(table, columns(table, OF_WORK)::contains);
    }

    /** The same for a wide table, in which any column may hold durations. */
    public static Table appliedToAll(Table table) {
        return applied(table, column -> true);
    }

    private static Table applied(Table table, IntPredicate holdsWork) {
        var units = new HashMap<Integer, Function<Row, TimeMeasure>>();
        for (int column : columns(
                table, Stream.concat(OF_WORK.stream(), OTHER_TIMES.stream()).toList())) {
            table.measure(column)
                    .filter(measure -> measure.kind() == TimeMeasure.Kind.DAYS)
                    .ifPresent(days -> units.put(column, row -> days));
        }
        List<Integer> found = IntStream.range(0, table.header().width())
                .filter(column -> isCalledUnit(table, column)
                        && holdsUnits(table, column)
                        && table.obstacle(column, UnitColumns::unit) == null)
                .boxed()
                .toList();
        Row header = table.header();
        var read = new HashSet<Integer>();
        for (int column : found) {
            Map<String, TimeMeasure> byText = units(table, column);
            List<Integer> about = subjects(table, column, found.size() == 1, holdsWork);
            List<Integer> bare =
                    about.stream().filter(each -> !namesUnit(table, each)).toList();
            boolean repeatsHeadings = !about.isEmpty()
                    && about.stream()
                            .allMatch(each -> byText.values().stream()
                                    .allMatch(unit ->
                                            unit.unit() == table.unit(each).orElse(null)));
            if (!bare.isEmpty() || repeatsHeadings) {
                TimeMeasure ofEmptyCell =
                        byText.values().stream().allMatch(MINUTES::equals) ? MINUTES : TimeMeasure.UNSAID;
                bare.forEach(each -> units.put(
                        each, row -> byText.getOrDefault(row.cell(column).text(), ofEmptyCell)));
                read.add(column);
                header = header.with(column, Cell.EMPTY);
            }
        }
        if (units.isEmpty() && read.isEmpty()) {
            return table;
        }
        return table.withRows(table.above(), header, table.rows()).withCells((row, column) -> {
            Cell cell = read.contains(column) ? Cell.EMPTY : row.cell(column);
            Function<Row, TimeMeasure> unit = units.get(column);
            return unit != null && cell.isBareNumber() ? cell.counting(unit.apply(row)) : cell;
        });
    }

    /** Why a column that seems to hold units of time does not count, starting with a space; empty for any other. */
    static String advice(Table table, int column) {
        boolean isForTimes = isCalledUnit(table, column)
                && table.key(column).matches(".*(time|zeit|duration).*")
                && !table.hasNumbers(column)
                && table.cells(column).findAny().isPresent();
        if (Suspects.isNote(table, column) || !(isForTimes || holdsUnits(table, column))) {
            return "";
        }
        String obstacle = table.obstacle(column, UnitColumns::unit);
        if (isCalledUnit(table, column)) {
            return obstacle != null
                    ? obstacle
                    : " It holds units of time, but a heading names another unit, or it is unclear which times they are for. Name it after those, as in 'run time unit'.";
        }
        return obstacle == null
                        && table.cells(column).anyMatch(cell -> cell.text().length() > 1)
                ? " If it holds the unit of the times, give " + Suggestions.option(table.title(column), "unit") + "."
                : "";
    }

    /** The columns of numbers that its heading names, or else those of the work, or of several the one before it. */
    private static List<Integer> subjects(Table table, int column, boolean isOnly, IntPredicate holdsWork) {
        List<String> named = subject(table.meaning(column));
        List<Integer> numbers = IntStream.range(0, table.header().width())
                .filter(table::hasNumbers)
                .boxed()
                .toList();
        if (!named.isEmpty()) {
            List<Integer> alike = numbers.stream()
                    .filter(each -> Names.words(table.title(each) + " " + table.meaning(each))
                            .containsAll(named))
                    .toList();
            return alike.isEmpty() && Heading.DURATION.fit(String.join(" ", named)) != Heading.Fit.NONE
                    ? table.columns(Heading.DURATION)
                    : alike;
        }
        if (!isOnly) {
            return numbers.contains(column - 1) ? List.of(column - 1) : List.of();
        }
        List<Integer> others = columns(table, OTHER_TIMES);
        boolean ofAllTimes = table.key(column).contains("time");
        return numbers.stream()
                .filter(each -> others.contains(each)
                        ? ofAllTimes || each == column - 1
                        : holdsWork.test(each) || table.measure(each).isPresent())
                .toList();
    }

    /** "Minutes" and "Minutes per piece" are the usual names of columns, and so yield to a column of units. */
    private static boolean namesUnit(Table table, int column) {
        return table.unit(column)
                .filter(unit -> unit != TimeUnit.MINUTES || !table.key(column).startsWith("minutes"))
                .isPresent();
    }

    private static List<Integer> columns(Table table, List<Heading> headings) {
        return headings.stream()
                .flatMap(heading -> table.columns(heading).stream())
                .toList();
    }

    private static boolean isCalledUnit(Table table, int column) {
        return Names.words(table.meaning(column)).stream().anyMatch(UNIT.asMatchPredicate());
    }

    private static List<String> subject(String heading) {
        return Names.words(heading).stream()
                .filter(UNIT.asMatchPredicate().or(FILLER.asMatchPredicate()).negate())
                .toList();
    }

    private static boolean holdsUnits(Table table, int column) {
        return table.cells(column)
                .map(Cell::text)
                .distinct()
                .limit(MOST_UNITS)
                .anyMatch(text -> TimeMeasure.of(text).isPresent());
    }

    private static Map<String, TimeMeasure> units(Table table, int column) {
        var units = new HashMap<String, TimeMeasure>();
        table.cells(column)
                .map(Cell::text)
                .distinct()
                .forEach(text -> measure(text).ifPresent(unit -> units.put(text, unit)));
        return units;
    }

    private static TimeMeasure unit(Cell cell) throws BadValue {
        return measure(cell.name()).orElseThrow(() -> new BadValue("is not a unit of time. Write h, min or s."));
    }

    /** Beside other units of time, M is no metre. */
    private static Optional<TimeMeasure> measure(String text) {
        return TimeMeasure.of(text.equalsIgnoreCase("m") ? "min" : text);
    }
}
