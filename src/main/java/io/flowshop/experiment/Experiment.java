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

/** Reruns rows of the paper's tables, measuring every algorithm against the lower bound that AUTO proves. */
public final class Experiment {
    /**
     * A published row beside our figures for it.
     *
     * @param deviations the mean percentage above the bound, for the table's rules and for AUTO
     */
    public record Rerun(PublishedRow published, Map<Algorithm, Double> deviations) {}

    private final Solver solver = new Solver().withThreads(1);
    private final long firstSeed;
    private final @Nullable Duration timeLimit;
    private final Runnable afterEachShop;

    /**
     * Shops are solved on all processors at once.
     *
     * @param timeLimit AUTO's, or null for its default effort
     * @param afterEachShop called from any thread
     */
    public Experiment(long firstSeed, @Nullable Duration timeLimit, Runnable afterEachShop) {
        this.firstSeed = firstSeed;
        this.timeLimit = timeLimit;
        this.afterEachShop = afterEachShop;
    }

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
        Schedule auto = solver.solve(timeLimit == null ? request : request.withTimeLimit(timeLimit))
                .scheduleOrThrow();
        var deviations = new EnumMap<Algorithm, Double>(Algorithm.class);
        deviations.put(Algorithm.AUTO, auto.gapPercent());
        for (Algorithm rule : recipe.table().rules()) {
            long makespan =
                    solver.solve(request.withAlgorithm(rule)).scheduleOrThrow().makespan();
            deviations.put(rule, 100.0 * (makespan - auto.lowerBound()) / auto.lowerBound());
        }
        afterEachShop.run();
        return deviations;
    }
}
