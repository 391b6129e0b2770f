package io.flowshop.tables.dispatch;

import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import io.flowshop.report.Answer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a dispatch list says in a process plant: who works each row, with which tool, in which load, and when it leaves. */
final class ProcessCells {
    private static final String VARIANT = "variant";
    private static final String TOOL = "tool";
    private static final String LOAD = "load";
    private static final String FULL = "full (%)";
    private static final String LEAVES = "leaves";

    private final IdentityHashMap<Operation, Map<String, Object>> cells = new IdentityHashMap<>();

    ProcessCells(Answer answer, LongFunction<Object> clock) {
        List<Operation> operations = answer.result().scheduleOrThrow().operations();
        var variants = new SavedNames(Stream.concat(
                SavedNames.variants(answer.jobs()),
                operations.stream().map(Operation::variant).filter(Objects::nonNull)));
        for (Operation operation : operations) {
            if (operation.variant() != null) {
                put(operation, VARIANT, variants.of(operation.variant()));
            }
            if (operation.leaves() != null) {
                put(operation, LEAVES, clock.apply(operation.leaves()));
            }
        }
        Request request = answer.request();
        if (request != null && Plant.isProcessPlant(request.shop())) {
            addLoadsAndTools(Plant.of(request.shop()), operations);
        }
    }

    /** Those that any of the rows needs. */
    static List<String> headings(Collection<Map<String, Object>> rows) {
        return Stream.of(VARIANT, TOOL, LOAD, FULL, LEAVES)
                .filter(heading -> rows.stream().anyMatch(row -> row.containsKey(heading)))
                .toList();
    }

    Map<String, Object> of(Operation operation) {
        return cells.getOrDefault(operation, Map.of());
    }

    /** Loads are numbered on each machine. */
    private void addLoadsAndTools(Plant plant, List<Operation> operations) {
        var counts = new HashMap<String, Integer>();
        var places = new HashMap<String, String>();
        for (List<Operation> load : operations.stream()
                .filter(operation -> operation.end() > operation.start())
                .sorted(Comparator.comparingLong(Operation::start))
                .collect(Collectors.groupingBy(
                        operation -> operation.start() + " " + operation.machine(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()) {
            String machine = load.get(0).machine();
            Station station = plant.station(machine);
            int number = counts.merge(machine, 1, Integer::sum);
            double size = load.stream()
                    .map(plant.floor()::option)
                    .filter(Objects::nonNull)
                    .mapToDouble(Option::size)
                    .sum();
            Long capacity = station.machine().loadCapacity();
            for (Operation operation : load) {
                if (capacity != null) {
                    put(operation, LOAD, number);
                    put(operation, FULL, Math.max(1, (long) (100 * size / (double) capacity)));
                }
                var tools = new StringJoiner(", ");
                for (String tool : station.setups().tools(operation.demands())) {
                    String before = places.put(tool, machine);
                    String from = before == null ? plant.floor().placeOf(tool) : before;
                    boolean moves = from != null
                            && !from.equals(machine)
                            && !plant.floor().isRunning(operation);
                    put(
                            operation,
                            TOOL,
                            tools.add(moves ? tool + " (from " + from + ")" : tool)
                                    .toString());
                }
            }
        }
    }

    private void put(Operation operation, String heading, Object cell) {
        cells.computeIfAbsent(operation, unused -> new HashMap<>()).put(heading, cell);
    }
}
