package io.flowshop.experiment;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Request;
import io.flowshop.model.Schedule;
import io.flowshop.solver.Solver;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reruns rows of the paper's tables on all processors, measuring every algorithm against the lower bound that AUTO proves.
 *
 * @param timeLimit AUTO's, or null for its default effort
 * @param afterEachShop called from any thread
 */
public record Experiment(long firstSeed, @Nullable Duration timeLimit, Runnable afterEachShop) {
    private static final Solver SOLVER = new Solver().withThreads(1);

    /**
     * A published row beside our figures for it.
     *
     * @param deviations the mean percentage above the bound, for the table's rules and for AUTO
     */
    public record Rerun(PublishedRow published, Map<Algorithm, Double> deviations) {}

    public Rerun rerun(PublishedRow row, int samples) {
        List<Map<Algorithm, Double>> shops = IntStream.range(0, samples)
                .parallel()
                .mapToObj(sample -> deviations(row.recipe(), firstSeed + sample))
                .toList();
        var means = new EnumMap<Algorithm, Double>(Algorithm.class);
        shops.forEach(
                shop -> shop.forEach((algorithm, percent) -> means.merge(algorithm, percent / samples, Double::sum)));
        return new Rerun(row, means);
    }

    private Map<Algorithm, Double> deviations(Recipe recipe, long seed) {
        Request request = recipe.request(seed);
        Schedule auto = SOLVER.solve(timeLimit == null ? request : request.withTimeLimit(timeLimit))
                .scheduleOrThrow();
        var deviations = new EnumMap<Algorithm, Double>(Algorithm.class);
        deviations.put(Algorithm.AUTO, auto.gapPercent());
        for (Algorithm rule : recipe.table().rules()) {
            long makespan =
                    SOLVER.solve(request.withAlgorithm(rule)).scheduleOrThrow().makespan();
            deviations.put(rule, 100.0 * (makespan - auto.lowerBound()) / auto.lowerBound());
        }
        afterEachShop.run();
        return deviations;
    }
}
