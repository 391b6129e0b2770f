package io.flowshop.testing;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.Topics;
import java.util.Map;
import java.util.UUID;

/** A real Kafka broker for tests. Every broker test gets its broker here, so this is the one place that picks the kind. */
public interface TestBroker extends AutoCloseable {
    /** Let tests use short timeouts, and see them take effect soon. */
    Map<String, String> SETTINGS = Map.of(
            "group.min.session.timeout.ms", "500",
            "transaction.abort.timed.out.transaction.cleanup.interval.ms", "500");

    /** One for the whole test run, started on first use. Tests keep apart by {@link #newDeployment}. */
    static TestBroker shared() {
        return SharedBroker.INSTANCE;
    }

    /** A broker of the caller's own, for a test that stops it. */
    static TestBroker start() {
        return Boolean.getBoolean("flowshop.test.containers") ? new ContainerBroker() : new InProcessBroker();
    }

    String bootstrapServers();

    /** Whether it knows {@code max.decompressed.message.bytes}. */
    default boolean limitsDecompression() {
        return true;
    }

    /** Stops the broker, and keeps its data and its address. */
    void stop();

    void restart();

    @Override
    void close();

    /** Access under a topic prefix that no other test has. */
    default KafkaAccess newDeployment() {
        return new KafkaAccess(bootstrapServers(), new Topics("test-" + UUID.randomUUID()), Map.of());
    }
}
