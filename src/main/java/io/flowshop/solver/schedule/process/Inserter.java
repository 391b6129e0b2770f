package io.flowshop.solver.schedule.process;

import static io.flowshop.solver.problem.Problem.NONE;
import static io.flowshop.solver.schedule.PartialSchedule.ANY_MODE;
import static io.flowshop.solver.schedule.process.Lanes.HELD;

import io.flowshop.solver.problem.Equipment;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.Placement;
import java.util.stream.IntStream;

/** Finds one task a place: in a load that is there, in a gap of its machine and its tools, or after all else. */
final class Inserter {
    /** How far back in a queue it looks. */
    enum Reach {
        /** Only at its end. */
        END(0, 1),
        /** Work comes roughly by start, so older gaps are seldom of use. Where the order matters, it takes none. */
        NEAR(6, 48),
        ALL(Integer.MAX_VALUE, Integer.MAX_VALUE);

        final int gaps;
        final int loads;

        Reach(int gaps, int loads) {
            this.gaps = gaps;
            this.loads = loads;
        }
    }

    private final Lanes lanes;
    private final Problem problem;
    private final Equipment equipment;
    private final Timing timing;
    private final Placement placement;
    private final Guide guide;
    private final Overlap overlap;

    /** By lane. */
    private final boolean[] orderMatters;

    // What is asked of the next place. The task's follower would take the job at nextTake.
    Reach reach = Reach.NEAR;
    long notBefore;
    long nextTake;
    boolean endsChain;

    /** Whether a mode that takes the job in time beats one that ends sooner. */
    boolean putsWaitFirst;

    // Of the last try: the leader that it rides with, or else its neighbours in each of its lanes.
    private int ridesWith;
    private int riderMode;
    private final int[] leaders;
    private final int[] followers;

    long tries;

    Inserter(Lanes lanes, Guide guide) {
        this.lanes = lanes;
        this.guide = guide;
        problem = lanes.problem;
        equipment = lanes.equipment;
        timing = lanes.timing;
        placement = lanes.placement;
        overlap = new Overlap(lanes);
        orderMatters = new boolean[equipment.lanes()];
        for (int lane = 0; lane < orderMatters.length; lane++) {
            orderMatters[lane] = equipment.isTool(lane) || problem.setupsVary(lane) || problem.has(Feature.PLANNED);
        }
        leaders = new int
                [IntStream.range(0, problem.modes())
                        .map(mode -> equipment.lanes(mode).length)
                        .max()
                        .orElse(0)];
        followers = leaders.clone();
    }

    /** Gives {@link Problem#NONE}, or else the task that the machine is held for. */
    int insert(int task, int mode) {
        int chosen = mode == ANY_MODE ? cheapest(task) : mode;
        if (tryMode(task, chosen) == HELD) {
            boolean wasLeaving = lanes.isLeaving[task];
            lanes.isLeaving[task] = true;
            int awaited = lanes.awaitedBy(problem.machineOf(chosen));
            lanes.isLeaving[task] = wasLeaving;
            return awaited;
        }
        writeDown(task);
        lanes.push(task, followers);
        return NONE;
    }

    private void writeDown(int task) {
        if (ridesWith == NONE) {
            placement.writeTo(timing, task);
            timing.leader[task] = task;
        } else {
            timing.copyFrom(timing, ridesWith, task);
            timing.mode[task] = riderMode;
            timing.setup[task] = 0;
        }
    }

    void insertAsIn(Timing other, int task) {
        timing.copyFrom(other, task);
        int[] own = equipment.lanes(timing.mode[task]);
        for (int number = 0; number < own.length; number++) {
            followers[number] = NONE;
            for (int slot = lanes.last(own[number]);
                    slot != NONE && lanes.startOf(slot) > timing.start[task];
                    slot = lanes.before(slot)) {
                followers[number] = slot;
            }
        }
        lanes.push(task, followers);
    }

    /** Where all its machines are held, the one that has waited longest. */
    private int cheapest(int task) {
        int best = problem.firstMode(task);
        int end = problem.firstMode(task + 1);
        double least = Double.POSITIVE_INFINITY;
        long leastWait = Long.MAX_VALUE;
        long heldSince = Long.MAX_VALUE;
        for (int mode = best; end - problem.firstMode(task) > 1 && mode < end; mode++) {
            if (tryMode(task, mode) == HELD) {
                int last = lanes.owner(lanes.last(problem.machineOf(mode)));
                long since = last == NONE ? 0 : timing.end[last];
                best = leastWait == Long.MAX_VALUE && since < heldSince ? mode : best;
                heldSince = Math.min(heldSince, since);
                continue;
            }
            writeDown(task);
            long wait =
                    putsWaitFirst ? problem.limits().breach(HardLimits.Kind.GREATEST_LAG, problem, task, timing) : 0;
            double cost = guide.cost(mode, timing.end[task], timing.setup[task], ridesWith != NONE);
            if (wait < leastWait || (wait == leastWait && cost < least)) {
                leastWait = wait;
                least = cost;
                best = mode;
            }
        }
        return best;
    }

