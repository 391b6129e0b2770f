package io.flowshop.solver.search;

/**
 * Any capacity, as rising steps of (time, units free from then on). The last step has the whole capacity.
 *
 * <p>The slice begins with the index just past the last step. Only a machine's last operation can still be running, so
 * one step more than there are machines is enough, and older ones are dropped.
 */
record StepSkyline(int offset, int mostSteps, long capacity) implements Skyline {
    @Override
    public int size() {
        return 1 + 2 * (mostSteps + 1);
    }

    @Override
    public void clear(long[] state, long time) {
        state[offset] = offset + 3;
        state[offset + 1] = time;
        state[offset + 2] = capacity;
    }

    @Override
    public long freeAt(long[] state, long units) {
        int step = offset + 1;
        while (state[step + 1] < units) {
            step += 2;
        }
        return state[step];
    }

    @Override
    public void book(long[] state, long units, long start, long end) {
        int first = offset + 1;
        int limit = (int) state[offset];
        int read = first + 2;
        while (read < limit && state[read] <= start) {
            read += 2;
        }
        long free = state[read - 1];
        int write = first;
        if (free > units) {
            while (state[write + 1] < free - units) {
                write += 2;
            }
            state[write + 1] = free - units;
            write += 2;
        }
        for (; read < limit && state[read] <= end; read += 2) {
            free = state[read + 1];
            if (state[read] < end) {
                state[write++] = state[read];
                state[write++] = free - units;
            }
        }
        if (read < limit) {
            System.arraycopy(state, read, state, write + 2, limit - read);
        }
        state[write] = end;
        state[write + 1] = free;
        limit += write + 2 - read;
        if (limit - first > 2 * mostSteps) {
            limit -= 2;
            System.arraycopy(state, first + 2, state, first, limit - first);
        }
        state[offset] = limit;
    }

    @Override
    public long overlap(long[] state, long[] backwards) {
        long overlap = Long.MIN_VALUE;
        long freeBefore = 0;
        for (int step = offset + 1; step < state[offset]; step += 2) {
            overlap = Math.max(overlap, state[step] + freeAt(backwards, capacity - freeBefore));
            freeBefore = state[step + 1];
        }
        return overlap;
    }
}
