package io.flowshop.worker.lane;

import io.flowshop.worker.lane.RecordTask.Holdings;
import io.flowshop.worker.offsets.Checkpoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One partition's unanswered records, and what a commit may therefore claim. */
final class OffsetTracker {
    private final boolean inOrder;

    /** Read and not yet committed, in the order of their offsets. */
    private final Set<RecordTask> tasks = new LinkedHashSet<>();

    private final Holdings holdings = new Holdings(new AtomicLong(), new ConcurrentHashMap<>());

    /** The last of the tasks, if they keep their order. */
    private @Nullable RecordTask last;

    /** What Kafka holds for this partition, from us or from an earlier owner. */
    private Checkpoint committed;

    /** The first offset that has not been read. */
    private long position;

    /** Whether the group has {@link #committed} as its offset. */
    private boolean stored;

    OffsetTracker(Checkpoint committed, boolean stored, boolean inOrder) {
        this.committed = committed;
        this.stored = stored;
        this.inOrder = inOrder;
        this.position = committed.firstUnanswered();
    }

    Collection<RecordTask> tasks() {
        return Collections.unmodifiableSet(tasks);
    }

    /** Of its tasks' records and replies. */
    long bytes() {
        return holdings.bytes().get();
    }

    Stream<String> obstacles() {
        return holdings.obstacles().values().stream();
    }

    /** Enters a record, unless an earlier owner has answered it. */
    Optional<RecordTask> enter(ConsumerRecord<byte[], byte[]> record) {
        position = record.offset() + 1;
        if (committed.covers(record.offset())) {
            return Optional.empty();
        }
        var task = new RecordTask(record, holdings);
        tasks.add(task);
        if (last != null) {
            last.followedBy(task);
        }
        last = inOrder ? task : null;
        return Optional.of(task);
    }

    /** Steps over transaction markers and aborted records, which would otherwise count as lag for ever. */
    void skipTo(long offset) {
        position = Math.max(position, offset);
    }

    /** The finished tasks that may be published now. */
    Stream<RecordTask> publishable() {
        return inOrder
                ? tasks.stream().takeWhile(RecordTask::isFinished)
                : tasks.stream().filter(RecordTask::isFinished);
    }

    /** Whether there is progress to commit even with nothing to publish. */
    boolean isAheadOfCommit() {
        return !stored || !checkpointAfter(List.of()).equals(committed);
    }

    /** The progress once these tasks, given in the order of their offsets, are published. */
    Checkpoint checkpointAfter(List<RecordTask> published) {
        // Out of order, every record read is listed, so that the lag counts those and not the markers between them.
        long listedUpTo = Math.max(committed.next(), inOrder ? endOf(published) : position);
        Set<RecordTask> leaving = new HashSet<>(published);
        List<Long> open = new ArrayList<>();
        for (RecordTask task : tasks) {
            if (task.offset() >= listedUpTo) {
                return new Checkpoint(task.offset(), open);
            }
            if (!leaving.contains(task)) {
                open.add(task.offset());
            }
        }
        committed.open().stream().filter(unread -> unread >= position).forEach(open::add);
        return new Checkpoint(Math.max(listedUpTo, position), open);
    }

    void confirm(List<RecordTask> published, Checkpoint checkpoint) {
        published.forEach(tasks::remove);
        published.forEach(RecordTask::committed);
        last = tasks.isEmpty() ? null : last;
        committed = checkpoint;
        stored = true;
    }

    private static long endOf(List<RecordTask> tasks) {
        return tasks.isEmpty() ? 0 : tasks.get(tasks.size() - 1).offset() + 1;
    }
}
