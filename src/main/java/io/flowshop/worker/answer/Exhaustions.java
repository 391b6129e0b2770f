package io.flowshop.worker.answer;

import io.flowshop.model.Source;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * The requests that lately ran out of memory. A full heap can stop the lane too, which then reads them again before their answers
 * are committed. To work on them again would stop it again, for ever.
 */
final class Exhaustions {
    private static final int MOST_KEPT = 100;

    /** The timestamp tells a request from one at the same offset of a topic that was created again. */
    record Entry(Source source, long timestamp, String requestId, int resultVersion, OutOfMemoryError fault) {}

    private final Deque<Entry> entries = new ConcurrentLinkedDeque<>();

    void add(Arrival arrival, String requestId, OutOfMemoryError fault) {
        entries.add(new Entry(arrival.source(), arrival.timestamp(), requestId, arrival.resultVersion(), fault));
        if (entries.size() > MOST_KEPT) {
            entries.remove();
        }
    }

    @Nullable
    Entry find(Arrival arrival) {
        for (Entry entry : entries) {
            if (entry.timestamp() == arrival.timestamp() && entry.source().equals(arrival.source())) {
                return entry;
            }
        }
        return null;
    }
}
