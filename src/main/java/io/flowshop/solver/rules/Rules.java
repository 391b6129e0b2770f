package io.flowshop.solver.rules;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Plan;
import java.util.Optional;

/** The entry point to the rules. */
public final class Rules {
    private Rules() {}

    /** Why the rule does not model the request, as a clause such as "job 'A' skips a stage"; empty if it does. */
    public static Optional<String> misfit(Instance instance, Algorithm algorithm, Objective objective) {
        return Misfits.first(instance, Rule.of(algorithm), objective);
    }

    /** The schedule that the rule gives a shop which it fits. */
    public static Plan schedule(Instance instance, Algorithm algorithm, long seed) {
        Rule rule = Rule.of(algorithm);
        return rule.parallelFirst()
                ? RmRule.schedule(instance, rule.criterion(), seed)
                : SmRule.schedule(instance, rule.criterion(), seed);
    }
}
