package io.flowshop.tables.routing;

import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.values.BadValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides what gives the routes of a table with a row for each option: its steps, its stages or the names of its operations. */
final class RouteColumns {
    private final JobColumns columns;
    private final Table table;
    private final StageDraft plant;
    private final Column name;
    private final Column machine;
    private final Map<String, Integer> stageNumbers = new HashMap<>();
    private final Map<String, Integer> stagesOfMachines = new HashMap<>();

    RouteColumns(JobColumns columns, StageDraft plant) {
        this.columns = columns;
        this.plant = plant;
        table = columns.table();
        name = RouteRows.nameColumn(table);
        machine = columns.of(Heading.MACHINE);
    }

    /** Only AUTO lets each job have a route of its own. */
    void take(boolean isAuto) {
        if (columns.has(Heading.STAGE)) {
            String advice = " If it numbers each job's operations, call it 'step'.";
            table.columns(Heading.OPERATION).forEach(column -> columns.setAside(column, advice));
            columns.tryTaking(Heading.STEP, table.columns(Heading.STEP), columns::whyNotSteps);
            return;
        }
        List<Column> steps = table.columns(Heading.STEP, Heading.OPERATION).toList();
        columns.tryTaking(Heading.STEP, steps.stream(), columns::whyNotSteps);
        Column numbered =
                steps.stream().filter(RouteRows::isNumbered).findFirst().orElse(Column.ABSENT);
        if (name.exists() && machine.exists() && isAuto && !numbered.exists() && !namesFitStages()) {
            columns.takeAs(Heading.OPERATION_NAME, name);
        } else if (!plant.areGiven()) {
            // Nothing else gives the route, so the best column there is has to do.
            if (!columns.has(Heading.STEP)) {
                columns.takeAs(Heading.STEP, numbered);
            }
            // A work centre beside a machine is its stage, and so is an operation that has a name.
            Stream<Column> centres = table.columns(Heading.MACHINE).filter(each -> !each.plainlyIs(Heading.MACHINE));
            if (!(columns.has(Heading.STEP) && machine.exists())) {
                Stream.concat(Stream.concat(steps.stream(), centres), Stream.of(name))
                        .filter(column -> !columns.isUsed(column))
                        .findFirst()
                        .ifPresent(column -> columns.takeAs(Heading.STAGE, column));
            }
        }
    }

    /** Whether the operations fit one flow: the plant's if it has one, or else that of the names as they first appear. */
    private boolean namesFitStages() {
        if (plant.areGiven() && name.cells().allMatch(cell -> plant.knowsStage(cell.text()))) {
            return true;
        }
        List<Row> rows = table.rows().stream()
                .filter(row -> !row.cell(name).key().isEmpty()
                        && !row.cell(machine).key().isEmpty())
                .toList();
        rows.forEach(row -> stageNumbers.putIfAbsent(row.cell(name).key(), stageNumbers.size()));
        return RouteRows.byOwner(rows, row -> row.cell(columns.of(Heading.JOB))).stream()
                .allMatch(this::fitsStages);
    }

    private boolean fitsStages(List<Row> route) {
        var operations = new TreeMap<Integer, String>();
        var machinesLeft = new HashSet<String>();
        var machinesAtHand = new HashSet<String>();
        int last = -1;
        for (Row row : route) {
            String operation = row.cell(name).key();
            String on = row.cell(machine).key();
            int stage = plant.areGiven() ? stageInPlant(row) : stageNumbers.getOrDefault(operation, 0);
            if (stage != last) {
                machinesLeft.addAll(machinesAtHand);
                machinesAtHand.clear();
            }
            boolean goesBack = !operations.containsKey(stage) && operations.higherKey(stage) != null;
            if (goesBack
                    || machinesLeft.contains(on)
                    || stagesOfMachines.computeIfAbsent(on, unused -> stage) != stage
                    || !operations.computeIfAbsent(stage, unused -> operation).equals(operation)) {
                return false;
            }
            machinesAtHand.add(on);
            last = stage;
        }
        return true;
    }

    /** An unknown machine is reported when the row is read. */
    private int stageInPlant(Row row) {
        List<String> machines = BadValue.ifGood(
                        () -> plant.machinesOf(row.cell(machine).name(), row))
                .orElse(List.of());
        return machines.isEmpty() ? 0 : plant.stageNumberOf(machines.get(0));
    }
}
