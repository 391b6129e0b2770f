package io.flowshop.worker.answer;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * Tells when a request has had more of the quick lane than it may. It counts its thread's processor time, so that a busy machine
 * or a pause of the collector sends nothing to the search lane.
 */
final class Overrun {
    /** Several times what triage allows, since code that is not yet compiled is that much slower. */
    private static final long ALLOWED_NANOS = Duration.ofMillis(500).toNanos();

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    // Confined to the solving thread, as the quick lane's solver has no other.
    private final long began = System.nanoTime();
    private final long processorTimeBefore = THREADS.getCurrentThreadCpuTime();
    private boolean noticed;

    boolean check() {
        // The wall clock is far cheaper to read, and never behind.
        noticed |= System.nanoTime() - began > ALLOWED_NANOS
                && THREADS.getCurrentThreadCpuTime() - processorTimeBefore > ALLOWED_NANOS;
        return noticed;
    }

    /** Whether the solver has been told, and so may have cut its work short. */
    boolean wasNoticed() {
        return noticed;
    }
}
