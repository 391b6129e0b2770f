package io.flowshop.worker.lane;

import io.flowshop.worker.offsets.Checkpoint;
import io.flowshop.worker.offsets.OffsetRecovery;
import io.flowshop.worker.offsets.TopicIdentity;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.NoOffsetForPartitionException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings records from the consumer to the pool, as fast as the policy allows, and keeps a tracker for each partition. */
final class Poller implements ConsumerRebalanceListener {
    private static final Logger LOG = LoggerFactory.getLogger(Poller.class);

    /** After so many records the lane gets its turn to publish. */
    private static final int MAX_PER_ROUND = 2_000;

    private final Consumer<byte[], byte[]> consumer;
    private final LanePolicy policy;
    private final HandlerPool pool;
    private final LaneState state;
    private final TopicIdentity topic;
    private final OffsetRecovery recovery;

    /** Of the partitions that are ours and have been read from. */
    private final Map<TopicPartition, OffsetTracker> trackers = new HashMap<>();

    Poller(
            Consumer<byte[], byte[]> consumer,
            LanePolicy policy,
            HandlerPool pool,
            LaneState state,
            TopicIdentity topic,
            OffsetRecovery recovery) {
        this.consumer = consumer;
        this.policy = policy;
        this.pool = pool;
        this.state = state;
        this.topic = topic;
        this.recovery = recovery;
    }

    Map<TopicPartition, OffsetTracker> trackers() {
        return trackers;
    }

    Stream<RecordTask> tasks() {
        return trackers.values().stream().flatMap(tracker -> tracker.tasks().stream());
    }

    boolean isIdle() {
        return trackers.values().stream().allMatch(tracker -> tracker.tasks().isEmpty());
    }

    /** Takes what the consumer has, a few records at a time, since each may have grown large in decompression. */
    void poll(Duration timeout) {
        if (topic.poll()) {
            restart();
        }
        takeStock();
        int taken = accept(fetch(timeout));
        for (int total = taken; taken > 0 && total < MAX_PER_ROUND; total += taken) {
            taken = accept(fetch(Duration.ZERO));
        }
    }

    /** Stays in the group and reads nothing. */
    void keepAlive() {
        consumer.pause(consumer.assignment());
        ConsumerRecords<byte[], byte[]> justAssigned = fetch(Duration.ZERO);
        rewind(justAssigned);
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> added) {
        recovery.assignmentChanged();
        state.assigned(consumer.assignment());
        LOG.info(
                "The {} lane has {} partitions",
                state.name(),
                consumer.assignment().size());
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        partitions.forEach(this::forget);
        state.revoked(partitions);
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        if (state.isMember()) {
            LOG.warn("The {} lane was put out of its group, and drops its unfinished work", state.name());
        }
        partitions.forEach(this::forget);
        state.lost();
    }

    private ConsumerRecords<byte[], byte[]> fetch(Duration timeout) {
        try {
            return consumer.poll(timeout);
        } catch (NoOffsetForPartitionException e) {
            consumer.seekToBeginning(e.partitions()); // The tracker skips what a checkpoint shows to be answered.
        } catch (OffsetOutOfRangeException e) {
            if (topic.refresh()) {
                restart();
            } else {
                e.offsetOutOfRangePartitions()
                        .forEach((partition, position) ->
                                moveTo(partition, position, recovery.reposition(partition, position, e)));
            }
        }
        return ConsumerRecords.empty();
    }

    private void restart() {
        List.copyOf(trackers.keySet()).forEach(this::forget);
        recovery.restart();
    }

    /** Going forward keeps the work in hand. Going back voids it, since its offsets will be given to other records. */
    private void moveTo(TopicPartition partition, long from, long to) {
        if (to > from) {
            openTrackers(Set.of(partition));
            Objects.requireNonNull(trackers.get(partition)).skipTo(to);
        } else {
            forget(partition);
            trackers.put(partition, new OffsetTracker(new Checkpoint(to, List.of()), false, policy.inOrder()));
        }
    }

    /** Applies back-pressure, and tells the health routes and the meters how things stand. */
    private void takeStock() {
        Collection<OffsetTracker> all = trackers.values();
        long bytes = bytes();
        state.holding(
                all.stream().mapToInt(tracker -> tracker.tasks().size()).sum(),
                bytes,
                all.stream().flatMap(OffsetTracker::obstacles).findAny().orElse(null));
        state.hasAnswers(
                all.stream().anyMatch(tracker -> tracker.publishable().findAny().isPresent()));
        Map<Boolean, List<TopicPartition>> full = consumer.assignment().stream()
                .collect(Collectors.partitioningBy(partition -> bytes >= policy.maxBytes() || isFull(partition)));
        consumer.pause(full.getOrDefault(true, List.of()));
        consumer.resume(full.getOrDefault(false, List.of()));
    }

    private long bytes() {
        return trackers.values().stream().mapToLong(OffsetTracker::bytes).sum();
    }

    private boolean isFull(TopicPartition partition) {
        OffsetTracker tracker = trackers.get(partition);
        return tracker != null && tracker.tasks().size() >= policy.maxPerPartition();
    }

    private int accept(ConsumerRecords<byte[], byte[]> records) {
        try {
            openTrackers(records.nextOffsets().keySet());
        } catch (KafkaException e) {
            rewind(records);
            throw e;
        }
        records.nextOffsets().forEach((partition, next) -> {
            OffsetTracker tracker = Objects.requireNonNull(trackers.get(partition));
            records.records(partition).forEach(record -> tracker.enter(record).ifPresent(pool::submit));
            tracker.skipTo(next.offset());
            if (bytes() >= policy.maxBytes()) {
                consumer.pause(consumer.assignment());
            } else if (isFull(partition)) {
                consumer.pause(Set.of(partition));
            }
        });
        return records.count();
    }

    /**
     * Reads a partition's progress with its first records, not when it is assigned: a dead owner's open transaction
     * blocks that question for many seconds, and the other partitions should not wait for it.
     */
    private void openTrackers(Set<TopicPartition> partitions) {
        if (trackers.keySet().containsAll(partitions)) {
            return;
        }
        Set<TopicPartition> unknown = new HashSet<>(partitions);
        unknown.removeAll(trackers.keySet());
        Map<TopicPartition, OffsetAndMetadata> commits = consumer.committed(unknown);
        for (TopicPartition partition : unknown) {
            OffsetAndMetadata commit = commits.get(partition);
            Checkpoint answered = commit == null ? recovery.restore(partition) : Checkpoint.of(commit);
            trackers.put(partition, new OffsetTracker(answered, commit != null, policy.inOrder()));
        }
    }

    private void rewind(ConsumerRecords<byte[], byte[]> records) {
        for (TopicPartition partition : records.partitions()) {
            consumer.seek(partition, records.records(partition).get(0).offset());
        }
    }

    private void forget(TopicPartition partition) {
        OffsetTracker tracker = trackers.remove(partition);
        if (tracker != null) {
            tracker.tasks().forEach(RecordTask::cancel);
        }
    }
}
