package io.flowshop.tables.routing;

import io.flowshop.model.Algorithm;
import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Priorities;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides on the columns step, wait, after, priority, deadline, next step and quantity completed. Tables also use these headings for notes of their own, so a
 * column counts only if every cell of it can be read. Otherwise it is ignored, and a warning says what is in the way.
 */
final class OptionalColumns {
    private static final String NUMBERS_ARE_UNCLEAR =
            " A number does not say whether 1 comes first or last. Write low, normal, high or rush, or, if a larger number matters more, call the column 'priority weight'.";
    private static final String MAY_BE_KILOGRAMS =
            " If it says how much each job matters, rather than what it weighs, call it 'priority weight'.";

    private final RoutingColumns columns;
    private final Table table;
    private final TableSettings settings;

    /** Its remarks are dropped, since they come again when the rows are read. */
    private final TimeCells trial;

    OptionalColumns(RoutingColumns columns, TableSettings settings) {
        this.columns = columns;
        this.table = columns.table();
        this.settings = settings;

        trial = new TimeCells(table, settings, new Remarks(table));
    }

    /** Takes those that count. A list of orders has no other use for the headings, so there a bad cell is an error. */
    void take(Form form, StageDraft plant, TimeCells times, Remarks.Reading<List<String>> after) {
        if (!columns.tryTaking(
                Heading.PRIORITY_WEIGHT,
                table.columns(Heading.PRIORITY_WEIGHT),
                column -> form == Form.ORDERS ? null : whyNotWeights(column, Cell::count))) {
            columns.tryTaking(
                    Heading.PRIORITY,
                    table.columns(Heading.PRIORITY),
                    column -> table.hasNumbers(column)
                            ? NUMBERS_ARE_UNCLEAR
                            : form == Form.ORDERS
                                    ? null
                                    : whyNotWeights(column, cell -> Priorities.weight(cell.name())));
        }
        columns.tryTaking(
                Heading.AFTER,
                table.columns(Heading.AFTER),
                column -> form == Form.ORDERS ? null : table.obstacle(column, after));
        columns.tryTaking(
                Heading.DEADLINE,
                table.columns(Heading.DEADLINE),
                column -> whyNotOfJobs(column, cell -> deadline(cell, column)));
        if (form == Form.LONG) {
            takeRoute(plant);
        } else if (form == Form.WIDE && columns.has(Heading.STAGE)) {
            columns.tryTaking(Heading.STEP, table.columns(Heading.STEP), this::whyNotSteps);
        }
        if (form == Form.LONG || (form == Form.WIDE && columns.has(Heading.STAGE))) {
            columns.tryTaking(
                    Heading.WAIT,
                    table.columns(Heading.WAIT),
                    column -> table.obstacle(column, cell -> times.waitTime(cell, column)));
        }
        if (form == Form.ORDERS || columns.has(Heading.STEP)) {
            columns.tryTaking(
                    Heading.NEXT_STEP, table.columns(Heading.NEXT_STEP), column -> whyNotOfJobs(column, Cell::step));
        }
        if (form == Form.ORDERS && table.has(Heading.QUANTITY)) {
            columns.tryTaking(
                    Heading.QUANTITY_COMPLETED,
                    table.columns(Heading.QUANTITY_COMPLETED),
                    column -> table.obstacle(column, Cell::piecesDone));
        }
    }

    /** Why a column with one of these headings does not count, and how to make it; empty for any other column. */
    String advice(int column) {
        return columns.obstacle(column) + (table.key(column).equals("weight") ? MAY_BE_KILOGRAMS : "");
    }

    /** What to tell a user whose job comes back to a machine or a stage. */
    String howToNumberSteps() {
        return table.columns(Heading.STEP).stream()
                .findFirst()
                .map(column -> "The " + table.describe(column) + " would allow that, but is ignored." + advice(column))
                .orElse("If it comes back there, number its operations in a column 'step'.");
    }

