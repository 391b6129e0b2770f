package io.flowshop.worker.answer;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.jspecify.annotations.Nullable;

/**
 * Tells when a request has had more of the quick lane than it may. It counts its thread's processor time, so that a busy machine
 * or a pause of the collector sends nothing to the search lane.
 */
final class Overrun {
    /** Several times what triage allows, since that is a rough estimate. */
    private static final long ALLOWED_MS = 500;

    /** Code is slow until it is compiled. Without this, a new worker's first ordinary plant would overrun. */
    private static final long MOST_MS_FOR_COMPILING = 1_000;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final @Nullable CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();

    // Confined to the solving thread, as the quick lane's solver has no other.
    private final long began = System.nanoTime();
    private final long processorTimeBefore = THREADS.getCurrentThreadCpuTime();
    private final long compilingBefore = compilingMs();
    private boolean noticed;

    boolean check() {
        // The wall clock is far cheaper to read, and never behind.
        if (NANOSECONDS.toMillis(System.nanoTime() - began) > ALLOWED_MS) {
            long allowed = ALLOWED_MS + Math.min(MOST_MS_FOR_COMPILING, compilingMs() - compilingBefore);
            noticed |= NANOSECONDS.toMillis(THREADS.getCurrentThreadCpuTime() - processorTimeBefore) > allowed;
        }
        return noticed;
    }

    /** Whether the solver has been told, and so may have cut its work short. */
    boolean wasNoticed() {
        return noticed;
    }

    private static long compilingMs() {
        return COMPILER != null && COMPILER.isCompilationTimeMonitoringSupported()
                ? COMPILER.getTotalCompilationTime()
                : 0;
    }
}
