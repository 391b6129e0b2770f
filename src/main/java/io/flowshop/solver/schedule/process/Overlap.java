package io.flowshop.solver.schedule.process;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Links;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Placement;
import io.flowshop.solver.support.Times;

/** When a task's lot is there for it: as a whole, or portion by portion. */
final class Overlap {
    /** A lot of more portions is timed in about this many groups, each of which must have arrived when its first is needed. */
    private static final int MOST_GROUPS = 128;

    private final Problem problem;
    private final Links links;
    private final Timing timing;
    private final Placement placement;
    private final boolean isUsed;

    // The task at hand.
    private int task;
    private int mode;
    private int portions;

    /** It may take its job from then on. */
    long ready;

    /** A run that begins from then on never waits for a portion. */
    long runFrom;

    Overlap(Lanes lanes) {
        problem = lanes.problem;
        links = lanes.links;
        timing = lanes.timing;
        placement = lanes.placement;
        isUsed = problem.has(Feature.OVERLAP);
    }

    /** Takes a task whose predecessors are timed. */
    void measure(int ofTask, int onMode) {
        task = ofTask;
        mode = onMode;
        portions = isUsed && problem.duration(mode) > 0 && !problem.equipment().runsInLoads(mode) ? portions() : 1;
        if (portions == 1) {
            ready = problem.ready(task, timing);
            runFrom = ready;
            return;
        }
        // Work that was interrupted, before work that is running, must still end first.
        boolean isOvertaken = links.arrivals(task) != null && problem.previous(task) != Problem.NONE;
        ready = Math.max(arrival(1), Math.max(problem.pinnedStart(mode), isOvertaken ? timing.end[task - 1] : 0));
        runFrom = Math.max(ready, runFrom(portions, portions));
        raise(2, portions - 1);
    }

    private int portions() {
        long[] arrivals = links.arrivals(task);
        if (arrivals != null) {
            return arrivals.length;
        }
        return problem.previous(task) == Problem.NONE ? 1 : links.portions(timing.mode[task - 1]);
    }

    /** Halves a range of portions for as long as one of them could need a later start. */
    private void raise(int first, int last) {
        long most = first > last ? runFrom : runFrom(first, last);
        if (most > runFrom && last - first <= (portions - 1) / MOST_GROUPS) {
            runFrom = most;
        } else if (most > runFrom) {
            raise((first + last) / 2 + 1, last);
            raise(first, (first + last) / 2);
        }
    }

    /** For a run that turns to one portion no sooner than another arrives. */
    private long runFrom(int needed, int arrived) {
        return placement.beforeWorking(mode, arrival(arrived), (needed - 1) * problem.duration(mode) / portions);
    }

    private long arrival(int portion) {
        long[] arrivals = links.arrivals(task);
        if (arrivals != null) {
            return arrivals[portion - 1];
        }
        int source = timing.mode[task - 1];
        long worked = Times.ceilDiv(portion * problem.duration(source), portions);
        return placement.afterWorking(source, timing.lastPhase[task - 1], worked) + problem.lag(source);
    }
}
