package io.flowshop.tables.routing;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.OptionCells;
import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.context.WorkTime;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row for each option: job, stage, machine and duration. */
final class LongForm {
    private static final String LAYOUT = "A table with a row for each option needs job, stage, machine and duration."
            + " With a column 'step' or with --shop it can do without stage, and with a stage without machine.";

    private final RoutingColumns columns;
    private final ShopDraft draft;
    private final StageDraft stages;
    private final Remarks remarks;
    private final WorkColumns work;
    private final TimeUnit unit;
    private final Map<String, Integer> demands;
    private final RouteRows routes;

    /** Absent unless a time depends on it. */
    private final int quantity;

    /** By job, the first that its rows give. */
    private final Map<String, Row> quantities = new HashMap<>();

    /** The column of machines, or that of stages if the table has no other. */
    private final int where;

    /** Whether the table needs steps, as no flow of stages gives the route. */
    private final boolean needsSteps;

    LongForm(List<Row> rows, RoutingColumns columns, ShopDraft draft, TableSettings settings, Remarks remarks)
            throws TableException {
        this.columns = columns;
        this.draft = draft;
        this.remarks = remarks;
        stages = draft.stages();
        unit = settings.shop().timeUnit();
        Table table = columns.table();
        where = columns.has(Heading.STAGE) && !columns.has(Heading.MACHINE)
                ? columns.of(Heading.STAGE)
                : table.require(Heading.MACHINE, LAYOUT);
        work = new WorkColumns(
                table, Objects.requireNonNullElse(settings.numbersCount(), unit), /* piecesAdd= */ false, remarks);
        work.columns().forEach(columns::use);
        quantity = work.countPieces() ? table.require(Heading.QUANTITY, "The times are per piece.") : Table.ABSENT;
        columns.take(Heading.QUANTITY, quantity);
        boolean lotsCount = columns.has(Heading.TRANSFER_QUANTITY) || columns.has(Heading.SIZE_PER_PIECE);
        if (quantity == Table.ABSENT && lotsCount) {
            columns.take(Heading.QUANTITY, table.columns(Heading.QUANTITY).get(0));
        }
        demands = columns.demands("");

        boolean byName = columns.has(Heading.OPERATION_NAME);
        needsSteps = byName || !(stages.areGiven() || columns.has(Heading.STAGE));
        var layout = new RouteRows.Layout(
                columns.of(Heading.STEP), columns.of(Heading.STAGE), RouteRows.nameColumn(table), where);
        rows.stream()
                .filter(row -> !row.cell(columns.of(Heading.QUANTITY)).isEmpty())
                .forEach(row -> quantities.putIfAbsent(Names.key(job(row)), row));
        routes = new RouteRows(table, RouteRows.byOwner(rows, this::job), layout, columns.used(), remarks);
        if (needsSteps && !columns.has(Heading.STEP) && !routes.numbersAll()) {
            table.require(Heading.STAGE, LAYOUT);
        }
        if (byName) {
            remarks.assume(
                    "route",
                    table.header(),
                    layout.name(),
                    () ->
                            "The operations fit no one flow of stages, so each job runs them in the order of its rows. If that is wrong, number them in a column 'step'.");
        }
        columns.checkResources(draft.process().resources());
    }

    void read() throws TableException {
        for (Row row : routes.rows()) {
            if (!row.cell(where).isEmpty() || !draft.leavesOutTotals(row)) {
                read(row);
            }
        }
    }

    private void read(Row row) throws TableException {
        JobDraft job = draft.job(row);
        String stage = columns.has(Heading.MACHINE) ? draft.stage(row) : null;
        List<String> machines = remarks.required(row, where, cell -> machines(cell.name(), stage, row));
        Long length = quantity == Table.ABSENT ? length(row) : lengthOfPieces(row);
        if (job != null && machines != null && length != null) {
            Integer step = needsSteps ? routes.step(row) : remarks.optional(row, columns.of(Heading.STEP), Cell::step);
            BigDecimal pieces =
                    quantityRow(row).cell(columns.of(Heading.QUANTITY)).piecesIfAny();
            draft.addOptions(
                    job, machines, length, step, new OptionCells(columns.table(), row, work.main(), demands), pieces);
        }
    }

    private @Nullable Long length(Row row) throws TableException {
        Long run = remarks.required(row, work.main(), cell -> draft.times().length(cell, row, work.main()));
        Long setup = remarks.optional(row, work.setup(), cell -> draft.times().length(cell, row, work.setup()));
        if (setup != null && setup < 0) {
            remarks.error(row, work.setup(), "The setup is negative. Write 0 or more.");
        }
        return run == null || run < 0 || setup == null ? run : Long.valueOf(run + setup);
    }

    private @Nullable Long lengthOfPieces(Row row) throws TableException {
        WorkTime each = work.read(row);
        work.columns().stream()
                .filter(column -> !work.isRate(column))
                .forEach(column -> draft.times().noteUnit(row.cell(column), column));
        if (!each.countsPieces()) {
            return remarks.required(row, where, cell -> each.forQuantity(BigDecimal.ZERO, unit));
        }
        return remarks.required(quantityRow(row), quantity, cell -> each.forQuantity(cell.pieces(), unit));
    }

    private Row quantityRow(Row row) {
        return row.cell(columns.of(Heading.QUANTITY)).isEmpty()
                ? quantities.getOrDefault(Names.key(job(row)), row)
                : row;
    }

    private String job(Row row) {
        return row.cell(columns.of(Heading.JOB)).text();
    }

    private List<String> machines(String name, @Nullable String stage, Row row) throws BadValue {
        if (!columns.has(Heading.MACHINE)) {
            return stages.machinesAt(name, row);
        }
        boolean oneMachine = stages.areGiven() ? stages.knows(name) : columns.has(Heading.STAGE);
        return oneMachine ? List.of(stages.machine(name, stage, row)) : stages.machinesOf(name, row);
    }
}
