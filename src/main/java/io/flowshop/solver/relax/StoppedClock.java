package io.flowshop.solver.relax;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.TimeScale;
import io.flowshop.solver.problem.WorkingClock;
import java.util.stream.IntStream;

/**
 * Where all machines pause for the breaks that they share, those can be left out: it is the same problem, on a clock that stops.
 * Every method is then as quick and as strong as on a plain shop.
 */
public final class StoppedClock {
    private StoppedClock() {}

    /** The problem on that clock; or itself, if the clock would never stop or would misjudge something. */
    public static Problem on(Problem real) {
        if (!real.has(Feature.PAUSES)
                || real.has(Feature.WAITS)
                || real.has(Feature.PLANNED)
                || !real.limits().isEmpty()
                || !IntStream.range(0, real.machines()).allMatch(real::isPausable)) {
            return real;
        }
        var clock = new WorkingClock(real, 1);
        long until = Math.min(real.horizon(), Long.MAX_VALUE / 2);
        boolean stops = clock.at(until) - clock.at(real.now()) < until - real.now();
        return stops ? real.on(new TimeScale(clock)) : real;
    }
}
