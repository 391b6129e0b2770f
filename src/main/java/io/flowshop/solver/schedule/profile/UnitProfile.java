package io.flowshop.solver.schedule.profile;

import io.flowshop.solver.support.Times;
import java.util.Arrays;

/** A small capacity, as the time at which each unit comes free, in rising order. */
public record UnitProfile(int offset, int size) implements ResourceProfile {
    @Override
    public void clear(long[] state, long time) {
        Arrays.fill(state, offset, offset + size, time);
    }

    @Override
    public long freeAt(long[] state, long units) {
        return state[offset + (int) units - 1];
    }

    /** Takes the units that came free last by the start, and sorts their new time in. */
    @Override
    public void book(long[] state, long units, long start, long end) {
        int taken = (int) units;
        int limit = offset + size;
        for (int unit = offset; unit < limit; unit++) {
            long own = state[unit];
            long held = Times.max(own, end);
            // Masks in place of branches, which would be mispredicted: all ones if there is such a unit, and if it is
            // free by then.
            int exists = (unit + taken - limit) >> 31;
            long ahead = state[unit + (taken & exists)];
            long free = ((ahead - start - 1) >> 63) & exists;
            long moved = held + ((Times.min(ahead, held) - held) & exists);
            state[unit] = moved + ((own - moved) & free);
        }
    }
}
