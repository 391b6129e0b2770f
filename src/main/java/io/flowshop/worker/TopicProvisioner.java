package io.flowshop.worker;

import io.flowshop.kafka.KafkaProblems;
import io.flowshop.kafka.Topics;
import io.flowshop.validation.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sees to it that a deployment's topics exist, with the best settings that the cluster allows. */
record TopicProvisioner(Admin admin, Topics topics, TopicCreation creation) {
    private static final Logger LOG = LoggerFactory.getLogger(TopicProvisioner.class);

    private static final String MAX_BYTES = TopicConfig.MAX_MESSAGE_BYTES_CONFIG;

    /** About Kafka's default, which is tried last. */
    private static final int USUAL_MAX_BYTES = 1 << 20;

    /** Only closed segments are compacted or deleted, and the workers read these topics whole. Some clusters allow no smaller ones. */
    private static final Map<String, String> SMALL_SEGMENTS =
            Map.of(TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(50 << 20));

    private static final Map<String, String> COMPACTED = Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, "compact");

    /** Plans that are on their way are soon of no use. */
    private static final Map<String, String> BOUNDED = Map.of(
            TopicConfig.RETENTION_MS_CONFIG, String.valueOf(Duration.ofDays(1).toMillis()),
            TopicConfig.RETENTION_BYTES_CONFIG, String.valueOf(256 << 20));

    static TopicDescription describe(Admin admin, String topic) throws ExecutionException, InterruptedException {
        var options = new DescribeTopicsOptions().includeAuthorizedOperations(true);
        return Objects.requireNonNull(admin.describeTopics(List.of(topic), options)
                .allTopicNames()
                .get()
                .get(topic));
    }

    /** Creates what is missing, if it may, and returns what is still missing. It asks first, so as to need no right to create. */
    List<String> ensure(List<String> names) throws ExecutionException, InterruptedException {
        List<String> missing = new ArrayList<>();
        for (var topic : admin.describeTopics(names).topicNameValues().entrySet()) {
            if (isMissing(topic.getValue())) {
                missing.add(topic.getKey());
            }
        }
        Collections.sort(missing);
        if (!creation.enabled() || missing.isEmpty()) {
            return missing;
        }
        List<NewTopic> best = missing.stream()
                .map(name -> newTopic(name, configs(name).get(0)))
                .toList();
        Set<String> created = new TreeSet<>();
        for (var topic : admin.createTopics(best).values().entrySet()) {
            if (awaitCreation(topic.getKey(), topic.getValue())) {
                created.add(topic.getKey());
            }
        }
        if (!created.isEmpty()) {
            LOG.info("Created {}", String.join(", ", created));
        }
        return List.of();
    }

    /** Falls back on lesser settings while the cluster refuses. Returns false if another worker was first. */
    private boolean awaitCreation(String name, Future<Void> firstTry) throws ExecutionException, InterruptedException {
        List<Map<String, String>> configs = configs(name);
        Future<Void> created = firstTry;
        String refusal = "";
        for (int tried = 0; ; tried++) {
            try {
                if (failsWith(created, TopicExistsException.class)) {
                    return false;
                }
                String wanted = configs.get(0).get(MAX_BYTES);
                String granted = configs.get(tried).get(MAX_BYTES);
                if (!Objects.equals(granted, wanted)) {
                    LOG.warn(
                            "The cluster refused {}={} for {} ({}), so that topic has {}. What is larger cannot be sent, or is answered RESULT_TOO_LARGE. Give --max-message-bytes to choose the size.",
                            MAX_BYTES,
                            wanted,
                            name,
                            refusal,
                            Objects.requireNonNullElse(granted, "the cluster's default"));
                }
                return true;
            } catch (ExecutionException e) {
                if (!KafkaProblems.isRejectedTopic(e) || tried + 1 == configs.size()) {
                    throw e;
                }
                refusal = KafkaProblems.lastWords(e);
                created = admin.createTopics(List.of(newTopic(name, configs.get(tried + 1))))
                        .all();
            }
        }
    }

    /** The settings to try for a topic, best first. */
    private List<Map<String, String>> configs(String name) {
        if (name.equals(topics.checkpoints())) {
            return List.of(join(COMPACTED, SMALL_SEGMENTS), COMPACTED);
        }
        if (name.equals(topics.saves()) || name.equals(topics.interim())) {
            String policy = name.equals(topics.saves()) ? "compact,delete" : "delete";
            Map<String, String> best =
                    join(join(BOUNDED, SMALL_SEGMENTS), Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, policy));
            return Stream.of(best, BOUNDED, Map.<String, String>of())
                    .flatMap(kept -> sizes(name).stream().map(size -> join(kept, size)))
                    .toList();
        }
        return topics.all().contains(name) ? sizes(name) : List.of(Map.of());
    }

    private List<Map<String, String>> sizes(String name) {
        List<Map<String, String>> configs = new ArrayList<>();
        boolean requests = name.equals(topics.requests());
        int bytes = Math.min(
                requests ? Limits.MAX_REQUEST_BYTES : Limits.MAX_RESULT_BYTES,
                Objects.requireNonNullElse(creation.maxMessageBytes(), Integer.MAX_VALUE));
        do {
            Map<String, String> size = Map.of(MAX_BYTES, String.valueOf(bytes));
            if (requests) {
                // A consumer unpacks a record before we can measure it. This leaves room to answer one that is
                // merely too large. Older brokers do not know the setting.
                String unpacked = String.valueOf(2 * Limits.MAX_REQUEST_BYTES);
                configs.add(join(size, Map.of(TopicConfig.MAX_DECOMPRESSED_MESSAGE_BYTES_CONFIG, unpacked)));
            }
            configs.add(size);
            bytes /= 2;
        } while (bytes > USUAL_MAX_BYTES);
        configs.add(Map.of());
        return configs;
    }

    private static Map<String, String> join(Map<String, String> some, Map<String, String> more) {
        var all = new HashMap<>(some);
        all.putAll(more);
        return all;
    }

    private NewTopic newTopic(String name, Map<String, String> config) {
        int partitions = topics.all().contains(name) ? creation.partitions() : 1;
        return new NewTopic(name, Optional.of(partitions), Optional.ofNullable(creation.replicationFactor()))
                .configs(config);
    }

    static boolean isMissing(Future<TopicDescription> topic) throws ExecutionException, InterruptedException {
        return failsWith(topic, UnknownTopicOrPartitionException.class);
    }

    private static boolean failsWith(Future<?> call, Class<? extends Exception> expected)
            throws ExecutionException, InterruptedException {
        try {
            call.get();
            return false;
        } catch (ExecutionException e) {
            if (expected.isInstance(e.getCause())) {
                return true;
            }
            throw e;
        }
    }
}
