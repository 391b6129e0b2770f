package io.flowshop.solver.problem;

import io.flowshop.model.Objective;
import io.flowshop.solver.support.Score;
import io.flowshop.solver.support.Sorting;

/** A finished schedule of a problem's tasks, with its score. Threads share it, and nobody changes it. */
public final class Plan {
    private final Problem problem;
    private final Timing timing;
    private final Score score;

    /** Keeps a copy of the timing. */
    public Plan(Problem problem, Timing timing) {
        this.problem = problem;
        this.timing = timing.copy();
        score = problem.objectives().score(timing);
    }

    /** A copy, to work on. */
    public Timing timing() {
        return timing.copy();
    }

    /** The tasks in an order that the serial scheme turns into this plan, or mostly a better one. */
    public int[] activityList() {
        return timing.activityList();
    }

    /** The jobs by their first starts. */
    public int[] jobOrder() {
        return Sorting.ranked(problem.jobs(), job -> timing.lastPhase[problem.firstTask(job)]);
    }

    public Score score() {
        return score;
    }

    public long value(Objective objective) {
        return (long) problem.objectives().value(objective, timing);
    }

    public long makespan() {
        return value(Objective.MAKESPAN);
    }

    /** The better plan; this one, if they tie. */
    public Plan orBetter(Plan other) {
        return other.score.beats(score) ? other : this;
    }
}
