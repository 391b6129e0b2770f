package io.flowshop.testing;

import io.flowshop.model.Request;
import io.flowshop.solver.problem.Problem;
import io.flowshop.validation.Findings;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;

/** Compiles requests as the solver does. */
public final class TestProblems {
    private TestProblems() {}

    /** Without the options that can never run. */
    public static Problem compile(Request request) {
        Findings findings = RequestValidator.validate(request, Limits.DEFAULT_MAX_TIME_LIMIT);
        return new Problem(findings.request(), findings.plant());
    }
}
