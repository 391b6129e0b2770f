package io.flowshop.solver.search.lns;

import io.flowshop.solver.problem.Problem;

/**
 * The tasks that are out of the incumbent's list, and when each is to come back. A task's <em>turn</em> is a time: it goes
 * before the kept tasks that started then or later, once its job is ready.
 */
final class Ruin {
    private static final int MOST_TASKS = 64;

    private final Incumbent incumbent;
    private final Problem problem;

    /** Those that are still out come first. */
    private final int[] tasks = new int[MOST_TASKS];

    // By task.
    private final boolean[] moved;
    private final boolean[] out;
    private final long[] turn;
    private final int[] mode;
    private final long[] lead;

    /** A load that it opens waits until then. */
    private final long[] loadCloses;

    /** When it comes back; never, while a predecessor is out. */
    private final long[] due;

    private int size;
    private int stillOut;
    private int reach;
    private long nextDue;

    Ruin(Incumbent incumbent) {
        this.incumbent = incumbent;
        problem = incumbent.problem;
        moved = new boolean[problem.tasks()];
        out = new boolean[moved.length];
        turn = new long[moved.length];
        mode = new int[moved.length];
        lead = new long[moved.length];
        loadCloses = new long[moved.length];
        due = new long[moved.length];
    }

    void clear() {
        while (size > 0) {
            moved[tasks[--size]] = false;
            out[tasks[size]] = false;
        }
        stillOut = 0;
        reach = 0;
    }

    /**
     * Takes a task out, and says whether there was room.
     *
     * @param itsLead how long before its job is ready it may come back, and so keep its machine waiting
     */
    boolean add(int task, long itsTurn, int itsMode, long itsLead) {
        // A chain comes back with its first task.
        int before = problem.isProcess() ? problem.previous(task) : Problem.NONE;
        if (incumbent.isOpen(before)
                && problem.links().isTight(before)
                && !moved[before]
                && !add(before, itsTurn, incumbent.timing.mode[before], itsLead)) {
            return false;
        }
        if (!moved[task]) {
            if (size == MOST_TASKS) {
                return false;
            }
            tasks[size++] = tasks[stillOut];
            tasks[stillOut++] = task;
            moved[task] = true;
            loadCloses[task] = 0;
            out[task] = true;
            reach = Math.max(reach, incumbent.position[task] + 1);
        }
        turn[task] = itsTurn;
        mode[task] = itsMode;
        lead[task] = itsLead;
        return true;
    }

    /** Works out when the tasks come back, from the tasks that are in the schedule. Kept ones count at their old times. */
    void schedule() {
        nextDue = Long.MAX_VALUE;
        for (int i = 0; i < stillOut; i++) {
            int task = tasks[i];
            long ready = problem.release(task);
            for (int before : problem.predecessors(task)) {
                ready = Math.max(ready, out[before] ? Long.MAX_VALUE : handover(before, task));
            }
            due[task] = ready == Long.MAX_VALUE ? ready : Math.max(turn[task], ready - lead[task]);
            nextDue = Math.min(nextDue, due[task]);
        }
    }

    private long handover(int before, int task) {
        if (moved[before]) {
            return problem.firstHandover(before, incumbent.schedule.timing());
        }
        // A kept predecessor must have had its own turn.
        long handover = problem.firstHandover(before, incumbent.timing);
        return Math.max(handover, incumbent.isOpen(before) ? incumbent.start(before) + 1 + lead[task] : 0);
    }

    /** Whether a task comes back before a kept one that started at this time. */
    boolean isDueBy(long time) {
        return nextDue <= time;
    }

    /** The next task to come back. Call {@link #schedule} once it is in. */
    int poll() {
        int first = 0;
        while (due[tasks[first]] != nextDue) {
            first++;
        }
        int task = tasks[first];
        System.arraycopy(tasks, first + 1, tasks, first, --stillOut - first);
        tasks[stillOut] = task;
        out[task] = false;
        return task;
    }

    /** Whether a kept task must wait for a later turn, since one that it follows has been put off. */
    boolean delays(int task) {
        for (int before : problem.predecessors(task)) {
            if (moved[before] && (out[before] || handover(before, task) > incumbent.start(task))) {
                return true;
            }
        }
        return false;
    }

    boolean has(int task) {
        return moved[task];
    }

    int mode(int task) {
        return mode[task];
    }

    long turn(int task) {
        return turn[task];
    }

    /** Takes one of its tasks. */
    void closeLoadAt(int task, long time) {
        loadCloses[task] = time;
    }

    long loadCloses(int task) {
        return moved[task] ? loadCloses[task] : 0;
    }

    int size() {
        return size;
    }

    /** How many of its tasks are changes to the plan in force already. */
    int changed() {
        int changed = 0;
        for (int i = 0; i < size; i++) {
            changed += incumbent.isChanged[tasks[i]] ? 1 : 0;
        }
        return changed;
    }

    boolean isMended() {
        return stillOut == 0;
    }

    /** The position after the last that a task was taken from. */
    int reach() {
        return reach;
    }
}
