package io.flowshop.worker;

import static org.apache.kafka.common.config.ConfigResource.Type.BROKER;
import static org.apache.kafka.common.config.ConfigResource.Type.TOPIC;

import io.flowshop.kafka.BadSettingException;
import io.flowshop.kafka.Topics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds what is wrong with a cluster that answers, where its clients would only time out or say nothing. */
record ClusterDiagnosis(Admin admin, Topics topics) {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterDiagnosis.class);

    /** Kafka's own topics, which it creates when they are first needed, and the setting for the copies of each. */
    private static final Map<String, String> INTERNAL = Map.of(
            "__consumer_offsets", "offsets.topic.replication.factor",
            "__transaction_state", "transaction.state.log.replication.factor");

    /** Why lanes cannot join their groups or commit. What the worker may not look at goes unmentioned. */
    List<String> obstacles() throws InterruptedException {
        List<String> names = new ArrayList<>(INTERNAL.keySet());
        names.addAll(topics.all());
        List<String> obstacles = new ArrayList<>();
        for (var topic : new TreeMap<>(admin.describeTopics(names).topicNameValues()).entrySet()) {
            try {
                Optional<String> obstacle = TopicProvisioner.isMissing(topic.getValue())
                        ? whyNotCreated(topic.getKey())
                        : whyNotWritable(topic.getValue().get());
                obstacle.ifPresent(obstacles::add);
            } catch (ExecutionException e) {
                LOG.debug("{} could not be examined", topic.getKey(), e);
            }
        }
        return obstacles;
    }

    /**
     * Warns of each topic that loses records to compaction, as far as the worker may see that.
     *
     * @throws BadSettingException for the searches, without which requests go unanswered
     */
    void checkCleanupPolicies() throws InterruptedException {
        if (isCompacted(topics.searches())) {
            throw new BadSettingException("The topic " + topics.searches() + " is compacted, so it would lose searches"
                    + " and refuse those without a key. Set its cleanup.policy to delete.");
        }
        Map<String, String> harms = new TreeMap<>(Map.of(
                topics.requests(), "a request can be removed before it is answered",
                topics.schedules(), "a result that comes late can remove the current plan of its key",
                topics.metrics(), "only the last figures of each key are kept",
                topics.deadLetters(), "letters are lost, and one without a key stalls its lane"));
        for (Map.Entry<String, String> harm : harms.entrySet()) {
            if (isCompacted(harm.getKey())) {
                LOG.warn(
                        "The topic {} is compacted, so {}. Set its cleanup.policy to delete.",
                        harm.getKey(),
                        harm.getValue());
            }
        }
    }

    private boolean isCompacted(String topic) throws InterruptedException {
        try {
            return setting(TOPIC, topic, TopicConfig.CLEANUP_POLICY_CONFIG)
                    .filter(policy -> policy.contains(TopicConfig.CLEANUP_POLICY_COMPACT))
                    .isPresent();
        } catch (ExecutionException e) {
            LOG.debug("The settings of {} could not be read", topic, e);
            return false;
        }
    }

    private Optional<String> whyNotCreated(String topic) throws ExecutionException, InterruptedException {
        String setting = INTERNAL.get(topic);
        Collection<Node> brokers = admin.describeCluster().nodes().get();
        if (setting == null || brokers.isEmpty()) {
            return Optional.empty();
        }
        int copies = number(BROKER, brokers.iterator().next().idString(), setting);
        return copies <= brokers.size()
                ? Optional.empty()
                : Optional.of("Kafka cannot create " + topic + ": " + setting + " is " + copies
                        + ", and the number of brokers is " + brokers.size()
                        + ". Add brokers, or lower that setting on them.");
    }

    private Optional<String> whyNotWritable(TopicDescription topic) throws ExecutionException, InterruptedException {
        for (TopicPartitionInfo partition : topic.partitions()) {
            String name = topic.name() + "-" + partition.partition();
            int inSync = partition.isr().size();
            if (partition.leader() == null || partition.leader().isEmpty()) {
                return Optional.of(name + " has no leader. Bring back a broker that holds it.");
            }
            if (inSync < partition.replicas().size()
                    && inSync < number(TOPIC, topic.name(), TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG)) {
                return Optional.of(
                        name + " has fewer replicas in sync than min.insync.replicas. Bring its brokers back.");
            }
        }
        return Optional.empty();
    }

    /** Zero if the cluster does not tell. */
    private int number(ConfigResource.Type type, String name, String setting)
            throws ExecutionException, InterruptedException {
        return setting(type, name, setting).map(Integer::valueOf).orElse(0);
    }

    private Optional<String> setting(ConfigResource.Type type, String name, String setting)
            throws ExecutionException, InterruptedException {
        var resource = new ConfigResource(type, name);
        return Optional.ofNullable(
                        admin.describeConfigs(List.of(resource)).all().get().get(resource))
                .map(config -> config.get(setting))
                .map(ConfigEntry::value);
    }
}
