package io.flowshop.worker;

import static org.apache.kafka.common.IsolationLevel.READ_COMMITTED;
import static org.apache.kafka.common.IsolationLevel.READ_UNCOMMITTED;

import io.flowshop.kafka.Topics;
import io.flowshop.worker.lane.LaneState;
import io.flowshop.worker.offsets.Checkpoint;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/** How far the lanes' groups have come, as the cluster tells it. */
record ClusterOffsets(Admin admin, Topics topics) {
    /** How many records of its partitions a lane has yet to answer. */
    long lagOf(LaneState lane) throws ExecutionException, InterruptedException {
        Set<TopicPartition> partitions = lane.assignment();
        if (partitions.isEmpty()) {
            return 0;
        }
        Map<TopicPartition, OffsetAndMetadata> commits = commitsOf(lane);
        ListOffsetsResult starts = offsets(partitions.stream(), OffsetSpec.earliest(), READ_COMMITTED);
        ListOffsetsResult ends = offsets(partitions.stream(), OffsetSpec.latest(), READ_COMMITTED);
        long total = 0;
        for (TopicPartition partition : partitions) {
            long end = ends.partitionResult(partition).get().offset();
            long stored = end - starts.partitionResult(partition).get().offset();
            total += Math.min(stored, Checkpoint.of(commits.get(partition)).lagBehind(end));
        }
        return total;
    }

    /** Whether requests were answered here before, yet neither the quick lane's offsets nor any checkpoint say which. */
    boolean areLost(LaneState quick, boolean hasCheckpoints) throws ExecutionException, InterruptedException {
        return wasWritten(topics.schedules())
                && !(hasCheckpoints && wasWritten(topics.checkpoints()))
                && commitsOf(quick).isEmpty();
    }

    private boolean wasWritten(String topic) throws ExecutionException, InterruptedException {
        Stream<TopicPartition> partitions = TopicProvisioner.describe(admin, topic).partitions().stream()
                .map(info -> new TopicPartition(topic, info.partition()));
        var ends =
                offsets(partitions, OffsetSpec.latest(), READ_UNCOMMITTED).all().get();
        return ends.values().stream().anyMatch(end -> end.offset() > 0);
    }

    private Map<TopicPartition, OffsetAndMetadata> commitsOf(LaneState lane)
            throws ExecutionException, InterruptedException {
        return admin.listConsumerGroupOffsets(topics.group(lane.name()))
                .partitionsToOffsetAndMetadata()
                .get();
    }

    private ListOffsetsResult offsets(Stream<TopicPartition> partitions, OffsetSpec which, IsolationLevel level) {
        return admin.listOffsets(
                partitions.collect(Collectors.toMap(partition -> partition, partition -> which)),
                new ListOffsetsOptions(level));
    }
}
