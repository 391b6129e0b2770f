package io.flowshop.bench.cpsat;

import io.flowshop.model.Objective;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/** What a solver had found after how many seconds. */
record Trace(NavigableMap<Double, Figures> bySeconds) {
    record Figures(long makespan, long tardiness) {
        long of(Objective objective) {
            return objective == Objective.MAKESPAN ? makespan : tardiness;
        }

        static Comparator<Figures> order(Objective objective) {
            return Comparator.<Figures>comparingLong(figures -> figures.of(objective))
                    .thenComparingLong(Figures::makespan);
        }
    }

    /** Empty if there was no schedule yet. */
    Optional<Figures> at(double seconds) {
        return Optional.ofNullable(bySeconds.floorEntry(seconds)).map(Map.Entry::getValue);
    }
}
