package io.flowshop.solver.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Shop;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Plan;
import io.flowshop.solver.rules.LiteralRules.Run;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the real rules do with a shop, in forms that are easy to assert on. */
final class Runs {
    private Runs() {}

    static List<Run> of(Shop shop, Algorithm rule, long seed) {
        var instance = new Instance(shop);
        assertThat(Rules.misfit(instance, rule, Objective.MAKESPAN)).isEmpty();
        Plan plan = Rules.schedule(instance, rule, seed);
        return IntStream.range(0, instance.operations())
                .mapToObj(operation -> new Run(
                        shop.jobs().get(instance.jobOf(operation)).id(),
                        instance.listed(plan.option(operation)).machine(),
                        plan.start(operation),
                        plan.end(operation)))
                .toList();
    }

    /** A line for each job, such as {@code "a: A 0-4, P 4-9"}. */
    static List<String> routes(Shop shop, Algorithm rule) {
        List<Run> runs = of(shop, rule, 0);
        return shop.jobs().stream()
                .map(job -> runs.stream()
                        .filter(run -> run.job().equals(job.id()))
                        .map(run -> run.machine() + " " + run.start() + "-" + run.end())
                        .collect(Collectors.joining(", ", job.id() + ": ", "")))
                .toList();
    }
}
