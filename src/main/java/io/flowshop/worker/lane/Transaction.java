package io.flowshop.worker.lane;

import io.flowshop.worker.offsets.CheckpointLog;
import io.flowshop.worker.offsets.TopicIdentity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** One attempt to commit a batch. The lane's thread prepares it, and the publisher's thread runs it. */
final class Transaction {
    final Batch batch;
    private final Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    private final List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();

    /** As of when the batch was collected, so that the broker refuses it if a rebalance comes in between. */
    private final ConsumerGroupMetadata group;

    private final TopicIdentity topic;
    private final String topicId;

    /** The first record to fail is the one at fault; those after it are given the same exception. */
    private final AtomicReference<Failure> firstFailure = new AtomicReference<>();

    private record Failure(ProducerRecord<byte[], byte[]> record, Exception cause) {}

    Transaction(Batch batch, String signature, ConsumerGroupMetadata group, TopicIdentity topic, CheckpointLog log) {
        this.batch = batch;
        this.group = group;
        this.topic = topic;
        this.topicId = topic.id();
        batch.shares()
                .forEach((partition, share) ->
                        offsets.put(partition, share.checkpoint().toCommit(signature)));
        batch.tasks().forEach(task -> task.reply().parts().forEach(part -> records.add(part.record())));
        records.addAll(log.copiesOf(topicId, offsets));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback and the commit report failures.
    void commit(Producer<byte[], byte[]> producer) {
        producer.beginTransaction();
        for (ProducerRecord<byte[], byte[]> record : records) {
            producer.send(record, (metadata, cause) -> {
                if (cause != null) {
                    firstFailure.compareAndSet(null, new Failure(record, cause));
                }
            });
        }
        producer.sendOffsetsToTransaction(offsets, group);
        // Asked last: from here on, deleting the topic deletes these offsets with it.
        if (!topic.fetch().equals(topicId)) {
            throw new Setback("Its topic was created again, so the answers to what it had read are withheld.");
        }
        producer.commitTransaction();
    }

    /** It is all or nothing, so one of its offsets is proof. The others may since have new owners. */
    boolean wasCommitted(Consumer<?, ?> consumer) {
        Map<TopicPartition, OffsetAndMetadata> stored = consumer.committed(offsets.keySet());
        return offsets.entrySet().stream().anyMatch(commit -> commit.getValue().equals(stored.get(commit.getKey())));
    }

    /** The record that failed the transaction by its size, if one did. */
    Optional<ProducerRecord<byte[], byte[]>> tooLarge() {
        return Optional.ofNullable(firstFailure.get())
                .filter(failure -> failure.cause() instanceof RecordTooLargeException
                        || failure.cause() instanceof RecordBatchTooLargeException)
                .map(Failure::record);
    }

    /** A failure whose message already says all that an operator needs. */
    static final class Setback extends KafkaException {
        Setback(String message) {
            super(message);
        }
    }
}
