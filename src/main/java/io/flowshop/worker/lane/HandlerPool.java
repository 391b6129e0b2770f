package io.flowshop.worker.lane;

import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The threads that run a lane's handler, oldest record first. */
final class HandlerPool implements AutoCloseable {
    private static final Duration RETRY_DELAY = Duration.ofMillis(500);
    private static final int BACKLOG = 200;

    private final Handler handler;
    private final Clock clock;

    private final boolean inOrder;
    private final ThreadPoolExecutor threads;

    /** For urgent records, which take little time, while the other threads are busy for minutes. */
    private final ExecutorService express;

    private final AtomicLong submitted = new AtomicLong();

    /** Has a permit when a task has ended since the lane last looked. */
    private final Semaphore ended = new Semaphore(0);

    /** Written by any pool thread: what a handler threw that it should not have. The lane cannot answer that record, so it ends. */
    private volatile @Nullable Throwable defect;

    HandlerPool(String name, LanePolicy policy, Handler handler, Clock clock) {
        this.handler = handler;
        this.clock = clock;

        this.inOrder = policy.inOrder();
        this.express = Executors.newSingleThreadExecutor(daemons(name + "-express"));
        this.threads = new ThreadPoolExecutor(
                policy.threads(),
                policy.threads(),
                0,
                TimeUnit.SECONDS,
                // A request's timestamp is its sender's to choose, so only forwarded records are ordered by it.
                policy.inOrder() ? new LinkedBlockingQueue<>() : new PriorityBlockingQueue<>(),
                daemons(name),
                new ThreadPoolExecutor.DiscardPolicy());
    }

    static ThreadFactory daemons(String name) {
        var count = new AtomicInteger();
        return work -> {
            var thread = new Thread(work, "flowshop-" + name + "-" + count.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        };
    }

    void submit(RecordTask task) {
        threads.execute(new Turn(task, task.record().timestamp()));
    }

    /** Lets the waiting records that have become urgent pass the others. */
    void expedite() {
        if (!inOrder) {
            for (Runnable waiting : threads.getQueue()) {
                if (((Turn) waiting).urgent.getAsBoolean() && threads.remove(waiting)) {
                    express.execute(waiting);
                }
            }
        }
    }

    /** Whether so many tasks wait for a thread that throughput matters more than a few milliseconds. */
    boolean hasBacklog() {
        return inOrder && threads.getQueue().size() > BACKLOG;
    }

    /** Waits until some task has ended, or for so long. */
    void awaitAny(Duration timeout) throws InterruptedException {
        if (ended.tryAcquire(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
            ended.drainPermits();
        }
        Throwable thrown = defect;
        if (thrown != null) {
            throw new IllegalStateException("A record could not be answered: " + thrown, thrown);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        express.shutdownNow();
    }

    /** A task's place in the queue. */
    private final class Turn implements Runnable, Comparable<Turn> {
        private final RecordTask task;
        private final long since;
        private final BooleanSupplier urgent;
        private final long sequence = submitted.incrementAndGet();

        Turn(RecordTask task, long since) {
            this.task = task;
            this.since = since;
            this.urgent = inOrder ? () -> false : handler.urgency(task.record());
        }

        @Override
        public void run() {
            try {
                if (task.start()) {
                    answer();
                }
            } catch (Handler.NotYetException e) {
                task.putBack(e.getMessage());
                retryLater();
            } catch (CancellationException e) {
                task.putBack(null);
            } catch (RuntimeException | Error e) {
                defect = e;
            } finally {
                ended.release();
            }
        }

        /** While another request fills the heap, there may be no room even to say that this one failed. */
        private void answer() {
            while (!task.isFinished() && !Thread.currentThread().isInterrupted()) {
                try {
                    task.finish(handler.handle(
                            task.record(), expected -> task.cancellation(clock.monotonicTime() + expected.toNanos())));
                } catch (OutOfMemoryError e) {
                    LockSupport.parkNanos(RETRY_DELAY.toNanos());
                }
            }
        }

        /** At the back of the queue, and holding no thread meanwhile, so that other records are not held up. */
        private void retryLater() {
            CompletableFuture.delayedExecutor(RETRY_DELAY.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> threads.execute(new Turn(task, clock.wallTime())));
        }

        @Override
        public int compareTo(Turn other) {
            return since != other.since ? Long.compare(since, other.since) : Long.compare(sequence, other.sequence);
        }
    }
}
