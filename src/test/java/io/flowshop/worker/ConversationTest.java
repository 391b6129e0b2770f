package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.client.FlowshopClient;
import io.flowshop.experiment.PlantShops;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.planning.Planner;
import io.flowshop.solver.Watch;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import io.flowshop.testing.SmallRequests;
import io.flowshop.testing.TestBroker;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.worker.answer.Solving;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Interim plans, stops, saves, turns and questions. */
class ConversationTest {
    private static final Duration LIMIT = Duration.ofMinutes(10);

    /** Too hard to be proven optimal. */
    private static final Request PLANT =
            PlantShops.multiStage(100, 1).withRequestId("line-3").withTimeLimit(LIMIT);

    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 1);

    private final Gate gate = rig.gate();

    @Test
    void aSearchTellsItsPlansGoesOnWithTheNextWorkerAndStopsWithItsBest() throws Exception {
        Worker first = rig.start();
        List<Result> plans = new CopyOnWriteArrayList<>();
        try (FlowshopClient client = connect()) {
            CompletableFuture<Result> answer = client.follow(PLANT.withInterimEveryMs(500L), plans::add);
            deployment.send("line-3", null); // No stop, for want of the header.
            eventually(() -> plans.size() >= 2
                    && !deployment.records(deployment.topics().saves()).isEmpty());
            first.close();

            var resumed = new CompletableFuture<Map.Entry<Request, Watch>>();
            UnaryOperator<Solving> noting = solver -> (request, watch) -> {
                resumed.complete(Map.entry(request, watch));
                return solver.solve(request, watch);
            };
            Worker second = rig.launch(
                    rig.settings().reporting(new Reporting(2, null, 1)),
                    new Interceptors(noting, UnaryOperator.identity(), Clock.SYSTEM));
            assertThat(resumed).succeedsWithin(Deployment.PATIENCE);
            assertThat(resumed.get().getKey().timeLimitMs()).isBetween(LIMIT.toMillis() / 2, LIMIT.toMillis() - 1_000);
            assertThat(resumed.get().getValue().saved())
                    .hasSameSizeAs(plans.get(0).scheduleOrThrow().operations());
            client.stop("line-3").get();

            Result result = answer.get();
            assertThat(result.warnings()).extracting(Diagnostic::code).containsExactly("STOPPED");
            assertThat(makespan(plans.get(1))).isLessThanOrEqualTo(makespan(plans.get(0)));
            assertThat(makespan(result)).isLessThanOrEqualTo(makespan(plans.get(1)));
            assertThat(plans).allSatisfy(plan -> {
                assertThat(plan.source()).isEqualTo(result.source());
                assertThat(Feasibility.violations(
                                PLANT.shop(), plan.scheduleOrThrow().operations()))
                        .isEmpty();
            });
            var interim = deployment.records(deployment.topics().interim()).get(0);
            var last = deployment.awaitResultRecord(result.source());
            assertThat(interim.key()).isEqualTo(last.key());
            assertThat(interim.headers()).isEqualTo(last.headers());
            assertThat(interim.value()).startsWith(Arrays.copyOf(last.value(), 10));
            deployment.expect(result.source(), PLANT);
            ExactlyOnce.assertHolds(deployment);
            assertThat(deployment.metrics()).extracting(Metrics::resumed).containsExactly(true);
            eventually(() -> Rig.meter(second, "flowshop.resumed") + Rig.meter(second, "flowshop.stopped") == 2);
            eventually(
                    () -> deployment.records(deployment.topics().saves()),
                    saves -> saves.get(saves.size() - 1).value() == null);
        }
    }

    @Test
    void aTopicThatTakesNoPlanHoldsUpNoAnswerAndEachQuestionHasItsLane() throws Exception {
        var stuck = new CountDownLatch(1);
        Worker worker = rig.start(rig.settings(), Intercepted.producers((method, arguments, real) -> {
            if (method.equals("send")
                    && ((ProducerRecord<?, ?>) arguments[0]).topic().endsWith(".interim")) {
                stuck.countDown();
                Thread.sleep(LIMIT.toMillis());
            }
            return real.call();
        }));
        Job job = Job.of("a", Option.of("M1", 2), Option.of("P1", 3))
                .withDue(4L)
                .withPlanned(List.of(new PlannedOperation("M1", 1, null), new PlannedOperation("P1", 6, null)));
        Request planned = Request.of("ask", SmallRequests.shop(0).withJobs(List.of(job)));
        try (FlowshopClient client = connect()) {
            assertThat(client.follow(search("b"), plan -> {}).get().status()).isEqualTo(Status.OPTIMAL);
            stuck.await();
            assertThat(client.follow(search("c"), plan -> {}).get().status()).isEqualTo(Status.OPTIMAL);

            assertThat(makespan(
                            client.submit(planned.withQuestion(Question.CHECK)).get()))
                    .isEqualTo(9);
            Job enquiry = Job.of("b", Option.of("M2", 5), Option.of("P1", 3));
            assertThat(client.submit(Planner.enquiry(planned, List.of(enquiry)))
                            .get()
                            .quotes())
                    .hasSize(3);
            Request advise = Request.of("advise", SmallRequests.shop(4)).withQuestion(Question.ADVISE);
            assertThat(client.submit(advise).get().advice()).isNotEmpty();
        }
        eventually(() -> Rig.meter(worker, "flowshop.requests", "lane", "search") == 3);
        assertThat(Rig.meter(worker, "flowshop.requests", "lane", "quick")).isEqualTo(2);
    }

    @Test
    void keysTakeTurnsAndAQuickRequestThatIsOutOfDateIsNotSearched() {
        Worker worker = rig.start(rig.settings().threads(1));
        IntStream.range(0, 4).forEach(i -> send("busy", search("held-" + i)));
        send("other", search("other"));
        eventually(() -> Rig.meter(worker, "flowshop.in.flight", "lane", "search") == 5);
        gate.release("held-0");
        gate.awaitStarted("held-1");
        assertThat(gate.started()).containsExactly("held-0", "other", "held-1");

        send("first", quick("held-quick"));
        Request small = PlantShops.multiStage(10, 1);
        Source superseded = send("a", small);
        Source stopped = send("b", small);
        Source wanted = send("c", small);
        Source newest = send("a", small.withSupersedes(true));
        deployment.send("b", null, HeaderValues.ofText(HeaderValues.STOP, ""));
        deployment.send(
                "c", deployment.encode(small.withAlgorithm(Algorithm.SM1).withSupersedes(true), Framing.AVRO));
        eventually(() -> Rig.meter(worker, "flowshop.in.flight", "lane", "quick") == 7);
        gate.releaseAll();

        ExactlyOnce.assertHolds(deployment);
        assertThat(Stream.of(superseded, stopped, wanted, newest).map(deployment::awaitResult))
                .map(result -> result.warnings().stream().map(Diagnostic::code).toList())
                .containsExactly(List.of("SUPERSEDED"), List.of("STOPPED"), List.of(), List.of());
        assertThat(makespan(deployment.awaitResult(superseded)))
                .isGreaterThan(makespan(deployment.awaitResult(newest)));
    }

    private Source send(String key, Request request) {
        Source source = deployment.send(key, deployment.encode(request, Framing.AVRO));
        deployment.expect(source, request);
        return source;
    }

    private FlowshopClient connect() {
        return FlowshopClient.builder(deployment.kafka().bootstrapServers())
                .topicPrefix(deployment.topics().prefix())
                .connect();
    }

    private static long makespan(Result result) {
        return result.scheduleOrThrow().makespan();
    }
}
