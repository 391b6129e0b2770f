package io.flowshop.worker.answer;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.Status;
import io.flowshop.validation.Code;
import io.flowshop.wire.messages.Metrics.Quality;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the meters and the log say of an answer. It outlives the request and the result, which are far larger.
 *
 * @param algorithm as asked for; null if the request could not be read
 * @param gapPercent of the makespan
 * @param error the first, if there is any
 */
record AnswerSummary(
        String requestId,
        Status status,
        @Nullable Algorithm algorithm,
        Duration queueWait,
        Duration solveTime,
        boolean resumed,
        @Nullable Double gapPercent,
        @Nullable Quality quality,
        @Nullable Diagnostic error,
        boolean deadLetter,
        List<Diagnostic> warnings) {

    static AnswerSummary of(Outcome outcome) {
        Result result = outcome.result();
        return new AnswerSummary(
                result.requestId(),
                result.status(),
                outcome.request() == null ? null : outcome.request().algorithm(),
                outcome.queueWait(),
                outcome.solveTime(),
                outcome.resumed(),
                result.schedule() == null ? null : result.schedule().gapPercent(),
                result.schedule() == null ? null : Quality.of(result.schedule()),
                result.errors().isEmpty() ? null : result.errors().get(0),
                outcome.isDeadLetter(),
                result.warnings());
    }

    List<Diagnostic> warnings(Code code) {
        return warnings.isEmpty()
                ? warnings
                : warnings.stream()
                        .filter(warning -> warning.code().equals(code.name()))
                        .toList();
    }

    AnswerSummary failedWith(Diagnostic failure) {
        return new AnswerSummary(
                requestId,
                Status.FAILED,
                algorithm,
                queueWait,
                solveTime,
                resumed,
                null,
                null,
                failure,
                true,
                List.of());
    }
}
