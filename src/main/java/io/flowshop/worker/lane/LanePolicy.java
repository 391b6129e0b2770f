package io.flowshop.worker.lane;

import java.time.Duration;

/**
 * How a lane orders and bounds its work.
 *
 * @param inOrder whether a partition's replies are published in the order of its records, or each as it is ready
 * @param maxPerPartition a partition is paused while so many of its records are unanswered
 * @param maxBytes every partition is paused while unanswered records and unpublished replies take so much memory
 */
public record LanePolicy(int threads, boolean inOrder, int maxPerPartition, long maxBytes) {
    private static final long BYTES_PER_THREAD = 16 << 20;

    /** Reads far ahead, so that one transaction carries many replies. */
    public static LanePolicy forQuickWork(int threads) {
        return new LanePolicy(threads, true, 500, threads * BYTES_PER_THREAD);
    }

    /**
     * Reads ahead to let every key have its turn, and to find the urgent. The cap on unanswered records
     * keeps their list within the 4 KiB that a commit's metadata may take.
     */
    public static LanePolicy forLongWork(int threads) {
        return new LanePolicy(threads, false, 200, threads * BYTES_PER_THREAD);
    }

    /** How long a new record may go unnoticed while the lane waits for running ones. */
    Duration pollInterval() {
        return Duration.ofMillis(inOrder ? 5 : 50);
    }
}
