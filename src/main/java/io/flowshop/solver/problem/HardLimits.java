package io.flowshop.solver.problem;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The limits that a schedule breaches as little as it can, before any objective counts. A task may have a window, with a latest start
 * and a latest end, and the arc from a mode to its job's next task may have a greatest lag. Whoever has made one fills it in.
 */
public final class HardLimits {
    public static final long NO_LIMIT = Long.MAX_VALUE;

    /** The kinds of breach, the gravest first. */
    public enum Kind {
        GREATEST_LAG,
        LATEST_START,
        LATEST_END
    }

    // By mode, and by task. Each is empty until it has an entry.
    private long[] greatestLag = {};
    private long[] latestTake = {};
    private long[] latestStart = {};
    private long[] latestEnd = {};

    public void limitLag(int mode, long lag) {
        greatestLag = lowered(greatestLag, mode, lag);
    }

    /** For a greatest lag that began with work that is no task. */
    public void limitTake(int task, long time) {
        latestTake = lowered(latestTake, task, time);
    }

    public void limitStart(int task, long time) {
        latestStart = lowered(latestStart, task, time);
    }

    public void limitEnd(int task, long time) {
        latestEnd = lowered(latestEnd, task, time);
    }

    private static long[] lowered(long[] limits, int index, long limit) {
        long[] room = index < limits.length ? limits : Arrays.copyOf(limits, 2 * index + 1);
        Arrays.fill(room, limits.length, room.length, NO_LIMIT);
        room[index] = Math.min(room[index], limit);
        return room;
    }

    /** The longest time from the mode's end until the next task takes the job. */
    public long greatestLag(int mode) {
        return mode < greatestLag.length ? greatestLag[mode] : NO_LIMIT;
    }

    /** To take its job later is a breach. The task before it must be timed. */
    public long latestTake(Problem problem, int task, Timing timing) {
        int before = problem.previous(task);
        long lag = before == Problem.NONE ? NO_LIMIT : greatestLag(timing.mode[before]);
        return lag == NO_LIMIT ? settledTake(task) : timing.end[before] + lag;
    }

    /** The same, as far as work that is no task says. */
    private long settledTake(int task) {
        return task < latestTake.length ? latestTake[task] : NO_LIMIT;
    }

    boolean hasGreatestLags() {
        return greatestLag.length + latestTake.length > 0;
    }

    public long latestStart(int task) {
        return task < latestStart.length ? latestStart[task] : NO_LIMIT;
    }

    public long latestEnd(int task) {
        return task < latestEnd.length ? latestEnd[task] : NO_LIMIT;
    }

    public boolean isEmpty() {
        return !hasGreatestLags() && latestStart.length + latestEnd.length == 0;
    }

    boolean hasWindow(int task) {
        return latestStart(task) != NO_LIMIT || latestEnd(task) != NO_LIMIT;
    }

    /** By how much a task comes too late. A lag counts against the task that ends it. */
    public long breach(Kind kind, Problem problem, int task, Timing timing) {
        return switch (kind) {
            case GREATEST_LAG -> excess(problem.takesJob(task, timing), latestTake(problem, task, timing));
            case LATEST_START -> excess(timing.start[task], latestStart(task));
            case LATEST_END -> excess(timing.end[task], latestEnd(task));
        };
    }

    private static long excess(long time, long limit) {
        return time > limit ? time - limit : 0;
    }

    /** The sum of each kind. */
    double[] breaches(Problem problem, Timing timing) {
        double[] sums = new double[Kind.values().length];
        for (int kind = 0; kind < sums.length && !isEmpty(); kind++) {
            Kind each = Kind.values()[kind];
            for (int task = 0; task < problem.tasks(); task++) {
                sums[kind] += (double) breach(each, problem, task, timing);
            }
        }
        return sums;
    }

    /** By how much the task takes its job too late in any schedule. */
    public long leastExcess(Problem problem, int task) {
        return settledTake(task) == NO_LIMIT
                ? 0
                : excess(Math.max(problem.head(task), problem.earliestStart(task)), settledTake(task));
    }

    /** The least sums for any schedule, if no task can end before these times. */
    public double[] leastBreaches(Problem problem, IntToLongFunction earliestEnd) {
        double ofLags = 0;
        double ofStarts = 0;
        double ofEnds = 0;
        for (int task = 0; task < problem.tasks() && !isEmpty(); task++) {
            ofLags += (double) leastExcess(problem, task);
            if (hasWindow(task)) {
                ofStarts += (double) excess(problem.earliestStart(task), latestStart(task));
                ofEnds += (double) excess(earliestEnd.applyAsLong(task), latestEnd(task));
            }
        }
        return new double[] {ofLags, ofStarts, ofEnds};
    }
}
