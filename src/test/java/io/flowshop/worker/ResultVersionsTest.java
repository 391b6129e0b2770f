package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.broker.Ports;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Breach;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import io.flowshop.testing.SmallRequests;
import io.flowshop.testing.TestBroker;
import io.flowshop.wire.FakeRegistry;
import io.flowshop.wire.Wire;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.registry.SchemaRegistry;
import io.flowshop.worker.answer.Solving;
import io.micrometer.core.instrument.Clock;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ResultVersionsTest {
    private static final Request LABELLED = quick("labelled")
            .withShop(SmallRequests.shop(0)
                    .withJobs(List.of(Job.of("a", Option.of("M1", 2), Option.of("P1", 3))
                            .withLabels(Map.of("customer", "north")))));

    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 1);

    @Test
    void eachAnswerHasTheVersionThatItsRequestIsOwedWhateverItsLaneAndStatus() {
        UnaryOperator<Solving> faulty = solver -> (request, watch) -> {
            if (request.seed() == 13) {
                throw new IllegalStateException("A bug");
            }
            return solver.solve(request, watch);
        };
        Rig.ready(rig.launch(
                rig.settings().resultFormat(Framing.AVRO_RAW),
                new Interceptors(faulty, UnaryOperator.identity(), Clock.SYSTEM)));

        List<Source> first = List.of(
                deployment.send(quick("a")),
                deployment.send(search("b"), Framing.JSON, 0),
                deployment.send(LABELLED.withResultVersion(1)),
                deployment.send("unreadable", new byte[1]),
                deployment.send("invalid", "{\"jobs\": 1}".getBytes(UTF_8)));
        List<Source> second = List.of(
                deployment.send(LABELLED),
                deployment.send(LABELLED, Framing.JSON, 0),
                deployment.send(search("b").withResultVersion(2)),
                deployment.send("failed", deployment.encode(LABELLED.withSeed(13), Framing.AVRO)),
                deployment.send("invalid", "{\"jobs\": 1, \"now\": 5}".getBytes(UTF_8)));

        assertThat(first).map(this::versionHeader).containsOnly("none");
        assertThat(second).map(this::versionHeader).containsOnly("2");
        assertThat(deployment.records(deployment.topics().schedules()))
                .allMatch(record ->
                        HeaderValues.requestTimestamp(record.headers()).isPresent());
        ExactlyOnce.assertHolds(deployment);
    }

    @Test
    void aBreachAndAdviceReachTheTopicInTheVersionThatIsOwed() {
        rig.start(rig.settings());
        Request overdue = LABELLED.withAlgorithm(Algorithm.AUTO)
                .withShop(LABELLED.shop()
                        .withJobs(List.of(LABELLED.shop().jobs().get(0).withDeadline(1L))));

        Source third = deployment.send(overdue);
        Source second = deployment.send(overdue.withResultVersion(2));
        Source advised = deployment.send(search("advised").withQuestion(Question.ADVISE));

        assertThat(List.of(third, second, advised)).map(this::versionHeader).containsExactly("3", "2", "3");
        assertThat(read(third).scheduleOrThrow().breaches())
                .extracting(Breach::by)
                .containsExactly(4L);
        assertThat(read(second).status()).isEqualTo(Status.FEASIBLE);
        assertThat(read(second).warnings()).extracting(Diagnostic::code).contains("BREACH");
        assertThat(read(advised).advice()).isNotEmpty();
        ExactlyOnce.assertHolds(deployment);
    }

    private Result read(Source source) {
        return new Wire(null).readResult(deployment.awaitResultRecord(source).value(), Headers.NONE);
    }

    @Test
    void aPinnedVersionHoldsEvenWhenAnotherIsAskedFor() {
        rig.start(rig.settings().resultFormat(Framing.JSON).resultVersion(1));

        var record = deployment.awaitResultRecord(deployment.send(LABELLED.withResultVersion(2)));

        assertThat(new String(record.value(), UTF_8)).contains("makespan").doesNotContain("objectives", "pauses");
    }

    @Test
    void theSecondSchemaIsRegisteredWhenARequestNeedsItAndBeforeThatIsSolved() throws IOException {
        try (var registry = new FakeRegistry()) {
            String results = "/subjects/" + deployment.topics().schedules() + "-value";
            registry.answer(results, 200, Map.of("id", 1));
            registry.answer("/subjects/" + deployment.topics().metrics() + "-value", 200, Map.of("id", 9));
            URI address = URI.create("http://" + Ports.LOOPBACK + ":" + registry.port());
            Worker worker = rig.start(rig.settings().registry(SchemaRegistry.at(address, new Properties())));
            registry.answer(results, 503, Map.of());

            deployment.send(quick("before"));
            deployment.send(LABELLED);
            eventually(() -> worker.health().whyNotReady().toString(), why -> why.contains("registry"));
            assertThat(rig.gate().started()).doesNotContain("labelled");
            registry.answer(results, 200, Map.of("id", 2));
            deployment.send(quick("after"));

            assertThat(eventually(
                            () -> deployment.records(deployment.topics().schedules()), found -> found.size() == 3))
                    .map(record -> ByteBuffer.wrap(record.value()).getInt(1))
                    .containsExactly(1, 2, 1);
        }
    }

    private String versionHeader(Source source) {
        return HeaderValues.text(deployment.awaitResultRecord(source).headers(), "flowshop-schema-version")
                .orElse("none");
    }
}
