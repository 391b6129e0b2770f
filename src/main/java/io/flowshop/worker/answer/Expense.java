package io.flowshop.worker.answer;

import io.flowshop.model.Algorithm;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a request has cost.
 *
 * @param algorithm as asked for; null if the request never reached the solver
 * @param resumed its search went on from a save
 */
record Expense(@Nullable Algorithm algorithm, Duration queueWait, Duration solveTime, boolean resumed) {
    static Expense none(Duration queueWait) {
        return new Expense(null, queueWait, Duration.ZERO, false);
    }

    /** What seemed to be a wait in the queue was partly search. */
    Expense resumedAfter(Duration searched) {
        Duration waited = queueWait.compareTo(searched) > 0 ? queueWait.minus(searched) : Duration.ZERO;
        return new Expense(algorithm, waited, solveTime.plus(searched), true);
    }
}
