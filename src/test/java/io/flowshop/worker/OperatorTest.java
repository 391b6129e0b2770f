package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.search;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.SmallRequests;
import io.flowshop.testing.TestBroker;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.worker.answer.Replies;
import io.flowshop.worker.offsets.Checkpoint;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What an operator sets, and what they get to see. */
class OperatorTest {
    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
    private static final Map<String, String> COMPACT = Map.of("cleanup.policy", "compact");

    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 1);

    @Test
    void theSenderIsInTheLogAndTheRecordAndTheFirstPlantsHaveLabels() {
        Worker worker = rig.start(rig.settings().reporting(new Reporting(2, Pattern.compile("^(.+)/"), 2)));
        Job job =
                Job.of("j", Option.of("M1", 2), Option.of("P1", 3)).withDue(1L).withDeadline(2L);
        Request late = Request.of("late", SmallRequests.shop(0).withJobs(List.of(job)))
                .withObjective(Objective.TOTAL_TARDINESS);
        Stream.of("north/1", "south/1", "west/1", "north/2", "nameless")
                .forEach(key -> deployment.send(key, deployment.encode(late, Framing.AVRO)));
        try (var log = new LogLines(Replies.class)) {
            deployment.send(
                    "west/2",
                    new byte[1],
                    new RecordHeader("kafka_correlationId", new byte[] {0, -1}),
                    HeaderValues.ofText("traceparent", "00-" + TRACE + "-00f067aa0ba902b7-01"));

            assertThat(log.await("REJECTED").getMDCPropertyMap())
                    .contains(entry("key", "west/2"), entry("correlationId", "00ff"), entry("traceId", TRACE));
        }
        List<Metrics> records = eventually(deployment::metrics, found -> found.size() == 6);
        assertThat(records.get(0).quality()).isEqualTo(new Metrics.Quality("TOTAL_TARDINESS", 4, 4, 0, 1, 1, null));
        assertThat(records.get(5).sender()).isEqualTo(new Metrics.Sender("west/2", "00ff", TRACE, "west"));
        assertThat(worker.meters().scrape())
                .contains(
                        "flowshop_late_jobs_sum{lane=\"quick\",plant=\"north\"} 2",
                        "flowshop_breaches_sum{lane=\"quick\",plant=\"south\"} 1",
                        "flowshop_objective_gap_percent_count{lane=\"quick\",objective=\"TOTAL_TARDINESS\",plant=\"north\"} 2",
                        "flowshop_queue_wait_seconds_count{lane=\"quick\",plant=\"other\"} 3")
                .doesNotContain("west");
    }

    @Test
    @SuppressWarnings("FutureReturnValueIgnored") // The count of those forwarded shows a failure.
    void neitherALongTimeoutNorALargePollIsInTheWayAndACompactedTopicIsNamed() {
        deployment.createTopic(deployment.topics().schedules(), 1, COMPACT);
        deployment.createTopic(deployment.topics().requests(), 1, Map.of());
        try (var producer = deployment.kafka().producer(Map.of())) {
            byte[] held = deployment.encode(search("held"), Framing.AVRO);
            for (int i = 0; i < 1_200; i++) { // Their offsets would take more than the 4 KiB that a commit may.
                producer.send(new ProducerRecord<>(deployment.topics().requests(), held));
            }
        }
        try (var log = new LogLines(ClusterDiagnosis.class)) {
            Worker worker = rig.start(rig.settings(Map.of("request.timeout.ms", "60000", "max.poll.records", "5000")));

            log.await(deployment.topics().schedules() + " is compacted");
            eventually(() -> Rig.meter(worker, "flowshop.forwarded") == 1_200);
            eventually(
                    () -> Checkpoint.of(deployment
                                    .commits("search")
                                    .get(new TopicPartition(deployment.topics().searches(), 0)))
                            .open()
                            .size(),
                    open -> open == 200);
        }
    }

    @Test
    void aWorkerDoesNotStartOnCompactedSearches() {
        deployment.createTopic(deployment.topics().searches(), 1, COMPACT);

        assertThat(rig.launch(rig.settings(), Interceptors.REAL).ended())
                .failsWithin(Deployment.PATIENCE)
                .withThrowableThat()
                .withMessageContainingAll(deployment.topics().searches(), "cleanup.policy");
    }
}
