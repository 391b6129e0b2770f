package io.flowshop.solver.rules;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.rules.LiteralRules.Run;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the real rules do with a shop, in forms that are easy to assert on. */
final class Runs {
    private Runs() {}

    static List<Run> of(Shop shop, Algorithm rule, long seed) {
        var problem = compile(Request.of("rule", shop));
        assertThat(Rules.misfit(problem, rule)).isEmpty();
        Timing timing = Rules.schedule(problem, rule, seed).timing();
        return IntStream.range(0, problem.tasks())
                .mapToObj(operation -> new Run(
                        shop.jobs().get(problem.jobOf(operation)).id(),
                        problem.option(timing.mode[operation]).machine(),
                        timing.start[operation],
                        timing.end[operation]))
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
