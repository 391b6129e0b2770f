package io.flowshop.planning;

import io.flowshop.analysis.Figures;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Breach;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.LateJob;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.report.Answer;
import io.flowshop.solver.Solver;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;

/**
 * A request, and a schedule for it that a planner may have edited. Only a valid request can be checked or shown.
 *
 * @param warnings the request's
 * @param places where each operation stands in its file
 * @param zone in which the planner thinks of its times
 */
public record SavedPlan(
        Request request, List<Diagnostic> warnings, List<Operation> operations, List<String> places, ZoneId zone) {
    /** How messages spell a shop's times. */
    public static LongFunction<String> clock(Shop shop, ZoneId zone) {
        Instant origin = shop.origin();
        return origin == null ? Long::toString : new ClockTimes(origin, shop.timeUnit(), zone)::format;
    }

    /** What it breaks, each with its place in the file. */
    public List<Diagnostic> violations() {
        return Feasibility.violations(request.shop(), operations, clock(request.shop(), zone)).stream()
                .map(violation -> {
                    OptionalInt operation = Feasibility.operationOf(violation);
                    String place = operation.isPresent() ? places.get(operation.getAsInt()) : "";
                    return new Diagnostic(violation.code(), place, violation.message() + " [" + violation.code() + "]");
                })
                .toList();
    }

    public static String verdict(List<Diagnostic> violations) {
        String atLeast = violations.size() == Feasibility.MOST_VIOLATIONS ? "at least " : "";
        boolean lacksWork = violations.stream()
                        .filter(each -> each.code().equals("MISSING_OPERATION"))
                        .count()
                > 1;
        return "The schedule cannot be run: " + atLeast + Wording.count(violations.size(), "problem") + "."
                + (lacksWork ? " If replan made it, give the request that replan wrote." : "");
    }

    /** What a schedule without violations scores, as lines for a person. An edit leaves a file's own figures stale. */
    public List<String> figures() {
        var lines = new ArrayList<String>();
        LongFunction<String> clock = clock(request.shop(), zone);
        Shop shop = request.shop();
        Figures figures = Figures.of(shop, operations);
        long makespan = figures.makespan();
        String unit = " " + shop.timeUnit().name().toLowerCase(Locale.ROOT);
        lines.add("The schedule can be run. Makespan: " + Wording.number(makespan) + unit
                + (shop.origin() == null ? "." : ", ending " + clock.apply(makespan) + "."));
        if (shop.jobs().stream().anyMatch(job -> job.due() != null)) {
            lines.add("Total tardiness: " + Wording.number(figures.totalTardiness()) + unit + ".");
        }
        for (LateJob job : figures.lateJobs()) {
            String dates = ": due " + clock.apply(job.due()) + ", ends " + clock.apply(job.end());
            lines.add("  Job " + Wording.quote(job.job()) + " is late by " + Wording.number(job.tardiness()) + unit
                    + (shop.origin() == null ? "" : dates) + ".");
        }
        for (Objective objective : request.ranking()) {
            long value = figures.value(objective, request.margin());
            boolean saidAbove = objective == Objective.MAKESPAN
                    || (objective == Objective.TOTAL_TARDINESS && value == figures.totalTardiness());
            if (!saidAbove) {
                lines.add("Objective " + objective + ": " + Wording.number(value) + ".");
            }
        }
        Integer changes = figures.changes();
        if (changes != null) {
            lines.add("Changes to the plan in force: " + Wording.number(changes) + ".");
        }
        Long horizon = shop.horizon();
        if (horizon != null && makespan > horizon) {
            lines.add(
                    "It ends past the horizon of " + clock.apply(horizon) + ", where the calendars are not filled in.");
        }
        return lines;
    }

    /**
     * A schedule without violations as an answer. Nothing but the operations is taken from its file, whose bounds may be
     * those of another request.
     */
    public Answer asAnswer() {
        Shop shop = request.shop();
        Schedule schedule = measured();
        var result = new Result(
                request.requestId(),
                null,
                schedule.breaches().isEmpty() ? Status.FEASIBLE : Status.BREACHED,
                null,
                schedule,
                null,
                shop.timeUnit(),
                shop.origin(),
                warnings,
                List.of(),
                shop.zone(),
                List.of(),
                List.of());
        return new Answer(request, result);
    }

    private Schedule measured() {
        Figures figures = Figures.of(request.shop(), operations);
        Schedule bounds = new Solver()
                .solve(request.withAlgorithm(Algorithm.AUTO).withTimeLimit(Duration.ZERO))
                .scheduleOrThrow();
        List<Breach> breaches = figures.breaches().stream()
                .map(breach -> breach.withLowerBound(bounds.breaches().stream()
                        .filter(least -> least.kind() == breach.kind()
                                && least.job().equals(breach.job())
                                && Objects.equals(least.step(), breach.step()))
                        .mapToLong(least -> Math.min(breach.by(), least.lowerBound()))
                        .findFirst()
                        .orElse(0)))
                .toList();
        // A planner may use an option that the solver drops, or breach more, and so get below its bounds.
        LongBinaryOperator bounded = (value, bound) -> breaches.isEmpty() ? Math.min(value, bound) : 0;
        return new Schedule(
                operations.stream()
                        .sorted(Comparator.comparingLong(Operation::start))
                        .toList(),
                figures.makespan(),
                bounded.applyAsLong(figures.makespan(), bounds.lowerBound()),
                figures.totalTardiness(),
                bounded.applyAsLong(figures.totalTardiness(), bounds.tardinessLowerBound()),
                figures.lateJobsWithCauses(),
                bounds.bottleneck(),
                bounds.objectives().stream()
                        .map(bound -> {
                            long value = figures.value(bound.objective(), request.margin());
                            return new ObjectiveValue(
                                    bound.objective(), value, bounded.applyAsLong(value, bound.lowerBound()));
                        })
                        .toList(),
                figures.changes(),
                figures.slip(),
                breaches,
                false);
    }
}