    private void takeRoute(StageDraft plant) {
        var steps = new ArrayList<>(table.columns(Heading.STEP));
        if (columns.has(Heading.STAGE)) {
            table.columns(Heading.OPERATION)
                    .forEach(column ->
                            columns.setAside(column, " If it numbers each job's operations, call it 'step'."));
        } else {
            steps.addAll(table.columns(Heading.OPERATION));
        }
        columns.tryTaking(Heading.STEP, steps, this::whyNotSteps);
        int names = RouteRows.nameColumn(table);
        if (names != Table.ABSENT
                && !columns.has(Heading.STAGE)
                && columns.has(Heading.MACHINE)
                && settings.plant().algorithm() == Algorithm.AUTO
                && steps.stream().noneMatch(column -> RouteRows.isNumbered(table, column))
                && !new NamedOperations(columns, plant, names).fitStages()) {
            columns.take(Heading.OPERATION_NAME, names);
        }
        if (columns.has(Heading.STAGE) || columns.has(Heading.OPERATION_NAME) || plant.areGiven()) {
            return;
        }
        // Nothing else gives the route, so the best column there is has to do.
        for (int column : steps) {
            if (!columns.has(Heading.STEP) && RouteRows.isNumbered(table, column)) {
                columns.take(Heading.STEP, column);
            }
        }
        // A work centre beside a machine is its stage, and so is an operation that has a name.
        var stages = new ArrayList<>(steps);
        stages.addAll(table.columns(Heading.MACHINE).stream()
                .filter(column -> !table.plainlyIs(Heading.MACHINE, column))
                .toList());
        if (names != Table.ABSENT) {
            stages.add(names);
        }
        stages.removeIf(columns::isUsed);
        if (!stages.isEmpty() && !(columns.has(Heading.STEP) && columns.has(Heading.MACHINE))) {
            columns.take(Heading.STAGE, stages.get(0));
        }
    }

    boolean namesOtherUnits() {
        return IntStream.range(0, table.header().width())
                .anyMatch(column -> table.unit(column)
                        .filter(unit -> unit != settings.shop().timeUnit())
                        .isPresent());
    }

    /** Beside dates or other units, a bare number may be a week as well as a time. */
    private long deadline(Cell cell, int column) throws BadValue {
        boolean unitsDiffer = table.unit(column).isEmpty() && namesOtherUnits();
        if (cell.isBareNumber()
                && !cell.text().matches("20\\d{6}")
                && (settings.shop().origin() != null || unitsDiffer)) {
            throw new BadValue("is a bare number. Write a date like 2027-03-04 14:00, or a time with its unit.");
        }
        return trial.due(cell, table.header(), column);
    }

    private @Nullable String whyNotWeights(int column, Remarks.Reading<Long> weight) {
        return table.cells(column).allMatch(Cell::saysNone) ? " It is empty." : whyNotOfJobs(column, weight);
    }

    /** For a value that a job has once. */
    private @Nullable String whyNotOfJobs(int column, Remarks.Reading<?> reading) {
        var words = new HashMap<String, String>();
        for (Row row : table.rows()) {
            String job = row.cell(columns.of(Heading.JOB)).text();
            String word = Names.key(row.cell(column).text());
            if (!word.isEmpty()
                    && !row.cell(column).saysNone()
                    && !words.computeIfAbsent(Names.key(job), unused -> word).equals(word)) {
                return " To have it read, give job " + Wording.quote(job) + " just one: row " + row.number()
                        + " differs from a row above.";
            }
        }
        return table.obstacle(column, reading);
    }

    private @Nullable String whyNotSteps(int column) {
        var numbered = new HashMap<String, Boolean>();
        for (Row row : table.rows()) {
            String job = row.cell(columns.of(Heading.JOB)).text();
            boolean hasStep = !row.cell(column).isEmpty() && !row.cell(column).saysNone();
            if (numbered.computeIfAbsent(Names.key(job), unused -> hasStep) != hasStep) {
                return " Job " + Wording.quote(job) + " has a step in only some of its rows, as row " + row.number()
                        + " shows. Fill in all, or none.";
            }
        }
        return table.obstacle(column, Cell::step);
    }
}
