package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.Yard;
import io.flowshop.model.Algorithm;
import io.flowshop.testing.Deployment;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A backlog of 60-job requests on a worker with a produce quota. Only the keys and values of committed results and metrics
 * count as having got through, and the allowance includes the 11 s of quota that Kafka lets a new client send at once.
 * The arguments are {@code [REQUESTS [BYTES_PER_SECOND]]}.
 */
public final class QuotaTrial {
    /** Kafka lets a new client send about this many seconds of its quota at once, which would flatter the rate. */
    private static final int BURST_SECONDS = 11;

    private QuotaTrial() {}

    public static void main(String[] args) throws Exception {
        int requests = Scorecard.argument(List.of(args), 0, 3_000);
        int quota = Scorecard.argument(List.of(args), 1, 100_000);
        var card = new Scorecard();
        try (var yard = new Yard();
                var deployment = new Deployment(yard.broker())) {
            Traffic.createTopics(deployment);
            for (int seed = 0; seed < requests; seed++) {
                deployment.send(Traffic.FORTY_JOBS.withJobs(60).request(seed).withAlgorithm(Algorithm.RM3));
            }
            deployment.throttle(null, quota);
            yard.worker(deployment.kafka(), List.of()).await("ready");
            long start = System.nanoTime();
            long committed = 0;
            while (committed < requests) {
                long before = committed;
                committed = Deployment.eventually(() -> Traffic.position(deployment), position -> position > before);
            }
            double seconds = Scorecard.secondsSince(start);
            long bytes = Stream.of(
                            deployment.topics().schedules(), deployment.topics().metrics())
                    .flatMap(topic -> deployment.records(topic).stream())
                    .mapToLong(record -> record.key().length + record.value().length)
                    .sum();
            Scorecard.note(
                    String.format(Locale.ROOT, "%,d bytes in %.0f s: %,.0f a second", bytes, seconds, bytes / seconds));
            card.atLeast(
                    "percent of what the quota allows, its burst included",
                    100 * bytes / (quota * (seconds + BURST_SECONDS)),
                    70);
            Audit.judge(card, deployment, requests);
        }
        card.exit();
    }
}
