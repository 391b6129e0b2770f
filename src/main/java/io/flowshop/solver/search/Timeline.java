package io.flowshop.solver.search;

import io.flowshop.solver.instance.Times;

/** A sequence under search, with the times that it decodes to. */
final class Timeline {
    final Layout layout;
    final Sequence sequence;
    final int[] order;

    // By operation.
    final int[] option;
    final int[] position;
    final long[] ready;
    final long[] start;
    final long[] end;

    /** The part of the order that moves may touch: from this position up to {@link #to}. */
    int from;

    int to;

    Timeline(Layout layout) {
        this.layout = layout;
        sequence = new Sequence(layout);
        order = sequence.order;
        option = sequence.option;
        ready = layout.newReadyTimes();
        position = new int[layout.none + 1];
        start = new long[layout.none + 1];
        end = new long[layout.none];
        position[layout.none] = -1;
    }

    /** Decodes the operation at this position. */
    void place(int at, Decoder decoder) {
        int operation = order[at];
        int chosen = option[operation];
        long length = decoder.length(operation, chosen);
        long begin = decoder.earliest(chosen, ready[operation], length);
        decoder.book(operation, chosen, begin, begin + length);
        position[operation] = at;
        start[operation] = begin;
        end[operation] = begin + length;
        ready[layout.next[operation]] = begin + length;
    }

    /**
     * Moves the operation at this position back past those that start later, and returns its new position. An order by
     * start can only bring operations forward, and makes neighbours in the order neighbours in time.
     */
    int sink(int at) {
        int operation = order[at];
        int place = at;
        for (; place > from && start[order[place - 1]] > start[operation]; place--) {
            order[place] = order[place - 1];
        }
        order[place] = operation;
        return place;
    }

    /** Up to which position a change of this operation's end matters to its job. */
    int reach(int operation, long oldEnd, long newEnd) {
        int next = layout.next[operation];
        if (next == layout.none) {
            return 0;
        }
        boolean matters = oldEnd != newEnd && (position[next] >= to || Times.max(oldEnd, newEnd) >= start[next]);
        return matters ? position[next] + 1 : 0;
    }

    boolean isMovable(int operation) {
        return position[operation] >= from && position[operation] < to;
    }

    long length(int operation) {
        return end[operation] - start[operation];
    }

    int machine(int operation) {
        return layout.machine[option[operation]];
    }

    boolean isLate(int operation) {
        return end[operation] > layout.due[operation];
    }
}
