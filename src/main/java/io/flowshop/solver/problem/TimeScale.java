package io.flowshop.solver.problem;

import io.flowshop.calendar.Level;
import org.jspecify.annotations.Nullable;

/**
 * The clock that a problem's moments are read off. It never goes back, and leaves the past and "never" as they are.
 *
 * @param clock one that stops while machines are closed, or null for the request's own
 */
public record TimeScale(@Nullable WorkingClock clock) {
    static final TimeScale REAL = new TimeScale(null);

    public long at(long time) {
        return clock == null || time < 0 || time == Long.MAX_VALUE ? time : clock.at(time);
    }

    /** When work that ends at this reading really ends. */
    public long realEnd(long reading) {
        return clock == null || reading <= 0 ? reading : clock.timeOf(reading - 1) + 1;
    }

    /** The same units, by this clock. */
    Level of(Level level) {
        WorkingClock stopping = clock;
        return stopping == null
                ? level
                : new Level() {
                    @Override
                    public long at(long reading) {
                        return level.at(stopping.timeOf(reading));
                    }

                    @Override
                    public long steadyUntil(long reading) {
                        return TimeScale.this.at(level.steadyUntil(stopping.timeOf(reading)));
                    }
                };
    }
}
