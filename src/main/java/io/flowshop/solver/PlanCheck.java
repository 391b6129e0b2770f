package io.flowshop.solver;

import io.flowshop.analysis.PlanAsGiven;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.problem.Problem;
import io.flowshop.text.ClockTimes;
import io.flowshop.validation.Limits;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.LongFunction;

/** Answers the question {@code CHECK}. */
final class PlanCheck {
    private PlanCheck() {}

    /** Takes the valid request as it was given, since its plan may use an option that the problem lacks. */
    static Result of(Request request, Problem problem, List<Diagnostic> warnings) {
        var plant = Plant.of(request.shop());
        List<Operation> operations = PlanAsGiven.operations(plant);
        List<Diagnostic> violations = Feasibility.violations(plant, operations, clock(request.shop()));
        if (!violations.isEmpty()) {
            return Solver.rejected(
                    request,
                    violations.stream()
                            .map(violation -> inRequest(violation, plant, operations))
                            .toList(),
                    warnings);
        }
        Bounds bounds = Bounds.of(problem);
        return new Claims(problem, bounds, bounds.makespan().bottleneck(), false)
                .about(plant, operations, null, null, warnings);
    }

    private static Diagnostic inRequest(Diagnostic violation, Plant plant, List<Operation> operations) {
        OptionalInt operation = Feasibility.operationOf(violation);
        String job = operation.isEmpty()
                ? violation.path()
                : "jobs["
                        + plant.indexOfJob(operations.get(operation.getAsInt()).job()) + "]";
        return new Diagnostic(violation.code(), job + ".planned", violation.message());
    }

    /** A time is spelt as the request has it, and as the clock shows it where there is one. */
    private static LongFunction<String> clock(Shop shop) {
        if (shop.origin() == null) {
            return Long::toString;
        }
        var clock =
                new ClockTimes(shop.origin(), shop.timeUnit(), Objects.requireNonNullElse(shop.zone(), ZoneOffset.UTC));
        return time ->
                time < 0 || time > Limits.MAX_TIME ? Long.toString(time) : time + " (" + clock.format(time) + ")";
    }
}
