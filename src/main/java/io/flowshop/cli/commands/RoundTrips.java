package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Submission;
import io.flowshop.client.FlowshopClient;
import io.flowshop.model.Request;
import io.flowshop.planning.Crash;
import io.flowshop.report.Answer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends requests well ahead of their results, so that every worker is busy, and writes the results in input order. */
final class RoundTrips {
    private static final int MOST_IN_FLIGHT = 256;
    private static final Duration ALLOWANCE = Duration.ofMinutes(1);

    /** The client's own timeout. The real wait is counted here, from when a result is the next to be written. */
    private static final Duration NEVER = Duration.ofDays(365);

    private record Trip(String requestId, long searchMillis, CompletableFuture<Answer> answer) {}

    private final FlowshopClient client;
    private final AnswerWriter output;
    private final @Nullable Duration timeout;
    private final Queue<Trip> inFlight = new ArrayDeque<>();

    /** Without a {@code timeout}, a result gets a minute, plus the time limits of all that may be queued before it. */
    RoundTrips(FlowshopClient client, AnswerWriter output, @Nullable Duration timeout) {
        this.client = client;
        this.output = output;
        this.timeout = timeout;
    }

    void send(Submission submission) {
        inFlight.add(start(submission));
        while (inFlight.size() >= MOST_IN_FLIGHT
                || (!inFlight.isEmpty() && inFlight.element().answer().isDone())) {
            writeNext();
        }
    }

    void awaitAll() {
        while (!inFlight.isEmpty()) {
            writeNext();
        }
    }

    private Trip start(Submission submission) {
        if (submission instanceof Submission.Valid valid) {
            Request request = valid.request();
            long limit = Objects.requireNonNullElse(request.timeLimitMs(), 0L);
            return new Trip(
                    request.requestId(),
                    Math.max(0, Math.min(limit, NEVER.toMillis())),
                    Crash.guard(
                                    request.requestId(),
                                    () -> client.submit(request, NEVER),
                                    CompletableFuture::completedFuture)
                            .thenApply(valid::answeredBy));
        }
        return new Trip("", 0, CompletableFuture.completedFuture(((Submission.Refused) submission).answer()));
    }

    private void writeNext() {
        Duration patience = timeout != null
                ? timeout
                : ALLOWANCE.plusMillis(
                        inFlight.stream().mapToLong(Trip::searchMillis).sum());
        Trip trip = inFlight.remove();
        try {
            output.add(trip.answer().get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            throw CommandException.failure(
                    "No result came for '" + trip.requestId() + "' within " + patience.toMillis() / 1000.0
                            + " s. The request stays queued. Check that a worker is running, or raise --timeout.",
                    e);
        } catch (ExecutionException e) {
            throw CommandException.failure(
                    String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failure("Interrupted while waiting for '" + trip.requestId() + "'.", e);
        }
    }
}
