package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.Fleet;
import io.flowshop.bench.cluster.WorkerProcess;
import io.flowshop.bench.cluster.Yard;
import io.flowshop.testing.Deployment;
import io.flowshop.wire.Versions;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Replaces three workers of an earlier release with this build's, one at a time and under load, and then sends every version.
 * The second is killed; the others get SIGTERM. The arguments are {@code JAR [REQUESTS]}, with that release's jar.
 */
public final class UpgradeTrial {
    private static final int WORKERS = 3;
    private static final Duration STEP = Duration.ofSeconds(4);

    /** One before each replacement, one after it, and one of every version. */
    private static final int STEPS = 2 * WORKERS + 1;

    private UpgradeTrial() {}

    public static void main(String[] args) throws Exception {
        List<String> release = Yard.fromJar(args.length > 0 ? args[0] : "JAR");
        int perStep = Scorecard.argument(List.of(args), 1, 14_000) / STEPS;
        var card = new Scorecard();
        try (var yard = new Yard();
                var deployment = new Deployment(yard.broker())) {
            List<WorkerProcess> workers = new ArrayList<>();
            for (int i = 0; i < WORKERS; i++) {
                workers.add(start(yard, deployment, release, i));
            }
            Traffic.awaitEvenShares(deployment, WORKERS);
            int handedOver = 0;
            int byRelease = 0;
            try (var load = new MixedLoad(deployment, 1)) {
                for (int i = 0; i < WORKERS; i++) {
                    // These are still running at the replacement, with later searches answered behind them.
                    IntStream.range(0, WORKERS).forEach(unused -> load.sendSearch(STEP.plusSeconds(3)));
                    load.send(perStep, Versions.FIRST, STEP);
                    byRelease = i == 0 ? deployment.metrics().size() : byRelease;
                    handedOver += deployment.commits("search").values().stream()
                                    .anyMatch(commit -> commit.metadata().contains("open="))
                            ? 1
                            : 0;
                    CompletableFuture<Void> meanwhile =
                            CompletableFuture.runAsync(() -> load.send(perStep, Versions.FIRST, STEP.multipliedBy(2)));
                    stop(workers.get(i), i == 1);
                    workers.set(i, start(yard, deployment, List.of(), i).await("ready"));
                    meanwhile.join();
                }
                load.send(perStep, Versions.LATEST, STEP);
            }
            Audit audit = Audit.judge(card, deployment, STEPS * perStep);
            card.atLeast("answered before any worker was replaced", byRelease, 1);
            card.atLeast("answered in the latest version", audit.versions().getOrDefault(Versions.LATEST, 0), 1);
            card.atLeast("replacements with searches answered out of order", handedOver, 1);
            card.atLeast("versions answered in", audit.versions().size(), Versions.LATEST);
        }
        card.exit();
    }

    private static WorkerProcess start(Yard yard, Deployment deployment, List<String> build, int number)
            throws IOException {
        List<String> options =
                Stream.concat(Fleet.SMALL_JVM.stream(), build.stream()).toList();
        return yard.worker(deployment.kafka(), options, "--threads=3", "--grace-period=2s", "--instance-id=w" + number);
    }

    private static void stop(WorkerProcess worker, boolean kill) {
        if (kill) {
            worker.program().close();
        } else {
            worker.program().terminate().join();
        }
    }
}
