package io.flowshop.bench.worker;

import io.flowshop.testing.Deployment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/**
 * How fast a worker drains a backlog of 40-job RM3 requests, beside a bare copy loop on the same records and broker.
 * The two take turns, and the first turns only warm them up. Arguments go to both their JVMs.
 */
public final class ThroughputTrial {
    private static final int BACKLOG = 40_000;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 5;

    private ThroughputTrial() {}

    public static void main(String[] args) throws Exception {
        var card = new Scorecard();
        try (var yard = new Yard();
                var solving = new Deployment(yard.broker());
                var copying = new Deployment(Traffic.under("copy", solving.kafka()))) {
            Traffic.createTopics(copying);
            yard.run(
                    "copy",
                    List.of(args),
                    TrialProcess.class.getName(),
                    List.of("copy", copying.kafka().bootstrapServers()));
            WorkerProcess worker = yard.worker(solving.kafka(), List.of(args)).await("ready");
            List<byte[]> values = Traffic.rules(solving);
            Scorecard.note("Rounds of " + BACKLOG + " requests of about " + values.get(0).length + " bytes");

            List<Double> ratios = new ArrayList<>();
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                double copied = rate(copying, values);
                Duration before = processorTime(worker);
                double solved = rate(solving, values);
                long micros = processorTime(worker).minus(before).toNanos() / 1_000 / BACKLOG;
                Scorecard.note(String.format(
                        Locale.ROOT,
                        "%s: copy loop %,.0f/s, worker %,.0f/s with %d us of its processor time each",
                        round < 0 ? "warm-up" : "measured",
                        copied,
                        solved,
                        micros));
                ratios.add(solved / copied);
            }
            worker.program().terminate().join();
            card.atLeast(
                    "worker / copy loop, median",
                    Scorecard.percentile(ratios.subList(WARM_UP_ROUNDS, ratios.size()), 50),
                    0.5);
            card.atLeast("schedules", (double) Tally.of(solving).scheduled(), (WARM_UP_ROUNDS + ROUNDS) * BACKLOG);
        }
        card.exit();
    }

    private static double rate(Deployment deployment, List<byte[]> values) throws InterruptedException {
        long before = position(deployment);
        Traffic.backlog(deployment.kafka(), BACKLOG, values, i -> "key-" + i);
        long start = System.nanoTime();
        while (position(deployment) - before < BACKLOG) {
            if (Scorecard.secondsSince(start) > 300) {
                throw new IllegalStateException("The backlog does not drain.");
            }
            Thread.sleep(25);
        }
        double rate = BACKLOG / Scorecard.secondsSince(start);
        Deployment.eventually(() -> deployment.lag("quick") == 0);
        return rate;
    }

    private static Duration processorTime(WorkerProcess worker) {
        return worker.program().process().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static long position(Deployment deployment) {
        return Deployment.eventually(() -> deployment.commits("quick"), any -> true).values().stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }
}
