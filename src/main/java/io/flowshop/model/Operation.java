package io.flowshop.model;

import java.util.Map;

/** A job's visit to one stage. It ends at {@code start + setup +} the duration of the chosen option. */
public record Operation(
        String job, String stage, String machine, long start, long end, long setup, Map<String, Long> demands) {
    public Operation {
        demands = Demands.copyOf(demands);
    }
}
