package io.flowshop.worker.lane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** The contents of one transaction: replies, and the progress that they make on each partition. */
record Batch(Map<TopicPartition, Share> shares) {
    /** Keeps a transaction short. One reply may be larger. */
    private static final long MAX_BYTES = 16 << 20;

    /** One partition's part. */
    record Share(Ledger ledger, List<Task> tasks, Progress progress) {
        void confirm() {
            ledger.confirm(tasks, progress);
            tasks.forEach(task -> task.reply().published());
        }
    }

    /** What is ready on these partitions. One that has only moved past markers has a share without tasks. */
    static Batch collect(Map<TopicPartition, Ledger> ledgers, boolean inOrder) {
        Map<TopicPartition, Share> shares = new HashMap<>();
        long room = MAX_BYTES;
        for (Map.Entry<TopicPartition, Ledger> entry : ledgers.entrySet()) {
            Ledger ledger = entry.getValue();
            List<Task> tasks = new ArrayList<>();
            for (Iterator<Task> ready = ledger.publishable(inOrder).iterator(); room > 0 && ready.hasNext(); ) {
                Task task = ready.next();
                tasks.add(task);
                room -= task.replyBytes();
            }
            if (!tasks.isEmpty() || ledger.isAheadOfCommit()) {
                shares.put(entry.getKey(), new Share(ledger, tasks, ledger.progressAfter(tasks)));
            }
        }
        return new Batch(shares);
    }

    void confirm() {
        shares.values().forEach(Share::confirm);
    }

    boolean isEmpty() {
        return shares.isEmpty();
    }

    boolean hasReplies() {
        return shares.values().stream().anyMatch(share -> !share.tasks().isEmpty());
    }

    List<Task> tasks() {
        return shares.values().stream().flatMap(share -> share.tasks().stream()).toList();
    }

    Map<TopicPartition, OffsetAndMetadata> offsets(String signature) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        shares.forEach(
                (partition, share) -> offsets.put(partition, share.progress().toCommit(signature)));
        return offsets;
    }

    /**
     * Replaces the reply that held a record too large for its topic, and those that would fail likewise.
     *
     * @return false if there was nothing smaller to send
     */
    boolean shrink(ProducerRecord<byte[], byte[]> refused) {
        long tooLarge = Sizes.of(refused);
        boolean shrunk = false;
        for (Task task : tasks()) {
            if (task.reply().records().stream()
                    .anyMatch(record -> record.topic().equals(refused.topic()) && Sizes.of(record) >= tooLarge)) {
                Optional<Reply> smaller = task.reply().smallerOn(refused.topic());
                smaller.ifPresent(task::finish);
                shrunk |= smaller.isPresent();
            }
        }
        return shrunk;
    }
}
