package io.flowshop.tables.dispatch;

import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The loads and tools of a process plant's operations, as a dispatch list gives them. */
final class ProcessCells {
    /** Loads are numbered on each machine. */
    record Load(int number, long percent) {}

    private final IdentityHashMap<Operation, Load> loads = new IdentityHashMap<>();
    private final IdentityHashMap<Operation, String> tools = new IdentityHashMap<>();

    ProcessCells(@Nullable Request request, List<Operation> operations) {
        if (request == null || !Plant.isProcessPlant(request.shop())) {
            return;
        }
        Plant plant = Plant.of(request.shop());
        Function<Operation, String> load = operation -> operation.start() + " " + operation.machine();
        Map<String, List<Operation>> together = operations.stream()
                .filter(operation -> operation.end() > operation.start())
                .sorted(Comparator.comparingLong(Operation::start))
                .collect(Collectors.groupingBy(load, LinkedHashMap::new, Collectors.toList()));
        var counts = new HashMap<String, Integer>();
        var places = new HashMap<String, String>();
        for (List<Operation> members : together.values()) {
            String machine = members.get(0).machine();
            Station station = plant.station(machine);
            int number = counts.merge(machine, 1, Integer::sum);
            double size = members.stream()
                    .map(plant.floor()::option)
                    .filter(Objects::nonNull)
                    .mapToDouble(Option::size)
                    .sum();
            Long capacity = station.machine().loadCapacity();
            for (Operation operation : members) {
                if (capacity != null) {
                    loads.put(operation, new Load(number, Math.max(1, (long) (100 * size / (double) capacity))));
                }
                for (String tool : station.setups().tools(operation.demands())) {
                    String before = places.put(tool, machine);
                    String from = before == null ? plant.floor().placeOf(tool) : before;
                    boolean moves = from != null
                            && !from.equals(machine)
                            && !plant.floor().isRunning(operation);
                    tools.merge(
                            operation, moves ? tool + " (from " + from + ")" : tool, (one, next) -> one + ", " + next);
                }
            }
        }
    }

    @Nullable
    Load load(Operation operation) {
        return loads.get(operation);
    }

    /** With where to fetch them from. */
    @Nullable
    String tools(Operation operation) {
        return tools.get(operation);
    }
}
