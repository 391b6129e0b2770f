package io.flowshop.console;

import io.flowshop.model.Status;
import io.flowshop.report.html.Headline;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The headlines of the newest results. The results themselves stay in Kafka, which is what bounds the memory. */
final class RecentResults {
    static final int CAPACITY = 200;

    /** A result, and where it stands in the topic of results. */
    record Entry(Instant time, int partition, long offset, Headline headline, Revision revision) {
        String path() {
            return "results/" + partition + "/" + offset;
        }

        private boolean isPlan() {
            return headline.status() == Status.OPTIMAL
                    || headline.status() == Status.FEASIBLE
                    || headline.status() == Status.BREACHED;
        }
    }

    /** @param replacement the newest listed plan of its key, if that is newer than its own */
    record Row(Entry entry, @Nullable Entry replacement) {
        boolean superseded() {
            return replacement != null || entry.revision().cutShort();
        }
    }

    /** Guarded by this object. */
    private final NavigableSet<Entry> newestFirst = new TreeSet<>(Comparator.comparing(Entry::time)
            .thenComparingLong(Entry::offset)
            .thenComparingInt(Entry::partition)
            .reversed());

    synchronized void add(Entry entry) {
        newestFirst.add(entry);
        if (newestFirst.size() > CAPACITY) {
            newestFirst.pollLast();
        }
    }

    synchronized List<Row> rows() {
        return newestFirst.stream()
                .map(entry -> new Row(entry, replacement(entry)))
                .toList();
    }

    /** A request that got no schedule leaves the plan before it in force. */
    private @Nullable Entry replacement(Entry entry) {
        Entry newest = entry;
        for (Entry other : newestFirst) {
            if (entry.isPlan() && other.isPlan() && other.revision().isNewerThan(newest.revision())) {
                newest = other;
            }
        }
        return newest.equals(entry) ? null : newest;
    }
}
