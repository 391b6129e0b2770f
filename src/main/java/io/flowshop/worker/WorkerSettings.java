package io.flowshop.worker;

import io.flowshop.kafka.BadSettingException;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import io.flowshop.wire.Versions;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.registry.SchemaRegistry;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an operator can choose about a worker.
 *
 * @param threads how many requests each lane works on at once
 * @param instanceId names this worker across restarts; null for a new name each time
 * @param gracePeriod how long running work may go on once the worker is told to stop
 * @param resultFormat the framing of results and metrics
 * @param resultVersion of every result; null for the one that each request is owed
 */
public record WorkerSettings(
        KafkaAccess kafka,
        @Nullable SchemaRegistry registry,
        Framing resultFormat,
        @Nullable Integer resultVersion,
        Set<LaneKind> lanes,
        int threads,
        int threadsPerSearch,
        @Nullable String instanceId,
        Duration maxTimeLimit,
        Duration gracePeriod,
        TopicCreation topicCreation,
        Reporting reporting) {
    public static final Duration DEFAULT_GRACE_PERIOD = Duration.ofSeconds(20);

    public WorkerSettings {
        if (lanes.isEmpty()) {
            throw new BadSettingException("A worker needs a lane. Give it quick, search or both.");
        }
        lanes = Collections.unmodifiableSet(EnumSet.copyOf(lanes));
        requireWithin("number of threads", threads, 1, 1_024);
        requireWithin("number of threads per search", threadsPerSearch, 1, 1_024);
        requireWithin("grace period in seconds", gracePeriod.toSeconds(), 0, 86_400);
        requireWithin("longest time limit in seconds", maxTimeLimit.toSeconds(), 0, 30 * 86_400);
        if (resultVersion != null) {
            requireWithin("result version", resultVersion, Versions.FIRST, Versions.LATEST);
        }
        if (instanceId != null && !instanceId.matches("(?!\\.+$)[A-Za-z0-9._-]{1,249}")) {
            throw new BadSettingException("Kafka does not accept the instance id " + Wording.quote(instanceId)
                    + ". Use 1 to 249 letters, digits, dots, hyphens and underscores.");
        }
        if (resultFormat == Framing.CONFLUENT && registry == null) {
            throw new BadSettingException(
                    "The result format confluent needs a schema registry. Give --schema-registry-url, or another format.");
        }
    }

    /** What {@code flowshop worker} has when it is given no option. */
    public static WorkerSettings defaults(KafkaAccess kafka) {
        return new WorkerSettings(
                kafka,
                null,
                Framing.AVRO,
                null,
                EnumSet.allOf(LaneKind.class),
                Runtime.getRuntime().availableProcessors(),
                1,
                null,
                Limits.DEFAULT_MAX_TIME_LIMIT,
                DEFAULT_GRACE_PERIOD,
                TopicCreation.DEFAULT,
                Reporting.DEFAULT);
    }

    static void requireWithin(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadSettingException(
                    "The " + what + " is " + value + ". Give " + least + " to " + Wording.number(most) + ".");
        }
    }
}
