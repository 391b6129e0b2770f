package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.TrialProcess;
import io.flowshop.bench.cluster.WorkerProcess;
import io.flowshop.bench.cluster.Yard;
import io.flowshop.testing.Deployment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How fast a worker drains a backlog of 40-job RM3 requests, beside a bare copy loop on the same records and broker. They
 * take turns, and the first turns only warm them up. The arguments are {@code [JAR [BACKLOG]]}: the worker of that jar
 * takes turns too.
 */
public final class ThroughputTrial {
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 5;

    private ThroughputTrial() {}

    public static void main(String[] args) throws Exception {
        int backlog = Scorecard.argument(List.of(args), 1, 40_000);
        var card = new Scorecard();
        try (var yard = new Yard();
                var solving = new Deployment(yard.broker());
                var copying = new Deployment(Traffic.under("copy", solving.kafka()));
                var other = new Deployment(Traffic.under("other", solving.kafka()))) {
            Traffic.createTopics(copying);
            yard.run(
                    "copy",
                    Yard.asLaunched(List.of()),
                    TrialProcess.class.getName(),
                    List.of("copy", copying.kafka().bootstrapServers()));
            WorkerProcess worker = yard.worker(solving.kafka(), List.of()).await("ready");
            if (args.length > 0) {
                yard.worker(other.kafka(), Yard.fromJar(args[0])).await("ready");
            }
            List<byte[]> values = Traffic.rules(solving);
            Scorecard.note("Rounds of " + backlog + " requests of about " + values.get(0).length + " bytes");

            List<Double> toCopy = new ArrayList<>();
            List<Double> toOther = new ArrayList<>();
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                double copied = rate(copying, values, backlog);
                Duration before = processorTime(worker);
                double solved = rate(solving, values, backlog);
                long micros = processorTime(worker).minus(before).toNanos() / 1_000 / backlog;
                String line = String.format(
                        Locale.ROOT,
                        "%s: copy loop %,.0f/s, worker %,.0f/s with %d us of its processor time each",
                        round < 0 ? "warm-up" : "measured",
                        copied,
                        solved,
                        micros);
                toCopy.add(solved / copied);
                if (args.length > 0) {
                    double byOther = rate(other, values, backlog);
                    toOther.add(solved / byOther);
                    line += String.format(Locale.ROOT, ", the jar's worker %,.0f/s", byOther);
                }
                Scorecard.note(line);
            }
            worker.program().terminate().join();
            card.atLeast("worker / copy loop, median", median(toCopy), 0.45);
            if (args.length > 0) {
                Scorecard.note(String.format(Locale.ROOT, "worker / the jar's worker, median: %.2f", median(toOther)));
            }
            card.atLeast("schedules", (double) Tally.of(solving).scheduled(), (WARM_UP_ROUNDS + ROUNDS) * backlog);
        }
        card.exit();
    }

    private static double median(List<Double> rounds) {
        return Scorecard.percentile(rounds.subList(WARM_UP_ROUNDS, rounds.size()), 50);
    }

    private static double rate(Deployment deployment, List<byte[]> values, int backlog) throws InterruptedException {
        long before = Traffic.position(deployment);
        Traffic.backlog(deployment.kafka(), backlog, values, i -> "key-" + i);
        long start = System.nanoTime();
        while (Traffic.position(deployment) - before < backlog) {
            if (Scorecard.secondsSince(start) > 300) {
                throw new IllegalStateException("The backlog does not drain.");
            }
            Thread.sleep(25);
        }
        double rate = backlog / Scorecard.secondsSince(start);
        Deployment.eventually(() -> deployment.lag("quick") == 0);
        return rate;
    }

    private static Duration processorTime(WorkerProcess worker) {
        return worker.program().process().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
