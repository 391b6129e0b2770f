package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.broker.Ports;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import io.flowshop.testing.SmallRequests;
import io.flowshop.testing.TestBroker;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.worker.answer.Solving;
import io.micrometer.core.instrument.Clock;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class WorkerTest {
    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 1);

    @Test
    void answersEveryFramingInOrderUnderTheRequestsKey() {
        rig.start(rig.settings().instanceId("press-1"));
        List<Source> sources = Stream.of(Framing.AVRO, Framing.AVRO_RAW, Framing.JSON)
                .map(framing -> deployment.send("line-3", deployment.encode(quick("a"), framing)))
                .toList();
        Source keyless = deployment.send(null, deployment.encode(quick("no-key"), Framing.AVRO));

        assertThat(deployment.awaitResultRecord(keyless).key()).asString(UTF_8).isEqualTo("no-key");
        assertThat(deployment.awaitResultRecord(sources.get(0)).key())
                .asString(UTF_8)
                .isEqualTo("line-3");
        assertThat(deployment.results()).extracting(Result::source).startsWith(sources.toArray(Source[]::new));
        assertThat(deployment.results())
                .extracting(result -> result.scheduleOrThrow().makespan())
                .containsOnly(8L);
        ExactlyOnce.assertHolds(deployment);
        assertThat(deployment.metrics()).extracting(Metrics::worker).containsOnly("press-1");
        assertThat(deployment.metrics())
                .as("of version 1")
                .extracting(Metrics::quality)
                .containsOnlyNulls();
    }

    @Test
    void copiesOnlyTheTracingAndCorrelationHeadersThroughEitherLane() {
        rig.start();
        Header[] copied = {
            HeaderValues.ofText("traceparent", "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01"),
            new RecordHeader("tracestate", null),
            new RecordHeader("kafka_correlationId", new byte[] {0, -1, -128})
        };
        List<Header> all = new ArrayList<>(List.of(copied));
        all.add(HeaderValues.ofText("other", "x"));
        all.add(HeaderValues.ofText("flowshop-source", "elsewhere 1 2 3 CREATE_TIME"));

        for (Request request : List.of(quick("a"), search("b"))) {
            Source source = deployment.send("k", deployment.encode(request, Framing.AVRO), all.toArray(Header[]::new));
            Header[] headers = deployment.awaitResultRecord(source).headers().toArray();
            assertThat(headers).startsWith(copied).hasSize(copied.length + 1);
            assertThat(headers[copied.length].key()).isEqualTo("flowshop-request-timestamp");
        }
    }

    @Test
    void badRecordsAreAnsweredAndDoNotStopTheirPartition() {
        Worker worker = rig.start();
        byte[] rubbish = {(byte) 0xC3, 1, 2};
        Source poison = deployment.send("poison", rubbish, HeaderValues.ofText("mine", "kept"));
        Source empty = deployment.send(null, new byte[0]);
        deployment.send("gone", null);
        Request nowhere =
                Request.of("invalid", SmallRequests.shop(0).withJobs(List.of(Job.of("j", Option.of("M9", 1)))));
        Source invalid = deployment.send("k", deployment.encode(nowhere, Framing.AVRO));
        deployment.send(quick("good"));

        ExactlyOnce.assertHolds(deployment);
        assertThat(deployment.awaitResult(poison).requestId()).isEqualTo("poison");
        assertThat(Stream.of(poison, empty, invalid).map(deployment::awaitResult))
                .extracting(Result::status)
                .containsOnly(Status.REJECTED);
        assertThat(deployment.awaitResult(invalid).errors())
                .extracting(Diagnostic::code)
                .contains("UNKNOWN_MACHINE");

        var letters =
                eventually(() -> deployment.records(deployment.topics().deadLetters()), found -> found.size() == 2);
        Headers headers = letters.get(0).headers();
        assertThat(letters.get(0).value()).isEqualTo(rubbish);
        assertThat(HeaderValues.text(headers, "mine")).contains("kept");
        assertThat(HeaderValues.text(headers, "kafka_dlt-original-topic")).contains(poison.topic());
        assertThat(HeaderValues.text(headers, "kafka_dlt-original-timestamp-type"))
                .contains("CreateTime");
        assertThat(headers.lastHeader("kafka_dlt-original-partition").value()).isEqualTo(new byte[4]);
        assertThat(headers.lastHeader("kafka_dlt-original-offset").value()).isEqualTo(new byte[8]);
        assertThat(HeaderValues.text(headers, "kafka_dlt-exception-message"))
                .contains(deployment.awaitResult(poison).errors().get(0).message());
        assertThat(Rig.meter(worker, "flowshop.tombstones")).isEqualTo(1);
        assertThat(Rig.meter(worker, "flowshop.dead.letters", "reason", "unreadable"))
                .isEqualTo(2);
    }

    @Test
    void aFaultOfOursGivesFailedAndADeadLetterThatPointsAtTheClientsRecord() {
        UnaryOperator<Solving> faulty = solver -> (request, watch) -> switch (request.requestId()) {
            case "bug" -> throw new ArithmeticException("/ by zero");
            case "greedy" -> throw new OutOfMemoryError("Java heap space");
            default -> solver.solve(request, watch);
        };
        Rig.ready(rig.launch(rig.settings(), new Interceptors(faulty, UnaryOperator.identity(), Clock.SYSTEM)));
        Source greedy = deployment.send("k", deployment.encode(quick("greedy"), Framing.AVRO));
        Source bug = deployment.send("k", deployment.encode(search("bug"), Framing.AVRO));
        deployment.send(quick("good"));

        ExactlyOnce.assertHolds(deployment);
        assertThat(deployment.awaitResult(bug))
                .extracting(Result::requestId, Result::status)
                .containsExactly("bug", Status.FAILED);
        assertThat(deployment.awaitResult(greedy).errors().get(0).message()).contains("larger heap");
        Headers letter = eventually(
                        () -> deployment.records(deployment.topics().deadLetters()), found -> found.size() == 2)
                .get(1)
                .headers();
        assertThat(HeaderValues.text(letter, "kafka_dlt-original-topic")).contains(bug.topic());
        assertThat(HeaderValues.text(letter, "kafka_dlt-original-timestamp-type"))
                .contains("CreateTime");
        assertThat(HeaderValues.number(letter, "kafka_dlt-original-offset")).contains(bug.offset());
        assertThat(HeaderValues.text(letter, "kafka_dlt-exception-fqcn")).contains("java.lang.ArithmeticException");
    }

    @Test
    void createsItsTopicsWithRoomForLargeMessagesAndWritesTheChosenFraming() {
        rig.start(rig.settings().topicCreation(TopicCreation.DEFAULT).resultFormat(Framing.JSON));

        for (String topic : deployment.topics().all()) {
            assertThat(deployment.topicSetting(topic, "max.message.bytes"))
                    .isEqualTo(topic.endsWith(".requests") ? "16777216" : "33554432");
        }
        for (String topic :
                List.of(deployment.topics().interim(), deployment.topics().saves())) {
            assertThat(deployment.topicSetting(topic, "retention.bytes")).isEqualTo("268435456");
            assertThat(deployment.topicSetting(topic, "cleanup.policy")).contains("delete");
        }
        assertThat(deployment.shares("quick")).containsExactly(12);
        assertThat(deployment.awaitResultRecord(deployment.send(quick("a"))).value())
                .asString(UTF_8)
                .startsWith("{\"requestId\":\"a\"");
    }

    @Test
    void waitsForTopicsThatItMayNotCreate() {
        Worker worker =
                rig.launch(rig.settings().topicCreation(new TopicCreation(false, 1, null, null)), Interceptors.REAL);
        eventually(
                () -> worker.health().whyNotReady().toString(),
                why -> why.contains(deployment.topics().searches()));

        deployment.topics().all().forEach(topic -> deployment.createTopic(topic, 1, 1 << 20));
        deployment.send(quick("a"));

        ExactlyOnce.assertHolds(deployment);
    }

    @Test
    void servesHealthAndMetersWithoutUsersText() throws Exception {
        Worker worker = rig.start();
        try (Endpoints routes = Endpoints.serve(worker, Ports.LOOPBACK, 0)) {
            deployment.send(quick("secret-order"));
            deployment.send(search("secret-plan"));
            ExactlyOnce.assertHolds(deployment);

            assertThat(get(routes, "health/live").statusCode()).isEqualTo(200);
            assertThat(get(routes, "health/ready").statusCode()).isEqualTo(200);
            assertThat(get(routes, "metrics").body())
                    .containsPattern("flowshop_requests_total\\{algorithm=\"RM3\",lane=\"quick\",status=\"\\w+\"} 1")
                    .contains(
                            "flowshop_requests_total{algorithm=\"AUTO\",lane=\"search\",status=\"OPTIMAL\"} 1",
                            "flowshop_queue_wait_seconds_bucket{lane=\"quick\",le=\"+Inf\"} 1",
                            "flowshop_solve_time_seconds_bucket{lane=\"search\",le=\"+Inf\"} 1",
                            "flowshop_gap_percent_bucket{lane=\"search\",le=\"0.1\"} 1",
                            "flowshop_forwarded_total 1",
                            "flowshop_ready 1",
                            "flowshop_lag{lane=\"search\"}",
                            "flowshop_in_flight{lane=\"quick\"}",
                            "flowshop_in_flight_size_bytes{lane=\"quick\"}",
                            "flowshop_rebalances_total{lane=\"quick\"}",
                            "flowshop_transactions_total{lane=\"quick\",outcome=\"aborted\"} 0",
                            "kafka_consumer_",
                            "kafka_producer_",
                            "flowshop_build_info{version=",
                            "jvm_memory_used_bytes")
                    .doesNotContain("secret");

            worker.close();
            assertThat(get(routes, "health/ready"))
                    .extracting(HttpResponse::statusCode, HttpResponse::body)
                    .containsExactly(503, "not ready\nThe worker is stopping.\n");
        }
    }

    private static HttpResponse<String> get(Endpoints routes, String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(routes.uri().resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
