package io.flowshop.solver;

import io.flowshop.analysis.Figures;
import io.flowshop.model.Bottleneck;
import io.flowshop.model.Breach;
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
import io.flowshop.plant.Plant;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.problem.Problem;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.ResultLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a result may say of a schedule, beside its figures.
 *
 * @param isBest whether no schedule ranks before it, breaches included
 */
record Claims(Problem problem, Bounds bounds, @Nullable Bottleneck bottleneck, boolean isBest) {
    /** Takes feasible operations, by start. A planner's may use an option that the solver drops, and so get below its bounds. */
    Result about(
            Plant plant,
            List<Operation> operations,
            @Nullable String algorithm,
            @Nullable Long bestRuleMakespan,
            List<Diagnostic> warnings) {
        Shop shop = plant.shop();
        Figures figures = Figures.of(plant, operations);
        var objectives = new ArrayList<ObjectiveValue>();
        for (Objective objective : problem.objectives().ranking()) {
            long value = figures.value(objective, problem.request().margin());
            objectives.add(new ObjectiveValue(
                    objective, value, Math.min(value, bounds.goal().bound(objective))));
        }
        List<Breach> breaches = withLowerBounds(figures.breaches());
        var schedule = new Schedule(
                operations,
                figures.makespan(),
                Math.min(figures.makespan(), bounds.goal().bound(Objective.MAKESPAN)),
                figures.totalTardiness(),
                Math.min(figures.totalTardiness(), bounds.unweightedTardiness()),
                figures.lateJobsWithCauses(),
                bottleneck,
                objectives,
                figures.changes(),
                figures.slip(),
                breaches,
                !breaches.isEmpty()
                        && (isBest || breaches.stream().allMatch(breach -> breach.lowerBound() == breach.by())));
        Optional<Diagnostic> tooLarge = ResultLimits.exceededBy(shop, schedule);
        if (tooLarge.isPresent()) {
            return Solver.rejected(problem.request(), List.of(tooLarge.get()), warnings);
        }
        var allWarnings = new ArrayList<>(warnings);
        horizonWarning(figures).ifPresent(allWarnings::add);
        if (!problem.brokenHolds().isEmpty()) {
            allWarnings.add(
                    Code.HOLD_BROKEN.at(
                            "jobs",
                            "No way was found for " + Wording.quoteSome(List.copyOf(problem.brokenHolds()))
                                    + " to move on from the machines that are held, so the plan takes those to be free. Clear them by hand."));
        }
        return new Result(
                problem.request().requestId(),
                null,
                !breaches.isEmpty() ? Status.BREACHED : isBest ? Status.OPTIMAL : Status.FEASIBLE,
                algorithm,
                schedule,
                bestRuleMakespan,
                shop.timeUnit(),
                shop.origin(),
                allWarnings,
                List.of(),
                shop.zone(),
                List.of(),
                List.of());
    }

    private List<Breach> withLowerBounds(List<Breach> breaches) {
        var jobs = new HashMap<String, Integer>();
        for (int job = 0; !breaches.isEmpty() && job < problem.jobs(); job++) {
            jobs.put(problem.job(job).id(), job);
        }
        return breaches.stream()
                .map(breach -> breach.withLowerBound(Math.max(
                        0, Math.min(breach.by(), alone(breach, jobs.get(breach.job()))))))
                .toList();
    }

    /** By how much the job would pass the limit with the shop to itself. Work that is no task cannot move at all. */
    private long alone(Breach breach, @Nullable Integer job) {
        if (job == null) {
            return breach.by();
        }
        if (breach.kind() == Breach.Kind.DEADLINE) {
            return problem.endAlone(job)
                    - Objects.requireNonNull(problem.job(job).deadline());
        }
        for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
            for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                Option option = problem.option(mode);
                if (option.machine().equals(breach.machine()) && Objects.equals(option.step(), breach.step())) {
                    return breach.kind() == Breach.Kind.PIN
                            ? problem.earliestStart(task) - problem.pinnedStart(mode)
                            : problem.limits().leastExcess(problem, task);
                }
            }
        }
        return breach.by();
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
