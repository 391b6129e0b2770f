package io.flowshop.planning;

import io.flowshop.model.Result;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Answers a request on which Flowshop threw, so that the requests after it can go on. */
public final class Crash {
    private Crash() {}

    /** Does some work for one request, or else makes do with its {@code FAILED} result. To be cancelled, or to lose a file, is no crash. */
    public static <T> T guard(String requestId, Supplier<T> work, Function<Result, T> fallback) {
        try {
            return work.get();
        } catch (CancellationException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | Error fault) {
            return fallback.apply(logged(requestId, fault));
        }
    }

    /** The result for somebody who can ask for the stack trace by the log's level. */
    public static Result logged(String requestId, Throwable fault) {
        LoggerFactory.getLogger(Crash.class).debug("A fault stopped request {}", Wording.quote(requestId), fault);
        return result(requestId, fault, "try again");
    }

    /**
     * A result that names the fault and the remedy.
     *
     * @param retry how its reader sends the request again, such as "replay the dead letter"
     */
    public static Result result(String requestId, Throwable fault, String retry) {
        String remedy = fault instanceof OutOfMemoryError
                ? "Flowshop ran out of memory. Give it a larger heap, as with JAVA_OPTS=-Xmx4g, or fewer threads"
                : "Flowshop failed with " + Wording.printable(fault.toString(), 300) + ". Report it";
        return Result.failed(requestId, Code.INTERNAL_ERROR.at("", remedy + ", and then " + retry + "."));
    }
}
