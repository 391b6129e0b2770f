package io.flowshop.solver;

import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.solver.construct.Deadlock;
import io.flowshop.solver.construct.ProcessWayBack;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.construct.Repair;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Horizon;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.rules.Rules;
import io.flowshop.solver.schedule.StateLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request compiled for search, with a first feasible plan. Each needs the other: the plan shows how far the calendars must
 * reach, and what a change to the plan in force should cost.
 *
 * @param bestRuleMakespan null if none of the paper's rules fits
 */
record Start(StateLayout layout, Plan plan, @Nullable Long bestRuleMakespan) {
    private static final double DEFAULT_CHANGE_SHARE = 0.01;

    /** The plan runs past the horizon only if that is the latest time that there is. */
    static Start of(Problem problem) {
        Request request = problem.request();
        Start start = of(problem, Start::first);
        if (request.changeCost() != null || !start.problem().has(Feature.PLANNED)) {
            return start;
        }
        double changeCost = changeShare(start.problem()) * (double) Math.max(0, start.plan.value(request.objective()));
        Problem priced = start.problem().withChangeCost(changeCost);
        return new Start(new StateLayout(priced), new Plan(priced, start.plan.timing()), null);
    }

    /** Tries again while the calendars are too short, or jobs on the floor block each other. */
    static Start of(Problem problem, Function<StateLayout, Start> first) {
        try {
            Start start = first.apply(new StateLayout(problem));
            OptionalLong further = Horizon.further(problem, start.plan.makespan());
            return further.isPresent() ? of(problem.withHorizon(further.getAsLong()), first) : start;
        } catch (Deadlock deadlock) {
            return of(problem.withBrokenHolds(toBreak(problem, deadlock)), first);
        }
    }

    /** Those of done work first, and of no more jobs than it takes. */
    private static Set<String> toBreak(Problem problem, Deadlock deadlock) {
        Set<String> running = problem.fixed().stream().map(Operation::job).collect(Collectors.toSet());
        List<String> holding = IntStream.range(0, problem.tasks())
                .filter(task -> problem.links().keptFor(task) != Problem.NONE)
                .mapToObj(task -> problem.job(problem.jobOf(task)).id())
                .toList();
        Predicate<String> isStuck = deadlock.jobs()::contains;
        Predicate<String> isDone = job -> !running.contains(job);
        var broken = new TreeSet<>(problem.brokenHolds());
        broken.addAll(Stream.of(isStuck.and(isDone), isDone, isStuck, job -> true)
                .map(test -> holding.stream().filter(test).toList())
                .filter(jobs -> !jobs.isEmpty())
                .findFirst()
                .orElseThrow(() -> deadlock));
        return broken;
    }

    /** At 1% each, no large plant could afford the many changes that a breakdown calls for. Older requests keep their meaning. */
    private static double changeShare(Problem problem) {
        return problem.plant().isProcessPlant() || isOfVersion3(problem.request())
                ? Math.min(
                        DEFAULT_CHANGE_SHARE,
                        1.0 / Math.max(1, problem.planned().tasks()))
                : DEFAULT_CHANGE_SHARE;
    }

    private static boolean isOfVersion3(Request request) {
        return Objects.requireNonNullElse(request.resultVersion(), 0) >= 3
                || request.question() != Question.PLAN
                || request.thenBy().contains(Objective.HOLDING_TIME)
                || request.margin() != 0
                || request.interimEveryMs() != null
                || request.shop().jobs().stream()
                        .anyMatch(job -> !job.progress().isEmpty()
                                || !job.pinned().isEmpty()
                                || job.deadline() != null
                                || job.enquiry()
                                || job.planned().stream().anyMatch(entry -> entry.end() != null));
    }

    private static Start first(StateLayout layout) {
        Problem problem = layout.problem();
        if (problem.has(Feature.PLANNED)) {
            return new Start(layout, Repair.of(layout), null);
        }
        if (problem.isProcess()) {
            return new Start(layout, new ProcessWayBack(layout).dispatch(), null);
        }
        Optional<Plan> byRule = Rules.best(problem);
        Plan plan = byRule.orElseGet(() -> QueueDispatcher.dispatch(layout));
        return new Start(layout, plan, byRule.map(Plan::makespan).orElse(null));
    }

    Problem problem() {
        return layout.problem();
    }
}
