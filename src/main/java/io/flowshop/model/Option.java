package io.flowshop.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to run an operation.
 *
 * @param duration 0 means that the operation happens once the job is ready, occupies nothing and needs no setup
 * @param demands units of each resource, held while it works
 * @param step its number on the job's route; null where the stages are the route
 * @param waitTime elapsed time, nights included, from its end until the job can go on
 * @param family replaces the job's
 */
public record Option(
        String machine,
        long duration,
        Map<String, Long> demands,
        @Nullable Integer step,
        long waitTime,
        @Nullable String family) {
    public Option {
        demands = SortedArrayMap.copyOf(demands);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Option(String machine, long duration, Map<String, Long> demands) {
        this(machine, duration, demands, null, 0, null);
    }

    public static Option of(String machine, long duration) {
        return new Option(machine, duration, Map.of());
    }

    public Option demanding(String resource, long units) {
        var more = new HashMap<>(demands);
        more.put(resource, units);
        return Copy.with(this, "demands", more);
    }

    public Option withStep(@Nullable Integer step) {
        return Copy.with(this, "step", step);
    }

    public Option withWaitTime(long waitTime) {
        return Copy.with(this, "waitTime", waitTime);
    }

    public Option withFamily(@Nullable String family) {
        return Copy.with(this, "family", family);
    }

    public Option withDuration(long duration) {
        return Copy.with(this, "duration", duration);
    }

    public Option withMachine(String machine) {
        return Copy.with(this, "machine", machine);
    }
}
