package io.flowshop.worker.search;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.worker.arrival.Arrival;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends the interim plans and saves of running searches. It has its own thread and producer, outside any transaction, and no
 * search or lane ever waits for it: what cannot be sent in time is left out.
 */
public final class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration ROUND = Duration.ofMillis(100);

    private final KafkaAccess kafka;
    private final String clientId;
    private final Predicate<String> usable;
    private final UnaryOperator<Producer<byte[], byte[]>> decorator;
    private final Saves saves;
    private final Queue<LiveSearch> searches = new ConcurrentLinkedQueue<>();
    private final Queue<ProducerRecord<byte[], byte[]>> tombstones = new ArrayBlockingQueue<>(1_000);
    private final Semaphore news = new Semaphore(0);

    /** The topics whose last record failed, so that the log says so once. */
    private final Set<String> failing = ConcurrentHashMap.newKeySet();

    /** Confined to the courier's thread. */
    private @Nullable Producer<byte[], byte[]> producer;

    /** The {@code decorator} stands between it and its producers; tests inject faults with it. */
    public Courier(
            KafkaAccess kafka,
            String instanceId,
            Predicate<String> usable,
            UnaryOperator<Producer<byte[], byte[]>> decorator,
            Saves saves) {
        this.kafka = kafka;
        this.clientId = kafka.topics().interim() + "." + instanceId;
        this.usable = usable;
        this.decorator = decorator;
        this.saves = saves;
    }

    /** Takes up a search, where it was left if it has been saved. */
    public LiveSearch begin(
            Arrival arrival, Request request, Function<Result, ProducerRecord<byte[], byte[]>> interim) {
        var search = new LiveSearch(this, saves, arrival, request, interim);
        if (search.isFollowed()) {
            searches.add(search);
        }
        return search;
    }

    /** Runs until interrupted. */
    public void run() throws InterruptedException {
        try {
            while (true) {
                if (news.tryAcquire(ROUND.toMillis(), TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                }
                searches.removeIf(search -> !search.report());
                while (!tombstones.isEmpty()) {
                    var tombstone = tombstones.remove();
                    var unused = sendSave(() -> tombstone);
                }
            }
        } catch (InterruptException e) {
            throw new InterruptedException();
        } finally {
            Thread.interrupted(); // Or closing would be cut short.
            disconnect();
        }
    }

    void wake() {
        news.release();
    }

    /** Deletes a search's save. A tombstone that finds no room is left to the topic's retention. */
    Runnable deletion(Arrival arrival) {
        return () -> tombstones.offer(saves.tombstone(arrival));
    }

    Future<?> sendInterim(Supplier<ProducerRecord<byte[], byte[]>> record) {
        return send(kafka.topics().interim(), record);
    }

    Future<?> sendSave(Supplier<ProducerRecord<byte[], byte[]>> record) {
        return send(saves.topic, record);
    }

    private Future<?> send(String topic, Supplier<ProducerRecord<byte[], byte[]>> made) {
        if (!usable.test(topic)) {
            return CompletableFuture.completedFuture(null);
        }
        try {
            ProducerRecord<byte[], byte[]> record = made.get();
            if (producer == null) {
                producer = decorator.apply(
                        kafka.producer(Map.of("client.id", clientId), Map.of("linger.ms", 0, "max.block.ms", 1_000)));
            }
            return producer.send(record, (stored, failure) -> note(topic, failure));
        } catch (InterruptException e) {
            throw e;
        } catch (RuntimeException e) {
            note(topic, e);
            disconnect(); // It may be past mending.
            return CompletableFuture.completedFuture(null);
        }
    }

    private void note(String topic, @Nullable Exception failure) {
        if (failure == null) {
            failing.remove(topic);
        } else if (failing.add(topic)) {
            LOG.warn(
                    "A plan was not sent to {} ({}). No result waits for it.", topic, KafkaProblems.lastWords(failure));
        }
    }

    private void disconnect() {
        Producer<byte[], byte[]> closing = producer;
        producer = null;
        if (closing != null) {
            closing.close(Duration.ZERO);
        }
    }
}
