package io.flowshop.solver.problem;

import io.flowshop.calendar.Level;
import io.flowshop.calendar.StepFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How many units of a machine or resource are present, and how many of those fixed work has booked, as steps in time.
 * The last step has them all, and free.
 */
public final class ResourceCalendar {
    private static final int MOST_SHUTDOWN_COPIES = 100_000;
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    // By step.
    private final long[] starts;
    private final long[] present;
    private final long[] booked;

    /** The step at every 2^shift-th time from {@link #indexedFrom}, so that a look-up rarely has to search. */
    private final int[] index;

    private final long indexedFrom;
    private final int shift;

    private ResourceCalendar(long[] starts, long[] present, long[] booked) {
        this.starts = starts;
        this.present = present;
        this.booked = booked;
        int last = starts.length - 1;
        indexedFrom = starts[Math.min(1, last)] - 1;
        long span = starts[last] - indexedFrom;
        shift = Long.SIZE - Long.numberOfLeadingZeros(span / (8L * starts.length));
        index = new int[(int) (span >> shift) + 2];
        for (int bucket = 0, step = 0; bucket < index.length; bucket++) {
            while (step < last && starts[step + 1] <= indexedFrom + ((long) bucket << shift)) {
                step++;
            }
            index[bucket] = step;
        }
    }

    /** Nothing is there before {@code from}, and everything from {@code until}. */
    static ResourceCalendar of(long capacity, Level present, Level booked, long from, long until) {
        if (from == 0 && present.isAlways(capacity) && booked.isAlways(0)) {
            return new ResourceCalendar(new long[] {0}, new long[] {capacity}, new long[] {0});
        }
        var steps = new Steps();
        if (from > 0) {
            steps.add(0, 0, 0);
        }
        for (long time = from; time < until; time = Math.min(present.steadyUntil(time), booked.steadyUntil(time))) {
            steps.add(time, present.at(time), booked.at(time));
        }
        steps.add(until, capacity, 0);
        return steps.build();
    }

    /** Each resource's calendar, less the times at which no machine is open to use it. */
    public static ResourceCalendar[] whileMachinesRun(Problem problem) {
        var calendars = new ResourceCalendar[problem.resources()];
        Arrays.setAll(calendars, problem::resourceCalendar);
        if (calendars.length > 0 && problem.has(Feature.DOWNTIME)) {
            ResourceCalendar any = whileAtLeast(1, problem, ResourceCalendar::units);
            if (!any.isConstant() && (long) any.steps() * calendars.length <= MOST_SHUTDOWN_COPIES) {
                Arrays.setAll(calendars, resource -> calendars[resource].during(any));
            }
        }
        return calendars;
    }

    /** One unit whenever at least so many machines are open. */
    static ResourceCalendar whileOpen(int machines, Problem problem) {
        return whileAtLeast(machines, problem, ResourceCalendar::present);
    }

    /** One unit whenever so many machines have theirs. It is one sweep through the distinct calendars. */
    private static ResourceCalendar whileAtLeast(
            long least, Problem problem, ToLongBiFunction<ResourceCalendar, Integer> units) {
        var open = new ArrayList<Level.Segment>();
        IntStream.range(0, problem.machines())
                .mapToObj(problem::machineCalendar)
                .collect(Collectors.groupingBy(calendar -> calendar, Collectors.counting()))
                .forEach((calendar, machines) -> {
                    for (int step = 0; step < calendar.steps(); step++) {
                        if (units.applyAsLong(calendar, step) > 0) {
                            open.add(new Level.Segment(calendar.start(step), calendar.end(step), machines));
                        }
                    }
                });
        var machines = new StepFunction(open);
        var steps = new Steps();
        for (long time = 0; time < Long.MAX_VALUE; time = machines.steadyUntil(time)) {
            steps.add(time, machines.at(time) >= least ? 1 : 0, 0);
        }
        return steps.build();
    }

    private ResourceCalendar during(ResourceCalendar open) {
        var steps = new Steps();
        for (long time = 0; time < Long.MAX_VALUE; ) {
            int own = stepAt(time);
            int theirs = open.stepAt(time);
            steps.add(time, units(own) * open.units(theirs), 0);
            time = Math.min(end(own), open.end(theirs));
        }
        return steps.build();
    }

    /** This calendar in negated time, for scheduling backwards from an end. */
    public ResourceCalendar mirrored() {
        var steps = new Steps();
        for (int step = steps() - 1; step >= 0; step--) {
            steps.add(Math.max(LONG_AGO, -end(step)), present[step], booked[step]);
        }
        steps.add(0, capacity(), 0);
        return steps.build();
    }

    public boolean isConstant() {
        return starts.length == 1;
    }

    public int steps() {
        return starts.length;
    }

    public long start(int step) {
        return starts[step];
    }

    public long end(int step) {
        return step + 1 < starts.length ? starts[step + 1] : Long.MAX_VALUE;
    }

    /** Those that are open to new work. */
    public long units(int step) {
        return Math.max(0, present[step] - booked[step]);
    }

    /** Those that are there, booked or not. */
    public long present(int step) {
        return present[step];
    }

    public boolean isBooked(int step) {
        return booked[step] > 0;
    }

    public long capacity() {
        return present[present.length - 1];
    }

    public int stepAt(long time) {
        if (time >= starts[starts.length - 1]) {
            return starts.length - 1;
        }
        int bucket = (int) (Math.max(0, time - indexedFrom) >> shift);
        int step = index[bucket];
        for (int span = index[bucket + 1] - step + 1; span > 1; ) {
            int half = span >>> 1;
            step += half & ~(int) ((time - starts[step + half]) >> 63);
            span -= half;
        }
        return step;
    }

    /** The first time, not before {@code from}, at which this many units stay open for the whole length. */
    public long earliest(long from, long length, long needed) {
        long start = from;
        for (int step = stepAt(from); step < starts.length - 1 && starts[step] < start + length; step++) {
            if (units(step) < needed) {
                start = starts[step + 1];
            }
        }
        return start;
    }

    /** The first time by which this many units have been open for the length in all, counting from {@code from}. */
    public long afterWorking(long from, long length, long needed) {
        long end = from + length;
        for (int step = stepAt(from); step < starts.length - 1 && starts[step] < end; step++) {
            if (units(step) < needed) {
                end += starts[step + 1] - Math.max(from, starts[step]);
            }
        }
        return end;
    }

    /** Collects steps by rising time, and leaves out those that change nothing. */
    private static final class Steps {
        private final LongStream.Builder starts = LongStream.builder();
        private final LongStream.Builder present = LongStream.builder();
        private final LongStream.Builder booked = LongStream.builder();
        private long lastPresent = -1;
        private long lastBooked;

        void add(long start, long nowPresent, long nowBooked) {
            if (nowPresent != lastPresent || nowBooked != lastBooked) {
                starts.add(start);
                present.add(nowPresent);
                booked.add(nowBooked);
                lastPresent = nowPresent;
                lastBooked = nowBooked;
            }
        }

        ResourceCalendar build() {
            return new ResourceCalendar(
                    starts.build().toArray(),
                    present.build().toArray(),
                    booked.build().toArray());
        }
    }
}
