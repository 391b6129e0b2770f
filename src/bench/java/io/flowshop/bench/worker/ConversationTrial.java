package io.flowshop.bench.worker;

import io.flowshop.bench.cluster.WorkerProcess;
import io.flowshop.bench.cluster.Yard;
import io.flowshop.client.FlowshopClient;
import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.testing.Deployment;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/**
 * Interim plans, stops, fair turns and resumed searches, on a worker with one thread a lane. The arguments name the parts
 * to run: {@code talk}, {@code turns}, {@code SIGTERM} and {@code kill}; by default all.
 */
public final class ConversationTrial {
    private static final int ORDERS = 120;
    private static final int TALKS = 5;
    private static final Duration LIMIT = Duration.ofSeconds(70);
    private static final Duration BEFORE_REPLACEMENT = Duration.ofSeconds(30);

    private final Scorecard card = new Scorecard();
    private final Yard yard;
    private final Deployment deployment;
    private WorkerProcess worker;

    private ConversationTrial(Yard yard, Deployment deployment) throws IOException {
        this.yard = yard;
        this.deployment = deployment;
        this.worker = start().await("ready");
    }

    public static void main(String[] args) throws Exception {
        ConversationTrial trial;
        try (var yard = new Yard();
                var deployment = new Deployment(yard.broker())) {
            trial = new ConversationTrial(yard, deployment);
            try (FlowshopClient client = Traffic.client(deployment.kafka())) {
                client.follow(plant(0, Duration.ofSeconds(3)), plan -> {}).join(); // Warms the worker up.
                for (String part : args.length > 0 ? List.of(args) : List.of("talk", "turns", "SIGTERM", "kill")) {
                    switch (part) {
                        case "talk" -> trial.talk(client);
                        case "turns" -> trial.turns(client);
                        case "SIGTERM", "kill" -> trial.replace(client, part);
                        default -> throw new IllegalArgumentException("There is no part " + part + ".");
                    }
                }
            }
        }
        trial.card.exit();
    }

    private void talk(FlowshopClient client) throws InterruptedException {
        List<Double> firsts = new ArrayList<>();
        List<Double> stops = new ArrayList<>();
        int worse = 0;
        for (int seed = 1; seed <= TALKS; seed++) {
            Request request = plant(seed, LIMIT).withInterimEveryMs(500L);
            List<Result> plans = new CopyOnWriteArrayList<>();
            var first = new CompletableFuture<Double>();
            long sent = System.nanoTime();
            CompletableFuture<Result> answer = client.follow(request, plan -> {
                plans.add(plan);
                first.complete(Scorecard.secondsSince(sent));
            });
            firsts.add(first.join());
            Thread.sleep(2_000);
            long stopped = System.nanoTime();
            client.stop(request.requestId()).join();
            Result result = answer.join();
            stops.add(Scorecard.secondsSince(stopped));
            worse += Audit.warns(result, "STOPPED") && value(result) <= value(plans.get(plans.size() - 1)) ? 0 : 1;
        }
        card.atMost("seconds to the first interim plan, longest", Scorecard.percentile(firsts, 100), 1);
        card.atMost("seconds from a stop to its answer, longest", Scorecard.percentile(stops, 100), 2);
        card.atMost("answers worse than the last interim plan, or not STOPPED", worse, 0);
    }

    private void turns(FlowshopClient client) throws InterruptedException {
        Duration second = Duration.ofSeconds(1);
        List<CompletableFuture<Result>> backlog = IntStream.range(0, 40)
                .mapToObj(seed -> client.submit(Traffic.search(seed, second).withRequestId("busy")))
                .toList();
        Thread.sleep(1_500);
        long sent = System.nanoTime();
        client.submit(Traffic.search(40, second)).join().scheduleOrThrow();
        card.atMost("seconds for a search of 1 s behind another key's forty", Scorecard.secondsSince(sent), 5);
        card.atLeast(
                "of those, still unanswered",
                (double) backlog.stream().filter(each -> !each.isDone()).count(),
                30);
        client.stop("busy").join();
        backlog.forEach(CompletableFuture::join);
    }

    /** The new worker is started only when the old one is gone, and under another id. */
    private void replace(FlowshopClient client, String how) throws IOException, InterruptedException {
        long sent = System.nanoTime();
        List<Result> plans = new CopyOnWriteArrayList<>();
        CompletableFuture<Result> answer = client.follow(plant(1, LIMIT), plans::add);
        Thread.sleep(BEFORE_REPLACEMENT.toMillis());
        if (how.equals("kill")) {
            worker.program().close();
        } else {
            worker.program().terminate().join();
        }
        Thread.sleep(200); // For the last plans to arrive.
        int told = plans.size();
        worker = start();
        Result result = answer.join();
        card.atMost("seconds for a search of 70 s, with " + how + " after 30 s", Scorecard.secondsSince(sent), 78);
        card.atMost("its first value on the new worker", (double) value(plans.get(told)), (double)
                value(plans.get(told - 1)));
        card.atMost("its last", (double) value(result), (double) value(plans.get(told - 1)));
    }

    private WorkerProcess start() throws IOException {
        return yard.worker(deployment.kafka(), List.of(), "--threads=1");
    }

    private static Request plant(int seed, Duration limit) {
        return PlantShops.plant(ORDERS, seed)
                .withRequestId("plant")
                .withTimeLimit(limit)
                .withResultVersion(2);
    }

    private static long value(Result result) {
        return result.scheduleOrThrow().objectives().get(0).value();
    }
}
