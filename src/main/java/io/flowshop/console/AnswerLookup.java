package io.flowshop.console;

import io.flowshop.console.RecentResults.Entry;
import io.flowshop.console.RecentResults.Row;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.TopicReader;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.plant.EditedOperations;
import io.flowshop.report.Answer;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.Reading;
import io.flowshop.wire.UnreadableException;
import io.flowshop.wire.Wire;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;

/** Fetches one result from Kafka, and the request that it answers while Kafka still has that. */
final class AnswerLookup implements AutoCloseable {
    private static final Duration ANY_TIME_LIMIT = Duration.ofMillis(Long.MAX_VALUE);

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final KafkaAccess kafka;
    private final Wire wire;
    private final TopicReader reader;

    AnswerLookup(KafkaAccess kafka, Wire wire) {
        this.kafka = kafka;
        this.wire = wire;
        this.reader = new TopicReader(kafka);
    }

    Optional<ConsumerRecord<byte[], byte[]>> find(int partition, long offset) {
        return reader.read(kafka.topics().schedules(), partition, offset).filter(record -> record.value() != null);
    }

    Answer answer(ConsumerRecord<byte[], byte[]> record) {
        Result result = wire.readResult(record.value(), HeaderValues.forWire(record.headers()), record.topic());
        return new Answer(requestOf(result).orElse(null), result);
    }

    /**
     * Looks through the record's partition for a plan that replaces it, which may be older than all that the console has seen.
     * It starts a little before, since a newer request may have been answered first.
     *
     * @return empty if there was no time to tell
     */
    Optional<Row> standing(ConsumerRecord<byte[], byte[]> record, Entry entry) {
        var partition = new TopicPartition(record.topic(), record.partition());
        Entry newest = entry;
        try (Consumer<byte[], byte[]> consumer = kafka.consumer(Map.of("auto.offset.reset", "earliest"))) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, Math.max(0, record.offset() - ResultFeed.LOOK_BACK));
            long end = consumer.endOffsets(List.of(partition), PATIENCE).getOrDefault(partition, 0L);
            long began = System.nanoTime();
            while (consumer.position(partition) < end && System.nanoTime() - began < PATIENCE.toNanos()) {
                for (ConsumerRecord<byte[], byte[]> other : consumer.poll(Duration.ofMillis(100))) {
                    if (record.key() != null && Arrays.equals(other.key(), record.key())) {
                        newest = newer(newest, other);
                    }
                }
            }
            return !newest.equals(entry)
                    ? Optional.of(new Row(entry, newest))
                    : Optional.of(new Row(entry, null)).filter(unused -> consumer.position(partition) >= end);
        }
    }

    private Entry newer(Entry known, ConsumerRecord<byte[], byte[]> record) {
        try {
            Entry other = record.value() == null ? known : Entry.of(record, wire, null);
            return other.replaces(known) ? other : known;
        } catch (UnreadableException noResult) {
            return known;
        }
    }

    /** Reads no topic but the requests', whatever a result says. */
    private Optional<Request> requestOf(Result result) {
        Source source = result.source();
        if (source == null
                || result.schedule() == null
                || !source.topic().equals(kafka.topics().requests())) {
            return Optional.empty();
        }
        try {
            return reader.read(source.topic(), source.partition(), source.offset())
                    .filter(record -> record.value() != null)
                    .map(record ->
                            wire.readRequest(record.value(), HeaderValues.forWire(record.headers()), record.topic()))
                    .map(reading -> reading instanceof Reading.Parsed parsed ? parsed.request() : null)
                    .filter(request -> answers(result, request));
        } catch (AuthorizationException notAllowed) {
            return Optional.empty();
        }
    }

    /** A topic that was deleted and made again holds other requests at the same offsets. */
    private static boolean answers(Result result, Request request) {
        return request.requestId().equals(result.requestId())
                && RequestValidator.validate(request, ANY_TIME_LIMIT).errors().isEmpty()
                && Feasibility.violations(
                                request.shop(),
                                EditedOperations.completed(
                                        request.shop(), result.scheduleOrThrow().operations()))
                        .isEmpty();
    }

    @Override
    public void close() {
        reader.close();
    }
}
