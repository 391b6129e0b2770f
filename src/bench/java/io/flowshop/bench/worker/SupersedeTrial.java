package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.WorkerProcess;
import io.flowshop.bench.cluster.Yard;
import io.flowshop.client.FlowshopClient;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.testing.Deployment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/**
 * Twenty 60 s searches under one key, each superseding the last, on two workers with one thread a lane: first a second
 * apart, and then all at once.
 */
public final class SupersedeTrial {
    private static final int SEARCHES = 20;
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final Duration TARGET = Duration.ofSeconds(5);

    /** A result, and the monotonic time at which it came. */
    private record Received(Result result, long at) {}

    private SupersedeTrial() {}

    public static void main(String[] args) throws Exception {
        var card = new Scorecard();
        try (var yard = new Yard();
                var deployment = new Deployment(yard.broker())) {
            for (WorkerProcess worker : List.of(
                    yard.worker(deployment.kafka(), List.of(), "--threads=1"),
                    yard.worker(deployment.kafka(), List.of(), "--threads=1"))) {
                worker.await("ready");
            }
            Traffic.awaitEvenShares(deployment, 2);
            try (FlowshopClient client = Traffic.client(deployment.kafka())) {
                round(card, client, "a second apart", Duration.ofSeconds(1));
                round(card, client, "at once", Duration.ZERO);
            }
        }
        card.exit();
    }

    /** The client sends a request under its id, so all of a round have the same. */
    private static void round(Scorecard card, FlowshopClient client, String name, Duration pause)
            throws InterruptedException {
        List<Long> sent = new ArrayList<>();
        List<CompletableFuture<Received>> answers = new ArrayList<>();
        for (int seed = 0; seed < SEARCHES; seed++) {
            Request request = Traffic.search(seed, LIMIT).withRequestId(name).withSupersedes(true);
            sent.add(System.nanoTime());
            answers.add(client.submit(request).thenApply(result -> new Received(result, System.nanoTime())));
            Thread.sleep(pause.toMillis());
        }
        List<Double> delays = new ArrayList<>();
        for (int i = 0; i < SEARCHES - 1; i++) {
            Received answer = answers.get(i).join();
            if (isSuperseded(answer.result())) {
                delays.add((answer.at() - sent.get(i + 1)) / 1e9);
            }
        }
        Scorecard.note(String.format(
                Locale.ROOT,
                "%s: median %.2f s, longest %.2f s",
                name,
                Scorecard.percentile(delays, 50),
                Scorecard.percentile(delays, 100)));
        card.atLeast(
                "superseded within 5 s of the successor",
                (double) delays.stream()
                        .filter(delay -> delay <= TARGET.toSeconds())
                        .count(),
                SEARCHES - 1);

        CompletableFuture<Received> last = answers.get(SEARCHES - 1);
        Thread.sleep(TARGET.toMillis());
        card.atMost("newest searches that ended early", last.isDone() ? 1 : 0, 0);
        // A quick request ends it, which spares the trial a minute.
        client.submit(Traffic.rule(0).withRequestId(name).withSupersedes(true)).join();
        last.join().result().scheduleOrThrow();
    }

    private static boolean isSuperseded(Result result) {
        return result.schedule() != null && Audit.warns(result, "SUPERSEDED");
    }
}
