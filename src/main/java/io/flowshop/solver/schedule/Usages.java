package io.flowshop.solver.schedule;

import io.flowshop.solver.schedule.profile.Usage;
import java.util.Arrays;
import java.util.function.Consumer;

/** A {@link Usage} for each of the {@link DemandTable}'s profiles. Unlike {@link Frontiers}, they forget nothing. */
public final class Usages implements Occupancy {
    private final DemandTable holds;
    private final Usage[] tables;

    /** By profile, all of its units. */
    private final long[] capacity;

    /** -1 while bookings are being taken back. */
    private int sign = 1;

    public Usages(StateLayout layout) {
        holds = layout.holds;
        tables = new Usage[holds.profiles.length];
        Arrays.setAll(tables, profile -> new Usage(holds.guards(profile)));
        capacity = new long[tables.length];
        Arrays.setAll(capacity, holds::capacity);
    }

    @Override
    public boolean keepsGaps() {
        return true;
    }

    /** Each table in turn pushes the start on, until all agree. */
    @Override
    public long earliest(int demands, long from, long length) {
        int first = holds.first[demands];
        int count = holds.first[demands + 1] - first;
        long start = from;
        for (int turn = 0, agreed = 0; agreed < count; turn = turn + 1 == count ? 0 : turn + 1) {
            int profile = holds.profile[first + turn];
            long free = tables[profile].earliest(
                    capacity[profile] - holds.units[first + turn], start, length, Long.MAX_VALUE);
            agreed = free == start ? agreed + 1 : 1;
            start = free;
        }
        return start;
    }

    @Override
    public long freeFrom(int resource, long spare, long from, long length, long limit) {
        int profile = holds.profileOf(resource);
        return tables[profile].earliest(holds.withField(capacity[profile], resource, spare), from, length, limit);
    }

    @Override
    public void book(int demands, long from, long until) {
        for (int hold = holds.first[demands]; hold < holds.first[demands + 1]; hold++) {
            tables[holds.profile[hold]].add(sign * holds.units[hold], from, until);
        }
    }

    /** Takes back what the placement has booked. */
    public void release(Placement placement) {
        sign = -1;
        placement.hold();
        sign = 1;
    }

    public void forEach(Consumer<Usage> action) {
        for (Usage table : tables) {
            action.accept(table);
        }
    }
}
