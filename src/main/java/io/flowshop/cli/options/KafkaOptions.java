package io.flowshop.cli.options;

import io.flowshop.cli.io.PropertiesFile;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.Topics;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that talks to Kafka. */
public final class KafkaOptions {
    private static final String DEFAULT_SERVERS = "localhost:9092";

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT,...",
            description = "The Kafka cluster. Default: that of --kafka-config, else " + DEFAULT_SERVERS + ".")
    private @Nullable String bootstrapServers;

    @Option(
            names = "--topic-prefix",
            paramLabel = "PREFIX",
            description = "Starts the name of every topic, group and transactional id. Default: ${DEFAULT-VALUE}.")
    private String topicPrefix = Topics.DEFAULT_PREFIX;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "A properties file of Kafka client settings, such as those for TLS and SASL.")
    private @Nullable Path kafkaConfig;

    public boolean namesCluster() {
        return bootstrapServers != null || kafkaConfig != null;
    }

    public KafkaAccess access() {
        Map<String, String> settings = kafkaConfig == null ? Map.of() : PropertiesFile.read(kafkaConfig);
        String servers = Objects.requireNonNullElse(
                bootstrapServers, settings.getOrDefault("bootstrap.servers", DEFAULT_SERVERS));
        return new KafkaAccess(servers, new Topics(topicPrefix), settings);
    }
}
