package io.flowshop.board;

import io.flowshop.client.FlowshopClient;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Planner;
import io.flowshop.solver.Solver;
import io.flowshop.validation.Code;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Where the board's requests are solved. */
public interface Engine {
    /** Blocks until the result has come. If the request asks for interim plans, the listener hears them. */
    Result solve(Request request, Consumer<Result> listener, CompletableFuture<Void> stop);

    static Engine of(Solver solver) {
        return (request, listener, stop) -> Planner.plan(solver, request, stop, request.interimEveryMs(), listener);
    }

    /** A stop ends every search of its id, so each request travels under one that no other board has. */
    @SuppressWarnings("FutureReturnValueIgnored") // If a stop is lost, the search ends at its time limit.
    static Engine ofWorkers(FlowshopClient client) {
        return (request, listener, stop) -> {
            Request sent = request.withRequestId("board-" + UUID.randomUUID());
            CompletableFuture<Result> result = request.interimEveryMs() == null
                    ? client.submit(sent)
                    : client.follow(sent, interim -> listener.accept(answering(request, interim)));
            stop.thenRun(() -> client.stop(sent.requestId()));
            try {
                return answering(request, result.join());
            } catch (CompletionException e) {
                String reason = e.getCause() instanceof TimeoutException
                        ? "Check that one is running, and try again."
                        : Objects.requireNonNullElse(e.getCause(), e).getMessage();
                return Result.failed(
                        request.requestId(), Code.INTERNAL_ERROR.at("", "The workers did not answer. " + reason));
            }
        };
    }

    private static Result answering(Request request, Result result) {
        return new Result(
                request.requestId(),
                result.source(),
                result.status(),
                result.algorithm(),
                result.schedule(),
                result.bestRuleMakespan(),
                result.timeUnit(),
                result.origin(),
                result.warnings(),
                result.errors(),
                result.zone(),
                result.quotes(),
                result.advice());
    }
}
