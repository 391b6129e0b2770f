package io.flowshop.analysis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** What can stay when a queue is put in another order. */
final class Subsequences {
    private Subsequences() {}

    /** The places of a longest subsequence that never falls, found by patience sorting. */
    static <T> BitSet longestRising(List<T> items, Comparator<T> order) {
        // At k, the last item of the subsequence of length k + 1 that ends lowest.
        int[] tails = new int[items.size()];
        int[] previous = new int[items.size()];
        int longest = 0;
        for (int i = 0; i < items.size(); i++) {
            int low = 0;
            for (int high = longest; low < high; ) {
                int middle = (low + high) >>> 1;
                if (order.compare(items.get(tails[middle]), items.get(i)) <= 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[i] = low == 0 ? -1 : tails[low - 1];
            tails[low] = i;
            longest = Math.max(longest, low + 1);
        }
        var places = new BitSet();
        for (int i = longest == 0 ? -1 : tails[longest - 1]; i >= 0; i = previous[i]) {
            places.set(i);
        }
        return places;
    }
}
