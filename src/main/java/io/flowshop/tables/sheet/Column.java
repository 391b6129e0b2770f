package io.flowshop.tables.sheet;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of one table, and what its heading says. */
@SuppressWarnings(
        "NullableOptional") // Every cell asks for the unit and the order, which are null until the first does.
public final class Column {
    /** The column that is not there. All its cells are empty. */
    public static final Column ABSENT = new Column(Table.headless("", List.of(), Glossary.NONE), -1);

    private final Table table;
    private final int index;
    private final Optional<String> explanation;
    private final String key;
    private @Nullable Optional<TimeUnit> unit;
    private @Nullable Optional<DateOrder> dateOrder;

    Column(Table table, int index) {
        this.table = table;
        this.index = index;
        String title = table.header().cell(index).text();
        explanation = table.glossary().find(title);
        key = Heading.key(explanation.orElse(title));
    }

    public boolean exists() {
        return index >= 0;
    }

    public int index() {
        return index;
    }

    Table table() {
        return table;
    }

    public String title() {
        return table.header().cell(index).text();
    }

    /** Whether the user has said what its heading means. */
    public boolean isExplained() {
        return explanation.isPresent();
    }

    /** Its heading, or what the user has said that it means. */
    public String meaning() {
        return explanation.orElse(title());
    }

    /** The {@link Heading#key} of its meaning. */
    public String key() {
        return key;
    }

    /** Whether it has one of these headings, by any of their names. */
    public boolean is(Heading... headings) {
        return Stream.of(headings).anyMatch(heading -> heading.fits(key));
    }

    /** Whether it has this heading by a name that can mean nothing else. */
    public boolean plainlyIs(Heading heading) {
        return isExplained() ? heading.fits(key) : heading.plainlyFits(key);
    }

    /** Those that are not empty. */
    public Stream<Cell> cells() {
        return table.rows().stream().map(row -> row.cell(index)).filter(cell -> !cell.isEmpty());
    }

    public boolean isEmpty() {
        return cells().findAny().isEmpty();
    }

    public boolean hasNumbers() {
        return cells().anyMatch(Cell::looksNumeric);
    }

    /** The unit that its heading names, as {@code run time (h)}, {@code Hours} and {@code Seconds per piece} do. */
    public Optional<TimeUnit> unit() {
        if (unit == null) {
            // "Minutes" is also just the name of a column, so as a meaning it does not overrule a heading's own unit.
            unit = Heading.unit(meaning())
                    .or(() -> measure().map(TimeMeasure::unit))
                    .or(() -> explanation.flatMap(TimeMeasure::in).map(TimeMeasure::unit));
        }
        return unit;
    }

    /** What its heading says that it counts, if it is that of a run's time, or one that the user has explained. */
    public Optional<TimeMeasure> measure() {
        Optional<TimeMeasure> own = TimeMeasure.in(title());
        if (!isExplained()) {
            return own.filter(measure -> measure.isOfARun() && title().length() > 1 && table.saysWhere());
        }
        return own.filter(measure ->
                        measure.countsPieces() || Heading.unit(meaning()).isEmpty())
                .or(() -> TimeMeasure.in(meaning()));
    }

    /** One date that can be read in only one way, such as 19/03/2027, settles the order for all. */
    @Nullable
    DateOrder dateOrder() {
        if (dateOrder == null) {
            dateOrder = Optional.ofNullable(DateOrder.shownBy(cells().map(Cell::text)));
        }
        return dateOrder.orElse(null);
    }

    /** What is in the way of reading every cell, starting with a space; empty if nothing is. */
    public String obstacle(TableCell.Reading<?> reading) {
        var dropped = new Remarks(table);
        for (Row row : table.rows()) {
            TableCell cell = dropped.at(row, this);
            try {
                if (!cell.isBlank()) {
                    var unused = reading.of(cell);
                }
            } catch (BadValue bad) {
                return " To have it read, mend row " + row.number() + ": " + cell.quoted() + " " + bad.getMessage();
            }
        }
        return "";
    }

    /** The option that gives its heading this meaning. */
    public String option(String meaning) {
        return Suggestions.option(title(), meaning);
    }

    /** As {@code column D (duration)}. */
    public String describe() {
        return "column " + letters() + (title().isEmpty() ? "" : " (" + Wording.pathStep(title()) + ")");
    }

    String letters() {
        var letters = new StringBuilder();
        for (int rest = index + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }
}
