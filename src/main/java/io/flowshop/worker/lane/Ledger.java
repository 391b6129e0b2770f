package io.flowshop.worker.lane;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** One partition's unanswered records, and what a commit may therefore claim. */
final class Ledger {
    /** Read and not yet committed, in the order of their offsets. */
    private final Set<Task> tasks = new LinkedHashSet<>();

    /** What Kafka holds for this partition, from us or from an earlier owner. */
    private Progress committed;

    /** The first offset that has not been read. */
    private long position;

    Ledger(Progress committed) {
        this.committed = committed;
        this.position = committed.firstUnanswered();
    }

    long position() {
        return position;
    }

    Collection<Task> tasks() {
        return Collections.unmodifiableSet(tasks);
    }

    /** Enters a record, unless an earlier owner has answered it. */
    Optional<Task> enter(ConsumerRecord<byte[], byte[]> record) {
        position = record.offset() + 1;
        if (committed.covers(record.offset())) {
            return Optional.empty();
        }
        var task = new Task(record);
        tasks.add(task);
        return Optional.of(task);
    }

    /** Steps over transaction markers and aborted records, which would otherwise count as lag for ever. */
    void skipTo(long offset) {
        position = Math.max(position, offset);
    }

    /** The finished tasks that may be published now. */
    Stream<Task> publishable(boolean inOrder) {
        return inOrder
                ? tasks.stream().takeWhile(Task::isFinished)
                : tasks.stream().filter(Task::isFinished);
    }

    /** Whether there is progress to commit even with nothing to publish. */
    boolean isAheadOfCommit() {
        return !progressAfter(List.of()).equals(committed);
    }

    /** The progress once these tasks, given in the order of their offsets, are published. */
    Progress progressAfter(List<Task> published) {
        long answeredUpTo = published.isEmpty()
                ? committed.next()
                : Math.max(committed.next(), published.get(published.size() - 1).offset() + 1);
        Set<Task> leaving = new HashSet<>(published);
        List<Long> open = new ArrayList<>();
        for (Task task : tasks) {
            if (task.offset() >= answeredUpTo) {
                return new Progress(task.offset(), open);
            }
            if (!leaving.contains(task)) {
                open.add(task.offset());
            }
        }
        committed.open().stream().filter(unread -> unread >= position).forEach(open::add);
        return new Progress(Math.max(answeredUpTo, position), open);
    }

    void confirm(List<Task> published, Progress progress) {
        published.forEach(tasks::remove);
        committed = progress;
    }

    void cancel() {
        tasks.forEach(Task::cancel);
    }
}
