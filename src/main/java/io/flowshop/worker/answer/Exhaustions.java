package io.flowshop.worker.answer;

import io.flowshop.worker.arrival.Arrival;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * The requests that lately ran out of memory. A full heap can stop the lane too, which then reads them again before their answers
 * are committed. To work on them again would stop it again, for ever.
 */
final class Exhaustions {
    private static final int MOST_KEPT = 100;

    record Entry(String identity, String requestId, int resultVersion, OutOfMemoryError fault) {}

    private final Deque<Entry> entries = new ConcurrentLinkedDeque<>();

    void add(Arrival arrival, OutOfMemoryError fault) {
        entries.add(new Entry(arrival.identity(), arrival.requestId(), arrival.resultVersion(), fault));
        if (entries.size() > MOST_KEPT) {
            entries.remove();
        }
    }

    @Nullable
    Entry find(Arrival arrival) {
        for (Entry entry : entries) {
            if (entry.identity().equals(arrival.identity())) {
                return entry;
            }
        }
        return null;
    }
}
