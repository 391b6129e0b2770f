package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.Brokers;
import io.flowshop.bench.cluster.Fleet;
import io.flowshop.bench.cluster.Yard;
import io.flowshop.testing.Deployment;
import io.flowshop.wire.Versions;
import io.flowshop.wire.messages.Metrics;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Three brokers with a produce quota, three workers, a {@link MixedLoad} and faults in a seeded order. The arguments are
 * {@code [SEED [REQUESTS [FAULTS]]]}, and {@code --without-transaction} to see the trial fail.
 */
public final class ChaosTrial {
    private static final Duration BETWEEN_FAULTS = Duration.ofSeconds(4);

    /** In bytes a second, for each lane of each worker on each broker. Enough for the load, but not for catching up at once. */
    private static final int QUOTA = 300_000;

    /** Far less than the load needs. It holds until the next fault. */
    private static final int SQUEEZED_QUOTA = 20_000;

    private static final int NO_QUOTA = 1_000_000_000;

    /** Long enough to be saved, and to be running at the next fault. Every third fault has one. */
    private static final Duration RESUMABLE = Duration.ofSeconds(9);

    private enum Fault {
        KILL_AND_RESTART,
        KILL_FOR_GOOD,
        FREEZE,
        SIGTERM,
        NEW_WORKER,
        BROKER_RESTART,
        SQUEEZE
    }

    private final Deployment deployment;
    private final Brokers brokers;
    private final Fleet fleet;
    private final Random random;
    private int throttledVictims;

    private ChaosTrial(Deployment deployment, Brokers brokers, Fleet fleet, long seed) {
        this.deployment = deployment;
        this.brokers = brokers;
        this.fleet = fleet;
        this.random = new Random(seed);
    }

    public static void main(String[] args) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(args));
        boolean transactional = !arguments.remove("--without-transaction");
        int seed = Scorecard.argument(arguments, 0, 1);
        int requests = Scorecard.argument(arguments, 1, 100_000);
        int faults = Scorecard.argument(arguments, 2, 100);
        var card = new Scorecard();
        try (var yard = new Yard()) {
            var brokers = new Brokers(yard);
            try (var deployment = new Deployment(brokers.kafka())) {
                var trial = new ChaosTrial(deployment, brokers, new Fleet(yard, brokers.kafka(), transactional), seed);
                try (var load = new MixedLoad(deployment, seed)) {
                    trial.storm(load, requests, faults);
                }
                trial.judge(card, requests);
            }
        }
        card.exit();
    }

    private void storm(MixedLoad load, int requests, int count) throws Exception {
        List<Fault> faults = new ArrayList<>();
        IntStream.range(0, count).forEach(i -> faults.add(Fault.values()[i % Fault.values().length]));
        Collections.shuffle(faults, random);
        throttle(MixedLoad.CLIENT_ID, NO_QUOTA);
        throttle(null, QUOTA);
        long start = System.nanoTime();
        for (int i = 0; i < count; i++) {
            long draw = random.nextLong();
            fleet.victim(draw); // Holds the load until somebody is there to be hit by it.
            if (i % 3 == 0) {
                load.sendFollowed(RESUMABLE);
            }
            load.send(requests * (i + 1L) / (count + 1) - load.count(), Versions.LATEST, BETWEEN_FAULTS);
            if (i > 0 && faults.get(i - 1) == Fault.SQUEEZE) {
                throttle(null, QUOTA);
            }
            String victim = fleet.victim(draw);
            throttledVictims += fleet.isThrottled(victim) ? 1 : 0;
            Scorecard.note(String.format(
                    Locale.ROOT, "%5.0f s  %,7d sent  %s", Scorecard.secondsSince(start), load.count(), faults.get(i)));
            inflict(faults.get(i), victim);
        }
        Scorecard.note(String.format(
                Locale.ROOT, "The quick lane had committed %,d by the last fault", Traffic.position(deployment)));
        load.send(requests - load.count(), Versions.LATEST, BETWEEN_FAULTS);
        throttle(null, NO_QUOTA);
    }

    private void inflict(Fault fault, String victim) throws IOException {
        switch (fault) {
            case KILL_AND_RESTART -> fleet.killAndRestart(victim);
            case KILL_FOR_GOOD -> fleet.killForGood(victim);
            case FREEZE -> fleet.freeze(victim, Duration.ofSeconds(6 + random.nextInt(18)));
            case SIGTERM -> fleet.terminate(victim);
            case NEW_WORKER -> fleet.add();
            case BROKER_RESTART -> brokers.killAndRestart(random.nextInt(3));
            case SQUEEZE -> throttle(null, SQUEEZED_QUOTA);
        }
    }

    private void throttle(@Nullable String clientId, int bytesPerSecond) {
        Yard.patiently().until(() -> {
            deployment.throttle(clientId, bytesPerSecond);
            return true;
        });
    }

    private void judge(Scorecard card, int requests) throws InterruptedException {
        Audit audit = Audit.judge(card, deployment, requests);
        card.atLeast("versions answered in", audit.versions().size(), Versions.LATEST);
        card.atLeast("searches superseded", audit.superseded(), 1);
        card.atLeast("searches stopped", audit.stopped(), 1);
        card.atLeast(
                "searches resumed",
                (double) Yard.patiently().until(deployment::metrics, any -> true).stream()
                        .filter(Metrics::resumed)
                        .count(),
                1);
        card.atLeast("interim plans", Audit.judgeInterimPlans(card, deployment), 1);
        card.atLeast("faults that met a throttled worker", throttledVictims, 1);
        fleet.dead().forEach(worker -> Scorecard.note(worker.program().output()));
        card.atMost("workers that gave up", fleet.dead().size(), 0);
    }
}