    /** Gives the end, or {@link Lanes#HELD}. */
    long tryMode(int task, int mode) {
        overlap.measure(task, mode);
        long ready = overlap.ready;
        long runFrom = overlap.runFrom;
        long from = Math.max(notBefore, guide.notBefore(task));
        long duration = problem.duration(mode);
        long lag = problem.limits().greatestLag(mode);
        long leastEnd = lag == HardLimits.NO_LIMIT ? 0 : nextTake - lag;
        ridesWith = NONE;
        if (duration == 0) {
            return placement.placeRun(mode, Math.max(ready, from), leastEnd, 0, 0);
        }
        if (leastEnd > ready) {
            runFrom = Math.max(runFrom, placement.beforeWorking(mode, leastEnd - 1, duration - 1));
        }
        boolean wasLeaving = lanes.isLeaving[task];
        lanes.isLeaving[task] = true;
        boolean isLoad = equipment.runsInLoads(mode);
        long end = tryAlone(mode, isLoad ? guide.loadCloses(task, ready) : ready, runFrom, from);
        lanes.isLeaving[task] = wasLeaving;
        return isLoad ? tryRide(task, mode, ready, Math.max(from, problem.pinnedStart(mode)), leastEnd, end) : end;
    }

    /** Nothing may follow a task until it is known when its job leaves. */
    private boolean mustBeLast(int mode) {
        return (endsChain && lanes.links.hold(mode) != null) || lanes.links.heldUntil(mode) > 0;
    }

    private long tryAlone(int mode, long ready, long runFrom, long from) {
        int[] own = equipment.lanes(mode);
        long soonest = Math.max(Math.max(ready, runFrom), from) + problem.duration(mode);
        for (int number = 0; number < own.length; number++) {
            boolean appends = (number == 0 && mustBeLast(mode)) || (reach == Reach.NEAR && orderMatters[own[number]]);
            followers[number] = NONE;
            leaders[number] = lanes.last(own[number]);
            for (int left = appends ? 0 : reach.gaps;
                    left > 0 && leaders[number] != NONE && lanes.startOf(leaders[number]) >= soonest;
                    left--) {
                followers[number] = leaders[number];
                leaders[number] = lanes.before(leaders[number]);
            }
        }
        while (true) {
            long free = from;
            long setup = 0;
            for (int number = 0; number < own.length; number++) {
                free = Math.max(free, lanes.freeAfter(own[number], leaders[number]));
                setup = Math.max(setup, equipment.setup(own[number], lanes.modeOf(leaders[number]), mode));
            }
            if (free == HELD && followers[0] == NONE) {
                return HELD;
            }
            int cramped = free == HELD ? 0 : cramped(own, mode, free + setup + problem.duration(mode));
            if (cramped == NONE) {
                tries++;
                long end = placement.placeRun(mode, ready, runFrom, setup, free);
                cramped = cramped(own, mode, end);
                if (cramped == NONE) {
                    return end;
                }
            }
            leaders[cramped] = followers[cramped];
            followers[cramped] = lanes.after(followers[cramped]);
        }
    }

    /** The number of a lane whose follower would start before this end, or need another setup. */
    private int cramped(int[] own, int mode, long end) {
        for (int number = 0; number < own.length; number++) {
            int next = lanes.modeOf(followers[number]);
            if (next != NONE
                    && (end > lanes.startOf(followers[number])
                            || equipment.setup(own[number], mode, next)
                                    != equipment.setup(own[number], lanes.modeOf(leaders[number]), next))) {
                return number;
            }
        }
        return NONE;
    }

    /** The first load that has room for it, in any of its variants, unless it would end sooner alone. */
    private long tryRide(int task, int mode, long ready, long from, long leastEnd, long endAlone) {
        int left = mustBeLast(mode) || (reach == Reach.NEAR && problem.has(Feature.PLANNED)) ? 1 : reach.loads;
        long end = endAlone;
        for (int slot = lanes.last(problem.machineOf(mode));
                left > 0 && slot != NONE;
                slot = lanes.before(slot), left--) {
            int leader = lanes.owner(slot);
            if (problem.takesJob(leader, timing) < ready
                    || timing.start[leader] < from
                    || timing.end[leader] < leastEnd) {
                break;
            }
            int variant = timing.end[leader] <= end ? variantUnder(leader, task, mode) : NONE;
            if (variant != NONE) {
                ridesWith = leader;
                riderMode = variant;
                end = timing.end[leader];
            }
        }
        return end;
    }

    private int variantUnder(int leader, int task, int mode) {
        if (fits(leader, mode)) {
            return mode;
        }
        for (int other = problem.firstMode(task);
                problem.has(Feature.VARIANTS) && other < problem.firstMode(task + 1);
                other++) {
            if (problem.machineOf(other) == problem.machineOf(mode) && linksAlike(mode, other) && fits(leader, other)) {
                return other;
            }
        }
        return NONE;
    }

    private boolean linksAlike(int one, int other) {
        return problem.duration(one) > 0
                && problem.limits().greatestLag(one) == problem.limits().greatestLag(other)
                && lanes.links.hold(one) == lanes.links.hold(other)
                && lanes.links.heldUntil(one) == lanes.links.heldUntil(other);
    }

    private boolean fits(int leader, int mode) {
        if (!equipment.covers(timing.mode[leader], mode)) {
            return false;
        }
        long room = equipment.room(mode);
        for (int task = lanes.firstInLoad(leader); task != NONE; task = lanes.nextInLoad(task)) {
            room -= equipment.size(timing.mode[task]);
        }
        return room >= 0;
    }
}
