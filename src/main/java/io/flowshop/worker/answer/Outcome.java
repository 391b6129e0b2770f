package io.flowshop.worker.answer;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Status;
import io.flowshop.planning.Crash;
import io.flowshop.worker.arrival.Arrival;
import java.time.Duration;
import java.util.List;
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
        Expense expense,
        boolean unreadable,
        @Nullable Throwable fault) {
    static Outcome rejected(Arrival arrival, List<Diagnostic> errors, boolean unreadable) {
        Result rejection = Result.rejected(arrival.requestId(), errors);
        return new Outcome(null, rejection, Expense.none(arrival.queueWait()), unreadable, null);
    }

    static Outcome crashed(Arrival arrival, Throwable fault) {
        Result failure = Crash.result(arrival.requestId(), fault, "replay the dead letter");
        return new Outcome(null, failure, Expense.none(arrival.queueWait()), false, fault);
    }

    Outcome resumedAfter(Duration searched) {
        return new Outcome(request, result, expense.resumedAfter(searched), unreadable, fault);
    }

    boolean isDeadLetter() {
        return unreadable || result.status() == Status.FAILED;
    }
}
