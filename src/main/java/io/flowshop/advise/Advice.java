package io.flowshop.advise;

import io.flowshop.model.Objective;
import io.flowshop.model.Suggestion;
import java.util.Comparator;
import java.util.List;

/**
 * What would lessen a plan's breaches, or improve it in its first objective.
 *
 * @param plan the plan as it was given
 * @param unchanged the best that further search made of it, without a change to the plant
 * @param savings the largest first, those of breaches before all others
 * @param tried how many measures were tried
 * @param untried how many more there were, which were less promising or could not be scheduled
 */
public record Advice(Objective objective, Score plan, Score unchanged, List<Saving> savings, int tried, int untried) {
    /** A schedule's summed breaches, its value in the objective, and the two figures that a manager asks for in any case. */
    public record Score(long breach, long value, int lateJobs, long makespan) {
        static final Comparator<Score> BEST_FIRST =
                Comparator.comparingLong(Score::breach).thenComparingLong(Score::value);

        public boolean isPerfect() {
            return breach == 0 && value == 0;
        }
    }

    /** What one measure alone saves against the unchanged plant. */
    public record Saving(Measure measure, Score unchanged, Score score) {
        /** In the objective. It is negative where avoiding a breach has its price. */
        public long amount() {
            return unchanged.value() - score.value();
        }

        long avoided() {
            return unchanged.breach() - score.breach();
        }

        public String description() {
            if (avoided() == 0) {
                return measure.description();
            }
            long percent =
                    Math.max(1, Math.min(99, Math.round(100.0 * (double) avoided() / (double) unchanged.breach())));
            return measure.description()
                    + (score.breach() == 0
                            ? ", which avoids every breach"
                            : ", which shortens the breaches by " + percent + "%");
        }

        public Suggestion toSuggestion() {
            return new Suggestion(
                    measure.kind(),
                    measure.subject(),
                    description(),
                    amount(),
                    score.value(),
                    score.lateJobs(),
                    score.makespan());
        }
    }
}
