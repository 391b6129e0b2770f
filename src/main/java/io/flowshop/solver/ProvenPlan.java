package io.flowshop.solver;

import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.portfolio.SearchLog;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.support.Sorting;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan and what is proven about it. It becomes a result only by way of the feasibility check.
 *
 * @param exhausted whether every other schedule has been ruled out, even if the plan does not meet the bounds
 */
record ProvenPlan(
        Problem problem,
        Plan plan,
        Bounds bounds,
        boolean exhausted,
        @Nullable Long bestRuleMakespan) {
    /** Takes the best plan first. Should one fail the check, the next is tried, and the log is told. */
    static Result toResult(Stream<ProvenPlan> plans, SearchLog log, List<Diagnostic> warnings) {
        Result withheld = null;
        for (ProvenPlan proven : (Iterable<ProvenPlan>) plans::iterator) {
            List<Operation> operations = proven.operations();
            String fault = proven.fault(operations).orElse(null);
            if (fault == null) {
                return proven.toResult(
                        operations,
                        Stream.concat(log.warnings().stream(), warnings.stream())
                                .toList());
            }
            if (withheld == null) {
                withheld = proven.withheld(fault);
                log.fail("that made the best schedule", new IllegalStateException(fault));
            }
        }
        return Objects.requireNonNull(withheld);
    }

    private Result withheld(String fault) {
        Shop shop = problem.shop();
        String message = "Flowshop made a result that failed its own check, and withheld it: " + fault
                + " Please report this with the request; another seed or algorithm may get past it.";
        return Result.failed(problem.request().requestId(), Code.INTERNAL_ERROR.at("", message))
                .withClock(shop.timeUnit(), shop.origin())
                .withZone(shop.zone());
    }

    private Result toResult(List<Operation> operations, List<Diagnostic> warnings) {
        var claims = new Claims(
                problem,
                bounds,
                bounds.bottleneck(plan),
                exhausted || bounds.goal().isMetBy(plan.score()));
        return claims.about(
                problem.plant(), operations, problem.request().algorithm().name(), bestRuleMakespan, warnings);
    }

    private Optional<String> fault(List<Operation> operations) {
        for (Objective objective : Objective.values()) {
            long bound = bounds.goal().bound(objective);
            if ((bound > 0 || problem.objectives().ranking().contains(objective)) && bound > plan.value(objective)) {
                return Optional.of(
                        "The lower bound on " + objective + ", " + bound + ", is above the schedule's own figure.");
            }
        }
        List<Diagnostic> violations = Feasibility.violations(
                problem.plant(),
                operations,
                Long::toString,
                problem.brokenHolds().isEmpty());
        return violations.isEmpty()
                ? Optional.empty()
                : Optional.of(violations.get(0).message());
    }

    /** By start. */
    private List<Operation> operations() {
        Timing timing = plan.timing();
        var operations = new ArrayList<>(problem.fixed());
        if (problem.plant().isProcessPlant()) {
            operations.replaceAll(running ->
                    running.withLeaves(unlessAt(running.end(), problem.links().leaves(running, timing))));
        }
        for (int task : Sorting.ranked(problem.tasks(), each -> timing.start[each])) {
            Option option = problem.option(timing.mode[task]);
            operations.add(new Operation(
                    problem.job(problem.jobOf(task)).id(),
                    problem.stageName(problem.machineOf(timing.mode[task])),
                    option.machine(),
                    timing.start[task],
                    timing.end[task],
                    timing.setup[timing.leaderOf(task)],
                    option.demands(),
                    option.step(),
                    pauses(timing, timing.leaderOf(task)),
                    option.variant(),
                    problem.isProcess()
                            ? unlessAt(timing.end[task], problem.links().leaves(task, timing))
                            : null));
        }
        if (!problem.fixed().isEmpty()) {
            operations.sort(Comparator.comparingLong(Operation::start));
        }
        return operations;
    }

    private static @Nullable Long unlessAt(long end, long leaves) {
        return leaves == end ? null : leaves;
    }

    private List<Window> pauses(Timing timing, int task) {
        Option option = problem.option(timing.mode[task]);
        boolean rests = timing.end[task] - timing.start[task] > timing.setup[task] + option.duration();
        return rests
                ? problem.plant()
                        .work(option, timing.start[task], timing.setup[task])
                        .pauses()
                : List.of();
    }
}
