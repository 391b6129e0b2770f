package io.flowshop.testing;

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
import org.jspecify.annotations.Nullable;

/** A worker's settings for a test, starting from the defaults. */
public final class WorkerSettingsBuilder {
    private final KafkaAccess kafka;
    private @Nullable SchemaRegistry registry;
    private @Nullable Framing resultFormat;
    private @Nullable Integer resultVersion;
    private Set<LaneKind> lanes = EnumSet.allOf(LaneKind.class);
    private int threads = Runtime.getRuntime().availableProcessors();

    private @Nullable String instanceId;

    private Duration gracePeriod = WorkerSettings.DEFAULT_GRACE_PERIOD;
    private TopicCreation topicCreation = TopicCreation.DEFAULT;

    private Reporting reporting = Reporting.DEFAULT;

    public WorkerSettingsBuilder(KafkaAccess kafka) {
        this.kafka = kafka;
    }

    public WorkerSettingsBuilder registry(@Nullable SchemaRegistry registry) {
        this.registry = registry;
        return this;
    }

    /** Null for Confluent's framing where there is a registry, and otherwise Avro's single-object one. */
    public WorkerSettingsBuilder resultFormat(@Nullable Framing resultFormat) {
        this.resultFormat = resultFormat;
        return this;
    }

    public WorkerSettingsBuilder resultVersion(@Nullable Integer resultVersion) {
        this.resultVersion = resultVersion;
        return this;
    }

    public WorkerSettingsBuilder lanes(Set<LaneKind> lanes) {
        this.lanes = lanes;
        return this;
    }

    public WorkerSettingsBuilder threads(int threads) {
        this.threads = threads;
        return this;
    }

    public WorkerSettingsBuilder instanceId(@Nullable String instanceId) {
        this.instanceId = instanceId;
        return this;
    }

    public WorkerSettingsBuilder gracePeriod(Duration gracePeriod) {
        this.gracePeriod = gracePeriod;
        return this;
    }

    public WorkerSettingsBuilder topicCreation(TopicCreation topicCreation) {
        this.topicCreation = topicCreation;
        return this;
    }

    public WorkerSettingsBuilder reporting(Reporting reporting) {
        this.reporting = reporting;
        return this;
    }

    public WorkerSettings build() {
        Framing usual = registry == null ? Framing.AVRO : Framing.CONFLUENT;
        return new WorkerSettings(
                kafka,
                registry,
                Objects.requireNonNullElse(resultFormat, usual),
                resultVersion,
                lanes,
                threads,
                1,
                instanceId,
                Limits.DEFAULT_MAX_TIME_LIMIT,
                gracePeriod,
                topicCreation,
                reporting);
    }
}
