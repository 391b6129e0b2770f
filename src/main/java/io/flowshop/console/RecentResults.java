package io.flowshop.console;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Result;
import io.flowshop.model.Status;
import io.flowshop.report.Answer;
import io.flowshop.report.html.Headline;
import io.flowshop.wire.Wire;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** The headlines of the newest results. The results themselves stay in Kafka, which is what bounds the memory. */
final class RecentResults {
    static final int CAPACITY = 200;

    /** Whose newest plan is remembered after it has left the list. */
    private static final int MOST_KEYS = 10_000;

    /** A result, and where it stands in the topic of results. */
    record Entry(Instant time, int partition, long offset, Headline headline, Revision revision) {
        static Entry of(ConsumerRecord<byte[], byte[]> record, Wire wire, @Nullable ZoneId zone) {
            Result result = wire.readResult(record.value(), HeaderValues.forWire(record.headers()), record.topic());
            return new Entry(
                    Instant.ofEpochMilli(record.timestamp()),
                    record.partition(),
                    record.offset(),
                    Headline.of(new Answer(null, result), zone),
                    Revision.of(record, result));
        }

        String path() {
            return "results/" + partition + "/" + offset;
        }

        /** A request that got no schedule leaves the plan before it in force. */
        boolean replaces(Entry other) {
            return isPlan() && other.isPlan() && revision.isNewerThan(other.revision);
        }

        private boolean isPlan() {
            return headline.status() != Status.REJECTED && headline.status() != Status.FAILED;
        }
    }

    /** @param replacement the newest known plan of its key, if that is newer than its own */
    record Row(Entry entry, @Nullable Entry replacement) {
        boolean superseded() {
            return replacement != null || entry.revision().cutShort();
        }
    }

    // Guarded by this object.
    private final NavigableSet<Entry> newestFirst = new TreeSet<>(Comparator.comparing(Entry::time)
            .thenComparingLong(Entry::offset)
            .thenComparingInt(Entry::partition)
            .reversed());
    private final Map<UUID, Entry> newestPlans = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

    synchronized void add(Entry entry) {
        newestFirst.add(entry);
        if (newestFirst.size() > CAPACITY) {
            newestFirst.pollLast();
        }
        if (entry.isPlan()) {
            newestPlans.merge(
                    entry.revision().digest(), entry, (known, other) -> known.replaces(other) ? known : other);
        }
        if (newestPlans.size() > MOST_KEYS) {
            newestPlans.remove(newestPlans.keySet().iterator().next());
        }
    }

    synchronized List<Row> rows() {
        return newestFirst.stream().map(this::row).toList();
    }

    /** The entry need not be listed. */
    synchronized Row row(Entry entry) {
        Entry newest = newestPlans.get(entry.revision().digest());
        return new Row(entry, newest != null && newest.replaces(entry) ? newest : null);
    }
}
