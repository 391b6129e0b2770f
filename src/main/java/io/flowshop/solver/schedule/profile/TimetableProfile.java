package io.flowshop.solver.schedule.profile;

import java.util.Arrays;

/**
 * Any capacity, as steps (time, units free from then), so that the gaps between bookings can still be filled. Nothing is
 * free before the first step, and everything from the last.
 *
 * <p>There is room for a fixed number of steps. Beyond that, the oldest are forgotten if they are over, and otherwise the
 * furthest gaps are closed.
 */
public record TimetableProfile(int offset, int mostSteps, long capacity) implements ResourceProfile {
    @Override
    public int size() {
        return 1 + 2 * mostSteps;
    }

    @Override
    public void clear(long[] state, long time) {
        Arrays.fill(state, offset, offset + size(), 0);
        state[offset] = first();
        state[first()] = time;
        state[first() + 1] = capacity;
    }

    private int first() {
        return offset + 1;
    }

    /** The index of the last step. */
    private int last(long[] state) {
        return (int) state[offset];
    }

    @Override
    public long freeAt(long[] state, long units) {
        return freeFrom(state, units, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Override
    public long freeFrom(long[] state, long units, long from, long until) {
        for (int step = last(state) - 2; step >= first() && state[step + 2] > from; step -= 2) {
            if (state[step + 1] < units && state[step] < until) {
                return state[step + 2];
            }
        }
        return state[first()];
    }

    @Override
    public void book(long[] state, long units, long start, long end) {
        while (last(state) + 6 > offset + size()) {
            makeRoom(state, start);
        }
        int from = split(state, start);
        int until = split(state, end);
        for (int step = from; step < until; step += 2) {
            state[step + 1] -= units;
        }
        joinIfEqual(state, until);
        joinIfEqual(state, from);
    }

    private void makeRoom(long[] state, long now) {
        if (state[first() + mostSteps / 4 * 2] <= now) {
            remove(state, first());
        } else {
            int gap = last(state) - 2;
            state[gap - 1] = Math.min(state[gap - 1], state[gap + 1]);
            remove(state, gap);
        }
    }

    /** The step that begins at this time, which is made if need be; the first one for a time that is forgotten. */
    private int split(long[] state, long time) {
        int step = last(state);
        while (step > first() && state[step] > time) {
            step -= 2;
        }
        if (state[step] >= time) {
            return step;
        }
        System.arraycopy(state, step, state, step + 2, last(state) + 2 - step);
        state[offset] += 2;
        state[step + 2] = time;
        return step + 2;
    }

    private void joinIfEqual(long[] state, int step) {
        if (step > first() && step <= last(state) && state[step + 1] == state[step - 1]) {
            remove(state, step);
        }
    }

    private void remove(long[] state, int step) {
        int last = last(state);
        System.arraycopy(state, step + 2, state, step, last - step);
        state[last] = 0;
        state[last + 1] = 0;
        state[offset] -= 2;
    }
}
