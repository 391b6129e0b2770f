package io.flowshop.model;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to a request.
 *
 * @param source null when the request did not come through Kafka
 * @param algorithm what produced the schedule; null when there is none
 * @param schedule null when the status is {@link Status#REJECTED} or {@link Status#FAILED}
 * @param bestRuleMakespan the makespan of the best of the paper's rules that were run; null where none fits the shop
 * @param zone the request's
 * @param quotes the answer to {@link Question#QUOTE}
 * @param advice the answer to {@link Question#ADVISE}, the largest saving first
 */
public record Result(
        String requestId,
        @Nullable Source source,
        Status status,
        @Nullable String algorithm,
        @Nullable Schedule schedule,
        @Nullable Long bestRuleMakespan,
        TimeUnit timeUnit,
        @Nullable Instant origin,
        List<Diagnostic> warnings,
        List<Diagnostic> errors,
        @Nullable ZoneId zone,
        List<Quote> quotes,
        List<Suggestion> advice) {
    public Result {
        warnings = List.copyOf(warnings);
        errors = List.copyOf(errors);
        quotes = List.copyOf(quotes);
        advice = List.copyOf(advice);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Result(
            String requestId,
            @Nullable Source source,
            Status status,
            @Nullable String algorithm,
            @Nullable Schedule schedule,
            @Nullable Long bestRuleMakespan,
            TimeUnit timeUnit,
            @Nullable Instant origin,
            List<Diagnostic> warnings,
            List<Diagnostic> errors,
            @Nullable ZoneId zone) {
        this(
                requestId,
                source,
                status,
                algorithm,
                schedule,
                bestRuleMakespan,
                timeUnit,
                origin,
                warnings,
                errors,
                zone,
                List.of(),
                List.of());
    }

    /** The constructor of version 1: all that came later has its default. */
    public Result(
            String requestId,
            @Nullable Source source,
            Status status,
            @Nullable String algorithm,
            @Nullable Schedule schedule,
            @Nullable Long bestRuleMakespan,
            TimeUnit timeUnit,
            @Nullable Instant origin,
            List<Diagnostic> warnings,
            List<Diagnostic> errors) {
        this(
                requestId,
                source,
                status,
                algorithm,
                schedule,
                bestRuleMakespan,
                timeUnit,
                origin,
                warnings,
                errors,
                null);
    }

    /** The answer to a request that is at fault. */
    public static Result rejected(String requestId, List<Diagnostic> errors) {
        return unanswered(requestId, Status.REJECTED, errors);
    }

    /** The answer to a request that Flowshop should have scheduled and could not. */
    public static Result failed(String requestId, Diagnostic error) {
        return unanswered(requestId, Status.FAILED, List.of(error));
    }

    private static Result unanswered(String requestId, Status status, List<Diagnostic> errors) {
        return new Result(requestId, null, status, null, null, null, TimeUnit.MINUTES, null, List.of(), errors);
    }

    /**
     * The schedule of a result that should have one.
     *
     * @throws IllegalStateException with the errors, if it has none
     */
    public Schedule scheduleOrThrow() {
        if (schedule == null) {
            throw new IllegalStateException("Request '" + requestId + "' has status " + status + ": " + errors);
        }
        return schedule;
    }

    public Result withSource(@Nullable Source source) {
        return Copy.with(this, "source", source);
    }

    public Result withClock(TimeUnit timeUnit, @Nullable Instant origin) {
        return Copy.with(Copy.with(this, "timeUnit", timeUnit), "origin", origin);
    }

    public Result withWarnings(List<Diagnostic> warnings) {
        return Copy.with(this, "warnings", warnings);
    }

    public Result withZone(@Nullable ZoneId zone) {
        return Copy.with(this, "zone", zone);
    }

    public Result withSchedule(@Nullable Schedule schedule) {
        return Copy.with(this, "schedule", schedule);
    }

    public Result withErrors(List<Diagnostic> errors) {
        return Copy.with(this, "errors", errors);
    }

    public Result withStatus(Status status) {
        return Copy.with(this, "status", status);
    }

    public Result withQuotes(List<Quote> quotes) {
        return Copy.with(this, "quotes", quotes);
    }

    public Result withAdvice(List<Suggestion> advice) {
        return Copy.with(this, "advice", advice);
    }
}
