package io.flowshop.solver.schedule.profile;

import java.util.Arrays;

/**
 * How many units are in use, as steps in time. The units of several resources can be fields of one number, as in a hold.
 * It can go back to a mark, at the cost of copying the steps that have changed since.
 */
public final class Usage {
    private static final int STRIDE = 8;

    /** The top bit of each field, which takes the borrow of a subtraction. */
    private final long guards;

    // By step: its start, and then the units. The last step has none in use, and is followed by a start that never
    // comes.
    private long[] steps = new long[32];
    private int last;

    private long[] marked = new long[32];
    private int markedLast;

    /** The steps before this one are as they were at the mark. */
    private int changedFrom;

    public Usage(long guards) {
        this.guards = guards;
        clear();
    }

    public void clear() {
        steps[0] = Long.MIN_VALUE;
        steps[1] = 0;
        steps[2] = Long.MAX_VALUE;
        last = 0;
        changedFrom = 0;
        mark();
    }

    /** The first start, from this time on, at which no more than the spare units are in use for the length, or up to the limit. */
    public long earliest(long spare, long from, long length, long limit) {
        long[] own = steps;
        long room = spare | guards;
        long start = from;
        for (int step = stepAt(from); own[step] < Math.min(limit, start + length); step += 2) {
            long borrows = ~(room - own[step + 1]) & guards;
            start += (own[step + 2] - start) & (-borrows >> 63);
        }
        return start;
    }

    /** Most look-ups are near the end. */
    private int stepAt(long time) {
        long[] own = steps;
        int step = last;
        for (int stride = 2 * STRIDE; step >= stride && own[step - stride] > time; stride += stride >> 2 << 1) {
            step -= stride;
        }
        while (own[step] > time) {
            step -= 2;
        }
        return step;
    }

    /** Negative units take a booking back. */
    public void add(long units, long from, long until) {
        if (last + 8 > steps.length) {
            steps = Arrays.copyOf(steps, 2 * steps.length);
            marked = Arrays.copyOf(marked, steps.length);
        }
        long[] own = steps;
        int first = stepAt(from);
        changedFrom = Math.min(changedFrom, Math.max(0, first - 2));
        if (own[first] < from) {
            first = split(first, from);
        }
        int step = first;
        for (; own[step + 2] < until; step += 2) {
            own[step + 1] += units;
        }
        int after = own[step + 2] == until ? step + 2 : split(step, until);
        own[step + 1] += units;
        joinIfLevel(after);
        joinIfLevel(first);
    }

    private int split(int step, long time) {
        System.arraycopy(steps, step, steps, step + 2, last + 3 - step);
        last += 2;
        steps[step + 2] = time;
        return step + 2;
    }

    private void joinIfLevel(int step) {
        if (steps[step + 1] == steps[step - 1]) {
            System.arraycopy(steps, step + 2, steps, step, last + 1 - step);
            last -= 2;
        }
    }

    public void mark() {
        markedLast = last;
        copyChanged(steps, marked);
    }

    public void undo() {
        last = markedLast;
        copyChanged(marked, steps);
    }

    private void copyChanged(long[] from, long[] to) {
        if (changedFrom <= last) {
            System.arraycopy(from, changedFrom, to, changedFrom, last + 3 - changedFrom);
        }
        changedFrom = Integer.MAX_VALUE;
    }
}
