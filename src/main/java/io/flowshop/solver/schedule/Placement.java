package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.ResourceCalendar;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.support.Times;
import java.util.function.UnaryOperator;

/**
 * The one place that times a task: at the earliest that its job, its machine, its demands and their calendars allow.
 *
 * <p>A setup that has a crew of its own, or may come ahead of its job, is a <em>phase</em> apart from the run. Any other is
 * just the first part of it.
 *
 * <p>It can also work backwards, in negated time, to find how late a task could be. The run then comes first.
 */
public final class Placement {
    private final Problem problem;
    private final Occupancy occupancy;
    private final CalendarWalk walk;
    private final boolean forwards;
    private final boolean hasPhases;
    private final boolean keepsGaps;
    private final boolean walks;

    // As in a Timing.
    int mode;
    long start;
    long setup;
    long lastPhase;
    long end;

    public Placement(Problem problem, Usages usages) {
        this(problem, usages, true, false);
    }

    /** @param mustWalk whether the occupancy can only be asked stretch by stretch, calendars or none */
    Placement(Problem problem, Occupancy occupancy, boolean forwards, boolean mustWalk) {
        this.problem = problem;
        this.occupancy = occupancy;
        this.forwards = forwards;
        walk = new CalendarWalk(problem, occupancy, forwards ? UnaryOperator.identity() : ResourceCalendar::mirrored);
        hasPhases = problem.has(Feature.SETUP_CREWS) || problem.has(Feature.SETUPS_AHEAD);
        keepsGaps = occupancy.keepsGaps();
        walks = mustWalk || problem.has(Feature.DOWNTIME);
    }

    /** Finds the times, and gives the start of the last phase. It books nothing. */
    long place(int mode, long ready, long setup, long machineFree) {
        this.mode = mode;
        this.setup = setup;
        long length = setup + problem.duration(mode);
        if (length == 0) {
            start = ready;
            end = ready;
        } else if (hasPhases && setup > 0 && problem.hasPhases(problem.machineOf(mode))) {
            return placePhases(problem.machineOf(mode), ready, ready, machineFree);
        } else if (walks) {
            walk.turnTo(problem.machineOf(mode));
            start = walk.fit(floor(mode, Times.max(ready, machineFree)), length, mode);
            end = walk.end();
        } else {
            start = occupancy.earliest(mode, Times.max(ready, machineFree), length);
            end = start + length;
        }
        lastPhase = start;
        return start;
    }

    /** Like {@link #place}, but the run is always a phase of its own, and begins no sooner than a time. Gives the end. */
    public long placeRun(int mode, long ready, long runFrom, long setup, long machineFree) {
        int machine = problem.machineOf(mode);
        this.mode = mode;
        this.setup = setup;
        if (setup == 0) {
            place(mode, Math.max(ready, runFrom), 0, machineFree);
        } else if (walks || problem.has(Feature.RESOURCES)) {
            placePhases(machine, ready, Math.max(ready, runFrom), machineFree);
        } else {
            long from = Math.max(machineFree, problem.setsUpAhead(machine) ? problem.pinnedStart(mode) : ready);
            lastPhase = Math.max(from + setup, Math.max(ready, runFrom));
            start = lastPhase - setup;
            end = lastPhase + problem.duration(mode);
        }
        return end;
    }

    /** When a mode's run that goes on from this time has worked for so long. */
    public long afterWorking(int mode, long from, long length) {
        walk.turnTo(problem.machineOf(mode));
        return rests(mode) ? walk.afterWorking(from, length, mode) : from + length;
    }

    /** From when the mode's run may go on, if it is to work no longer than this before a time. */
    public long beforeWorking(int mode, long until, long length) {
        walk.turnTo(problem.machineOf(mode));
        return rests(mode) ? walk.beforeWorking(until, length, mode, problem.now()) : until - length;
    }

    private boolean rests(int mode) {
        return walks && problem.isPausable(problem.machineOf(mode));
    }

    /** Each phase is fitted in turn, and pushes the other on, until the first leads straight into the second. */
    private long placePhases(int machine, long ready, long runFrom, long machineFree) {
        boolean ahead = forwards && problem.setsUpAhead(machine);
        walk.turnTo(machine);
        start = floor(
                demandsOf(true),
                ahead ? Times.max(problem.pinnedStart(mode), machineFree) : Times.max(ready, machineFree));
        long earliest = floor(demandsOf(false), Times.max(runFrom, start + lengthOf(true)));
        do {
            lastPhase = walk.fit(earliest, lengthOf(false), demandsOf(false));
            end = walk.end();
            start = walk.leadingTo(lastPhase, demandsOf(false), lengthOf(true), demandsOf(true), start);
            start = walk.fit(start, lengthOf(true), demandsOf(true));
            earliest = walk.resumption(walk.end(), demandsOf(false));
        } while (earliest > lastPhase);
        return lastPhase;
    }

    /** Where a walk begins. Without gaps, it can skip the time in which the demands are taken. */
    private long floor(int demands, long from) {
        return keepsGaps ? from : occupancy.earliest(demands, from, 0);
    }

    private int demandsOf(boolean firstPhase) {
        return firstPhase == forwards ? problem.setupDemands(mode) : mode;
    }

    private long lengthOf(boolean firstPhase) {
        return firstPhase == forwards ? setup : problem.duration(mode);
    }

    /** Books the demands of work that takes time. */
    public void hold() {
        if (lastPhase == start) {
            hold(start, end, setup + problem.duration(mode), mode);
        } else {
            hold(start, lastPhase, lengthOf(true), demandsOf(true));
            hold(lastPhase, end, lengthOf(false), demandsOf(false));
        }
    }

    /** Where gaps are forgotten anyway, the demands are held through any pause. */
    private void hold(long from, long until, long length, int demands) {
        if (keepsGaps && until - from > length) {
            walk.turnTo(problem.machineOf(mode));
            walk.hold(from, length, demands);
        } else {
            occupancy.book(demands, from, until);
        }
    }

    public void readFrom(Timing timing, int task) {
        mode = timing.mode[task];
        start = timing.start[task];
        setup = timing.setup[task];
        lastPhase = timing.lastPhase[task];
        end = timing.end[task];
    }

    public void writeTo(Timing timing, int task) {
        timing.mode[task] = mode;
        timing.start[task] = start;
        timing.setup[task] = setup;
        timing.lastPhase[task] = lastPhase;
        timing.end[task] = end;
    }

    /** How many stretches of a calendar it has gone through, which is most of the work where there are any. */
    public long looks() {
        return walk.looks();
    }
}
