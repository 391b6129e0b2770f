package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.WorkerProcess;
import io.flowshop.bench.cluster.Yard;
import io.flowshop.client.FlowshopClient;
import io.flowshop.model.Result;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.SmallRequests;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.TransactionState;

/**
 * How soon results flow again after {@code kill -9}, at the worst moment: with a transaction open, which blocks readers. With no
 * restart, the wait varies by up to 10 s with the broker's sweep for expired transactions.
 */
public final class RecoveryTrial {
    private final Yard yard;
    private final Deployment deployment;
    private final FlowshopClient client;

    private RecoveryTrial(Yard yard, Deployment deployment, FlowshopClient client) {
        this.yard = yard;
        this.deployment = deployment;
        this.client = client;
    }

    public static void main(String[] args) throws Exception {
        var card = new Scorecard();
        try (var yard = new Yard();
                var deployment = new Deployment(yard.broker())) {
            Traffic.createTopics(deployment);
            try (FlowshopClient client = Traffic.client(deployment.kafka())) {
                new RecoveryTrial(yard, deployment, client).run(card);
            }
        }
        card.exit();
    }

    private void run(Scorecard card) throws Exception {
        killInATransaction(start("a").await("ready"));
        long killed = System.nanoTime();
        CompletableFuture<Void> answered = probe();
        WorkerProcess restarted = start("a").await("live");
        long up = System.nanoTime();
        answered.join();
        card.atMost("seconds from the restarted worker being up", Scorecard.secondsSince(up), 5);
        Scorecard.note(String.format(Locale.ROOT, "which was %.1f s from the kill", Scorecard.secondsSince(killed)));

        start("b").await("ready");
        Traffic.awaitEvenShares(deployment, 2);
        killInATransaction(restarted);
        killed = System.nanoTime();
        probe().join();
        card.atMost("seconds from the kill, with no restart", Scorecard.secondsSince(killed), 30);
    }

    private WorkerProcess start(String id) throws IOException {
        return yard.worker(deployment.kafka(), List.of(), "--instance-id=" + id);
    }

    /** Freezes worker "a" under load until the broker says that it was caught with a transaction open. */
    @SuppressWarnings("FutureReturnValueIgnored") // These requests are only load.
    private void killInATransaction(WorkerProcess worker) throws InterruptedException {
        probe().join();
        String id = deployment.topics().transactionalId("quick", "a");
        for (int attempt = 0; attempt < 500; attempt++) {
            IntStream.range(0, 10).forEach(seed -> client.submit(Traffic.rule(seed)));
            Thread.sleep(attempt % 30);
            worker.signal("STOP");
            Thread.sleep(100);
            if (Deployment.get(deployment
                                    .admin()
                                    .describeTransactions(List.of(id))
                                    .description(id))
                            .state()
                    == TransactionState.ONGOING) {
                worker.program().close();
                return;
            }
            worker.signal("CONT");
        }
        throw new IllegalStateException("The worker was never caught in a transaction.");
    }

    /** Enough requests to reach every partition of both lanes. Its searches are tiny, and proven optimal at once. */
    private CompletableFuture<Void> probe() {
        return CompletableFuture.allOf(IntStream.range(0, 100)
                .mapToObj(i -> i % 4 == 0 ? SmallRequests.search("probe-" + i) : Traffic.rule(i))
                .map(request -> client.submit(request).thenApply(Result::scheduleOrThrow))
                .toArray(CompletableFuture[]::new));
    }
}
