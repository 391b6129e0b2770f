package io.flowshop.worker.offsets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.TopicReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Copies of one group's commits in a compacted topic, written in the same transactions. Kafka forgets the offsets of a
 * group that has been idle for a week, and may well keep its requests for longer.
 *
 * @param usable while the topic is not, nothing is written and nothing is found
 */
public record CheckpointLog(KafkaAccess kafka, String group, BooleanSupplier usable) {
    private static final Pattern VALUE = Pattern.compile("([\\w-]{22}) (\\d{1,18}) (.*)");

    /** A commit, and the id that its topic had. */
    record Copy(String topicId, Checkpoint checkpoint) {}

    /** All go to one partition, so that they keep their order whatever is done to the topic. */
    public List<ProducerRecord<byte[], byte[]>> copiesOf(
            String topicId, Map<TopicPartition, OffsetAndMetadata> commits) {
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        if (usable.getAsBoolean()) {
            commits.forEach((partition, commit) -> records.add(new ProducerRecord<>(
                    kafka.topics().checkpoints(),
                    0,
                    (group + " " + partition.partition()).getBytes(UTF_8),
                    (topicId + " " + commit.offset() + " " + commit.metadata()).getBytes(UTF_8))));
        }
        return records;
    }

    /** The last copy for each partition, by its number. */
    Map<Integer, Copy> read() {
        Map<Integer, Copy> copies = new HashMap<>();
        if (usable.getAsBoolean()) {
            Pattern ownKey = Pattern.compile(Pattern.quote(group) + " (\\d{1,9})");
            try (var reader = new TopicReader(kafka)) {
                reader.scan(kafka.topics().checkpoints(), record -> {
                    Matcher key = ownKey.matcher(text(record.key()));
                    Matcher value = VALUE.matcher(text(record.value()));
                    if (key.matches() && value.matches()) {
                        var commit = new OffsetAndMetadata(Long.parseLong(value.group(2)), value.group(3));
                        copies.put(Integer.valueOf(key.group(1)), new Copy(value.group(1), Checkpoint.of(commit)));
                    }
                });
            }
        }
        return copies;
    }

    private static String text(byte @Nullable [] bytes) {
        return bytes == null ? "" : new String(bytes, UTF_8);
    }
}
