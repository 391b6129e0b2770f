package io.flowshop.bench.worker;

import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import org.apache.kafka.common.KafkaException;

/**
 * Three brokers, three workers, 10,000 requests and 24 faults in a seeded order. The arguments are a seed, and
 * {@code --without-transaction} to see the trial fail.
 */
public final class ChaosTrial {
    private static final int REQUESTS = 10_000;
    private static final int OF_EACH_FAULT = 4;

    private enum Fault {
        KILL_AND_RESTART,
        KILL_FOR_GOOD,
        FREEZE,
        SIGTERM,
        NEW_WORKER,
        BROKER_RESTART
    }

    private ChaosTrial() {}

    public static void main(String[] args) throws Exception {
        boolean transactional = !List.of(args).contains("--without-transaction");
        long seed = Arrays.stream(args)
                .filter(arg -> !arg.equals("--without-transaction"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(1);
        var card = new Scorecard();
        try (var yard = new Yard()) {
            var brokers = new Brokers(yard);
            try (var deployment = new Deployment(brokers.kafka())) {
                var fleet = new Fleet(yard, brokers.kafka(), transactional);
                try (var load = new MixedLoad(deployment, seed)) {
                    storm(load, fleet, brokers, new Random(seed));
                }
                judge(card, deployment, fleet);
            }
        }
        card.exit();
    }

    private static void storm(MixedLoad load, Fleet fleet, Brokers brokers, Random random) throws Exception {
        List<Fault> faults = new ArrayList<>();
        Collections.nCopies(OF_EACH_FAULT, List.of(Fault.values())).forEach(faults::addAll);
        Collections.shuffle(faults, random);
        long start = System.nanoTime();
        for (int i = 0; i < faults.size(); i++) {
            long draw = random.nextLong();
            fleet.victim(draw); // Holds the load until somebody is there to be hit by it.
            load.sendUpTo(REQUESTS * (i + 1L) / (faults.size() + 1));
            String victim = fleet.victim(draw);
            Scorecard.note(String.format(Locale.ROOT, "%5.0f s  %s", Scorecard.secondsSince(start), faults.get(i)));
            switch (faults.get(i)) {
                case KILL_AND_RESTART -> fleet.killAndRestart(victim);
                case KILL_FOR_GOOD -> fleet.killForGood(victim);
                case FREEZE -> fleet.freeze(victim, Duration.ofSeconds(6 + random.nextInt(18)));
                case SIGTERM -> fleet.terminate(victim);
                case NEW_WORKER -> fleet.add();
                case BROKER_RESTART -> brokers.killAndRestart(random.nextInt(3));
            }
        }
        load.sendUpTo(REQUESTS);
    }

    private static void judge(Scorecard card, Deployment deployment, Fleet fleet) throws InterruptedException {
        org.awaitility.Awaitility.await()
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptionsInstanceOf(KafkaException.class)
                .until(() -> ExactlyOnce.isDrained(deployment));
        Thread.sleep(2_000); // For the last transaction's markers.
        ExactlyOnce audit = Deployment.eventually(() -> ExactlyOnce.audit(deployment), any -> true);
        Scorecard.note("Statuses: " + new TreeMap<>(Tally.of(deployment).counts()));
        card.atLeast("sent", audit.sent(), REQUESTS);
        card.atMost("lost", (double) audit.lost(), 0);
        card.atMost("repeated", (double) audit.repeated(), 0);
        card.atMost("without a feasible schedule", (double) audit.wrong(), 0);
        card.atMost("metrics records missing or repeated", (double) audit.metricsMismatched(), 0);
        fleet.dead().forEach(worker -> Scorecard.note(worker.program().output()));
        card.atMost("workers that gave up", fleet.dead().size(), 0);
    }
}
