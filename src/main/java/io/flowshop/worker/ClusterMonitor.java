package io.flowshop.worker;

import io.flowshop.kafka.BadSettingException;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.kafka.Topics;
import io.flowshop.wire.registry.RegistryUnavailableException;
import io.flowshop.worker.lane.LaneState;
import io.flowshop.worker.offsets.OffsetReset;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits for the cluster, makes the topics, registers the schemas, and then keeps looking: an idle lane would not notice an outage. */
final class ClusterMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterMonitor.class);
    private static final Duration WHILE_WELL = Duration.ofSeconds(2);
    private static final Duration WHILE_WAITING = Duration.ofMillis(250);
    private static final Map<String, Object> ADMIN_DEFAULTS =
            Map.of("request.timeout.ms", 5_000, "default.api.timeout.ms", 5_000);

    private final KafkaAccess kafka;
    private final TopicCreation creation;
    private final Map<LaneKind, LaneState> lanes;

    /** The lanes wait to know of these, since an answer may depend on them. */
    private final List<OptionalTopic> notes;

    /** Nothing waits for these. */
    private final List<OptionalTopic> plans;

    private final Runnable registerSchemas;
    private final CountDownLatch topicsExist = new CountDownLatch(1);

    /** Written by the monitor's thread, for the readiness route. */
    private volatile @Nullable String trouble;

    /** Written by the monitor's thread before the lanes start, and again as the topic grows. */
    private volatile int searchPartitions;

    // Confined to the monitor's thread.
    private @Nullable Admin admin;
    private boolean createdOptional;

    ClusterMonitor(WorkerSettings settings, Map<LaneKind, LaneState> lanes, Clock clock, Runnable registerSchemas) {
        this.kafka = settings.kafka();
        this.creation = settings.topicCreation();
        this.lanes = lanes;
        Topics topics = kafka.topics();
        Set<AclOperation> both = Set.of(AclOperation.READ, AclOperation.WRITE);
        this.notes = List.of(
                new OptionalTopic(
                        topics.checkpoints(), both, "requests are answered again if the groups' offsets expire", clock),
                new OptionalTopic(topics.supersessions(), both, "no search is superseded or stopped", clock));
        this.plans = List.of(
                new OptionalTopic(topics.interim(), Set.of(AclOperation.WRITE), "no interim plans are sent", clock),
                new OptionalTopic(topics.saves(), both, "a search that moves starts again", clock));
        this.registerSchemas = registerSchemas;
        this.trouble = "Connecting to Kafka at " + kafka.bootstrapServers() + ".";
    }

    /** Runs until interrupted, or until the cluster refuses a worker that has only just started. */
    void run() throws InterruptedException {
        try {
            while (true) {
                report(look());
                Thread.sleep((trouble == null ? WHILE_WELL : WHILE_WAITING).toMillis());
            }
        } finally {
            Thread.interrupted(); // Or closing would be cut short.
            if (admin != null) {
                admin.close(Duration.ZERO);
                admin = null;
            }
        }
    }

    /** Waits for so long, and returns whether the topics have been seen to exist. */
    boolean awaitTopics(Duration timeout) throws InterruptedException {
        return topicsExist.await(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }

    int searchPartitions() {
        return searchPartitions;
    }

    /** Whether a topic that a worker can do without is there, with the rights that it needs. */
    boolean canUse(String topic) {
        return optional().anyMatch(each -> each.name().equals(topic) && each.isUsable());
    }

    Optional<String> whyNotReady() {
        return Optional.ofNullable(trouble);
    }

    private @Nullable String look() throws InterruptedException {
        try {
            if (admin == null) {
                admin = kafka.admin(ADMIN_DEFAULTS);
            }
            return examine(admin);
        } catch (RegistryUnavailableException e) {
            return e.getMessage();
        } catch (ExecutionException | KafkaException e) {
            if (KafkaProblems.isOutOfMemory(e)) {
                throw new KafkaException(e);
            }
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return trouble; // A topic just made has not reached every broker.
            }
            String reason = KafkaProblems.describe(e, kafka);
            if (topicsExist.getCount() > 0 && KafkaProblems.isRefusal(e)) {
                throw new BadSettingException(reason);
            }
            return reason;
        }
    }

    private @Nullable String examine(Admin admin) throws ExecutionException, InterruptedException {
        Topics topics = kafka.topics();
        var provisioner = new TopicProvisioner(admin, topics, creation);
        var diagnosis = new ClusterDiagnosis(admin, topics);
        var offsets = new ClusterOffsets(admin, topics);
        List<String> missing = provisioner.ensure(topics.all());
        if (!missing.isEmpty()) {
            return "These topics do not exist: " + String.join(", ", missing)
                    + ". Create them, or let the worker do so.";
        }
        if (!createdOptional) {
            createdOptional = true;
            // All in one call, which spares a first start the wait for each.
            List<String> names = optional().map(OptionalTopic::name).toList();
            tolerating("Each optional topic is looked at on its own", () -> provisioner.ensure(names));
        }
        searchPartitions =
                TopicProvisioner.describe(admin, topics.searches()).partitions().size();
        for (OptionalTopic topic : notes) {
            topic.refresh(provisioner);
        }
        for (OptionalTopic topic : plans) {
            tolerating(
                    topic.name() + " could not be looked at, and counts as it did", () -> topic.refresh(provisioner));
        }
        boolean starting = topicsExist.getCount() > 0;
        if (starting) {
            diagnosis.checkCleanupPolicies();
            tolerating("Could not tell whether offsets have expired", () -> warnOfLostOffsets(offsets));
        }
        topicsExist.countDown();
        for (LaneState lane : lanes.values()) {
            tolerating("The lag could not be measured, and keeps its last value", () -> lane.lags(offsets.lagOf(lane)));
        }
        registerSchemas.run();
        boolean ready =
                lanes.values().stream().allMatch(lane -> lane.whyNotReady().isEmpty());
        List<String> obstacles = starting || ready ? List.of() : diagnosis.obstacles();
        return obstacles.isEmpty() ? null : String.join(" ", obstacles);
    }

    private Stream<OptionalTopic> optional() {
        return Stream.concat(notes.stream(), plans.stream());
    }

    /** Before the lanes start, since their first commits would hide it. */
    private void warnOfLostOffsets(ClusterOffsets offsets) throws ExecutionException, InterruptedException {
        LaneState quick = lanes.get(LaneKind.QUICK);
        if (quick != null && offsets.areLost(quick, canUse(kafka.topics().checkpoints()))) {
            LOG.warn(
                    "{} holds results, but the group {} has no offsets, as when they have expired, and there is no checkpoint. Requests that Kafka still has may be answered again. See docs/workers.md#lost-offsets.",
                    kafka.topics().schedules(),
                    kafka.topics().group(quick.name()));
            quick.resets(OffsetReset.EXPIRED).increment();
        }
    }

    private interface Call {
        void run() throws ExecutionException, InterruptedException;
    }

    private static void tolerating(String consequence, Call call) throws InterruptedException {
        try {
            call.run();
        } catch (ExecutionException e) {
            LOG.debug(consequence, e);
        }
    }

    private void report(@Nullable String reason) {
        if (reason == null && trouble != null) {
            LOG.info("Connected to Kafka at {}", kafka.bootstrapServers());
        } else if (reason != null && !reason.equals(trouble)) {
            LOG.warn("Waiting. {}", reason);
        }
        trouble = reason;
    }
}
