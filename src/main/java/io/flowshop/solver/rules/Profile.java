package io.flowshop.solver.rules;

import io.flowshop.solver.instance.Instance;

/**
 * What is free of each resource over time, as a linked list of segments. A segment keeps its number and its starting
 * time for good, so callers can hold on to one instead of searching for a time.
 */
final class Profile {
    /** The segment that begins at time 0. */
    static final int ORIGIN = 0;

    static final int NONE = -1;
    static final long NEVER = Long.MAX_VALUE;

    private static final int END = 1;

    private final Instance instance;
    private final Sketches sketches;
    private final int resources;
    private final long[] time;
    private final int[] next;
    private final long[] free;
    private final long[] room;
    private int segments = END + 1;

    Profile(Instance instance) {
        this.instance = instance;
        sketches = new Sketches(instance);
        resources = instance.resources();
        // An operation starts where a segment does, so it adds at most one.
        int most = segments + instance.operations();
        time = new long[most];
        next = new int[most];
        free = new long[Math.multiplyExact(most, resources)];
        room = new long[most];
        for (int resource = 0; resource < resources; resource++) {
            free[resource] = instance.capacity(resource);
        }
        room[ORIGIN] = sketches.ofCapacities();
        next[ORIGIN] = END;
        time[END] = NEVER;
    }

    Sketches sketches() {
        return sketches;
    }

    long time(int segment) {
        return time[segment];
    }

    int next(int segment) {
        return next[segment];
    }

    /** A sketch of what is free, which never understates it. */
    long room(int segment) {
        return room[segment];
    }

    /** The first segment from {@code from} on at which the option can start, or NONE if none begins before the limit. */
    int earliest(int option, int from, long limit) {
        long duration = instance.duration(option);
        int start = from;
        for (int segment = from; time[start] < limit; segment = next[segment]) {
            if (time[segment] - time[start] >= duration) {
                return start;
            }
            if (!suffices(segment, option)) {
                start = next[segment];
            }
        }
        return NONE;
    }

    private boolean suffices(int segment, int option) {
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            if (free[segment * resources + instance.resourceOf(demand)] < instance.units(demand)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the option's demands from this segment on, and returns the segment that begins when the option ends. */
    int book(int option, int from) {
        long end = time[from] + instance.duration(option);
        long sketch = sketches.of(option);
        int segment = from;
        for (; time[segment] < end; segment = next[segment]) {
            if (time[next[segment]] > end) {
                split(segment, end);
            }
            room[segment] -= sketch;
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                free[segment * resources + instance.resourceOf(demand)] -= instance.units(demand);
            }
        }
        return segment;
    }

    private void split(int segment, long at) {
        int later = segments++;
        time[later] = at;
        room[later] = room[segment];
        System.arraycopy(free, segment * resources, free, later * resources, resources);
        next[later] = next[segment];
        next[segment] = later;
    }
}
