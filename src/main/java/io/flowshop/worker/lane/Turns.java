package io.flowshop.worker.lane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A queue in which owners take turns: the next item is the oldest of the owner that has waited longest. Safe for many threads. */
final class Turns<T> {
    private final LongSupplier clock;

    // All guarded by this.
    private final Map<Object, Line<T>> lines = new HashMap<>();
    private long sequence;
    private int size;
    private boolean closed;

    private record Moment(long time, long sequence) implements Comparable<Moment> {
        @Override
        public int compareTo(Moment other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(sequence, other.sequence);
        }
    }

    private record Waiting<T>(T item, Moment since) {}

    /** One owner's items. It is never empty. */
    private static final class Line<T> {
        final Object owner;
        final Queue<Waiting<T>> items = new PriorityQueue<>(Comparator.comparing(Waiting::since));
        Moment served = new Moment(Long.MIN_VALUE, 0);

        Line(Object owner) {
            this.owner = owner;
        }

        Moment since() {
            Moment oldest = items.element().since();
            return oldest.compareTo(served) > 0 ? oldest : served;
        }
    }

    /** With a clock that stands still, only the order of the calls counts. */
    Turns(LongSupplier clock) {
        this.clock = clock;
    }

    /** A time that is yet to come counts as now. */
    synchronized void add(Object owner, T item, long since) {
        var waiting = new Waiting<>(item, new Moment(Math.min(since, clock.getAsLong()), ++sequence));
        lines.computeIfAbsent(owner, Line::new).items.add(waiting);
        size++;
        notifyAll();
    }

    /** Waits for an item. Null once it is closed. */
    synchronized @Nullable T take() throws InterruptedException {
        while (!closed) {
            Line<T> next = null;
            for (Line<T> line : lines.values()) {
                next = next == null || line.since().compareTo(next.since()) < 0 ? line : next;
            }
            if (next != null) {
                return takeFrom(next);
            }
            wait();
        }
        return null;
    }

    /** Puts an owner behind those who came while its turn lasted. */
    synchronized void served(Object owner) {
        Line<T> line = lines.get(owner);
        if (line != null) {
            line.served = new Moment(clock.getAsLong(), ++sequence);
        }
    }

    /** Takes items out of turn. */
    synchronized List<T> takeAll(Predicate<T> wanted) {
        List<T> taken = new ArrayList<>();
        for (Line<T> line : lines.values()) {
            line.items.removeIf(waiting -> wanted.test(waiting.item()) && taken.add(waiting.item()));
        }
        lines.values().removeIf(line -> line.items.isEmpty());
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

    private T takeFrom(Line<T> line) {
        served(line.owner);
        T item = line.items.remove().item();
        if (line.items.isEmpty()) {
            lines.remove(line.owner);
        }
        size--;
        return item;
    }
}
