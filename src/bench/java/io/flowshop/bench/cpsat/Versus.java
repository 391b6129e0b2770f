package io.flowshop.bench.cpsat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.solver.Solver;
import io.flowshop.solver.reference.Costs;
import io.flowshop.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** AUTO beside CP-SAT, on the same shops in the same run. */
@Command(name = "./bench Versus", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Versus implements Callable<Integer> {
    private static final Duration WARM_UP = Duration.ofMillis(500);

    @Parameters(
            paramLabel = "SET",
            arity = "1..*",
            description = "paper, stages, factory, tardiness, plant, process, a file of requests, or a folder with "
                    + ShopSet.REQUESTS + ". Each gives one row of a Markdown table.")
    private List<String> sets;

    @Option(
            names = "--shops",
            description =
                    "How many to take, at even steps through a file. One with too few is topped up by the generator of"
                            + " its name, or else with random parts of its own order books.")
    private int shops = 10;

    @Option(names = "--seed", description = "Of the first generated shop.")
    private long seed;

    @Option(names = "--objective", description = "Instead of each request's own.")
    private @Nullable Objective objective;

    @Option(
            names = "--auto",
            split = ",",
            defaultValue = "0.1,0.3,1,10",
            description = "AUTO's limits in seconds, a run each.")
    private List<Double> autoSeconds;

    @Option(names = "--cp-sat", description = "CP-SAT's limit in seconds. Its earlier figures come from the same run.")
    private double cpSatSeconds = 10;

    @Option(names = "--threads", description = "AUTO's threads. CP-SAT has " + CpSat.WORKERS + " workers.")
    private int threads = 1;

    @Option(names = "--warm-start", description = "CP-SAT starts from AUTO's first schedule, which it gets for free.")
    private boolean warmStart;

    @Option(
            names = "--out",
            description = "Gets a folder for each set, with " + ShopSet.REQUESTS + ", results.csv and chart.svg.")
    private @Nullable Path out;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Versus()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        autoSeconds = autoSeconds.stream().sorted().toList();
        System.out.println(Scores.heading(autoSeconds, cpSatSeconds));
        for (String source : sets) {
            ShopSet set = ShopSet.of(source, shops, seed);
            long began = System.nanoTime();
            Scores scores = compare(set.requests());
            System.err.println(set.name() + " took "
                    + Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s");
            System.out.println(scores.row(set));
            if (out != null) {
                Path folder = Files.createDirectories(out.resolve(set.name()));
                Files.write(
                        folder.resolve(ShopSet.REQUESTS),
                        scores.duels().stream()
                                .map(duel -> Json.write(duel.request()))
                                .toList());
                Files.write(folder.resolve("results.csv"), scores.csv());
                Files.writeString(
                        folder.resolve("chart.svg"), scores.chart(threads).svg());
            }
        }
        return 0;
    }

    private Scores compare(List<Request> requests) {
        Solver solver = new Solver().withThreads(threads);
        // A worker's JVM is warm, and so is CP-SAT's native code.
        requests.stream().limit(2).forEach(request -> solver.solve(request.withTimeLimit(WARM_UP)));
        var duels = new ArrayList<Duel>();
        for (Request request : requests) {
            Request asked = objective == null ? request : request.withObjective(objective);
            duels.add(duel(solver, asked.withAlgorithm(Algorithm.AUTO)));
        }
        return new Scores(duels, autoSeconds, cpSatSeconds);
    }

    private Duel duel(Solver solver, Request given) {
        Shop shop = given.shop();
        List<Operation> first = solver.solve(given.withTimeLimit(Duration.ZERO))
                .scheduleOrThrow()
                .operations();
        // Both must weigh a change alike, so the cost cannot be left to AUTO.
        boolean needsCost = given.changeCost() == null
                && shop.jobs().stream().anyMatch(job -> !job.planned().isEmpty());
        Request request = needsCost ? given.withChangeCost(Costs.of(shop, first).of(given.objective()) / 100.0) : given;
        var cpSat = new CpSat(request, first);
        if (warmStart) {
            cpSat.startFromKnownSchedule();
        }
        return new Duel(request, auto(solver, request), cpSat.solve(cpSatSeconds));
    }

    private Trace auto(Solver solver, Request request) {
        var found = new TreeMap<Double, Costs>();
        boolean proven = false;
        for (double seconds : autoSeconds) {
            Result result = solver.solve(request.withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds))));
            found.put(
                    seconds,
                    Costs.of(
                            request.shop(),
                            request.margin(),
                            result.scheduleOrThrow().operations()));
            proven = result.status() == Status.OPTIMAL;
        }
        return new Trace(found, proven);
    }
}
