package io.flowshop.solver.search;

import java.util.Arrays;

/**
 * A change to a timeline's sequence: a few operations, each with a new place and option. It can be applied and undone.
 *
 * <p>A place is a <em>slot</em>: the operation goes just before whatever stands at that position now.
 */
final class Edit {
    private final Timeline timeline;
    private final Layout layout;

    /** For each operation, its entry, or -1. */
    private final int[] entryOf;

    // For each entry.
    private final int[] operation;
    private final int[] slot;
    private final int[] newOption;
    private final int[] oldOption;

    private final int[] bySlot;
    private final int[] oldOrder;
    private int size;
    private int from;
    private int to;

    Edit(Timeline timeline, int mostMovable) {
        this.timeline = timeline;
        layout = timeline.layout;
        entryOf = new int[layout.none + 1];
        Arrays.fill(entryOf, -1);
        operation = new int[mostMovable];
        slot = new int[mostMovable];
        newOption = new int[mostMovable];
        oldOption = new int[mostMovable];
        bySlot = new int[mostMovable];
        oldOrder = new int[mostMovable];
    }

    void clear() {
        while (size > 0) {
            entryOf[operation[--size]] = -1;
        }
    }

    /** Moves one operation. Call {@link #keepRoute} once all of its job's operations are set. */
    void set(int moved, int newSlot, int option) {
        int entry = entryOf[moved];
        if (entry < 0) {
            entry = size++;
            entryOf[moved] = entry;
            operation[entry] = moved;
            oldOption[entry] = timeline.option[moved];
        }
        slot[entry] = newSlot;
        newOption[entry] = option;
    }

    /** Moves one operation, and the others of its job if they are in its way. */
    void move(int moved, int newSlot, int option) {
        set(moved, newSlot, option);
        keepRoute(moved, false);
    }

    void keepRoute(int moved, boolean pull) {
        keepRoute(moved, pull, 0);
    }

    /**
     * Moves the job's other operations to where they could run, given this one's new slot.
     *
     * @param pull whether to bring along those that could stay, too
     * @param delay how long after its slot's time this one will start
     */
    void keepRoute(int moved, boolean pull, long delay) {
        long anchor = timeAt(slotOf(moved)) + delay;
        long time = anchor;
        for (int before = moved, after = layout.next[moved];
                timeline.isMovable(after);
                before = after, after = layout.next[after]) {
            time += lengthOf(before);
            int earliest = slotOf(before);
            if (pull || slotOf(after) < earliest || (entryOf[after] < 0 && timeline.start[after] < time)) {
                while (earliest < timeline.to && timeAt(earliest) < time) {
                    earliest++;
                }
                set(after, earliest, optionOf(after));
            }
        }
        time = anchor;
        for (int after = moved, before = layout.previous[moved];
                timeline.isMovable(before);
                after = before, before = layout.previous[before]) {
            time -= lengthOf(before);
            int latest = slotOf(after);
            if (pull
                    || slotOf(before) > latest
                    || (entryOf[before] < 0 && (slotOf(before) == latest || timeline.start[before] > time))) {
                while (latest > timeline.from && timeAt(latest - 1) > time) {
                    latest--;
                }
                set(before, latest, optionOf(before));
            }
        }
    }

    private int slotOf(int any) {
        return entryOf[any] < 0 ? timeline.position[any] : slot[entryOf[any]];
    }

    private int optionOf(int any) {
        return entryOf[any] < 0 ? timeline.option[any] : newOption[entryOf[any]];
    }

    private long lengthOf(int any) {
        return layout.work.leastLength(optionOf(any));
    }

    private long timeAt(int at) {
        return timeline.start[timeline.order[Math.min(at, timeline.to - 1)]];
    }

    /** Rewrites the order from {@link #from} up to {@link #to}, and the options. Positions and times stay as they were. */
    void apply() {
        from = timeline.to;
        to = timeline.from;
        for (int entry = 0; entry < size; entry++) {
            int position = timeline.position[operation[entry]];
            from = Math.min(from, Math.min(position, slot[entry]));
            to = Math.max(to, Math.max(position + 1, slot[entry]));
            timeline.option[operation[entry]] = newOption[entry];
            int place = entry;
            for (; place > 0 && precedes(entry, bySlot[place - 1]); place--) {
                bySlot[place] = bySlot[place - 1];
            }
            bySlot[place] = entry;
        }
        int[] order = timeline.order;
        System.arraycopy(order, from, oldOrder, 0, to - from);
        int write = from;
        int read = from;
        for (int i = 0; i <= size; i++) {
            for (int until = i < size ? slot[bySlot[i]] : to; read < until; read++) {
                if (entryOf[oldOrder[read - from]] < 0) {
                    order[write++] = oldOrder[read - from];
                }
            }
            if (i < size) {
                order[write++] = operation[bySlot[i]];
            }
        }
    }

    /** Within one slot, earlier stages go first, which keeps every route; then the order in which they were set. */
    private boolean precedes(int entry, int other) {
        return slot[entry] != slot[other]
                ? slot[entry] < slot[other]
                : layout.stage[operation[entry]] < layout.stage[operation[other]];
    }

    void undo() {
        System.arraycopy(oldOrder, 0, timeline.order, from, to - from);
        for (int entry = 0; entry < size; entry++) {
            timeline.option[operation[entry]] = oldOption[entry];
        }
    }

    boolean changesOptions() {
        return !Arrays.equals(newOption, 0, size, oldOption, 0, size);
    }

    /** The most that another operation can gain from the room that one of these leaves. */
    long longestMoved() {
        long longest = 0;
        for (int entry = 0; entry < size; entry++) {
            longest = Math.max(longest, timeline.length(operation[entry]));
        }
        return longest;
    }

    /** Until when these operations leave room behind. */
    long lastMovedEnd() {
        long last = 0;
        for (int entry = 0; entry < size; entry++) {
            last = Math.max(last, timeline.end[operation[entry]]);
        }
        return last;
    }

    int size() {
        return size;
    }

    int oldOption(int entry) {
        return oldOption[entry];
    }

    int newOption(int entry) {
        return newOption[entry];
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }
}
