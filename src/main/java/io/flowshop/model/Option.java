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
 * @param maxWait the longest elapsed time from its end until the next operation takes the job; longer is a {@link Breach}
 * @param holdsUntil null if the job leaves the machine when it ends
 * @param portions the lot moves on in this many equal parts, so that the next operation can overlap with this one
 * @param size its part of a {@link Machine#loadCapacity}
 * @param variant tells apart the options that one step has on one machine
 */
public record Option(
        String machine,
        long duration,
        Map<String, Long> demands,
        @Nullable Integer step,
        long waitTime,
        @Nullable String family,
        @Nullable Long maxWait,
        @Nullable Hold holdsUntil,
        int portions,
        long size,
        @Nullable String variant) {
    public Option {
        demands = SortedArrayMap.copyOf(demands);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Option(
            String machine,
            long duration,
            Map<String, Long> demands,
            @Nullable Integer step,
            long waitTime,
            @Nullable String family) {
        this(machine, duration, demands, step, waitTime, family, null, null, 1, 1, null);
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

    public Option withMaxWait(@Nullable Long maxWait) {
        return Copy.with(this, "maxWait", maxWait);
    }

    public Option withHoldsUntil(@Nullable Hold holdsUntil) {
        return Copy.with(this, "holdsUntil", holdsUntil);
    }

    public Option withPortions(int portions) {
        return Copy.with(this, "portions", portions);
    }

    public Option withSize(long size) {
        return Copy.with(this, "size", size);
    }

    public Option withVariant(@Nullable String variant) {
        return Copy.with(this, "variant", variant);
    }
}
