package io.flowshop.worker.lane;

import io.flowshop.worker.offsets.Checkpoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * The contents of one transaction: replies, and the progress that they make on each partition.
 *
 * @param tasks those of all the shares
 * @param bytes of the replies
 * @param full whether replies were left for a later batch
 */
record Batch(Map<TopicPartition, Share> shares, List<RecordTask> tasks, long bytes, boolean full) {
    /** One partition's part. */
    record Share(OffsetTracker tracker, List<RecordTask> tasks, Checkpoint checkpoint) {}

    /**
     * What is ready on these partitions, up to so many bytes; a larger reply goes alone. A partition that has only moved
     * past markers has a share without tasks.
     */
    static Batch collect(Map<TopicPartition, OffsetTracker> trackers, long maxBytes) {
        var partitions = new ArrayList<>(trackers.entrySet());
        Collections.shuffle(partitions); // Or small batches would all go to the first.
        Map<TopicPartition, Share> shares = new HashMap<>();
        List<RecordTask> all = new ArrayList<>();
        long bytes = 0;
        boolean full = false;
        for (Map.Entry<TopicPartition, OffsetTracker> entry : partitions) {
            OffsetTracker tracker = entry.getValue();
            List<RecordTask> tasks = new ArrayList<>();
            for (Iterator<RecordTask> ready = tracker.publishable().iterator(); !full && ready.hasNext(); ) {
                RecordTask task = ready.next();
                full = bytes > 0 && bytes + task.replyBytes() > maxBytes;
                if (!full) {
                    tasks.add(task);
                    bytes += task.replyBytes();
                }
            }
            if (!tasks.isEmpty() || tracker.isAheadOfCommit()) {
                shares.put(entry.getKey(), new Share(tracker, tasks, tracker.checkpointAfter(tasks)));
                all.addAll(tasks);
            }
        }
        return new Batch(shares, all, bytes, full);
    }

    void confirm() {
        shares.values().forEach(share -> share.tracker().confirm(share.tasks(), share.checkpoint()));
        tasks.forEach(task -> task.reply().onCommit().run());
    }

    /** Replaces the reply that held a record too large for its topic, and those that would fail likewise. False if none is smaller. */
    boolean shrink(ProducerRecord<byte[], byte[]> refused) {
        boolean shrunk = false;
        for (RecordTask task : tasks) {
            Optional<Reply> smaller = task.reply().smallerThan(refused);
            smaller.ifPresent(task::finish);
            shrunk |= smaller.isPresent();
        }
        return shrunk;
    }
}
