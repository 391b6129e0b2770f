package io.flowshop.solver;

import io.flowshop.analysis.Figures;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.model.Window;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.support.Sorting;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.ResultLimits;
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
        Shop shop = problem.shop();
        Figures figures = Figures.of(problem.plant(), operations);
        Goal goal = bounds.goal();
        var objectives = new ArrayList<ObjectiveValue>();
        for (Objective objective : problem.objectives().ranking()) {
            objectives.add(new ObjectiveValue(objective, figures.value(objective), goal.bound(objective)));
        }
        var schedule = new Schedule(
                operations,
                figures.makespan(),
                goal.bound(Objective.MAKESPAN),
                figures.totalTardiness(),
                bounds.unweightedTardiness(),
                figures.lateJobsWithCauses(),
                bounds.bottleneck(plan),
                objectives,
                figures.changes());
        Optional<Diagnostic> tooLarge = ResultLimits.exceededBy(shop, schedule);
        if (tooLarge.isPresent()) {
            return Solver.rejected(problem.request(), List.of(tooLarge.get()), warnings);
        }
        var allWarnings = new ArrayList<>(warnings);
        horizonWarning(figures).ifPresent(allWarnings::add);
        return new Result(
                problem.request().requestId(),
                null,
                exhausted || goal.isMetBy(plan.score()) ? Status.OPTIMAL : Status.FEASIBLE,
                problem.request().algorithm().name(),
                schedule,
                bestRuleMakespan,
                shop.timeUnit(),
                shop.origin(),
                allWarnings,
                List.of(),
                shop.zone());
    }

    private Optional<String> fault(List<Operation> operations) {
        for (Objective objective : Objective.values()) {
            long bound = bounds.goal().bound(objective);
            if (bound > 0 && bound > plan.value(objective)) {
                return Optional.of("A lower bound is above the schedule's own figure.");
            }
        }
        List<Diagnostic> violations = Feasibility.violations(problem.plant(), operations, Long::toString);
        return violations.isEmpty()
                ? Optional.empty()
                : Optional.of(violations.get(0).message());
    }

    /** By start. */
    private List<Operation> operations() {
        Timing timing = plan.timing();
        var operations = new ArrayList<>(problem.fixed());
        for (int task : Sorting.ranked(problem.tasks(), each -> timing.start[each])) {
            Option option = problem.option(timing.mode[task]);
            operations.add(new Operation(
                    problem.job(problem.jobOf(task)).id(),
                    problem.stageName(problem.machineOf(timing.mode[task])),
                    option.machine(),
                    timing.start[task],
                    timing.end[task],
                    timing.setup[task],
                    option.demands(),
                    option.step(),
                    pauses(option, timing, task)));
        }
        if (!problem.fixed().isEmpty()) {
            operations.sort(Comparator.comparingLong(Operation::start));
        }
        return operations;
    }

    private List<Window> pauses(Option option, Timing timing, int task) {
        boolean rests = timing.end[task] - timing.start[task] > timing.setup[task] + option.duration();
        return rests
                ? problem.plant()
                        .work(option, timing.start[task], timing.setup[task])
                        .pauses()
                : List.of();
    }

    private Optional<Diagnostic> horizonWarning(Figures figures) {
        Long horizon = problem.shop().horizon();
        if (horizon == null || figures.makespan() <= horizon) {
            return Optional.empty();
        }
        List<Job> beyond = problem.shop().jobs().stream()
                .filter(job -> figures.end(job) > horizon)
                .toList();
        String jobs = "Job " + Wording.quote(beyond.get(0).id())
                + (beyond.size() == 1 ? " ends" : " and " + (beyond.size() - 1) + " more end");
        return Optional.of(Code.PAST_HORIZON.at(
                "horizon",
                jobs + " after the horizon of " + horizon
                        + ", where the calendars may lack downtime and shifts. Fill them in up to " + figures.makespan()
                        + " or beyond, and raise the horizon."));
    }
}
