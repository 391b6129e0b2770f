package io.flowshop.worker.lane;

import io.micrometer.core.instrument.Clock;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** The threads that run a lane's handler. Keys take turns; where replies keep their order, partitions do. */
final class HandlerPool implements AutoCloseable {
    private static final Duration RETRY_DELAY = Duration.ofMillis(500);
    private static final int BACKLOG = 200;

    private final Handler handler;
    private final Clock clock;

    private final boolean inOrder;
    private final Turns<Turn> turns;
    private final ExecutorService threads;

    /** For urgent records, which take little time, while the other threads are busy for minutes. */
    private final ExecutorService express;

    /** Has a permit when a task has ended since the lane last looked. */
    private final Semaphore ended = new Semaphore(0);

    /** Written by any pool thread: what a handler threw that it should not have. The lane cannot answer that record, so it ends. */
    private volatile @Nullable Throwable defect;

    HandlerPool(String name, LanePolicy policy, Handler handler, Clock clock) {
        this.handler = handler;
        this.clock = clock;

        this.inOrder = policy.inOrder();
        this.express = Executors.newSingleThreadExecutor(daemons(name + "-express"));
        // A request's timestamp is its sender's to choose, so only forwarded records are ordered by it.
        this.turns = new Turns<>(inOrder ? () -> 0 : clock::wallTime);
        this.threads = Executors.newFixedThreadPool(policy.threads(), daemons(name));
        for (int i = 0; i < policy.threads(); i++) {
            threads.execute(this::work);
        }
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
        new Turn(task).queue(task.record().timestamp());
    }

    /** Lets the waiting records that have become urgent pass the others. */
    void expedite() {
        if (!inOrder) {
            turns.takeAll(turn -> turn.urgent.getAsBoolean()).forEach(express::execute);
        }
    }

    /** Whether so many tasks wait for a thread that throughput matters more than a few milliseconds. */
    boolean hasBacklog() {
        return inOrder && turns.size() > BACKLOG;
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
        turns.close();
        threads.shutdownNow();
        express.shutdownNow();
    }

    private void work() {
        try {
            for (Turn turn = turns.take(); turn != null; turn = turns.take()) {
                turn.run();
                turns.served(turn.owner);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            defect = e;
        }
    }

    /** A task's place in the queue. */
    private final class Turn implements Runnable, Handler.Attempt {
        private final RecordTask task;
        private final Object owner;
        private final BooleanSupplier urgent;

        Turn(RecordTask task) {
            byte[] key = task.record().key();
            this.task = task;
            this.owner = inOrder ? task.record().partition() : ByteBuffer.wrap(key == null ? new byte[0] : key);
            this.urgent = inOrder ? () -> false : handler.urgency(task.record());
        }

        void queue(long since) {
            turns.add(owner, this, inOrder ? 0 : since);
        }

        @Override
        public BooleanSupplier cancellation(Duration expected) {
            return task.cancellation(clock.monotonicTime() + expected.toNanos());
        }

        @Override
        public List<ConsumerRecord<byte[], byte[]>> behind() {
            return task.behind();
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
                    task.finish(handler.handle(task.record(), this));
                } catch (OutOfMemoryError e) {
                    LockSupport.parkNanos(RETRY_DELAY.toNanos());
                }
            }
        }

        /** At the back of the queue, and holding no thread meanwhile, so that other records are not held up. */
        private void retryLater() {
            CompletableFuture.delayedExecutor(RETRY_DELAY.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> queue(clock.wallTime()));
        }
    }
}
