package io.flowshop.worker.lane;

import io.flowshop.kafka.RecordSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** One record, from its poll to its commit. The lane's thread and a pool thread meet in the volatile fields. */
final class RecordTask {
    private final ConsumerRecord<byte[], byte[]> record;
    private final long recordBytes;

    /** Set by the pool while a thread has the task. */
    private volatile boolean started;

    /** Set by the pool when the work is done, and then replaced by the lane if it proves too large. */
    private volatile @Nullable Reply reply;

    /** Set by the pool while the handler waits for something that is down. */
    private volatile @Nullable String obstacle;

    /** Set by the lane when the partition is no longer ours. */
    private volatile boolean cancelled;

    /** Set by the lane when it is stopping: the monotonic time by which work must end. */
    private volatile @Nullable Long deadline;

    /** Written with {@link #reply}, by the same thread. */
    private volatile long replyBytes;

    /** Set by the lane, until the commit: the next task of the partition, if replies keep their order. */
    private volatile @Nullable RecordTask next;

    RecordTask(ConsumerRecord<byte[], byte[]> record) {
        this.record = record;
        this.recordBytes = RecordSizes.of(record);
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

    void followedBy(@Nullable RecordTask next) {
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

    long bytes() {
        return recordBytes + replyBytes;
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
        long bytes = 0;
        for (ProducerRecord<byte[], byte[]> each : reply.records()) {
            bytes += RecordSizes.of(each);
        }
        this.replyBytes = bytes;
        this.obstacle = null;
        this.reply = reply;
    }

    /** Gives the task back unanswered. */
    void putBack(@Nullable String obstacle) {
        this.obstacle = obstacle;
        this.started = false;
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

    @Nullable
    String obstacle() {
        return obstacle;
    }
}
