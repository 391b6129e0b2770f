package io.flowshop.worker.lane;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.worker.offsets.CheckpointLog;
import io.flowshop.worker.offsets.TopicIdentity;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.producer.Producer;
import org.jspecify.annotations.Nullable;

/**
 * Makes one lane's Kafka clients, tuned for short transactions and quick recovery.
 *
 * @param stable whether a restarted worker comes back under the same instance id, and so may keep its partitions
 * @param decorator stands between the lane and each of its producers; tests inject faults with it
 * @param maxRequestBytes the most that a producer sends at once; null to leave the limits to the topics
 * @param hasCheckpoints whether the checkpoints topic can be used
 */
public record LaneClients(
        KafkaAccess kafka,
        String lane,
        String topic,
        String instanceId,
        boolean stable,
        UnaryOperator<Producer<byte[], byte[]>> decorator,
        @Nullable Integer maxRequestBytes,
        BooleanSupplier hasCheckpoints) {

    /** The longest that any one call to Kafka blocks the loop. */
    private static final int PATIENCE_MS = 10_000;

    private static final int BATCH_BYTES = 128 << 10;

    public String group() {
        return kafka.topics().group(lane);
    }

    Consumer<byte[], byte[]> consumer(LanePolicy policy) {
        Map<String, Object> config = new HashMap<>(Map.of("client.id", group() + "." + instanceId));
        config.put("group.id", group());
        if (stable) {
            config.put("group.instance.id", instanceId);
        }
        // The newer protocol refuses a restarted member until the dead one's session has run out.
        config.put("group.protocol", "classic");
        config.put("partition.assignment.strategy", CooperativeStickyAssignor.class.getName());
        config.put("session.timeout.ms", 10_000);
        config.put("heartbeat.interval.ms", 500);
        config.put("default.api.timeout.ms", PATIENCE_MS);
        config.put("metadata.max.age.ms", 30_000);
        // A fetch must arrive within its timeout, on a slow link too.
        config.put("fetch.max.bytes", 4 << 20);
        config.put("request.timeout.ms", 120_000);
        config.put("receive.buffer.bytes", -1); // The system's own, which grows with the traffic.
        // A resumed partition is not fetched until the fetch under way has returned.
        config.put("fetch.max.wait.ms", 100);
        // OffsetRecovery decides where to start. A larger poll would pass the policy's bounds, and so those of a
        // commit's metadata.
        return kafka.consumer(
                config, Map.of("auto.offset.reset", "none", "max.poll.records", policy.inOrder() ? 8 : 1));
    }

    TopicIdentity topicIdentity(Clock clock) {
        return new TopicIdentity(
                kafka.admin(Map.of("request.timeout.ms", PATIENCE_MS / 2, "default.api.timeout.ms", PATIENCE_MS)),
                topic,
                clock);
    }

    CheckpointLog checkpointLog() {
        return new CheckpointLog(kafka, group(), hasCheckpoints);
    }

    /** Readers wait this long, and up to 10 s more, behind the transaction of a worker that has died. */
    Duration transactionTimeout() {
        return Duration.ofMillis(Long.parseLong(
                kafka.settings().getOrDefault("transaction.timeout.ms", "10000").strip()));
    }

    Producer<byte[], byte[]> producer(Duration transactionTimeout) {
        Map<String, Object> config = new HashMap<>(Map.of("client.id", group() + "." + instanceId));
        int millis = (int) transactionTimeout.toMillis();
        config.put("transactional.id", kafka.topics().transactionalId(lane, instanceId));
        config.put("max.block.ms", Math.max(PATIENCE_MS, millis));
        config.put("batch.size", BATCH_BYTES);
        config.put("linger.ms", 100); // The commit sends what is left, so waiting costs nothing and saves requests.
        config.put("send.buffer.bytes", -1);
        // A transaction that follows another at once is told to retry, and the default wait is 100 ms.
        config.put("retry.backoff.ms", 2);
        config.put("retry.backoff.max.ms", 200);
        if (maxRequestBytes != null) {
            config.put("max.request.size", maxRequestBytes);
            config.put("batch.size", Math.min(BATCH_BYTES, maxRequestBytes));
        }
        Map<String, Object> timeouts = new HashMap<>(Map.of("transaction.timeout.ms", millis));
        if (!transactionTimeout.equals(transactionTimeout())) {
            // No other timeout may cut a lengthened transaction short.
            timeouts.putAll(
                    Map.of("max.block.ms", millis, "request.timeout.ms", millis, "delivery.timeout.ms", 2 * millis));
        }
        return decorator.apply(kafka.producer(config, timeouts));
    }
}
