package io.flowshop.solver.relax;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.ResourceCalendar;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** How long work takes on a machine, with its setup and the machine's closed time. Resources are left out. */
public final class MachineTimes {
    private final Problem problem;

    // By machine, for those that are closed at times.
    private final @Nullable ResourceCalendar[] open;
    private final @Nullable ResourceCalendar[] mirrored;

    /** Tails are measured back from this time, which matters only with calendars. */
    public long deadline;

    public MachineTimes(Problem problem) {
        this.problem = problem;
        open = new ResourceCalendar[problem.machines()];
        mirrored = new ResourceCalendar[open.length];
        var shared = new HashMap<ResourceCalendar, ResourceCalendar>();
        for (int machine = 0; machine < open.length; machine++) {
            ResourceCalendar calendar = problem.machineCalendar(machine);
            if (calendar.earliest(problem.now(), Long.MAX_VALUE / 2, 1) > problem.now()) {
                open[machine] = calendar;
                mirrored[machine] = shared.computeIfAbsent(calendar, ResourceCalendar::mirrored);
            }
        }
    }

    /** Whether work on it takes just its duration. */
    public boolean isPlain(int machine) {
        return open[machine] == null && problem.setups(machine) == null;
    }

    /** The end of work whose job is ready at one time, and whose machine is free from another. */
    public long end(int machine, long ready, long free, long setup, long duration) {
        return problem.setsUpAhead(machine)
                ? after(open[machine], machine, Math.max(ready, after(open[machine], machine, free, setup)), duration)
                : after(open[machine], machine, Math.max(ready, free), setup + duration);
    }

    /** The longest path from the start of work of this length, given that from its end. */
    public long tail(int machine, long fromEnd, long length) {
        return after(mirrored[machine], machine, fromEnd - deadline, length) + deadline;
    }

    private long after(@Nullable ResourceCalendar calendar, int machine, long from, long length) {
        if (calendar == null || length == 0) {
            return from + length;
        }
        return problem.isPausable(machine)
                ? calendar.afterWorking(from, length, 1)
                : calendar.earliest(from, length, 1) + length;
    }
}
