package io.flowshop.solver.problem;

import io.flowshop.solver.support.Sorting;
import java.util.Arrays;

/** A schedule in the making, by task. Whoever has made one owns it. */
public final class Timing {
    public final int[] mode;
    public final long[] start;
    public final long[] setup;
    public final long[] end;

    /** When the run starts if the setup is a phase of its own, and otherwise the start. In a process plant, it always is. */
    public final long[] lastPhase;

    /** Activity lists go by this. It is the last phase itself, except in a process plant. */
    public final long[] turn;

    /** Only in a process plant: the task that carries its load's setup and demands, which is mostly itself. */
    public final int[] leader;

    /** Each task on its first mode, with no times yet. */
    public Timing(Problem problem) {
        mode = new int[problem.tasks()];
        Arrays.setAll(mode, problem::firstMode);
        start = new long[mode.length];
        setup = new long[mode.length];
        end = new long[mode.length];
        lastPhase = new long[mode.length];
        turn = problem.isProcess() ? new long[mode.length] : lastPhase;
        leader = new int[problem.isProcess() ? mode.length : 0];
    }

    private Timing(Timing other) {
        mode = other.mode.clone();
        start = other.start.clone();
        setup = other.setup.clone();
        end = other.end.clone();
        lastPhase = other.lastPhase.clone();
        turn = other.turn == other.lastPhase ? lastPhase : other.turn.clone();
        leader = other.leader.clone();
    }

    public Timing copy() {
        return new Timing(this);
    }

    public void copyFrom(Timing other) {
        System.arraycopy(other.mode, 0, mode, 0, mode.length);
        System.arraycopy(other.start, 0, start, 0, mode.length);
        System.arraycopy(other.setup, 0, setup, 0, mode.length);
        System.arraycopy(other.end, 0, end, 0, mode.length);
        System.arraycopy(other.lastPhase, 0, lastPhase, 0, mode.length);
        System.arraycopy(other.turn, 0, turn, 0, leader.length);
        System.arraycopy(other.leader, 0, leader, 0, leader.length);
    }

    public void copyFrom(Timing other, int task) {
        copyFrom(other, task, task);
    }

    /** Gives a task the times of another. */
    public void copyFrom(Timing other, int theirs, int task) {
        mode[task] = other.mode[theirs];
        start[task] = other.start[theirs];
        setup[task] = other.setup[theirs];
        end[task] = other.end[theirs];
        lastPhase[task] = other.lastPhase[theirs];
        if (leader.length > 0) {
            turn[task] = other.turn[theirs];
            leader[task] = other.leader[theirs];
        }
    }

    /** The task that carries this one's load. */
    public int leaderOf(int task) {
        return leader.length > 0 ? leader[task] : task;
    }

    /** The tasks in an order that the serial scheme turns into this schedule, or mostly a better one. */
    public int[] activityList() {
        return Sorting.ranked(mode.length, task -> turn[task]);
    }

    /** Notes a task that has no setup. */
    public void set(int task, int itsMode, long from, long until) {
        mode[task] = itsMode;
        start[task] = from;
        lastPhase[task] = from;
        end[task] = until;
    }
}
