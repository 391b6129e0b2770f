package io.flowshop.solver;

import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.construct.Repair;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Horizon;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.rules.Rules;
import io.flowshop.solver.schedule.StateLayout;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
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
        Start start = first(problem);
        for (OptionalLong further = start.furtherHorizon(); further.isPresent(); further = start.furtherHorizon()) {
            start = first(problem.withHorizon(further.getAsLong()));
        }
        if (request.changeCost() != null || !start.problem().has(Feature.PLANNED)) {
            return start;
        }
        double changeCost = changeShare(start.problem()) * (double) Math.max(0, start.plan.value(request.objective()));
        Problem priced = start.problem().withChangeCost(changeCost);
        return new Start(new StateLayout(priced), new Plan(priced, start.plan.timing()), null);
    }

    /** At 1% each, no large plant could afford the many changes that a breakdown calls for. Older requests keep their meaning. */
    private static double changeShare(Problem problem) {
        return isOfVersion3(problem.request())
                ? Math.min(
                        DEFAULT_CHANGE_SHARE,
                        1.0 / Math.max(1, problem.planned().tasks()))
                : DEFAULT_CHANGE_SHARE;
    }

    private static boolean isOfVersion3(Request request) {
        return Objects.requireNonNullElse(request.resultVersion(), 0) >= 3
                || request.question() != Question.PLAN
                || request.shop().jobs().stream()
                        .anyMatch(job -> !job.progress().isEmpty()
                                || !job.pinned().isEmpty()
                                || job.deadline() != null
                                || job.enquiry()
                                || job.planned().stream().anyMatch(entry -> entry.end() != null));
    }

    private static Start first(Problem problem) {
        var layout = new StateLayout(problem);
        if (problem.has(Feature.PLANNED)) {
            return new Start(layout, Repair.of(layout), null);
        }
        Optional<Plan> byRule = Rules.best(problem);
        Plan plan = byRule.orElseGet(() -> QueueDispatcher.dispatch(layout));
        return new Start(layout, plan, byRule.map(Plan::makespan).orElse(null));
    }

    Problem problem() {
        return layout.problem();
    }

    private OptionalLong furtherHorizon() {
        return Horizon.further(problem(), plan.makespan());
    }
}
