package io.flowshop.analysis;

import java.util.Arrays;

/** Periods that are added in order and do not overlap, and how much of any stretch of time they cover. */
final class Periods {
    private long[] ends = new long[4];

    /** The length of all periods up to each end. The one more at the start is 0. */
    private long[] totals = new long[ends.length + 1];

    private int size;

    void add(long start, long end) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
            totals = Arrays.copyOf(totals, ends.length + 1);
        }
        if (start < end) {
            ends[size] = end;
            totals[size + 1] = totals[size] + end - start;
            size++;
        }
    }

    long within(long from, long until) {
        return before(until) - before(from);
    }

    private long before(long time) {
        int found = Arrays.binarySearch(ends, 0, size, time);
        int next = found >= 0 ? found : -found - 1;
        return next == size ? totals[size] : Math.max(totals[next], totals[next + 1] - (ends[next] - time));
    }
}
