package io.flowshop.solver.problem;

import io.flowshop.calendar.Level;

/** The clock that a problem's moments are read off. It never goes back, and leaves the past and "never" as they are. */
public sealed interface TimeScale {
    TimeScale REAL = new Real();

    long at(long time);

    /** When work that ends at this reading really ends. */
    long realEnd(long reading);

    /** The same units, by this clock. */
    Level of(Level level);

    /** The request's own. */
    record Real() implements TimeScale {
        @Override
        public long at(long time) {
            return time;
        }

        @Override
        public long realEnd(long reading) {
            return reading;
        }

        @Override
        public Level of(Level level) {
            return level;
        }
    }

    /** It stops while machines are closed. */
    record Working(WorkingClock clock) implements TimeScale {
        @Override
        public long at(long time) {
            return time < 0 || time == Long.MAX_VALUE ? time : clock.at(time);
        }

        @Override
        public long realEnd(long reading) {
            return reading <= 0 ? reading : clock.timeOf(reading - 1) + 1;
        }

        @Override
        public Level of(Level level) {
            return new Level() {
                @Override
                public long at(long reading) {
                    return level.at(clock.timeOf(reading));
                }

                @Override
                public long steadyUntil(long reading) {
                    return Working.this.at(level.steadyUntil(clock.timeOf(reading)));
                }
            };
        }
    }
}
