package io.flowshop.worker;

import org.jspecify.annotations.Nullable;

/**
 * How a worker makes the topics that are missing. It never changes one that exists.
 *
 * @param enabled if not, the worker waits for somebody else to make them
 * @param replicationFactor null for the cluster's default
 */
public record TopicCreation(
        boolean enabled, int partitions, @Nullable Short replicationFactor) {
    public static final TopicCreation DEFAULT = new TopicCreation(true, 12, null);

    public TopicCreation {
        WorkerSettings.requireWithin("number of partitions", partitions, 1, 10_000);
        if (replicationFactor != null) {
            WorkerSettings.requireWithin("replication factor", replicationFactor, 1, 100);
        }
    }
}
