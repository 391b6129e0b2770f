package io.flowshop.solver.search.lns;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Cooling;

/**
 * The tuned numbers of ruin and recreate. Times are in mean lengths of a task, and places in tasks for each machine.
 *
 * @param cooling for a shop that has time for {@code triesToCool} tries for each task; one with less is that much colder
 * @param tries for each task, in one sweep of the cursor
 * @param near the mean distance of a task's move, in places
 * @param far the same for a job's move
 * @param lead how long a machine may on average be kept waiting for a task
 * @param priceWeight how far the prices of modes and setups are trusted to foretell later delays
 * @param flowWeight what a job's end costs beside a sum, since time saved now is lateness saved later
 * @param changeWeight the share of a change's cost that a trial pays; a change seldom gains its all at once
 * @param keepsMode the share of moved tasks that keep their modes
 * @param noise in the choice of a mode
 * @param margin drift is an estimate, so a trial is given up only when it looks lost by this much
 */
record RuinParameters(
        Cooling cooling,
        double triesToCool,
        double tries,
        double near,
        double far,
        double lead,
        double priceWeight,
        double flowWeight,
        double changeWeight,
        double keepsMode,
        double noise,
        double margin) {
    private static final Cooling COOLING = new Cooling(1.5, 0.1);

    private static final RuinParameters FRESH =
            new RuinParameters(COOLING, 400, 4, 0.7, 2, 0.4, 1, 0.05, 1, 0.3, 0.2, 0.03);

    /** The price of changes holds a plan in force together, so it cools sooner. Only few and far moves can pay for themselves. */
    private static final RuinParameters REPLAN =
            new RuinParameters(COOLING, 80, 1, 0.7, 4, 0.4, 0.5, 0.02, 0.8, 0.8, 0.2, 0.01);

    static RuinParameters of(Problem problem) {
        return problem.has(Feature.PLANNED) ? REPLAN : FRESH;
    }

    /** About how many tasks run at once. A wider shop is made of parts that seldom meet. */
    static int width(Problem problem) {
        return Math.min(problem.machines(), Math.min(40, 2 + problem.tasks() / 8)) + 3;
    }
}
