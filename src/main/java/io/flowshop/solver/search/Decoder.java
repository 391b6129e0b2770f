package io.flowshop.solver.search;

import io.flowshop.solver.instance.Calendar;
import io.flowshop.solver.instance.SetupTimes;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Appends operations to a partial schedule, each at the earliest time that its machine, resources and calendars allow.
 * It never allocates.
 *
 * <p>A decoder can also run backwards, in negated time, to find how late each operation could be.
 */
final class Decoder {
    private final Layout layout;
    private final int machines;
    private final long[] state;
    private final Calendar[] machineCalendars;
    private final Calendar[] resourceCalendars;

    private Decoder(Layout layout, UnaryOperator<Calendar> direction) {
        this.layout = layout;
        machines = layout.instance.machines();
        state = new long[layout.stateSize];
        machineCalendars = IntStream.range(0, machines)
                .mapToObj(layout.work::machineCalendar)
                .map(direction)
                .toArray(Calendar[]::new);
        resourceCalendars = IntStream.range(0, layout.skylines.length)
                .mapToObj(layout.work::resourceCalendar)
                .map(direction)
                .toArray(Calendar[]::new);
        clear(0);
    }

    static Decoder forwards(Layout layout) {
        return new Decoder(layout, UnaryOperator.identity());
    }

    static Decoder backwards(Layout layout) {
        return new Decoder(layout, Calendar::mirrored);
    }

    /** Empties the schedule, with everything free from this time. */
    void clear(long time) {
        Arrays.fill(state, 0, machines, time);
        for (int machine = 0; layout.hasSetups && machine < machines; machine++) {
            state[machines + machine] = layout.work.openingFamily(machine);
        }
        for (Skyline skyline : layout.skylines) {
            skyline.clear(state, time);
        }
    }

    void save(long[] snapshot) {
        System.arraycopy(state, 0, snapshot, 0, state.length);
    }

    void restore(long[] snapshot) {
        System.arraycopy(snapshot, 0, state, 0, state.length);
    }

    /** When the machine comes free. In a pool, the machines are ranked by that. */
    long freeAt(int machine) {
        return state[machine];
    }

    /** Setup plus duration, if the operation comes next on the option's machine. */
    long length(int operation, int option) {
        long duration = layout.duration[option];
        if (!layout.hasSetups || duration == 0) {
            return duration;
        }
        int machine = layout.machine[option];
        SetupTimes setups = layout.setups[machine];
        return setups == null
                ? duration
                : duration + setups.between((int) state[machines + machine], layout.family[operation]);
    }

    long earliest(int option, long ready, long length) {
        if (length == 0) {
            return ready;
        }
        long start = Math.max(ready, state[layout.machine[option]]);
        for (int demand = layout.firstDemand[option], end = layout.firstDemand[option + 1]; demand < end; demand++) {
            start = Math.max(start, layout.skylines[layout.resource[demand]].freeAt(state, layout.units[demand]));
        }
        return layout.hasCalendars ? fitCalendars(option, start, length) : start;
    }

    void book(int operation, int option, long start, long end) {
        if (start == end) {
            return;
        }
        int machine = layout.machine[option];
        UnitSkyline pool = layout.pool[machine];
        if (pool == null) {
            state[machine] = end;
        } else {
            pool.book(state, 1, start, end);
        }
        if (layout.hasSetups) {
            state[machines + machine] = layout.family[operation];
        }
        for (int demand = layout.firstDemand[option], last = layout.firstDemand[option + 1]; demand < last; demand++) {
            layout.skylines[layout.resource[demand]].book(state, layout.units[demand], start, end);
        }
    }

    private long fitCalendars(int option, long from, long length) {
        Calendar machine = machineCalendars[layout.machine[option]];
        long start = from;
        while (true) {
            long machineOpen = machine.earliest(start, length, 1);
            start = machineOpen;
            for (int demand = layout.firstDemand[option]; demand < layout.firstDemand[option + 1]; demand++) {
                start = fitShifts(layout.resource[demand], layout.units[demand], start, length);
            }
            if (start == machineOpen) {
                return start;
            }
        }
    }

    /** Units that are away count as demanded too. A skyline only rises, so each step is judged at its first instant. */
    private long fitShifts(int resource, long units, long from, long length) {
        Calendar calendar = resourceCalendars[resource];
        long start = from;
        for (int step = calendar.stepAt(from);
                step < calendar.steps() - 1 && calendar.start(step) < start + length;
                step++) {
            long open = calendar.units(step);
            long free = units > open
                    ? Long.MAX_VALUE
                    : layout.skylines[resource].freeAt(state, units + calendar.capacity() - open);
            if (free > Math.max(start, calendar.start(step))) {
                start = Math.min(free, calendar.end(step));
            }
        }
        return start;
    }

    /** When the last machine comes free. */
    long lastEnd() {
        long last = 0;
        for (int machine = 0; machine < machines; machine++) {
            last = Math.max(last, state[machine]);
        }
        return last;
    }

    /** By how much this schedule runs into the rest of one, which a backward decoder has saved. */
    long overlap(long[] rest) {
        long overlap = Long.MIN_VALUE;
        for (int machine = 0; machine < machines; ) {
            UnitSkyline pool = layout.pool[machine];
            overlap = Math.max(overlap, pool == null ? state[machine] + rest[machine] : pool.overlap(state, rest));
            machine += pool == null ? 1 : pool.size();
        }
        for (Skyline skyline : layout.skylines) {
            overlap = Math.max(overlap, skyline.overlap(state, rest));
        }
        return overlap;
    }
}
