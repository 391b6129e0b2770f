package io.flowshop.solver.problem;

import io.flowshop.solver.problem.flat.SetupTimes;
import io.flowshop.solver.support.Times;
import java.util.Arrays;

/** What holds for each task whatever the other jobs do. {@link Problem} says what each figure means. */
final class HeadsAndTails {
    final long[] leastLength;
    final long[] shortest;
    final long[] leastWork;
    final long[] leastDelay;
    final long[] leastLag;
    final long[] head;
    final long[] earliestEnd;
    final long[] tail;

    private final Problem problem;

    HeadsAndTails(Problem problem) {
        this.problem = problem;
        leastLength = new long[problem.modes()];
        shortest = unknown();
        leastWork = problem.has(Feature.LOADS) ? unknown() : shortest;
        leastDelay = unknown();
        leastLag = unknown();
        earliestEnd = unknown();
        head = new long[problem.tasks()];
        tail = new long[problem.tasks()];
        for (int task = 0; task < problem.tasks(); task++) {
            measureForwards(task);
        }
        for (int task = problem.tasks() - 1; task >= 0; task--) {
            for (int after : problem.successors(task)) {
                tail[task] = Math.max(tail[task], leastLag[task] + leastAfterLot(after) + tail[after]);
            }
        }
    }

    private long[] unknown() {
        long[] times = new long[problem.tasks()];
        Arrays.fill(times, Long.MAX_VALUE);
        return times;
    }

    private void measureForwards(int task) {
        long ready = problem.release(task);
        for (int before : problem.predecessors(task)) {
            ready = Math.max(ready, earliestEnd[before] + leastLag[before]);
        }
        long lastPortion = ready;
        if (portionsInto(task) > 1) {
            ready = firstPortion(task);
        }
        head[task] = ready;
        for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
            int machine = problem.machineOf(mode);
            SetupTimes setups = problem.setups(machine);
            long duration = problem.duration(mode);
            leastLength[mode] =
                    setups == null || duration == 0 ? duration : duration + setups.leastBefore(problem.family(mode));
            long delay = problem.setsUpAhead(machine) ? duration : leastLength[mode];
            shortest[task] = Math.min(shortest[task], leastLength[mode]);
            if (leastWork != shortest) {
                leastWork[task] = Math.min(leastWork[task], problem.equipment().shareOf(mode, leastLength[mode]));
            }
            leastDelay[task] = Math.min(leastDelay[task], delay);
            leastLag[task] = Math.min(leastLag[task], problem.lag(mode));
            if (ready + delay < earliestEnd[task]) {
                boolean mayWait = delay > 0 && problem.has(Feature.DOWNTIME);
                long end = mayWait ? endNotBefore(mode, ready, delay) : ready + delay;
                earliestEnd[task] = Math.min(earliestEnd[task], end);
            }
        }
        earliestEnd[task] = Math.max(earliestEnd[task], lastPortion + leastAfterLot(task));
    }

    /** The most in which the task may get its lot. */
    private int portionsInto(int task) {
        if (!problem.has(Feature.OVERLAP)) {
            return 1;
        }
        long[] arrivals = problem.links().arrivals(task);
        int most = arrivals == null ? 1 : arrivals.length;
        for (int mode = problem.previous(task) == Problem.NONE ? problem.firstMode(task) : problem.firstMode(task - 1);
                mode < problem.firstMode(task);
                mode++) {
            most = Math.max(most, problem.links().portions(mode));
        }
        return most;
    }

    private long firstPortion(int task) {
        long[] arrivals = problem.links().arrivals(task);
        if (arrivals != null) {
            return Math.max(arrivals[0], problem.pinnedStart(problem.firstMode(task)));
        }
        return Math.max(
                problem.release(task),
                head[task - 1] + leastLag[task - 1] + leastPortion(task - 1, portionsInto(task)));
    }

    /** The least time from when the whole lot is there until the task's end. */
    private long leastAfterLot(int task) {
        int portions = portionsInto(task);
        return portions == 1 ? leastDelay[task] : leastPortion(task, portions);
    }

    private long leastPortion(int task, int portions) {
        long least = Long.MAX_VALUE;
        for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
            least = Math.min(least, Times.ceilDiv(problem.duration(mode), portions));
        }
        return least;
    }

    /** Takes each calendar on its own, which can only be too early. */
    private long endNotBefore(int mode, long ready, long length) {
        int machine = problem.machineOf(mode);
        boolean pausable = problem.isPausable(machine);
        ResourceCalendar open = problem.machineCalendar(machine);
        long end = pausable ? open.afterWorking(ready, length, 1) : open.earliest(ready, length, 1) + length;
        long held = problem.hasCrew(machine) ? problem.duration(mode) : length;
        for (int demand = problem.firstDemand(mode); demand < problem.firstDemand(mode + 1); demand++) {
            ResourceCalendar there = problem.resourceCalendar(problem.resourceOf(demand));
            end = pausable
                    ? Math.max(end, there.afterWorking(ready + length - held, held, problem.units(demand)))
                    : there.earliest(end - held, held, problem.units(demand)) + held;
        }
        return end;
    }
}
