package io.flowshop.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Looks at what topics hold now. It joins no group and commits nothing. */
public final class TopicReader implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration POLL = Duration.ofMillis(100);

    private final Consumer<byte[], byte[]> consumer;

    public TopicReader(KafkaAccess kafka) {
        this.consumer = kafka.consumer(Map.of(
                "default.api.timeout.ms", (int) PATIENCE.toMillis(), "max.poll.records", 8, "fetch.max.wait.ms", 50));
    }

    /** Empty if there is no such topic. */
    public static List<TopicPartition> partitionsOf(Consumer<?, ?> consumer, String topic) {
        return consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
    }

    /** Hands over each committed record of a topic, and returns false if there is no such topic. */
    public boolean scan(String topic, java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> action) {
        List<TopicPartition> partitions = partitionsOf(consumer, topic);
        if (!partitions.isEmpty()) {
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            readUpTo(consumer.endOffsets(partitions), action);
        }
        return !partitions.isEmpty();
    }

    /** The committed record at an offset, while Kafka has it. */
    public Optional<ConsumerRecord<byte[], byte[]>> read(String topic, int partition, long offset) {
        var place = new TopicPartition(topic, partition);
        if (!partitionsOf(consumer, topic).contains(place)) {
            return Optional.empty();
        }
        Set<TopicPartition> one = Set.of(place);
        consumer.assign(one);
        if (offset < consumer.beginningOffsets(one).getOrDefault(place, 0L)
                || offset >= consumer.endOffsets(one).getOrDefault(place, 0L)) {
            return Optional.empty();
        }
        consumer.seek(place, offset);
        List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
        readUpTo(Map.of(place, offset + 1), found::add);
        return found.stream().findFirst();
    }

    @Override
    public void close() {
        KafkaAccess.closeAtOnce(consumer);
    }

    private void readUpTo(
            Map<TopicPartition, Long> ends, java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> action) {
        long lastProgress = System.nanoTime();
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
            ends.forEach((partition, end) -> records.records(partition).stream()
                    .filter(record -> record.offset() < end)
                    .forEach(action));
            if (!records.nextOffsets().isEmpty()) {
                lastProgress = System.nanoTime();
            } else if (System.nanoTime() - lastProgress > PATIENCE.toNanos()) {
                throw new TimeoutException("No record came for " + PATIENCE.toSeconds() + " s");
            }
        }
    }
}
