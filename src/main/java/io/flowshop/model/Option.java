package io.flowshop.model;

import java.util.HashMap;
import java.util.Map;

/**
 * One way to run a job at a stage.
 *
 * @param duration 0 means that the operation happens once the job is ready, occupies nothing and needs no setup
 * @param demands units of each resource, held from start to end
 */
public record Option(String machine, long duration, Map<String, Long> demands) {
    public Option {
        demands = Demands.copyOf(demands);
    }

    public static Option of(String machine, long duration) {
        return new Option(machine, duration, Map.of());
    }

    public Option demanding(String resource, long units) {
        var more = new HashMap<>(demands);
        more.put(resource, units);
        return new Option(machine, duration, more);
    }
}
