package io.flowshop.tables.routing;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.context.WorkTime;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row for each option: job, stage, machine and duration. */
final class LongForm {
    private static final String LAYOUT = "A table with a row for each option needs job, stage, machine and duration."
            + " With a column 'step' or with --shop it can do without stage, and with a stage without machine.";

    private final JobColumns columns;
    private final ShopDraft draft;
    private final StageDraft stages;
    private final WorkColumns work;
    private final boolean countsPieces;
    private final Map<String, Column> demands;
    private final RouteRows routes;

    /** By job, the first that its rows give. */
    private final Map<String, TableCell> quantities = new HashMap<>();

    /** The column of machines, or that of stages if the table has no other. */
    private final Column where;

    /** Whether the table needs steps, as no flow of stages gives the route. */
    private final boolean needsSteps;

    LongForm(List<Row> rows, JobColumns columns, ShopDraft draft, StageDraft stages) throws TableException {
        this.columns = columns;
        this.draft = draft;
        this.stages = stages;
        Table table = columns.table();
        Column stage = columns.of(Heading.STAGE);
        where = stage.exists() && !columns.has(Heading.MACHINE) ? stage : table.require(Heading.MACHINE, LAYOUT);
        work = new WorkColumns(columns, columns.settings().bareUnit(), /* piecesAdd= */ false);
        countsPieces = work.countPieces();
        if (countsPieces) {
            columns.require("The times are per piece.", Heading.QUANTITY);
        } else if (columns.has(Heading.TRANSFER_QUANTITY) || columns.has(Heading.SIZE_PER_PIECE)) {
            columns.takeAs(Heading.QUANTITY, table.first(Heading.QUANTITY));
        }
        demands = columns.demands("");
        Column names = columns.of(Heading.OPERATION_NAME);
        needsSteps = names.exists() || !(stages.areGiven() || stage.exists());
        rows.stream()
                .map(row -> columns.at(row, Heading.QUANTITY))
                .filter(quantity -> !quantity.isEmpty())
                .forEach(quantity -> quantities.putIfAbsent(job(quantity.row()).key(), quantity));
        routes = new RouteRows(columns, RouteRows.byOwner(rows, this::job), stage, where);
        if (needsSteps && routes.lacksSteps()) {
            table.require(Heading.STAGE, LAYOUT);
        }
        if (names.exists()) {
            String message =
                    "The operations fit no one flow of stages, so each job runs them in the order of its rows. If that is wrong, number them in a column 'step'.";
            columns.header(names).assume("route", message);
        }
        columns.checkResources();
    }

    void read() throws TableException {
        for (Row row : routes.rows()) {
            if (!row.cell(where).isEmpty() || !job(row).leavesOutTotals()) {
                read(row);
            }
        }
    }

    private void read(Row row) throws TableException {
        JobDraft job = draft.job(row);
        String stage = columns.has(Heading.MACHINE) ? draft.stage(row) : null;
        List<String> machines = columns.at(row, where).required(cell -> machines(cell.name(), stage, row));
        TableCell time = columns.at(row, work.main());
        Long length = countsPieces ? lengthOfPieces(row) : length(time);
        if (job != null && machines != null && length != null) {
            Integer step = needsSteps ? routes.step(row) : columns.optional(row, Heading.STEP, Cell::step);
            draft.addOptions(
                    job, machines, length, step, time, demands, quantity(row).piecesIfAny());
        }
    }

    private @Nullable Long length(TableCell time) throws TableException {
        Long run = time.required(columns.times()::length);
        Long setup = time.beside(work.setup()).optional(columns.times()::length);
        if (setup != null && setup < 0) {
            time.beside(work.setup()).error("The setup is negative. Write 0 or more.");
        }
        return run == null || run < 0 || setup == null ? run : Long.valueOf(run + setup);
    }

    private @Nullable Long lengthOfPieces(Row row) throws TableException {
        WorkTime each = work.read(row);
        TimeUnit unit = columns.settings().shop().timeUnit();
        work.lengths().forEach(column -> columns.times().noteUnit(columns.at(row, column)));
        return each.countsPieces()
                ? quantity(row).required(cell -> each.forQuantity(cell.pieces(), unit))
                : columns.at(row, where).required(cell -> each.forQuantity(BigDecimal.ZERO, unit));
    }

    private TableCell quantity(Row row) {
        TableCell own = columns.at(row, Heading.QUANTITY);
        return own.isEmpty() ? quantities.getOrDefault(job(row).key(), own) : own;
    }

    private TableCell job(Row row) {
        return columns.at(row, Heading.JOB);
    }

    private List<String> machines(String name, @Nullable String stage, Row row) throws BadValue {
        if (!columns.has(Heading.MACHINE)) {
            return stages.machinesAt(name, row);
        }
        boolean oneMachine = stages.areGiven() ? stages.knows(name) : columns.has(Heading.STAGE);
        return oneMachine ? List.of(stages.machine(name, stage, row)) : stages.machinesOf(name, row);
    }
}
