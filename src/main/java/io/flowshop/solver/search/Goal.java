package io.flowshop.solver.search;

import io.flowshop.model.Objective;
import io.flowshop.solver.instance.Plan;

/** What to minimise, and the bounds that end the search when a schedule meets them. */
public record Goal(Objective objective, long makespanBound, long tardinessBound) {
    boolean countsTardiness() {
        return objective == Objective.TOTAL_TARDINESS;
    }

    /** Whether the first pair of figures is strictly better than the second. */
    boolean prefers(long makespan, long tardiness, long otherMakespan, long otherTardiness) {
        return (countsTardiness() && tardiness != otherTardiness)
                ? tardiness < otherTardiness
                : makespan < otherMakespan;
    }

    boolean prefers(Plan plan, Plan other) {
        return prefers(plan.makespan(), plan.tardiness(), other.makespan(), other.tardiness());
    }

    boolean isMetBy(long makespan, long tardiness) {
        return !prefers(makespanBound, tardinessBound, makespan, tardiness);
    }

    public boolean isMetBy(Plan plan) {
        return isMetBy(plan.makespan(), plan.tardiness());
    }

    /** The better plan; the first, if they tie. */
    public Plan better(Plan first, Plan second) {
        return prefers(second, first) ? second : first;
    }
}
