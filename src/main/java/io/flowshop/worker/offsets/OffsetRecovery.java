package io.flowshop.worker.offsets;

import io.micrometer.core.instrument.Counter;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.LogTruncationException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides where a lane goes on when its offsets are gone or no longer fit its topic, and says so in the log and a meter.
 * The consumer's own {@code auto.offset.reset} would repeat or skip records in silence. Confined to the lane's thread.
 */
public final class OffsetRecovery {
    private static final Logger LOG = LoggerFactory.getLogger(OffsetRecovery.class);

    private final Consumer<byte[], byte[]> consumer;
    private final TopicIdentity topic;
    private final CheckpointLog log;
    private final Function<OffsetReset, Counter> resets;

    /** Read at most once for each assignment: only a partition's owner writes its copies. */
    private @Nullable Map<Integer, CheckpointLog.Copy> copies;

    public OffsetRecovery(
            Consumer<byte[], byte[]> consumer,
            TopicIdentity topic,
            CheckpointLog log,
            Function<OffsetReset, Counter> resets) {
        this.consumer = consumer;
        this.topic = topic;
        this.log = log;
        this.resets = resets;
    }

    public void assignmentChanged() {
        copies = null;
    }

    /** What has been answered on a partition for which the group has no offset. */
    public Checkpoint restore(TopicPartition partition) {
        if (copies == null) {
            copies = log.read();
        }
        CheckpointLog.Copy copy = copies.get(partition.partition());
        if (copy == null) {
            return Checkpoint.NONE;
        }
        if (!copy.topicId().equals(topic.id())) {
            if (!topic.hasSeen(copy.topicId())) {
                reportRecreated(partition.toString());
            }
            return Checkpoint.NONE;
        }
        long next = copy.checkpoint().firstUnanswered();
        long start = startOf(partition);
        report(
                OffsetReset.EXPIRED,
                "The group's offset for " + partition
                        + " has expired or was deleted. The lane goes on from its checkpoint at offset " + next
                        + ", and repeats nothing. To have requests answered again, reset the offsets in place of deleting them.");
        // By default, requests are kept no longer than offsets.
        if (next < start) {
            reportDeleted(partition, next, start);
        }
        return copy.checkpoint();
    }

    /** Reads a topic that was created again from its start. */
    public void restart() {
        reportRecreated(topic.name());
        copies = null;
        Set<TopicPartition> assigned = consumer.assignment();
        if (!assigned.isEmpty()) {
            consumer.seekToBeginning(assigned);
        }
    }

    /** Moves the consumer from a position that its partition no longer has, and returns the new one. */
    public long reposition(TopicPartition partition, long position, OffsetOutOfRangeException cause) {
        long start = startOf(partition);
        OffsetAndMetadata divergence = cause instanceof LogTruncationException known
                ? known.divergentOffsets().get(partition)
                : null;
        long next = divergence == null ? start : Math.max(start, divergence.offset());
        if (position < start) {
            reportDeleted(partition, position, start);
        } else {
            report(
                    OffsetReset.TRUNCATED,
                    partition + " no longer reaches offset " + position
                            + ", as after an unclean leader election. The lane reads again from offset " + next
                            + ", so requests may be answered twice.");
        }
        consumer.seek(partition, next);
        return next;
    }

    private long startOf(TopicPartition partition) {
        return consumer.beginningOffsets(Set.of(partition)).getOrDefault(partition, 0L);
    }

    private void reportDeleted(TopicPartition partition, long from, long until) {
        report(
                OffsetReset.DELETED,
                "Offsets " + from + " to " + (until - 1) + " of " + partition
                        + " were deleted before they were answered. Send those requests again, and raise the topic's retention.");
    }

    private void reportRecreated(String name) {
        report(
                OffsetReset.RECREATED,
                name
                        + " was deleted and created again, so the lane reads it from its start. Requests that were unanswered in the old topic are gone: send them again.");
    }

    private void report(OffsetReset reason, String message) {
        LOG.warn("{}", message);
        resets.apply(reason).increment();
    }
}
