package io.flowshop.worker.search;

import io.flowshop.kafka.KafkaAccess;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads one of the workers' own topics from its start, whenever that can be used, and so knows as much after a restart. */
public abstract class Follower {
    private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
    private static final Duration PAUSE = Duration.ofMillis(200);

    final String topic;
    private final KafkaAccess kafka;
    private final Predicate<String> usable;
    private final CountDownLatch caughtUp = new CountDownLatch(1);

    Follower(KafkaAccess kafka, String topic, Predicate<String> usable) {
        this.kafka = kafka;
        this.topic = topic;
        this.usable = usable;
    }

    /** Takes in the next record. Called on the thread that follows. */
    abstract void enter(ConsumerRecord<byte[], byte[]> record);

    boolean isUsable() {
        return usable.test(topic);
    }

    /** Runs until interrupted. */
    public void follow() throws InterruptedException {
        while (true) {
            try {
                if (isUsable()) {
                    readWhileUsable();
                }
            } catch (InterruptException e) {
                throw new InterruptedException();
            } catch (KafkaException e) {
                LOG.debug("{} could not be read; the cluster's monitor says why", topic, e);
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

    private void readWhileUsable() {
        var partition = new TopicPartition(topic, 0);
        var consumer = kafka.consumer(Map.of("max.poll.records", 50));
        try {
            consumer.assign(List.of(partition));
            long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
            while (isUsable()) {
                if (caughtUp.getCount() > 0 && consumer.position(partition) >= end) {
                    caughtUp.countDown();
                }
                consumer.poll(Duration.ofSeconds(1)).forEach(this::enter);
            }
        } finally {
            KafkaAccess.closeAtOnce(consumer);
        }
    }
}
