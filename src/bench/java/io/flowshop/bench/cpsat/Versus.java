package io.flowshop.bench.cpsat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Schedule;
import io.flowshop.solver.Solver;
import io.flowshop.wire.Json;
import io.flowshop.wire.Reading;
import io.flowshop.wire.RequestStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** AUTO beside CP-SAT, on the same shops in the same run. */
@Command(name = "./bench Versus", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Versus implements Callable<Integer> {
    private static final Duration WARM_UP = Duration.ofMillis(500);

    @Parameters(paramLabel = "SET", description = "paper, stages, factory, tardiness, or a file of requests.")
    private String set;

    @Option(names = "--shops", description = "How many to generate, or to take at even steps through the file.")
    private int shops = 8;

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

    @Option(names = "--out", description = "A folder for requests.jsonl, results.csv and chart.svg.")
    private @Nullable Path out;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Versus()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        List<Request> requests = requests().stream()
                .map(request -> objective == null ? request : request.withObjective(objective))
                .toList();
        Solver solver = new Solver().withThreads(threads);
        // A worker's JVM is warm, and so is CP-SAT's native code.
        requests.stream().limit(4).forEach(request -> solver.solve(request.withTimeLimit(WARM_UP)));
        var duels = new ArrayList<Duel>();
        for (Request request : requests) {
            System.err.println(duels.size() + 1 + " of " + requests.size() + ": " + request.requestId());
            duels.add(new Duel(request, auto(solver, request), CpSat.solve(request, cpSatSeconds)));
        }
        var scores = new Scores(duels, autoSeconds.stream().sorted().toList(), cpSatSeconds);
        scores.summary().forEach(System.out::println);
        if (out != null) {
            Files.createDirectories(out);
            Files.write(
                    out.resolve("requests.jsonl"),
                    requests.stream().map(Json::write).toList());
            Files.write(out.resolve("results.csv"), scores.csv());
            Files.writeString(out.resolve("chart.svg"), scores.chart(threads).svg());
        }
        return 0;
    }

    private Trace auto(Solver solver, Request request) {
        var found = new TreeMap<Double, Trace.Figures>();
        for (double seconds : autoSeconds) {
            Schedule schedule = solver.solve(request.withAlgorithm(Algorithm.AUTO)
                            .withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds))))
                    .scheduleOrThrow();
            found.put(seconds, new Trace.Figures(schedule.makespan(), schedule.totalTardiness()));
        }
        return new Trace(found);
    }

    private List<Request> requests() throws IOException {
        for (ShopSet generated : ShopSet.values()) {
            if (generated.name().equalsIgnoreCase(set)) {
                return generated.requests(shops, seed);
            }
        }
        var all = new ArrayList<Request>();
        try (InputStream in = Files.newInputStream(Path.of(set))) {
            RequestStream.forEach(in, reading -> all.add(requestOf(reading)));
        }
        int count = Math.min(shops, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
                .toList();
    }

    private Request requestOf(Reading reading) {
        if (reading instanceof Reading.Parsed read) {
            return read.request();
        }
        throw new IllegalArgumentException(set + " holds something that is not a request: " + reading);
    }
}
