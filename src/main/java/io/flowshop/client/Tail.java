package io.flowshop.client;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.kafka.TopicReader;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads what comes to a topic, in no group and on a thread of its own, on which it calls its subclass. */
abstract class Tail implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Tail.class);
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofMillis(200);

    /** How far a worker's clock may be behind ours without its first record being missed. */
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(10);

    private final Instant since = Instant.now().minus(CLOCK_SKEW);
    private final KafkaAccess kafka;
    private final String topic;
    private final Consumer<byte[], byte[]> consumer;
    private volatile boolean closed;

    Tail(KafkaAccess kafka, String topic) {
        this.kafka = kafka;
        this.topic = topic;
        this.consumer = kafka.consumer(Map.of("metadata.max.age.ms", 10_000, "max.poll.records", 50));
    }

    abstract void read(ConsumerRecord<byte[], byte[]> record);

    /** The cluster has turned down our credentials or our rights. The tail goes on trying. */
    abstract void refused(FlowshopException reason);

    void ended() {}

    /** Returns once no later record can be missed. */
    void startAtEnd(Duration timeout) {
        try {
            seekToEnd(timeout);
        } catch (RuntimeException e) {
            KafkaAccess.closeAtOnce(consumer);
            throw e;
        }
        start();
    }

    /** Returns at once. It waits for a topic that is missing, and finds by their times the records that came meanwhile. */
    void start() {
        var thread = new Thread(this::follow, "flowshop-client");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        consumer.wakeup();
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private void seekToEnd(Duration timeout) {
        long start = System.nanoTime();
        while (consumer.partitionsFor(topic, timeout).isEmpty()) {
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0) {
                throw new FlowshopException(
                        "The topic " + topic + " does not exist. Start a worker, or check the topic prefix.", null);
            }
            pause(RETRY);
        }
        List<TopicPartition> partitions = TopicReader.partitionsOf(consumer, topic);
        consumer.assign(partitions);
        consumer.seekToEnd(partitions);
        partitions.forEach(partition -> consumer.position(partition, timeout)); // Seeking is lazy.
    }

    private void seekByTime() {
        List<TopicPartition> partitions = TopicReader.partitionsOf(consumer, topic);
        if (partitions.isEmpty()) {
            pause(POLL);
            return;
        }
        // The ends first, so that a record which comes in between is not skipped.
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        var firsts = consumer.offsetsForTimes(
                partitions.stream().collect(Collectors.toMap(partition -> partition, unused -> since.toEpochMilli())));
        consumer.assign(partitions);
        ends.forEach((partition, end) -> {
            var first = firsts.get(partition);
            consumer.seek(partition, first == null ? end : first.offset());
        });
    }

    private void follow() {
        try {
            while (!closed) {
                step();
            }
        } finally {
            ended();
            KafkaAccess.closeAtOnce(consumer);
        }
    }

    private void step() {
        try {
            if (consumer.assignment().isEmpty()) {
                seekByTime();
                return;
            }
            consumer.poll(POLL).forEach(this::read);
            // The answer is cached. Partitions added since we started are read from their beginning.
            List<TopicPartition> partitions = TopicReader.partitionsOf(consumer, topic);
            if (partitions.size() > consumer.assignment().size()) {
                consumer.assign(partitions);
            }
        } catch (WakeupException e) {
            LOG.debug("The client is closing");
        } catch (KafkaException e) {
            String reason = KafkaProblems.describe(e, kafka);
            LOG.debug("Reading {} failed, and will be tried again. {}", topic, reason);
            if (KafkaProblems.isRefusal(e)) {
                refused(new FlowshopException(reason, e));
            }
            pause(KafkaProblems.isRefusal(e) ? POLL : RETRY);
        }
    }
}
