package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.ResourceCalendar;
import java.util.HashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Lays work out over the calendars of its machine and its demands. The work <em>can go on</em> while all of them are there;
 * on a pausable machine it rests in between, and on any other it must fit one opening.
 *
 * <p>Demands are named by their list, as in {@link Problem#firstDemand}.
 */
final class CalendarWalk {
    private final Problem problem;
    private final Occupancy occupancy;
    private final ResourceCalendar[] machineCalendar;
    private final ResourceCalendar[] resourceCalendar;

    // The machine at hand.
    private int machine;
    private boolean pausable;

    // Of the last look: nothing changes between these times.
    private long since;
    private long until;
    private boolean taken;

    /** By the place of each demand in its list, the step of its calendar. */
    private final int[] steps;

    private long end;
    private long looks;

    CalendarWalk(Problem problem, Occupancy occupancy, UnaryOperator<ResourceCalendar> direction) {
        this.problem = problem;
        this.occupancy = occupancy;
        var directed = new HashMap<ResourceCalendar, ResourceCalendar>();
        machineCalendar = IntStream.range(0, problem.machines())
                .mapToObj(machine -> directed.computeIfAbsent(problem.machineCalendar(machine), direction))
                .toArray(ResourceCalendar[]::new);
        resourceCalendar = IntStream.range(0, problem.resources())
                .mapToObj(problem::resourceCalendar)
                .map(direction)
                .toArray(ResourceCalendar[]::new);

        steps = new int[problem.resources()];
    }

    void turnTo(int machine) {
        this.machine = machine;
        pausable = problem.isPausable(machine);
    }

    /** The earliest start, from this time on, of work that finds its demands free whenever it goes on. */
    long fit(long from, long length, int demands) {
        long start = from;
        long time = from;
        for (long left = length; left > 0; ) {
            long restart;
            if (!canWork(time, demands) || taken) {
                restart = until;
                if (pausable && left < length && !taken) {
                    time = until;
                    continue;
                }
            } else {
                long stop = Math.min(until, time + left);
                restart = freeFrom(time, left, demands);
                if (restart == time) {
                    left -= stop - time;
                    time = stop;
                    continue;
                }
            }
            start = restart;
            time = restart;
            left = length;
        }
        end = time;
        return start;
    }

    /** Of the last fit. */
    long end() {
        return end;
    }

    /** Whether work can go on at this time, other work aside. */
    private boolean canWork(long time, int demands) {
        looks++;
        ResourceCalendar open = machineCalendar[machine];
        int step = open.stepAt(time);
        since = open.start(step);
        until = open.end(step);
        taken = open.isBooked(step);
        if (open.present(step) == 0) {
            return false;
        }
        boolean canWork = true;
        for (int first = problem.firstDemand(demands), demand = first;
                demand < problem.firstDemand(demands + 1);
                demand++) {
            ResourceCalendar shifts = resourceCalendar[problem.resourceOf(demand)];
            step = shifts.stepAt(time);
            steps[demand - first] = step;
            since = Math.max(since, shifts.start(step));
            until = Math.min(until, shifts.end(step));
            canWork &= shifts.present(step) >= problem.units(demand);
        }
        return canWork;
    }

    /** Within the last look: {@code from} if the demands are free for this length, and else the next start worth a try. */
    private long freeFrom(long from, long length, int demands) {
        long free = from;
        for (int first = problem.firstDemand(demands), demand = first;
                demand < problem.firstDemand(demands + 1);
                demand++) {
            int resource = problem.resourceOf(demand);
            long spare = resourceCalendar[resource].units(steps[demand - first]) - problem.units(demand);
            free = Math.max(free, spare < 0 ? until : occupancy.freeFrom(resource, spare, from, length, until));
        }
        return Math.min(free, until);
    }

    /** When work that follows straight on something that ends at this time begins. */
    long resumption(long time, int demands) {
        return pausable ? nextOpening(time, demands) : time;
    }

    private long nextOpening(long from, int demands) {
        long time = from;
        while (!canWork(time, demands)) {
            time = until;
        }
        return time;
    }

    /**
     * The earliest start, not before the floor, of work of this length whose follower begins at {@code begin} or later.
     *
     * @param begin a time at which the follower can work
     */
    long leadingTo(long begin, int followerDemands, long length, int demands, long floor) {
        if (!pausable) {
            return Math.max(floor, begin - length);
        }
        long leastEnd = begin;
        while (leastEnd > floor && !canWork(leastEnd - 1, followerDemands)) {
            leastEnd = since;
        }
        if (leastEnd <= floor) {
            return floor;
        }
        return beforeWorking(nextOpening(leastEnd - 1, demands) + 1, length, demands, floor);
    }

    /** Goes back over this much time in which work can go on, but not past the floor. */
    long beforeWorking(long from, long length, int demands, long floor) {
        long time = from;
        for (long left = length; left > 0 && time > floor; ) {
            boolean works = canWork(time - 1, demands);
            long earlier = Math.max(floor, works ? Math.max(since, time - left) : since);
            left -= works ? time - earlier : 0;
            time = earlier;
        }
        return time;
    }

    /** Goes forward over this much of it. */
    long afterWorking(long from, long length, int demands) {
        long time = from;
        for (long left = length; left > 0; ) {
            time = nextOpening(time, demands);
            long worked = Math.min(until - time, left);
            left -= worked;
            time += worked;
        }
        return time;
    }

    /** Holds the demands while work that was fitted at this start goes on. */
    void hold(long start, long length, int demands) {
        long time = start;
        for (long left = length; left > 0; ) {
            time = nextOpening(time, demands);
            long stop = Math.min(until, time + left);
            occupancy.book(demands, time, stop);
            left -= stop - time;
            time = stop;
        }
    }

    /** How many stretches of time it has looked at. */
    long looks() {
        return looks;
    }
}
