package io.flowshop.worker.lane;

import io.flowshop.kafka.RecordSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One record, from its poll to its commit. The lane's thread and a pool thread meet in the volatile fields. */
final class RecordTask {
    private final ConsumerRecord<byte[], byte[]> record;
    private final long recordBytes;
    private final Holdings holdings;

    /** Set by the pool while a thread has the task. */
    private volatile boolean started;

    /** Set by the pool when the work is done, and then replaced by the lane if it proves too large. */
    private volatile @Nullable Reply reply;

    /** Set by the lane when the partition is no longer ours. */
    private volatile boolean cancelled;

    /** Set by the lane when it is stopping: the monotonic time by which work must end. */
    private volatile @Nullable Long deadline;

    /** Written with {@link #reply}, by the same thread. */
    private volatile long replyBytes;

    /** Set by the lane, until the commit: the next task of the partition, if replies keep their order. */
    private volatile @Nullable RecordTask next;

    /**
     * What a partition's tasks amount to. They keep it up themselves, on any thread, as the lane has thousands and asks each round.
     *
     * @param obstacles of the tasks whose handler waits for something that is down
     */
    record Holdings(AtomicLong bytes, ConcurrentMap<RecordTask, String> obstacles) {}

    RecordTask(ConsumerRecord<byte[], byte[]> record, Holdings holdings) {
        this.record = record;
        this.recordBytes = RecordSizes.of(record);
        this.holdings = holdings;
        holdings.bytes().addAndGet(recordBytes);
    }

    /** For work that should end at this time: true once the partition is lost, or the lane must stop first. */
    BooleanSupplier cancellation(long expectedEnd) {
        return () -> {
            Long stop = deadline;
            return cancelled || (stop != null && expectedEnd - stop > 0);
        };
    }

    ConsumerRecord<byte[], byte[]> record() {
        return record;
    }

    void followedBy(RecordTask next) {
        this.next = next;
    }

    List<ConsumerRecord<byte[], byte[]>> behind() {
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (RecordTask task = next; task != null; task = task.next) {
            records.add(task.record);
        }
        return records;
    }

    long offset() {
        return record.offset();
    }

    long replyBytes() {
        return replyBytes;
    }

    /** Takes the task for a thread, unless it is no longer wanted. */
    boolean start() {
        started = true; // First, so that a stopping lane either sees it or is seen.
        if (cancelled || deadline != null) {
            started = false;
            return false;
        }
        return true;
    }

    void finish(Reply reply) {
        long bytes = reply.bytes();
        holdings.obstacles().remove(this);
        holdings.bytes().addAndGet(bytes - replyBytes);
        this.replyBytes = bytes;
        this.reply = reply;
    }

    /** Gives the task back unanswered. */
    void putBack(@Nullable String obstacle) {
        started = false;
        holdings.obstacles().compute(this, (task, earlier) -> obstacle);
    }

    void committed() {
        holdings.bytes().addAndGet(-recordBytes - replyBytes);
        next = null; // Or one that the collector has tenured would keep all later ones alive.
    }

    void cancel() {
        cancelled = true;
    }

    void stopBy(long deadline) {
        this.deadline = deadline;
    }

    boolean isRunning() {
        return started && reply == null;
    }

    boolean isFinished() {
        return reply != null;
    }

    Reply reply() {
        return Objects.requireNonNull(reply);
    }
}
