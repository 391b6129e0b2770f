package io.flowshop.tables.routing;

import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells whether operations that have names and no numbers fit one flow of stages. */
final class NamedOperations {
    private final RoutingColumns columns;
    private final StageDraft plant;
    private final int name;
    private final Map<String, Integer> stageNumbers = new HashMap<>();
    private final Map<String, Integer> stagesOfMachines = new HashMap<>();

    /** The stages are the plant's if it has any, or else the names in the order in which they first appear. */
    NamedOperations(RoutingColumns columns, StageDraft plant, int name) {
        this.columns = columns;
        this.plant = plant;
        this.name = name;
    }

    boolean fitStages() {
        Table table = columns.table();
        if (plant.areGiven() && table.cells(name).allMatch(cell -> plant.knowsStage(cell.text()))) {
            return true;
        }
        List<Row> rows = table.rows().stream()
                .filter(row -> !key(row, name).isEmpty() && !machine(row).isEmpty())
                .toList();
        rows.forEach(row -> stageNumbers.putIfAbsent(key(row, name), stageNumbers.size()));
        return RouteRows.byOwner(rows, row -> row.cell(columns.of(Heading.JOB)).text()).stream()
                .allMatch(this::fitsStages);
    }

    private boolean fitsStages(List<Row> route) {
        var names = new TreeMap<Integer, String>();
        var machinesLeft = new HashSet<String>();
        var machinesAtHand = new HashSet<String>();
        int last = -1;
        for (Row row : route) {
            int stage = stage(row);
            if (stage != last) {
                machinesLeft.addAll(machinesAtHand);
                machinesAtHand.clear();
            }
            boolean goesBack = !names.containsKey(stage) && names.higherKey(stage) != null;
            if (goesBack
                    || machinesLeft.contains(machine(row))
                    || stagesOfMachines.computeIfAbsent(machine(row), unused -> stage) != stage
                    || !names.computeIfAbsent(stage, unused -> key(row, name)).equals(key(row, name))) {
                return false;
            }
            machinesAtHand.add(machine(row));
            last = stage;
        }
        return true;
    }

    private int stage(Row row) {
        try {
            return plant.areGiven()
                    ? plant.machinesOf(row.cell(columns.of(Heading.MACHINE)).name(), row).stream()
                            .mapToInt(plant::stageNumberOf)
                            .findFirst()
                            .orElse(0)
                    : stageNumbers.getOrDefault(key(row, name), 0);
        } catch (BadValue reportedWhenTheRowIsRead) {
            return 0;
        }
    }

    private String machine(Row row) {
        return key(row, columns.of(Heading.MACHINE));
    }

    private static String key(Row row, int column) {
        return Names.key(row.cell(column).text());
    }
}
