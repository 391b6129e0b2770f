package io.flowshop.worker.answer;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Status;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a request ended.
 *
 * @param request null if there was none to be read
 * @param resumed its search went on from a save
 * @param unreadable the bytes were no request at all, as opposed to a request with mistakes
 * @param fault what was thrown, if anything was
 */
record Outcome(
        @Nullable Request request,
        Result result,
        Duration queueWait,
        Duration solveTime,
        boolean resumed,
        boolean unreadable,
        @Nullable Throwable fault) {

    /** Of a request that never reached the solver. */
    static Outcome unsolved(Result result, Duration queueWait, boolean unreadable, @Nullable Throwable fault) {
        return new Outcome(null, result, queueWait, Duration.ZERO, false, unreadable, fault);
    }

    /** What seemed to be a wait in the queue was partly search. */
    Outcome resumedAfter(Duration searched) {
        Duration waited = queueWait.compareTo(searched) > 0 ? queueWait.minus(searched) : Duration.ZERO;
        return new Outcome(request, result, waited, solveTime.plus(searched), true, unreadable, fault);
    }

    boolean isDeadLetter() {
        return unreadable || result.status() == Status.FAILED;
    }
}
