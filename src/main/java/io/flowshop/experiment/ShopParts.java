package io.flowshop.experiment;

import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Stage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the generators have in common. */
final class ShopParts {
    private ShopParts() {}

    /** The items that a function makes of the numbers 1 to {@code count}. */
    static <T> List<T> numbered(int count, IntFunction<T> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).toList();
    }

    /** Stage 2 has the machines B1, B2 and so on. */
    static Stage stage(int number, int machines) {
        char letter = (char) ('A' + number - 1);
        return new Stage("stage" + number, numbered(machines, machine -> Machine.named("" + letter + machine)), null);
    }

    static List<Resource> resources(int count, long capacity) {
        return numbered(count, resource -> Resource.of("R" + resource, capacity));
    }

    static Map<String, Long> demandsOnEach(List<Resource> resources, Range units, Dice dice) {
        var demands = new HashMap<String, Long>();
        resources.forEach(resource -> demands.put(resource.name(), (long) dice.within(units)));
        demands.values().removeIf(demand -> demand == 0);
        return demands;
    }

    /** An option on each of the stage's machines. */
    static List<Option> options(Stage stage, Range durations, Supplier<Map<String, Long>> demands, Dice dice) {
        return stage.machines().stream()
                .map(machine -> new Option(
                        machine.name(), dice.within(durations), demands.get(), null, 0, null, null, null, 1, 1, null))
                .toList();
    }
}
