package io.flowshop.solver.search.tasks;

import io.flowshop.solver.problem.Problem;
import java.util.Arrays;

/**
 * A change to a list's sequence: a few tasks, each with a new place and mode. It can be applied and undone.
 *
 * <p>A place is a <em>slot</em>: the task goes just before whatever stands at that position now.
 */
final class Move {
    private final ActivityList list;
    private final Problem problem;

    /** For each task, its entry, or -1. */
    private final int[] entryOf;

    /** For each task, the most arcs on a path to it. */
    private final int[] depth;

    // For each entry.
    private final int[] task;
    private final int[] slot;
    private final int[] newMode;
    private final int[] oldMode;

    private final int[] bySlot;
    private final int[] oldOrder;
    // The tasks whose arcs are still to be followed, with the time at which each will start.
    private final int[] pending;
    private final long[] pendingTime;

    private int size;
    private int from;
    private int to;

    Move(ActivityList list) {
        this.list = list;
        problem = list.problem;
        entryOf = new int[problem.tasks()];
        Arrays.fill(entryOf, -1);
        depth = new int[problem.tasks()];
        for (int any = 0; any < depth.length; any++) {
            for (int next : problem.successors(any)) {
                depth[next] = Math.max(depth[next], depth[any] + 1);
            }
        }
        pending = new int[list.size];
        pendingTime = new long[list.size];
        task = new int[list.size];
        slot = new int[list.size];
        newMode = new int[list.size];
        oldMode = new int[list.size];
        bySlot = new int[list.size];
        oldOrder = new int[list.size];
    }

    void clear() {
        while (size > 0) {
            entryOf[task[--size]] = -1;
        }
    }

    /** Moves one task. Call {@link #keepRoute} once all of its job's tasks are set. */
    void set(int moved, int newSlot, int mode) {
        int entry = entryOf[moved];
        if (entry < 0) {
            entry = size++;
            entryOf[moved] = entry;
            task[entry] = moved;
            oldMode[entry] = list.mode[moved];
        }
        slot[entry] = newSlot;
        newMode[entry] = mode;
    }

    /** Moves one task, and the others of its job if they are in its way. */
    void relocate(int moved, int newSlot, int mode) {
        set(moved, newSlot, mode);
        keepRoute(moved, false);
    }

    void keepRoute(int moved, boolean pull) {
        keepRoute(moved, pull, 0);
    }

    /**
     * Moves the tasks before and after this one to where they could run, given its new slot.
     *
     * @param pull whether to bring along those of its job that could stay, too
     * @param delay how long after its slot's time this one will start
     */
    void keepRoute(int moved, boolean pull, long delay) {
        long start = timeAt(slotOf(moved)) + delay;
        follow(moved, start, pull, true);
        follow(moved, start, pull, false);
    }

    /** Follows the arcs in one direction: through the whole of the task's job, and into others as far as tasks must move. */
    private void follow(int moved, long start, boolean pull, boolean forwards) {
        pending[0] = moved;
        pendingTime[0] = start;
        for (int count = 1; count > 0; ) {
            int anchor = pending[--count];
            long anchorTime = pendingTime[count];
            for (int other : forwards ? problem.successors(anchor) : problem.predecessors(anchor)) {

                boolean own = problem.jobOf(other) == problem.jobOf(moved);
                long time = forwards ? anchorTime + lengthOf(anchor) : anchorTime - lengthOf(other);
                boolean shifted = forwards
                        ? push(other, slotOf(anchor), time, own && pull)
                        : draw(other, slotOf(anchor), time, own && pull);
                if ((own || shifted) && !isPending(other, count)) {
                    pending[count] = other;
                    pendingTime[count++] = time;
                }
            }
        }
    }

    private boolean isPending(int any, int count) {
        for (int i = 0; i < count; i++) {
            if (pending[i] == any) {
                return true;
            }
        }
        return false;
    }

    /** Moves a successor to the first slot, from this one on, at which it is ready, if it stands before that. */
    private boolean push(int after, int earliest, long ready, boolean anyway) {
        if (!anyway && slotOf(after) >= earliest && (entryOf[after] >= 0 || list.start[after] >= ready)) {
            return false;
        }
        int at = earliest;
        while (at < list.size && timeAt(at) < ready) {
            at++;
        }
        set(after, at, modeOf(after));
        return true;
    }

    /** Moves a predecessor to the last slot, up to this one, at which it starts in time, if it stands after that. */
    private boolean draw(int before, int latest, long start, boolean anyway) {
        boolean fits = entryOf[before] >= 0
                ? slotOf(before) <= latest
                : slotOf(before) < latest && list.start[before] <= start;
        if (fits && !anyway) {
            return false;
        }
        int at = latest;
        while (at > 0 && timeAt(at - 1) > start) {
            at--;
        }
        set(before, at, modeOf(before));
        return true;
    }

    private int slotOf(int any) {
        return entryOf[any] < 0 ? list.position[any] : slot[entryOf[any]];
    }

    private int modeOf(int any) {
        return entryOf[any] < 0 ? list.mode[any] : newMode[entryOf[any]];
    }

    private long lengthOf(int any) {
        return problem.leastLength(modeOf(any)) + problem.lag(modeOf(any));
    }

    private long timeAt(int at) {
        return list.start[list.order[Math.min(at, list.size - 1)]];
    }

    /** Rewrites the order from {@link #from} up to {@link #to}, and the modes. Positions and times stay as they were. */
    void apply() {
        from = list.size;
        to = 0;
        for (int entry = 0; entry < size; entry++) {
            int position = list.position[task[entry]];
            from = Math.min(from, Math.min(position, slot[entry]));
            to = Math.max(to, Math.max(position + 1, slot[entry]));
            list.mode[task[entry]] = newMode[entry];
            int place = entry;
            for (; place > 0 && precedes(entry, bySlot[place - 1]); place--) {
                bySlot[place] = bySlot[place - 1];
            }
            bySlot[place] = entry;
        }
        int[] order = list.order;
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
                order[write++] = task[bySlot[i]];
            }
        }
    }

    /** Within one slot, shallower tasks go first, which keeps every arc; then the order in which they were set. */
    private boolean precedes(int entry, int other) {
        return slot[entry] != slot[other] ? slot[entry] < slot[other] : depth[task[entry]] < depth[task[other]];
    }

    void undo() {
        System.arraycopy(oldOrder, 0, list.order, from, to - from);
        for (int entry = 0; entry < size; entry++) {
            list.mode[task[entry]] = oldMode[entry];
        }
    }

    boolean changesModes() {
        return !Arrays.equals(newMode, 0, size, oldMode, 0, size);
    }

    /** The most that another task can gain from the room that one of these leaves. */
    long longestMoved() {
        long longest = 0;
        for (int entry = 0; entry < size; entry++) {
            longest = Math.max(longest, list.length(task[entry]));
        }
        return longest;
    }

    /** Until when these tasks leave room behind. */
    long lastMovedEnd() {
        long last = 0;
        for (int entry = 0; entry < size; entry++) {
            last = Math.max(last, list.end[task[entry]]);
        }
        return last;
    }

    int size() {
        return size;
    }

    int oldMode(int entry) {
        return oldMode[entry];
    }

    int newMode(int entry) {
        return newMode[entry];
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }
}
