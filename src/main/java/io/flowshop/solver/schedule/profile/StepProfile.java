package io.flowshop.solver.schedule.profile;

/**
 * Any capacity, as a fixed number of pairs (time, units that come free then), by rising time.
 *
 * <p>Only a machine's last task can still be running, so one pair more than there are machines is enough: when
 * there is no empty pair to reuse, the oldest is merged into the next.
 *
 * <p>Several resources can share one profile. Their units are then fields of one number, each with a spare top bit that
 * takes the borrow of a subtraction, so that all are compared at once.
 *
 * @param guards the top bit of each field
 * @param bits the width of a field, without that bit
 */
public record StepProfile(int offset, int pairs, long capacity, long guards, int bits) implements ResourceProfile {
    @Override
    public int size() {
        return 2 * pairs;
    }

    @Override
    public void clear(long[] state, long time) {
        for (int pair = offset; pair < offset + size(); pair += 2) {
            state[pair] = time;
            state[pair + 1] = 0;
        }
        state[offset + 1] = capacity;
    }

    @Override
    public long freeAt(long[] state, long units) {
        int pair = offset;
        for (long spare = (state[pair + 1] | guards) - units; (spare & guards) != guards; spare += state[pair + 1]) {
            pair += 2;
        }
        return state[pair];
    }

    @Override
    public void book(long[] state, long units, long start, long end) {
        int last = offset + size() - 2;
        int latest = offset;
        while (latest < last && state[latest + 2] <= start) {
            latest += 2;
        }
        long owed = units;
        for (int pair = latest; owed != 0; pair -= 2) {
            long taken = lesserOfEach(owed, state[pair + 1]);
            state[pair + 1] -= taken;
            owed -= taken;
        }
        int empty = latest;
        while (empty > offset && state[empty + 1] != 0) {
            empty -= 2;
        }
        if (empty == offset) {
            state[offset + 3] += state[offset + 1];
        }
        for (; empty < last && state[empty + 2] < end; empty += 2) {
            state[empty] = state[empty + 2];
            state[empty + 1] = state[empty + 3];
        }
        state[empty] = end;
        state[empty + 1] = units;
    }

    private long lesserOfEach(long a, long b) {
        long aIsEnough = ((a | guards) - b) & guards;
        return a ^ ((a ^ b) & (aIsEnough - (aIsEnough >>> bits)));
    }
}
