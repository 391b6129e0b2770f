package io.flowshop.advise;

import io.flowshop.model.Objective;
import io.flowshop.model.Suggestion;
import java.util.List;

/**
 * What would improve a plan in its first objective.
 *
 * @param plan the plan as it was given
 * @param unchanged the best that further search made of it, without a change to the plant
 * @param savings the largest first
 * @param tried how many measures were tried
 * @param untried how many more there were, which were less promising or could not be scheduled
 */
public record Advice(Objective objective, Score plan, Score unchanged, List<Saving> savings, int tried, int untried) {
    /** A schedule's value in the objective, and the two figures that a manager asks for in any case. */
    public record Score(long value, int lateJobs, long makespan) {}

    /** What one measure alone saves against the unchanged plant. */
    public record Saving(Measure measure, long amount, Score score) {
        public Suggestion toSuggestion() {
            return new Suggestion(
                    measure.kind(),
                    measure.subject(),
                    measure.description(),
                    amount,
                    score.value(),
                    score.lateJobs(),
                    score.makespan());
        }
    }
}
