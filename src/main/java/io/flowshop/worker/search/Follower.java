package io.flowshop.worker.search;

import io.flowshop.kafka.KafkaAccess;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads one of the workers' own topics from its start, whenever that can be used, and so knows as much after a restart. */
final class Follower {
    private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final KafkaAccess kafka;
    private final TopicPartition partition;
    private final Predicate<String> usable;
    private final CountDownLatch caughtUp = new CountDownLatch(1);

    Follower(KafkaAccess kafka, String topic, Predicate<String> usable) {
        this.kafka = kafka;
        this.partition = new TopicPartition(topic, 0);
        this.usable = usable;
    }

    boolean isUsable() {
        return usable.test(partition.topic());
    }

    /** Runs until interrupted. */
    void follow(Consumer<ConsumerRecord<byte[], byte[]>> reader) throws InterruptedException {
        while (true) {
            try {
                if (isUsable()) {
                    readWhileUsable(reader);
                }
            } catch (InterruptException e) {
                throw new InterruptedException();
            } catch (KafkaException e) {
                LOG.debug("{} could not be read; the cluster's monitor says why", partition.topic(), e);
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }

    /** Waits until what the topic held at the start has been read. Once the time has run out, nobody waits again. */
    void awaitCaughtUp(Duration most) {
        try {
            if (!caughtUp.await(most.toMillis(), TimeUnit.MILLISECONDS)) {
                caughtUp.countDown();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void readWhileUsable(Consumer<ConsumerRecord<byte[], byte[]>> reader) {
        var consumer = kafka.consumer(Map.of("max.poll.records", 50));
        try {
            consumer.assign(List.of(partition));
            long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
            while (isUsable()) {
                if (caughtUp.getCount() > 0 && consumer.position(partition) >= end) {
                    caughtUp.countDown();
                }
                consumer.poll(Duration.ofSeconds(1)).forEach(reader);
            }
        } finally {
            KafkaAccess.closeAtOnce(consumer);
        }
    }
}
