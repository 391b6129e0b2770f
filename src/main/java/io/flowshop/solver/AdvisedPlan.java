package io.flowshop.solver;

import io.flowshop.advise.Advice;
import io.flowshop.advise.Advisor;
import io.flowshop.model.Operation;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Answers the question {@code ADVISE}. A time limit is for the plan and all trials together. */
final class AdvisedPlan {
    /** The plan gets one of so many parts of the time. */
    private static final int PARTS = 4;

    private AdvisedPlan() {}

    static Result of(Request request, Effort effort, Function<Request, Result> solver) {
        Long limit = request.timeLimitMs();
        Request plan = request.withQuestion(Question.PLAN).withResultVersion(Limits.MAX_RESULT_VERSION);
        Result result =
                solver.apply(limit == null ? plan : plan.withTimeLimit(Duration.ofMillis((limit + PARTS - 1) / PARTS)));
        if (result.schedule() == null) {
            return result;
        }
        List<Operation> operations = result.schedule().operations();
        long from = effort.clock().getAsLong();
        Duration left = Duration.ofMillis(limit == null ? 0 : limit).minusNanos(from - effort.began());
        Request trial = limit == null || limit == 0
                ? plan
                : plan.withTimeLimit(Duration.ofMillis(
                        Math.max(1, left.toMillis() / Advisor.mostSearches(request.shop(), operations))));
        Advice advice = new Advisor(trial, solver, Runnable::run, (title, searches) -> () -> {})
                .advise(
                        operations,
                        () -> effort.watch().finishNow().getAsBoolean()
                                ? 1
                                : limit == null || limit == 0
                                        ? 0
                                        : (double) (effort.clock().getAsLong() - from)
                                                / (double) Math.max(1, left.toNanos()));
        var warnings = new ArrayList<>(result.warnings());
        if (advice.untried() > 0) {
            warnings.add(
                    Code.CHANGES_UNTRIED.at(
                            "question",
                            "The advice tried " + Wording.count(advice.tried(), "change") + " and left out "
                                    + advice.untried()
                                    + ", which were less promising, could not be scheduled or found no time. A longer timeLimitMs may try more."));
        }
        return result.withWarnings(warnings)
                .withAdvice(advice.savings().stream()
                        .map(Advice.Saving::toSuggestion)
                        .toList());
    }
}
