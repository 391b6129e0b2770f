package io.flowshop.tables.workbook;

import io.flowshop.tables.context.TableReader;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of standing data by its headings, and names the columns that nothing has asked for. */
final class SheetRows extends TableReader {
    /** What these columns say would limit the plan, on whichever sheet they stand. */
    private static final Pattern OF_THE_PLANT =
            Pattern.compile("holds?|tools?|crew|size|people|attribute|machines?|shifts?");

    private final PlantDraft plant;
    private final List<Heading> required;
    private final List<Heading> optional = new ArrayList<>();

    SheetRows(Table table, PlantDraft plant, Heading... required) throws TableException {
        super(table);
        this.plant = plant;
        this.required = List.of(required);
        String names = Wording.quoteSome(Stream.of(required).map(Heading::word).toList());
        require("The sheet needs " + names + ".", required);
    }

    /** The heading of the column that names machines. Stages will do. */
    static Heading ofMachines(Table table) {
        return !table.has(Heading.MACHINE) && table.has(Heading.STAGE) ? Heading.STAGE : Heading.MACHINE;
    }

    void mayHave(Heading... headings) throws TableException {
        Collections.addAll(optional, headings);
        take(headings);
    }

    @Override
    public void tryTaking(Heading heading, Stream<Column> candidates, Function<Column, String> obstacleOf) {
        optional.add(heading);
        super.tryTaking(heading, candidates, obstacleOf);
    }

    /** Without a last row of totals, and without footnotes. */
    List<Row> rows() {
        List<Row> rows = required.size() > 1 ? rowsAboveFootnotes() : table().rows();
        boolean hasTotals = !rows.isEmpty()
                && at(rows.get(rows.size() - 1), required.get(0)).leavesOutTotals();
        return hasTotals ? rows.subList(0, rows.size() - 1) : rows;
    }

    /** Here, a dash is never a name. */
    @Override
    public <T> @Nullable T optional(Row row, Heading heading, TableCell.Reading<T> reading) throws TableException {
        return at(row, heading).saysNone() ? null : super.optional(row, heading, reading);
    }

    /**
     * Throws the errors, or else gives the plant the warnings.
     *
     * @param otherNames the user's own, which a column may have
     */
    void finish(List<String> otherNames, Function<Column, String> advice) throws TableException {
        var expected = new ArrayList<>(otherNames);
        optional.stream().filter(heading -> !has(heading)).map(Heading::word).forEach(expected::add);
        Function<Column, String> remedy = column -> isSetAside(column)
                ? obstacle(column)
                : Wording.didYouMean(column.meaning(), expected) + advice.apply(column);
        remarks().ignore(unused().filter(column -> !Suspects.isNote(column)), this::matters, remedy);
        try {
            remarks().throwErrors();
        } catch (TableException errors) {
            // A column that has been set aside may be the cause.
            throw unused().anyMatch(this::isSetAside) ? errors.after(remarks().warnings()) : errors;
        }
        remarks().warnings().forEach(plant::warn);
    }

    void finish() throws TableException {
        finish(List.of(), column -> "");
    }

    private boolean isSetAside(Column column) {
        return !obstacle(column).isEmpty();
    }

    private boolean matters(Column column) {
        boolean isOfThePlant = OF_THE_PLANT.matcher(column.key()).matches();
        return isSetAside(column) || Suspects.mayChangeThePlan(column) || (isOfThePlant && !column.isEmpty());
    }
}
