package io.flowshop.solver.search;

import io.flowshop.solver.instance.Calendar;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.SetupTimes;
import io.flowshop.solver.instance.Times;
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
    private final Holds holds;
    private final int machines;
    private final long[] state;
    private final Calendar[] machineCalendars;
    private final Calendar[] resourceCalendars;

    private Decoder(Layout layout, UnaryOperator<Calendar> direction) {
        this.layout = layout;
        holds = layout.holds;
        machines = layout.instance.machines();
        state = new long[layout.stateSize];
        machineCalendars = IntStream.range(0, machines)
                .mapToObj(layout.work::machineCalendar)
                .map(direction)
                .toArray(Calendar[]::new);
        resourceCalendars = IntStream.range(0, layout.instance.resources())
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
        for (Skyline skyline : holds.skylines) {
            skyline.clear(state, time);
        }
    }

    void save(long[] snapshot) {
        System.arraycopy(state, 0, snapshot, 0, state.length);
    }

    void restore(long[] snapshot) {
        System.arraycopy(snapshot, 0, state, 0, state.length);
    }

    boolean isAt(long[] snapshot) {
        return Arrays.equals(state, snapshot);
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
        long start = Times.max(ready, state[layout.machine[option]]);
        for (int hold = holds.first[option]; hold < holds.first[option + 1]; hold++) {
            start = Times.max(start, holds.skylines[holds.skyline[hold]].freeAt(state, holds.units[hold]));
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
        for (int hold = holds.first[option]; hold < holds.first[option + 1]; hold++) {
            holds.skylines[holds.skyline[hold]].book(state, holds.units[hold], start, end);
        }
    }

    private long fitCalendars(int option, long from, long length) {
        Instance instance = layout.instance;
        Calendar machine = machineCalendars[layout.machine[option]];
        long start = from;
        while (true) {
            long machineOpen = machine.earliest(start, length, 1);
            start = machineOpen;
            for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
                start = fitShifts(instance.resourceOf(demand), instance.units(demand), start, length);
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
            long free =
                    units > open ? Long.MAX_VALUE : holds.freeAt(state, resource, units + calendar.capacity() - open);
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
        for (Skyline skyline : holds.skylines) {
            overlap = Math.max(overlap, skyline.overlap(state, rest));
        }
        return overlap;
    }
}
