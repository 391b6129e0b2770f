package io.flowshop.testing;

import io.flowshop.broker.Ports;
import io.flowshop.kafka.KafkaAccess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.testcontainers.kafka.KafkaContainer;

/** Kafka's own image, as a test's broker. Only the {@code containers} profile loads this class, and so looks for Docker. */
final class ContainerBroker implements TestBroker {
    private static final String IMAGE = "apache/kafka:4.3.1";

    private final KafkaContainer container = new KafkaContainer(IMAGE);

    ContainerBroker() {
        try {
            // A port that Docker picks would change with a restart.
            container.setPortBindings(List.of(Ports.LOOPBACK + ":" + Ports.free() + ":9092"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        SETTINGS.forEach((name, value) ->
                container.addEnv("KAFKA_" + name.replace('.', '_').toUpperCase(Locale.ROOT), value));
        container.addEnv("KAFKA_TRANSACTION_STATE_LOG_NUM_PARTITIONS", "1");
        container.start();
    }

    @Override
    public String bootstrapServers() {
        return container.getBootstrapServers();
    }

    @Override
    public boolean limitsDecompression() {
        return false;
    }

    @Override
    public void stop() {
        container.getDockerClient().stopContainerCmd(container.getContainerId()).exec();
    }

    @Override
    public void restart() {
        container
                .getDockerClient()
                .startContainerCmd(container.getContainerId())
                .exec();
        try (Admin admin = KafkaAccess.of(bootstrapServers()).admin(Map.of())) {
            Deployment.eventually(
                    () -> !Deployment.get(admin.describeCluster().nodes()).isEmpty());
        }
    }

    @Override
    public void close() {
        container.stop();
    }
}
