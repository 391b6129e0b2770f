package io.flowshop.worker.search;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.wire.Reading;
import io.flowshop.wire.Wire;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.search.Supersessions.Position;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Finds what ends a quick request among the records that wait behind it. No notice could: that is published after its answer. */
public final class Successors {
    /** To read a larger one ahead would cost more than a quick search. */
    private static final int MOST_BYTES = 1 << 20;

    private final Wire wire;
    private final Predicate<Request> bringsPlan;

    /** For as long as the lane holds a record, so that it is read ahead only once. */
    private final Map<ConsumerRecord<byte[], byte[]>, Boolean> verdicts =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** A request supersedes nothing unless it {@code bringsPlan}. */
    public Successors(Wire wire, Predicate<Request> bringsPlan) {
        this.wire = wire;
        this.bringsPlan = bringsPlan;
    }

    /** Empty too for a request that has no search to be spared. */
    public Optional<Ending> endingOf(
            Arrival arrival, Request request, Supplier<List<ConsumerRecord<byte[], byte[]>>> behind) {
        if (request.algorithm() != Algorithm.AUTO
                || request.question() == Question.CHECK
                || Objects.equals(request.timeLimitMs(), 0L)
                || arrival.key() == null) {
            return Optional.empty();
        }
        Position position = Position.of(arrival);
        List<ConsumerRecord<byte[], byte[]>> records = behind.get();
        for (int i = records.size() - 1; i >= 0; i--) {
            ConsumerRecord<byte[], byte[]> later = records.get(i);
            if (Arrays.equals(later.key(), arrival.key())
                    && position.isBefore(new Position(later.partition(), later.offset(), later.timestamp()))
                    && (Arrival.isStop(later) || supersedes(later))) {
                return Optional.of(Arrival.isStop(later) ? Ending.STOPPED : Ending.SUPERSEDED);
            }
        }
        return Optional.empty();
    }

    private boolean supersedes(ConsumerRecord<byte[], byte[]> record) {
        Boolean verdict = verdicts.get(record);
        if (verdict == null) {
            verdict = record.value() != null && record.value().length <= MOST_BYTES && readAhead(record);
            verdicts.put(record, verdict);
        }
        return verdict;
    }

    private boolean readAhead(ConsumerRecord<byte[], byte[]> record) {
        try {
            return wire.readRequest(record.value(), HeaderValues.forWire(record.headers()), record.topic())
                            instanceof Reading.Parsed parsed
                    && parsed.request().supersedes()
                    && bringsPlan.test(parsed.request());
        } catch (RuntimeException | Error itsOwn) {
            return false; // It meets that in its turn. The request before it must not fail of it.
        }
    }
}
