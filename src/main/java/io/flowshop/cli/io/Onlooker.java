package io.flowshop.cli.io;

import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Planner;
import io.flowshop.report.Answer;
import io.flowshop.report.Proof;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The person who waits for a command's searches: they see each get better, and Ctrl-C gives them the best so far. */
public final class Onlooker implements AutoCloseable {
    private static final long SHORTEST_SHOWN_MS = 2_000;

    private final Terminal terminal;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();

    /** From the first request on. Until then there is nothing to give, and Ctrl-C ends the process at once. */
    private @Nullable StopSignal signal;

    public Onlooker(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Whether there would be anything to see. */
    public static boolean isLong(Request request) {
        return Objects.requireNonNullElse(request.timeLimitMs(), 0L) >= SHORTEST_SHOWN_MS;
    }

    /** For a result that does not say so itself. */
    public static Result cutShort(Result result) {
        var warning = Code.STOPPED.at("", "The search was stopped, so this is the best schedule found until then.");
        return result.schedule() == null ? result : Planner.warnedFirst(List.of(warning), result);
    }

    /** Ends the command if Ctrl-C came before this request. */
    @SuppressWarnings("FutureReturnValueIgnored") // Completing cannot fail.
    public void admit(Request request) {
        if (stopped.isDone()) {
            throw CommandException.failure("Stopped before " + Wording.quote(request.requestId())
                    + ", which has no result, like all after it.");
        }
        if (signal == null) {
            signal = new StopSignal();
            signal.received().thenRun(() -> stopped.complete(null));
        }
    }

    public CompletableFuture<Void> stopped() {
        return stopped;
    }

    /** Writes a line on standard error whenever a plan has a new value. */
    public Consumer<Result> showing(Request request) {
        long began = System.nanoTime();
        var shown = new AtomicReference<>("");
        return plan -> {
            String figures = figures(new Answer(request, plan));
            String before = shown.getAndSet(figures);
            if (!figures.equals(before)) {
                terminal.note("flowshop: " + Printable.of(request.requestId()) + ": " + figures + " after "
                        + Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s"
                        + (before.isEmpty() ? ". Ctrl-C takes the best so far." : ""));
            }
        };
    }

    @Override
    public void close() {
        if (signal != null) {
            signal.close();
        }
    }

    private static String figures(Answer answer) {
        var plan = answer.schedule();
        ObjectiveValue score = Objects.requireNonNullElseGet(
                Proof.of(answer).score(),
                () -> new ObjectiveValue(Objective.MAKESPAN, plan.makespan(), plan.lowerBound()));
        int breaches = plan.breaches().size();
        return score.objective() + " " + Wording.number(score.value())
                + (breaches == 0 ? "" : ", breaches " + breaches)
                + (plan.changes() == null ? "" : ", changes " + plan.changes());
    }
}
