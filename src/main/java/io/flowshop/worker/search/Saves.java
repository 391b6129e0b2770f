package io.flowshop.worker.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.model.Operation;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.validation.Limits;
import io.flowshop.wire.UnreadableException;
import io.flowshop.wire.Versions;
import io.flowshop.wire.Wire;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.worker.arrival.Arrival;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The last save of each unanswered search. Every search lane follows them all, since any may be the one to take over. */
public final class Saves extends Follower {
    private static final String SPENT_MS = "flowshop-spent-ms";
    private static final long MOST_BYTES = Limits.MAX_RESULT_BYTES;
    private static final Duration TIME_TO_CATCH_UP = Duration.ofSeconds(2);

    private final Wire wire = new Wire(null);

    // By the request's identity, least recent first. Both guarded by this.
    private final Map<String, ConsumerRecord<byte[], byte[]>> latest = new LinkedHashMap<>();
    private long bytes;

    /**
     * How far a search had got.
     *
     * @param spent of its time limit
     * @param age of the save, by its writer's clock and ours
     */
    record Save(List<Operation> operations, Duration spent, Duration age) {
        /** The hand-over counts against the limit, so that the answer is on time. An outage takes only a quarter of it. */
        Duration timeLeft(Duration limit) {
            long handOver = Math.max(0, Math.min(age.toMillis(), limit.toMillis() / 4));
            return Duration.ofMillis(Math.max(1, limit.toMillis() - Math.max(0, spent.toMillis()) - handOver));
        }
    }

    /** While the topic is not {@code usable}, a search that moves starts again. */
    public Saves(KafkaAccess kafka, Predicate<String> usable) {
        super(kafka, kafka.topics().saves(), usable);
    }

    Optional<Save> find(Arrival arrival) {
        awaitCaughtUp(TIME_TO_CATCH_UP);
        ConsumerRecord<byte[], byte[]> record = recordOf(arrival.identity());
        if (record == null) {
            return Optional.empty();
        }
        try {
            Schedule schedule = wire.readResult(record.value(), Headers.NONE).schedule();
            Duration spent = Duration.ofMillis(spentMs(record));
            Duration age = Duration.ofMillis(System.currentTimeMillis() - record.timestamp());
            return Optional.ofNullable(schedule).map(plan -> new Save(plan.operations(), spent, age));
        } catch (UnreadableException ofALaterRelease) {
            return Optional.empty();
        }
    }

    ProducerRecord<byte[], byte[]> save(Arrival arrival, Result plan, Duration spent) {
        return new ProducerRecord<>(
                topic,
                0,
                arrival.identity().getBytes(UTF_8),
                wire.write(plan, Versions.LATEST, Framing.AVRO, topic, Limits.MAX_RESULT_BYTES),
                List.of(HeaderValues.ofText(SPENT_MS, String.valueOf(spent.toMillis()))));
    }

    ProducerRecord<byte[], byte[]> tombstone(Arrival arrival) {
        return new ProducerRecord<>(topic, 0, arrival.identity().getBytes(UTF_8), null);
    }

    private synchronized @Nullable ConsumerRecord<byte[], byte[]> recordOf(String identity) {
        return latest.get(identity);
    }

    @Override
    synchronized void enter(ConsumerRecord<byte[], byte[]> record) {
        String identity = record.key() == null ? "" : new String(record.key(), UTF_8);
        ConsumerRecord<byte[], byte[]> known = latest.get(identity);
        if (record.value() != null && known != null && spentMs(record) < spentMs(known)) {
            return; // From a worker that was frozen, and has yet to learn that the search has moved.
        }
        forget(identity);
        if (record.value() != null) {
            latest.put(identity, record);
            bytes += record.value().length;
        }
        while (bytes > MOST_BYTES) {
            forget(latest.keySet().iterator().next());
        }
    }

    private void forget(String identity) {
        ConsumerRecord<byte[], byte[]> record = latest.remove(identity);
        bytes -= record == null ? 0 : record.value().length;
    }

    private static long spentMs(ConsumerRecord<byte[], byte[]> record) {
        return HeaderValues.decimal(record.headers(), SPENT_MS).orElse(0L);
    }
}
