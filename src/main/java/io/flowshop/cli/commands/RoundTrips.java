package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.io.Submission;
import io.flowshop.client.FlowshopClient;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Crash;
import io.flowshop.report.Answer;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends requests well ahead of their results, so that every worker is busy, and writes the results in input order. */
final class RoundTrips {
    private static final int MOST_IN_FLIGHT = 256;
    private static final Duration ALLOWANCE = Duration.ofMinutes(1);

    /** After that, the last interim plan stands in for the result. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(8);

    /** The client's own timeout. The real wait is counted here, from when a result is the next to be written. */
    private static final Duration NEVER = Duration.ofDays(365);

    private record Trip(String requestId, long searchMillis, CompletableFuture<Answer> answer, Runnable stop) {}

    private final FlowshopClient client;
    private final AnswerWriter output;
    private final @Nullable Duration timeout;
    private final Onlooker onlooker;

    /** Also read by the thread that tells of Ctrl-C. */
    private final Queue<Trip> inFlight = new ConcurrentLinkedQueue<>();

    /** Without a {@code timeout}, a result gets a minute, plus the time limits of all that may be queued before it. */
    RoundTrips(FlowshopClient client, AnswerWriter output, @Nullable Duration timeout, Onlooker onlooker) {
        this.client = client;
        this.output = output;
        this.timeout = timeout;
        this.onlooker = onlooker;
    }

    /** Sends what the source gives, writes every result, and returns the exit status. After Ctrl-C, those are of the requests that were sent by then. */
    @SuppressWarnings("FutureReturnValueIgnored") // Each trip's own answer tells how its stop went.
    int run(Consumer<Consumer<Submission>> source) {
        onlooker.stopped()
                .thenRunAsync(() -> inFlight.forEach(trip -> trip.stop().run()));
        source.accept(this::send);
        writeAll();
        return output.status();
    }

    private void send(Submission submission) {
        if (onlooker.stopped().isDone()) {
            writeAll();
        }
        Trip trip = submission instanceof Submission.Valid valid
                ? start(valid)
                : new Trip(
                        "", 0, CompletableFuture.completedFuture(((Submission.Refused) submission).answer()), () -> {});
        inFlight.add(trip);
        if (onlooker.stopped().isDone()) {
            trip.stop().run(); // Ctrl-C came while it was being sent.
        }
        while (inFlight.size() >= MOST_IN_FLIGHT
                || (!inFlight.isEmpty() && inFlight.element().answer().isDone())) {
            writeNext();
        }
    }

    private Trip start(Submission.Valid valid) {
        Request request = valid.request();
        onlooker.admit(request);
        var best = new AtomicReference<Result>();
        String id = request.requestId();
        Consumer<Result> listener = onlooker.showing(request).andThen(best::set);
        boolean isWatched = Onlooker.isLong(request) || request.interimEveryMs() != null;
        CompletableFuture<Result> result = Crash.guard(
                id,
                () -> isWatched ? client.follow(request, NEVER, listener) : client.submit(request, NEVER),
                CompletableFuture::completedFuture);
        long limit = Math.max(0, Math.min(Objects.requireNonNullElse(request.timeLimitMs(), 0L), NEVER.toMillis()));
        return new Trip(id, limit, result.thenApply(valid::answeredBy), () -> stop(id, result, best));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A stop that is not sent is one that is not answered.
    private void stop(String requestId, CompletableFuture<Result> result, AtomicReference<Result> best) {
        if (result.isDone()) {
            return;
        }
        CompletableFuture.delayedExecutor(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    Result plan = best.get();
                    if (plan != null) {
                        result.complete(Onlooker.cutShort(plan));
                    }
                    result.completeExceptionally(new IllegalStateException(
                            "No worker has answered the stop of '" + requestId + "'. The request stays queued."));
                });
        client.stop(requestId);
    }

    private void writeAll() {
        while (!inFlight.isEmpty()) {
            writeNext();
        }
    }

    private void writeNext() {
        long searches = inFlight.stream().mapToLong(Trip::searchMillis).sum();
        Duration patience = timeout != null ? timeout : ALLOWANCE.plusMillis(searches);
        Trip trip = inFlight.element();
        try {
            output.add(trip.answer().get(patience.toMillis(), TimeUnit.MILLISECONDS));
            inFlight.remove();
        } catch (TimeoutException e) {
            throw CommandException.failure(
                    "No result came for '" + trip.requestId() + "' within " + patience.toMillis() / 1000.0
                            + " s. The request stays queued. Check that a worker is running, or raise --timeout.",
                    e);
        } catch (ExecutionException e) {
            throw CommandException.failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failure("Interrupted while waiting for '" + trip.requestId() + "'.", e);
        }
    }
}
