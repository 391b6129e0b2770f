package io.flowshop.report;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Schedule;
import io.flowshop.model.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of a schedule, on the objective that was asked for.
 *
 * @param score null for a result of version 1, where that lacks the objective's figures
 */
public record Proof(Answer answer, @Nullable ObjectiveValue score) {
    /** A wider gap is mostly the bound's, so stating it would promise gains that no search can find. */
    private static final double WIDEST_GAP_PERCENT = 10;

    /** Within this, more search is not worth suggesting. */
    private static final double NARROW_GAP_PERCENT = 1;

    public static Proof of(Answer answer) {
        Schedule schedule = answer.schedule();
        if (!schedule.objectives().isEmpty()) {
            return new Proof(answer, schedule.objectives().get(0));
        }
        Objective asked =
                answer.request() == null ? Objective.MAKESPAN : answer.request().objective();
        if (asked == Objective.MAKESPAN) {
            return new Proof(answer, new ObjectiveValue(asked, schedule.makespan(), schedule.lowerBound()));
        }
        boolean isStated = asked == Objective.TOTAL_TARDINESS && !hasWeights(answer);
        return new Proof(
                answer,
                isStated ? new ObjectiveValue(asked, schedule.totalTardiness(), schedule.tardinessLowerBound()) : null);
    }

    /** Null unless the makespan's bound, which it sets, is near enough for it to explain the schedule. */
    public static @Nullable Bottleneck bottleneck(Schedule schedule) {
        return isBoundNear(schedule) ? schedule.bottleneck() : null;
    }

    /** In a few words, such as {@code Within 3.6%}. */
    public String verdict() {
        if (isOptimal()) {
            return "Proven best";
        }
        if (gapPercent() > WIDEST_GAP_PERCENT) {
            return "Not proven";
        }
        if (isObjectiveAssumed()) {
            return gapPercent() == 0 ? "Shortest makespan" : "Makespan within " + Quantities.percent(gapPercent());
        }
        return gapPercent() == 0 ? "Best possible" : "Within " + Quantities.percent(gapPercent());
    }

    Figure figure(Quantities quantities) {
        String unknown = isOptimal() ? "" : "a result of version 1 has no bound on this objective";
        return new Figure(
                "Quality",
                verdict(),
                score == null ? unknown : describe(score, quantities) + remark(score, quantities));
    }

    /** The objectives that break ties, unless that is only the makespan, which has a figure of its own. */
    @Nullable
    Figure tieBreaks(Quantities quantities) {
        List<String> scores = answer.schedule().objectives().stream()
                .skip(1)
                .filter(later -> later.objective() != Objective.MAKESPAN)
                .map(later -> describe(later, quantities))
                .toList();
        return scores.isEmpty() ? null : new Figure("Then by", String.join(", then ", scores), "to break ties");
    }

    /** Whether the makespan was asked for, and its bound is near enough to be drawn as the room that may be left. */
    public boolean showsMakespanBound() {
        return score != null
                && !isOptimal()
                && score.objective() == Objective.MAKESPAN
                && isBoundNear(answer.schedule());
    }

    boolean leavesRoom() {
        return !isOptimal() && gapPercent() > NARROW_GAP_PERCENT;
    }

    private static boolean isBoundNear(Schedule schedule) {
        return schedule.lowerBound() > 0 && schedule.gapPercent() <= WIDEST_GAP_PERCENT;
    }

    private String remark(ObjectiveValue score, Quantities quantities) {
        if (isOptimal()) {
            boolean hasPlan = answer.schedule().changes() != null;
            return hasPlan && gapPercent() > 0 ? "; less would not pay for its changes to the plan" : "";
        }
        if (gapPercent() > WIDEST_GAP_PERCENT) {
            return "; no bound is near enough to judge it by";
        }
        return gapPercent() == 0 && !isObjectiveAssumed()
                ? "; only how it breaks ties is not proven"
                : "; no schedule gets below " + quantities.amount(score.objective(), score.lowerBound());
    }

    /** A result of version 1 does not name its objective. With no order late, both of its objectives come down to the makespan. */
    private boolean isObjectiveAssumed() {
        Schedule schedule = answer.schedule();
        return answer.request() == null
                && schedule.objectives().isEmpty()
                && !schedule.lateJobs().isEmpty();
    }

    private boolean isOptimal() {
        return answer.result().status() == Status.OPTIMAL;
    }

    /** Infinite where nothing is known. */
    private double gapPercent() {
        if (score == null) {
            return Double.POSITIVE_INFINITY;
        }
        return score.value() == score.lowerBound()
                ? 0
                : 100.0 * (score.value() - score.lowerBound()) / score.lowerBound();
    }

    private String describe(ObjectiveValue score, Quantities quantities) {
        Schedule schedule = answer.schedule();
        String name = switch (score.objective()) {
            case MAKESPAN -> "makespan";
            case TOTAL_TARDINESS ->
                score.value() == schedule.totalTardiness() ? "total tardiness" : "weighted tardiness";
            case LATE_JOBS -> score.value() == schedule.lateJobs().size() ? "late orders" : "weight of late orders";
            case FLOW_TIME -> hasWeights(answer) ? "weighted flow time" : "flow time";
            case HOLDING_TIME -> "holding time";
            case SETUP_TIME -> "setup time";
        };
        return name + " " + quantities.amount(score.objective(), score.value());
    }

    private static boolean hasWeights(Answer answer) {
        return answer.jobs().stream().anyMatch(job -> job.weight() != 1);
    }
}
