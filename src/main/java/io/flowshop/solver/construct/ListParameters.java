package io.flowshop.solver.construct;

import io.flowshop.solver.problem.Problem;
import java.util.function.DoubleSupplier;

/**
 * How a {@link ListDispatcher} chooses. Each penalty and bonus says how long it would wait for a gain. Times are in mean lengths of a
 * task.
 *
 * @param window how many jobs may be under way
 * @param rankPenalty for the last place of the window, and in proportion for the others
 * @param setupPenalty for each unit of setup
 * @param modePenalty for each unit of time lost on a slower mode
 * @param urgencyBonus for a task that is due to start
 * @param foresight how long before that it begins to count
 * @param lead how long the rest of a job takes to get through, in lengths of its work
 */
public record ListParameters(
        int window,
        double rankPenalty,
        double setupPenalty,
        double modePenalty,
        double urgencyBonus,
        double foresight,
        double lead) {
    public static ListParameters usual(Problem problem) {
        return new ListParameters(2 * problem.machines() + 4, 0.55, 1.1, 1.8, 1.1, 6, 1.25);
    }

    /** These, each times the next factor. */
    public ListParameters scaled(DoubleSupplier factors) {
        return new ListParameters(
                (int) Math.max(1, Math.round(window * factors.getAsDouble())),
                rankPenalty * factors.getAsDouble(),
                setupPenalty * factors.getAsDouble(),
                modePenalty * factors.getAsDouble(),
                urgencyBonus * factors.getAsDouble(),
                foresight * factors.getAsDouble(),
                lead * Math.sqrt(factors.getAsDouble()));
    }

    public ListParameters withWindow(int jobs) {
        return new ListParameters(jobs, rankPenalty, setupPenalty, modePenalty, urgencyBonus, foresight, lead);
    }
}
