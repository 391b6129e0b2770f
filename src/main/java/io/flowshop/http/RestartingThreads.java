package io.flowshop.http;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * Threads that run their task again if it runs out of memory. The JDK's server accepts all connections on one thread of its own
 * making. If a full heap ended that, the port would stay taken, and no probe would ever be answered.
 */
final class RestartingThreads extends ThreadGroup {
    private static final RestartingThreads GROUP = new RestartingThreads();
    private static final Duration PAUSE = Duration.ofMillis(200);

    private RestartingThreads() {
        super("flowshop-http");
    }

    /** Runs an action, and takes in the threads that it makes. */
    static void adoptFrom(Runnable action) {
        CompletableFuture.runAsync(action, task -> new Thread(GROUP, task).start())
                .join();
    }

    /** This is called on the thread itself, which has not ended yet. */
    @Override
    @SuppressWarnings("DoNotCall") // Its task is to run here, and not on a new thread.
    public void uncaughtException(Thread thread, Throwable thrown) {
        Throwable last = thrown;
        while (last instanceof OutOfMemoryError) {
            try {
                LockSupport.parkNanos(PAUSE.toNanos());
                thread.run();
                return;
            } catch (RuntimeException | Error again) {
                last = again;
            }
        }
        super.uncaughtException(thread, last);
    }
}
