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
import io.flowshop.wire.messages.Metrics.Sender;
import io.flowshop.worker.answer.Bundle.Part;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.arrival.RequestIds;
import io.flowshop.worker.arrival.Senders;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** Makes the records of the schedules, metrics and dead-letters topics. */
public final class OutputRecords {
    /** Others are left behind: a schema id, for one, would mislead the result's readers. */
    private static final Set<String> COPIED =
            Set.of(HeaderValues.TRACE_PARENT, "tracestate", HeaderValues.CORRELATION_ID);

    private static final int LONGEST_SMALL_HEADER = 200;

    private final Wire wire;
    private final Framing framing;
    private final @Nullable Integer pinnedVersion;
    private final int metricsVersion;
    private final Senders senders;
    private final Topics topics;
    private final String workerId;
    private final String group;

    /** The versions for whose schemas the registry has given ids, which are then kept. */
    private final Set<Integer> prepared = ConcurrentHashMap.newKeySet();

    /** A {@code pinnedVersion} replaces the one that each request is owed. */
    public OutputRecords(
            Wire wire,
            Framing framing,
            @Nullable Integer pinnedVersion,
            int metricsVersion,
            Senders senders,
            Topics topics,
            String workerId,
            String lane) {
        this.wire = wire;
        this.framing = framing;
        this.pinnedVersion = pinnedVersion;
        this.metricsVersion = metricsVersion;
        this.senders = senders;
        this.topics = topics;
        this.workerId = workerId;
        this.group = topics.group(lane);
    }

    /** Throws {@link io.flowshop.wire.registry.RegistryUnavailableException} while a request that is owed this version could not be answered. */
    public void prepare(int owed) {
        int version = version(owed);
        if (!prepared.contains(version)) {
            Result sample = Result.rejected("", List.of());
            wire.write(sample, version, framing, topics.schedules());
            metrics(new byte[0], measure(Outcome.unsolved(sample, Duration.ZERO, false, null), sample, null));
            prepared.add(version);
        }
    }

    ProducerRecord<byte[], byte[]> result(Arrival arrival, Result result) {
        int version = version(arrival.resultVersion());
        byte[] value = wire.write(
                result.withSource(arrival.source()), version, framing, topics.schedules(), Limits.MAX_RESULT_BYTES);
        List<Header> headers = HeaderValues.select(arrival.headers(), COPIED::contains);
        headers.add(HeaderValues.ofText(HeaderValues.REQUEST_TIMESTAMP, String.valueOf(arrival.timestamp())));
        headers.addAll(naming(version));
        return new ProducerRecord<>(topics.schedules(), null, key(arrival, result), value, headers);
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

    Part metrics(Arrival arrival, Outcome outcome) {
        Metrics metrics = measure(
                outcome,
                outcome.result().withSource(arrival.source()),
                metricsVersion > Versions.FIRST ? senders.of(arrival) : null);
        byte[] key = key(arrival, outcome.result());
        return Part.orElse(metrics(key, metrics), () -> metrics(RequestIds.shorten(key), metrics.withoutUtilisation()));
    }

    /** The lesser form says where the request stands in its own topic, from where it can still be replayed. */
    Part deadLetter(Arrival arrival, Outcome outcome) {
        Throwable fault = outcome.fault();
        Class<?> usual = outcome.unreadable() ? SerializationException.class : IllegalStateException.class;
        List<Header> added = new ArrayList<>(
                DeadLetterHeaders.ofOrigin(arrival.source(), arrival.timestamp(), arrival.timestampType(), group));
        added.addAll(
                DeadLetterHeaders.ofReason(outcome.result().errors().get(0), fault == null ? usual : fault.getClass()));

        List<Header> all = HeaderValues.select(arrival.headers(), name -> !DeadLetterHeaders.isAdded(name));
        all.addAll(added);
        if (fault != null) {
            all.add(DeadLetterHeaders.ofStackTrace(fault));
        }
        byte[] key = arrival.key();
        return Part.orElse(new ProducerRecord<>(topics.deadLetters(), null, key, arrival.value(), all), () -> {
            added.add(DeadLetterHeaders.omitted());
            return new ProducerRecord<>(
                    topics.deadLetters(), null, key == null ? null : RequestIds.shorten(key), new byte[0], added);
        });
    }

    private int version(int owed) {
        return Objects.requireNonNullElse(pinnedVersion, owed);
    }

    private Metrics measure(Outcome outcome, Result result, @Nullable Sender sender) {
        return Metrics.of(
                outcome.request(),
                result,
                workerId,
                Instant.now(),
                outcome.queueWait(),
                outcome.solveTime(),
                sender,
                outcome.resumed());
    }

    private ProducerRecord<byte[], byte[]> metrics(byte[] key, Metrics metrics) {
        return new ProducerRecord<>(
                topics.metrics(),
                null,
                key,
                wire.write(metrics, metricsVersion, framing, topics.metrics()),
                naming(metricsVersion));
    }

    private static List<Header> naming(int version) {
        return version > Versions.FIRST
                ? List.of(HeaderValues.ofText(Headers.SCHEMA_VERSION, String.valueOf(version)))
                : List.of();
    }

    private static byte[] key(Arrival arrival, Result result) {
        return arrival.key() == null ? result.requestId().getBytes(UTF_8) : arrival.key();
    }
}
