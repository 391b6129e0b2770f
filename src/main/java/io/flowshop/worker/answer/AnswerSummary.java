package io.flowshop.worker.answer;

import io.flowshop.model.Diagnostic;
import io.flowshop.validation.Code;
import io.flowshop.wire.messages.Metrics;
import java.util.List;

/** What the meters and the log say of an answer. It outlives the request and the schedule, which are far larger. */
record AnswerSummary(
        Metrics figures, Expense expense, List<Diagnostic> errors, List<Diagnostic> warnings, boolean deadLetter) {
    List<Diagnostic> warnings(Code code) {
        return warnings.isEmpty()
                ? warnings
                : warnings.stream()
                        .filter(warning -> warning.code().equals(code.name()))
                        .toList();
    }
}
