package io.flowshop.worker.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.lane.Reply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;

/**
 * Which searches are to end. The searches of one key are spread over all workers, so the quick lane announces each
 * superseding request and each stop on a topic, in the transaction that commits it. Every search lane follows that topic.
 */
public final class Supersessions extends Follower {
    /** A stop differs only by a header, so that a worker of an earlier release ends its searches too. */
    private static final Pattern NOTICE = Pattern.compile("(\\d{1,9}) (\\d{1,18}) (-?\\d{1,18})");

    private static final int MOST_KEYS = 100_000;

    /** The last notice of each key, by the key's digest, least recent first. Guarded by this. */
    private final Map<String, Notice> latest = new LinkedHashMap<>();

    private record Notice(Position position, Ending ending) {}

    /** Where and when a request was sent. */
    record Position(int partition, long offset, long timestamp) {
        static Position of(Arrival arrival) {
            return new Position(arrival.source().partition(), arrival.source().offset(), arrival.timestamp());
        }

        /** Offsets alone do not tell: added partitions move keys, and a topic that is created again starts at 0. */
        boolean isBefore(Position other) {
            return partition == other.partition
                    ? offset < other.offset && timestamp <= other.timestamp
                    : timestamp < other.timestamp;
        }
    }

    /** While the topic is not {@code usable}, no search is ended. */
    public Supersessions(KafkaAccess kafka, Predicate<String> usable) {
        super(kafka, kafka.topics().supersessions(), usable);
    }

    /** The reply, with the notice that tells the search lanes to end what came before under this key. Without a key nothing ends. */
    public Reply announcing(Reply reply, Arrival arrival, Ending ending) {
        byte[] key = arrival.key();
        if (key == null || !isUsable()) {
            return reply;
        }
        String value = arrival.source().partition() + " " + arrival.source().offset() + " " + arrival.timestamp();
        List<Header> headers =
                ending == Ending.STOPPED ? List.of(HeaderValues.ofText(HeaderValues.STOP, "")) : List.of();
        return reply.plus(new ProducerRecord<>(topic, 0, digest(key).getBytes(UTF_8), value.getBytes(UTF_8), headers));
    }

    /** Empty until something later under the same key has ended this search. */
    public Supplier<Optional<Ending>> watch(Arrival arrival) {
        byte[] key = arrival.key();
        if (key == null) {
            return Optional::empty;
        }
        String digest = digest(key);
        Position position = Position.of(arrival);
        return () -> endingOf(digest, position);
    }

    private synchronized Optional<Ending> endingOf(String digest, Position position) {
        Notice notice = latest.get(digest);
        return notice != null && position.isBefore(notice.position()) ? Optional.of(notice.ending()) : Optional.empty();
    }

    @Override
    synchronized void enter(ConsumerRecord<byte[], byte[]> record) {
        Matcher parts = NOTICE.matcher(record.value() == null ? "" : new String(record.value(), UTF_8));
        if (record.key() == null || !parts.matches()) {
            return;
        }
        String digest = new String(record.key(), UTF_8);
        var position = new Position(
                Integer.parseInt(parts.group(1)), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3)));
        if (endingOf(digest, position).isEmpty()) {
            boolean stops = record.headers().lastHeader(HeaderValues.STOP) != null;
            latest.remove(digest);
            latest.put(digest, new Notice(position, stops ? Ending.STOPPED : Ending.SUPERSEDED));
        }
        if (latest.size() > MOST_KEYS) {
            latest.remove(latest.keySet().iterator().next());
        }
    }

    /** A key may be of any length. */
    private static String digest(byte[] key) {
        return UUID.nameUUIDFromBytes(key).toString();
    }
}
