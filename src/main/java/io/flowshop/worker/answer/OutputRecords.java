package io.flowshop.worker.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.deadletters.DeadLetterHeaders;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.Topics;
import io.flowshop.model.Result;
import io.flowshop.validation.Limits;
import io.flowshop.wire.Versions;
import io.flowshop.wire.Wire;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.arrival.RequestIds;
import io.flowshop.worker.arrival.Senders;
import io.flowshop.worker.lane.Reply.Part;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * Makes the records of the schedules, metrics and dead-letters topics.
 *
 * @param pinnedVersion replaces the one that each request is owed
 */
public record OutputRecords(
        Wire wire,
        Framing framing,
        @Nullable Integer pinnedVersion,
        int metricsVersion,
        Senders senders,
        Topics topics,
        String workerId) {
    /** Others are left behind: a schema id, for one, would mislead the result's readers. */
    private static final Set<String> COPIED =
            Set.of(HeaderValues.TRACE_PARENT, "tracestate", HeaderValues.CORRELATION_ID);

    private static final int LONGEST_SMALL_HEADER = 200;

    /** Throws {@link io.flowshop.wire.registry.RegistryUnavailableException} while a request that is owed this version could not be answered. */
    public void rehearse(int owed) {
        Result sample = Result.rejected("", List.of());
        wire.write(sample, version(owed), framing, topics.schedules());
        metrics(
                new byte[0],
                Metrics.of(null, sample, workerId, Instant.now(), Duration.ZERO, Duration.ZERO, null, false));
    }

    ProducerRecord<byte[], byte[]> result(String topic, Arrival arrival, Result result) {
        int version = version(arrival.resultVersion());
        byte[] value = wire.write(
                result.withSource(arrival.source()), version, framing, topics.schedules(), Limits.MAX_RESULT_BYTES);
        List<Header> headers = HeaderValues.select(arrival.headers(), COPIED::contains);
        headers.add(HeaderValues.ofText(HeaderValues.REQUEST_TIMESTAMP, String.valueOf(arrival.timestamp())));
        headers.addAll(naming(version));
        return new ProducerRecord<>(topic, null, key(arrival, result.requestId()), value, headers);
    }

    /** The same record with a short key and only short headers, for when those are what makes it large. */
    static ProducerRecord<byte[], byte[]> stripped(ProducerRecord<byte[], byte[]> record) {
        Map<String, Header> small = new LinkedHashMap<>();
        for (Header header : record.headers()) {
            if (header.value() != null && header.value().length <= LONGEST_SMALL_HEADER) {
                small.put(header.key(), header);
            }
        }
        return new ProducerRecord<>(
                record.topic(), null, RequestIds.shorten(record.key()), record.value(), small.values());
    }

    Metrics measure(Arrival arrival, Outcome outcome) {
        return Metrics.of(
                outcome.request(),
                outcome.result().withSource(arrival.source()),
                workerId,
                Instant.now(),
                outcome.expense().queueWait(),
                outcome.expense().solveTime(),
                metricsVersion > Versions.FIRST ? senders.of(arrival) : null,
                outcome.expense().resumed());
    }

    Part metrics(Arrival arrival, Metrics metrics) {
        byte[] key = key(arrival, metrics.requestId());
        return Part.orElse(metrics(key, metrics), () -> metrics(RequestIds.shorten(key), metrics.withoutUtilisation()));
    }

    /** The lesser form says where the request stands in its own topic, from where it can still be replayed. */
    Part deadLetter(Arrival arrival, Outcome outcome, String lane) {
        Throwable fault = outcome.fault();
        Class<?> usual = outcome.unreadable() ? SerializationException.class : IllegalStateException.class;
        List<Header> added = DeadLetterHeaders.of(
                arrival.source(),
                arrival.timestamp(),
                arrival.timestampType(),
                topics.group(lane),
                outcome.result().errors().get(0),
                fault == null ? usual : fault.getClass());
        List<Header> all = DeadLetterHeaders.clientsOwn(arrival.headers());
        all.addAll(added);
        if (fault != null) {
            all.add(DeadLetterHeaders.ofStackTrace(fault));
        }
        byte[] key = arrival.key();
        return Part.orElse(new ProducerRecord<>(topics.deadLetters(), null, key, arrival.value(), all), () -> {
            byte[] shortKey = key == null ? null : RequestIds.shorten(key);
            var lesser = new ProducerRecord<>(topics.deadLetters(), null, shortKey, new byte[0], added);
            lesser.headers().add(HeaderValues.ofText(DeadLetterHeaders.OMITTED, "true"));
            return lesser;
        });
    }

    private int version(int owed) {
        return Objects.requireNonNullElse(pinnedVersion, owed);
    }

    private ProducerRecord<byte[], byte[]> metrics(byte[] key, Metrics metrics) {
        byte[] value = wire.write(metrics, metricsVersion, framing, topics.metrics());
        return new ProducerRecord<>(topics.metrics(), null, key, value, naming(metricsVersion));
    }

    private static List<Header> naming(int version) {
        return version > Versions.FIRST
                ? List.of(HeaderValues.ofText(Headers.SCHEMA_VERSION, String.valueOf(version)))
                : List.of();
    }

    private static byte[] key(Arrival arrival, String requestId) {
        return arrival.key() == null ? requestId.getBytes(UTF_8) : arrival.key();
    }
}
