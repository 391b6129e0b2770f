package io.flowshop.cli.services;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.validation.Limits;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.registry.SchemaRegistry;
import io.flowshop.worker.LaneKind;
import io.flowshop.worker.Reporting;
import io.flowshop.worker.TopicCreation;
import io.flowshop.worker.WorkerSettings;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a worker works, apart from where it connects. */
final class WorkerOptions {
    @Option(
            names = "--lanes",
            paramLabel = "LANE",
            split = ",",
            description = "quick, search or both, so that each can be scaled alone. Default: quick,search.")
    private Set<LaneKind> lanes = EnumSet.allOf(LaneKind.class);

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many requests each lane works on at once. Default: the processors, ${DEFAULT-VALUE}.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--threads-per-search",
            paramLabel = "N",
            description = "How many threads search one request in the search lane. Default: ${DEFAULT-VALUE}.")
    private int threadsPerSearch = 1;

    @Option(
            names = "--instance-id",
            paramLabel = "ID",
            description = "A name that is this worker's alone. Restarted under it after a crash, it resumes at once.")
    private @Nullable String instanceId;

    @Option(
            names = "--result-format",
            paramLabel = "FORMAT",
            description = "avro, confluent, avro-raw or json. Default: confluent with a registry, else avro.")
    private @Nullable Framing resultFormat;

    @Option(
            names = "--result-version",
            paramLabel = "N",
            description =
                    "Writes every result in this version: 1 or 2 for old consumers on a shared topic. Default: the one that each request asks for or is written in.")
    private @Nullable Integer resultVersion;

    @Option(
            names = "--max-time-limit",
            paramLabel = "TIME",
            description = "A request that asks for a longer search is rejected. Default: 10m.")
    private Duration maxTimeLimit = Limits.DEFAULT_MAX_TIME_LIMIT;

    @Option(
            names = "--grace-period",
            paramLabel = "TIME",
            description = "How long running work may take to finish after SIGTERM. Default: 20s.")
    private Duration gracePeriod = WorkerSettings.DEFAULT_GRACE_PERIOD;

    @Option(
            names = "--create-topics",
            paramLabel = "true|false",
            arity = "1",
            description = "Whether to create missing topics, or to wait for them. Default: ${DEFAULT-VALUE}.")
    private boolean createTopics = true;

    @Option(names = "--partitions", paramLabel = "N", description = "Of each topic created. Default: ${DEFAULT-VALUE}.")
    private int partitions = TopicCreation.DEFAULT.partitions();

    @Option(
            names = "--replication-factor",
            paramLabel = "N",
            description = "Of each topic created. Default: the cluster's.")
    private @Nullable Short replicationFactor;

    @Option(
            names = "--max-message-bytes",
            paramLabel = "N",
            description = "The cluster's cap on a record, for the topics created and for what is sent. Default: 16 MiB"
                    + " for requests and 32 MiB for the rest, halved until the cluster accepts it.")
    private @Nullable Integer maxMessageBytes;

    @Option(
            names = "--metrics-version",
            paramLabel = "N",
            description =
                    "Of the metrics records. 2 adds the sender and the first objective. Default: ${DEFAULT-VALUE}.")
    private int metricsVersion = Reporting.DEFAULT.metricsVersion();

    @Option(
            names = "--plant-pattern",
            paramLabel = "REGEX",
            description =
                    "Labels the meters with the plant that this, or its first group, finds in the key: '^[^/]+' for north/line-3.")
    private @Nullable Pattern plantPattern;

    @Option(
            names = "--max-plants",
            paramLabel = "N",
            description = "How many plants get a label; later ones are 'other'. Default: ${DEFAULT-VALUE}.")
    private int maxPlants = Reporting.DEFAULT.maxPlants();

    WorkerSettings settings(KafkaAccess kafka, @Nullable SchemaRegistry registry) {
        Framing usual = registry == null ? Framing.AVRO : Framing.CONFLUENT;
        return new WorkerSettings(
                kafka,
                registry,
                Objects.requireNonNullElse(resultFormat, usual),
                resultVersion,
                lanes,
                threads,
                threadsPerSearch,
                instanceId,
                maxTimeLimit,
                gracePeriod,
                new TopicCreation(createTopics, partitions, replicationFactor, maxMessageBytes),
                new Reporting(metricsVersion, plantPattern, maxPlants));
    }
}
