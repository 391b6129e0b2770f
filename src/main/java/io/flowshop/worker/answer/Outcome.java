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
 * @param unreadable the bytes were no request at all, as opposed to a request with mistakes
 * @param fault what was thrown, if anything was
 */
record Outcome(
        @Nullable Request request,
        Result result,
        Duration queueWait,
        Duration solveTime,
        boolean unreadable,
        @Nullable Throwable fault) {

    /** Of a request that never reached the solver. */
    static Outcome unsolved(Result result, Duration queueWait, boolean unreadable, @Nullable Throwable fault) {
        return new Outcome(null, result, queueWait, Duration.ZERO, unreadable, fault);
    }

    boolean isDeadLetter() {
        return unreadable || result.status() == Status.FAILED;
    }
}
