package io.flowshop.tables.sheet;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Columns such as {@code UoM}, which say row by row what the times beside them count. */
public final class UnitColumns {
    private static final Pattern UNIT =
            Pattern.compile("units?|uom|uo|um|u|m|measure|ze|(zeit)?einheit|unite|unidad|unita|eenheid");
    private static final Pattern FILLER = Pattern.compile("of|o|meas|code|time|\\d");
    private static final TimeMeasure MINUTES = TimeMeasure.of(TimeMeasure.Kind.LENGTH, TimeUnit.MINUTES);
    private static final int MOST_UNITS = 50;

    private UnitColumns() {}

    /** The table without those columns, in which each number that they are about has its unit. */
    public static Table applied(Table table) {
        return applied(table, UnitColumns::isOfWork);
    }

    /** The same for a wide table, in which any column may hold durations. */
    public static Table appliedToAll(Table table) {
        return applied(table, column -> true);
    }

    private static Table applied(Table table, Predicate<Column> holdsWork) {
        var units = new HashMap<Integer, Function<Row, TimeMeasure>>();
        table.columns()
                .filter(column -> isOfWork(column) || isOtherTime(column))
                .forEach(column -> column.measure()
                        .filter(measure -> measure.kind() == TimeMeasure.Kind.DAYS)
                        .ifPresent(days -> units.put(column.index(), row -> days)));
        List<Column> found = table.columns()
                .filter(column -> isCalledUnit(column)
                        && holdsUnits(column)
                        && obstacle(column).isEmpty())
                .toList();
        Row header = table.header();
        var read = new HashSet<Integer>();
        for (Column column : found) {
            var byText = new HashMap<String, TimeMeasure>();
            texts(column).forEach(text -> measure(text).ifPresent(unit -> byText.put(text, unit)));
            List<Column> about = subjects(column, found.size() == 1, holdsWork).toList();
            List<Column> bare = about.stream().filter(each -> !namesUnit(each)).toList();
            Predicate<Column> agrees = each -> byText.values().stream()
                    .allMatch(unit -> unit.unit() == each.unit().orElse(null));
            if (!bare.isEmpty() || (!about.isEmpty() && about.stream().allMatch(agrees))) {
                TimeMeasure ofEmptyCell =
                        byText.values().stream().allMatch(MINUTES::equals) ? MINUTES : TimeMeasure.UNSAID;
                for (Column each : bare) {
                    units.put(
                            each.index(),
                            row -> byText.getOrDefault(row.cell(column).text(), ofEmptyCell));
                }
                read.add(column.index());
                header = header.with(column.index(), Cell.EMPTY);
            }
        }
        if (units.isEmpty() && read.isEmpty()) {
            return table;
        }
        return table.withRows(table.above(), header, table.rows()).withCells((row, column) -> {
            Cell cell = read.contains(column.index()) ? Cell.EMPTY : row.cell(column);
            Function<Row, TimeMeasure> unit = units.get(column.index());
            return unit != null && cell.isBareNumber() ? cell.counting(unit.apply(row)) : cell;
        });
    }

    /** Why a column that seems to hold units of time does not count, starting with a space; empty for any other. */
    static String advice(Column column) {
        boolean isForTimes = isCalledUnit(column)
                && column.key().matches(".*(time|zeit|duration).*")
                && !column.hasNumbers()
                && !column.isEmpty();
        if (Suspects.isNote(column) || !(isForTimes || holdsUnits(column))) {
            return "";
        }
        String obstacle = obstacle(column);
        if (isCalledUnit(column)) {
            return obstacle.isEmpty()
                    ? " It holds units of time, but a heading names another unit, or it is unclear which times they are for. Name it after those, as in 'run time unit'."
                    : obstacle;
        }
        return obstacle.isEmpty() && texts(column).anyMatch(text -> text.length() > 1)
                ? " If it holds the unit of the times, give " + column.option("unit") + "."
                : "";
    }

    /** The columns of numbers that its heading names, or else those of the work, or of several the one before it. */
    private static Stream<Column> subjects(Column column, boolean isOnly, Predicate<Column> holdsWork) {
        List<String> named = Names.words(column.meaning()).stream()
                .filter(UNIT.asMatchPredicate().or(FILLER.asMatchPredicate()).negate())
                .toList();
        Stream<Column> numbers = column.table().columns().filter(Column::hasNumbers);
        if (!named.isEmpty()) {
            List<Column> alike = numbers.filter(each ->
                            Names.words(each.title() + " " + each.meaning()).containsAll(named))
                    .toList();
            boolean meansDuration = alike.isEmpty() && Heading.DURATION.fits(String.join(" ", named));
            return meansDuration ? column.table().columns(Heading.DURATION) : alike.stream();
        }
        Predicate<Column> isBefore = each -> each.index() == column.index() - 1;
        Predicate<Column> isMeant = each -> isOtherTime(each)
                ? column.key().contains("time") || isBefore.test(each)
                : holdsWork.test(each) || each.measure().isPresent();
        return numbers.filter(isOnly ? isMeant : isBefore);
    }

    private static boolean isOfWork(Column column) {
        return column.is(Heading.DURATION, Heading.MINUTES_PER_PIECE, Heading.PIECES_PER_HOUR, Heading.SETUP);
    }

    private static boolean isOtherTime(Column column) {
        return column.is(Heading.WAIT, Heading.MAX_WAIT, Heading.RELEASE, Heading.DUE);
    }

    /** "Minutes" and "Minutes per piece" are the usual names of columns, and so yield to a column of units. */
    private static boolean namesUnit(Column column) {
        return column.unit().isPresent()
                && !(column.unit().get() == TimeUnit.MINUTES && column.key().startsWith("minutes"));
    }

    private static boolean isCalledUnit(Column column) {
        return Names.words(column.meaning()).stream().anyMatch(UNIT.asMatchPredicate());
    }

    private static boolean holdsUnits(Column column) {
        return texts(column).limit(MOST_UNITS).map(TimeMeasure::of).anyMatch(Optional::isPresent);
    }

    private static Stream<String> texts(Column column) {
        return column.cells().map(Cell::text).distinct();
    }

    private static String obstacle(Column column) {
        return column.obstacle(cell ->
                measure(cell.name()).orElseThrow(() -> new BadValue("is not a unit of time. Write h, min or s.")));
    }

    /** Beside other units of time, M is no metre. */
    private static Optional<TimeMeasure> measure(String text) {
        return TimeMeasure.of(text.equalsIgnoreCase("m") ? "min" : text);
    }
}
