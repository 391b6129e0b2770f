package io.flowshop.tables.routing;

import io.flowshop.tables.context.OptionCells;
import io.flowshop.tables.routing.MachineColumns.MachineColumn;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import java.util.HashSet;
import java.util.List;

/** A row for each job and a column for each machine. An empty cell or a dash means that the job cannot run there. */
final class WideForm {
    private final RoutingColumns columns;
    private final ShopDraft draft;
    private final Remarks remarks;
    private final List<MachineColumn> machines;

    WideForm(RoutingColumns columns, ShopDraft draft, TableChoices choices, Remarks remarks) throws TableException {
        this.columns = columns;
        this.draft = draft;
        this.remarks = remarks;
        machines = new MachineColumns(columns, draft.stages(), choices.columns(), remarks)
                .find(draft.process().resources());
        // The header gives the order of the stages, whichever of them the first job skips.
        Row header = columns.table().header();
        var seen = new HashSet<String>();
        for (MachineColumn each : machines) {
            String stage = each.stage();
            if (!seen.add(Names.key(each.machine()))) {
                remarks.error(
                        header,
                        each.column(),
                        "Machine " + Wording.quote(each.machine())
                                + " has a column already. Give each machine one, and a name of its own.");
            } else if (stage != null) {
                remarks.optional(
                        header,
                        each.column(),
                        cell -> draft.stages()
                                .machine(each.machine(), draft.stages().stage(stage), header));
            }
        }
        remarks.throwErrors();
    }

    void read(List<Row> rows) throws TableException {
        for (Row row : rows) {
            read(row);
        }
    }

    private void read(Row row) throws TableException {
        JobDraft job = draft.leavesOutTotals(row) ? null : draft.job(row);
        if (job == null) {
            return;
        }
        String stage = draft.stage(row);
        for (MachineColumn each : machines) {
            Long length = remarks.optional(row, each.column(), cell -> duration(cell, row, each.column()));
            String machine = length == null
                    ? null
                    : remarks.optional(
                            row, each.column(), cell -> draft.stages().machine(each.machine(), stage, row));
            if (length != null && machine != null) {
                draft.addOptions(
                        job,
                        List.of(machine),
                        length,
                        remarks.optional(row, columns.of(Heading.STEP), Cell::step),
                        new OptionCells(columns.table(), row, each.column(), each.demands()),
                        null);
            }
        }
    }

    private long duration(Cell cell, Row row, int column) throws BadValue {
        if (cell.fault() == null && !cell.looksNumeric()) {
            throw new BadValue(
                    "is not a number. Write the duration, or leave the cell empty if the job cannot run there.");
        }
        return draft.times().length(cell, row, column);
    }
}
