package io.flowshop.plant;

import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers the operations that start together on a machine that takes loads. They work as one. */
public final class Batches {
    private record Slot(String machine, long start) {}

    private final Plant plant;
    private final Map<Slot, Option> loads = new HashMap<>();

    public Batches(Plant plant) {
        this.plant = plant;
    }

    /** Takes an option with the duration that is left. */
    public void add(Option option, long start) {
        if (isShared(option)) {
            loads.merge(new Slot(option.machine(), start), option, Batches::together);
        }
    }

    /** The option by which the whole load works: the given one, where that works alone. */
    public Option of(Option option, long start) {
        return isShared(option) ? loads.getOrDefault(new Slot(option.machine(), start), option) : option;
    }

    private boolean isShared(Option option) {
        return plant.takesLoads()
                && option.duration() > 0
                && plant.station(option.machine()).takesLoads();
    }

    /** A feasible schedule in which the first operation of each load stands for all, with the highest of each demand. */
    public static List<Operation> asOne(Plant plant, List<Operation> operations) {
        if (!plant.takesLoads()) {
            return operations;
        }
        var places = new HashMap<Slot, Integer>();
        var kept = new ArrayList<Operation>();
        for (Operation operation : operations) {
            Integer place = operation.end() > operation.start()
                    ? places.putIfAbsent(new Slot(operation.machine(), operation.start()), kept.size())
                    : null;
            if (place == null) {
                kept.add(operation);
            } else {
                Operation first = kept.get(place);
                kept.set(place, first.withDemands(highest(first.demands(), operation.demands())));
            }
        }
        return kept;
    }

    /** Two options on one machine as one: the longer duration, and the higher of each demand. */
    public static Option together(Option one, Option other) {
        if (one.duration() >= other.duration() && one.demands().equals(other.demands())) {
            return one;
        }
        long duration = Math.max(one.duration(), other.duration());
        Map<String, Long> demands = highest(one.demands(), other.demands());
        return new Option(one.machine(), duration, demands, null, 0, null, null, null, 1, 1, null);
    }

    private static Map<String, Long> highest(Map<String, Long> one, Map<String, Long> other) {
        var highest = new HashMap<>(one);
        other.forEach((resource, units) -> highest.merge(resource, units, Math::max));
        return highest;
    }
}
