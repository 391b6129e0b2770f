package io.flowshop.worker.lane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A queue in which owners take turns: the next item is the oldest of the owner that has waited longest. Safe for many threads. */
final class Turns<T> {
    private final LongSupplier clock;

    // All guarded by this.
    private final Map<Object, Line> lines = new HashMap<>();
    private long sequence;
    private int size;
    private boolean closed;

    private record Moment(long time, long sequence) implements Comparable<Moment> {
        @Override
        public int compareTo(Moment other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(sequence, other.sequence);
        }
    }

    /** One owner's items. It leaves {@link #lines} with the last of them. */
    private final class Line {
        final Object owner;
        final TreeMap<Moment, T> items = new TreeMap<>();
        Moment served = new Moment(Long.MIN_VALUE, 0);

        /** Since when it has waited. Each turn compares this of every line, so it is worked out only on a change. */
        Moment since = served;

        Line(Object owner) {
            this.owner = owner;
        }

        void changed() {
            if (items.isEmpty()) {
                lines.remove(owner);
            } else {
                Moment oldest = items.firstKey();
                since = oldest.compareTo(served) > 0 ? oldest : served;
            }
        }
    }

    /** With a clock that stands still, only the order of the calls counts. */
    Turns(LongSupplier clock) {
        this.clock = clock;
    }

    /** A time that is yet to come counts as now. */
    synchronized void add(Object owner, T item, long since) {
        Line line = Objects.requireNonNullElseGet(lines.get(owner), () -> new Line(owner));
        line.items.put(new Moment(Math.min(since, clock.getAsLong()), ++sequence), item);
        line.changed();
        lines.put(owner, line); // Last, so that a lack of memory leaves no empty line.
        size++;
        notify();
    }

    /** Waits for an item. Null once it is closed. */
    synchronized @Nullable T take() throws InterruptedException {
        while (!closed && lines.isEmpty()) {
            wait();
        }
        if (closed) {
            return null;
        }
        Line next = Collections.min(lines.values(), (one, other) -> one.since.compareTo(other.since));
        served(next.owner);
        T item = next.items.pollFirstEntry().getValue();
        next.changed();
        size--;
        return item;
    }

    /** Puts an owner behind those who came while its turn lasted. */
    synchronized void served(Object owner) {
        Line line = lines.get(owner);
        if (line != null) {
            line.served = new Moment(clock.getAsLong(), ++sequence);
            line.changed();
        }
    }

    /** Takes items out of turn. */
    synchronized List<T> takeAll(Predicate<T> wanted) {
        List<T> taken = new ArrayList<>();
        for (Line line : List.copyOf(lines.values())) {
            line.items.values().removeIf(item -> wanted.test(item) && taken.add(item));
            line.changed();
        }
        size -= taken.size();
        return taken;
    }

    synchronized int size() {
        return size;
    }

    synchronized void close() {
        closed = true;
        lines.clear();
        notifyAll();
    }
}
