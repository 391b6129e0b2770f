package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Objective;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import java.util.EnumMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is proven about a problem.
 *
 * @param goal a lower bound on the makespan, the setup time and each ranked objective
 * @param relaxed the best bound on the makespan that a relaxation gives; exact search may have raised the goal's above it
 * @param relaxedTardiness the same for unweighted tardiness, where that is not among the goal's
 */
public record Bounds(Goal goal, Bound relaxed, long relaxedTardiness) {
    /** The bounds that take a few passes over the problem. */
    public static Bounds of(Problem problem) {
        var supplies = new Supplies(problem);
        List<Load> loads = Load.all(problem, supplies);
        var queues = new QueueBound(problem, loads);
        Bound makespan = LoadBound.of(problem, supplies, loads);
        var bounds = new EnumMap<Objective, Long>(Objective.class);
        bounds.put(Objective.SETUP_TIME, SetupBound.of(problem, loads));
        bounds.put(Objective.MAKESPAN, makespan.value());
        problem.objectives().ranking().forEach(objective -> bounds.computeIfAbsent(objective, queues::weighted));
        boolean known = bounds.containsKey(Objective.TOTAL_TARDINESS)
                ? isUnweighted(problem)
                : !problem.hasJob(job -> job.due() != null);
        return new Bounds(new Goal(problem, bounds), makespan, known ? 0 : queues.unweightedTardiness());
    }

    private static boolean isUnweighted(Problem problem) {
        return !problem.hasJob(job -> job.weight() != 1);
    }

    public Bound makespan() {
        return new Bound(goal.bound(Objective.MAKESPAN), relaxed.bottleneck());
    }

    /** A lower bound on the plain sum of tardiness, whatever the weights and the objective. */
    public long unweightedTardiness() {
        long weighted = goal.bound(Objective.TOTAL_TARDINESS);
        return Math.max(relaxedTardiness, weighted > 0 && isUnweighted(goal.problem()) ? weighted : 0);
    }

    /** What sets the makespan's bound. Exact search names nothing, so its bound goes to what is busiest in the plan. */
    public @Nullable Bottleneck bottleneck(Plan plan) {
        return goal.bound(Objective.MAKESPAN) > relaxed.value()
                ? Bottlenecks.busiest(goal.problem(), plan)
                : relaxed.bottleneck();
    }

    public Bounds with(Bound makespan) {
        return makespan.value() > goal.bound(Objective.MAKESPAN)
                ? new Bounds(goal.with(Objective.MAKESPAN, makespan.value()), makespan, relaxedTardiness)
                : this;
    }

    /** With a bound from exact search. */
    public Bounds with(Objective objective, long bound) {
        return new Bounds(goal.with(objective, bound), relaxed, relaxedTardiness);
    }
}
