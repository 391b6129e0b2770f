package io.flowshop.solver.problem;

import io.flowshop.solver.support.Sorting;
import java.util.Arrays;

/** A schedule in the making, by task. Whoever has made one owns it. */
public final class Timing {
    public final int[] mode;
    public final long[] start;
    public final long[] setup;
    public final long[] end;

    /** When the run starts if the setup is a phase of its own, and otherwise the start. Activity lists go by this. */
    public final long[] lastPhase;

    /** Each task on its first mode, with no times yet. */
    public Timing(Problem problem) {
        mode = new int[problem.tasks()];
        Arrays.setAll(mode, problem::firstMode);
        start = new long[mode.length];
        setup = new long[mode.length];
        end = new long[mode.length];
        lastPhase = new long[mode.length];
    }

    private Timing(Timing other) {
        mode = other.mode.clone();
        start = other.start.clone();
        setup = other.setup.clone();
        end = other.end.clone();
        lastPhase = other.lastPhase.clone();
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
    }

    public void copyFrom(Timing other, int task) {
        mode[task] = other.mode[task];
        start[task] = other.start[task];
        setup[task] = other.setup[task];
        end[task] = other.end[task];
        lastPhase[task] = other.lastPhase[task];
    }

    /** The tasks in an order that the serial scheme turns into this schedule, or mostly a better one. */
    public int[] activityList() {
        return Sorting.ranked(mode.length, task -> lastPhase[task]);
    }

    /** Notes a task that has no setup. */
    public void set(int task, int itsMode, long from, long until) {
        mode[task] = itsMode;
        start[task] = from;
        lastPhase[task] = from;
        end[task] = until;
    }
}
