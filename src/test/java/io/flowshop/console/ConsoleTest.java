package io.flowshop.console;

import static io.flowshop.testing.Deployment.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.report.Answer;
import io.flowshop.report.SampleAnswers;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.TestBroker;
import io.flowshop.wire.framing.Framing;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static final String WITHOUT_REQUEST = "cannot be read from Kafka any more";

    private final KafkaAccess kafka = TestBroker.shared().newDeployment();
    private final Deployment deployment = new Deployment(kafka);
    private final Answer answer = SampleAnswers.factory(null);
    private Console console;

    @BeforeEach
    void start() throws IOException {
        console = Console.start(kafka, deployment.wire(), ZoneOffset.UTC, "127.0.0.1", 0);
    }

    @AfterEach
    void stop() {
        console.close();
        deployment.close();
    }

    @Test
    void waitsForTheTopicWithoutCreatingItAndThenListsWhatItCanRead() {
        eventually(() -> get("/").contains("does not exist yet"));
        assertThat(Deployment.get(deployment.admin().listTopics().names()))
                .doesNotContain(kafka.topics().schedules());

        createTopics();
        deployment.send(new ProducerRecord<>(kafka.topics().schedules(), new byte[] {1, 2, 3}));
        String path = publish(SampleAnswers.rejected().result());
        String list = eventually(() -> get("/"), page -> page.contains(">typo</a>"));
        assertThat(list).contains(path.substring(1), "Offset 0 of partition 0 is left out");
        assertThat(eventually(() -> get(path), page -> page.contains(" 200 "))).contains("UNKNOWN_MACHINE");
    }

    @Test
    void drawsTheRequestOnlyWhileKafkaHasTheRightOne() throws IOException {
        createTopics();
        Source source = deployment.send(answer.request());
        String path = publish(answer.result().withSource(source));
        assertThat(get(path))
                .contains("\"downtime\":[{\"start\":0,\"end\":60}]")
                .doesNotContain(WITHOUT_REQUEST);

        Source other = deployment.send(SampleAnswers.named("week-10", 5, null).request());
        assertThat(get(publish(answer.result().withSource(other)))).contains(WITHOUT_REQUEST);

        var partition = new TopicPartition(source.topic(), source.partition());
        Deployment.get(deployment
                .admin()
                .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(1)))
                .all());
        assertThat(get(path)).contains(WITHOUT_REQUEST, "\"machine\":\"M1\"");
        assertThat(get("/results/0/99")).startsWith("HTTP/1.1 404");
    }

    @Test
    void marksSupersededPlansAndFilters() throws IOException {
        createTopics();
        String current = publish(answer.result(), "line-1", 2_000);
        String old = publish(answer.result(), "line-1", 1_000);
        var warning = new Diagnostic("SUPERSEDED", "", "A newer request has come.");
        String cutShort = publish(answer.result().withWarnings(List.of(warning)), "line-2", 1_000);
        eventually(() -> get("/").contains(cutShort.substring(1)));

        assertThat(listed("/?current")).containsExactly(current);
        assertThat(listed("/?q=LINE-1+feasible")).containsExactlyInAnyOrder(current, old);
        assertThat(get("/?q=%27%3E%3Cb%3E")).contains("No result passes", "value='&#39;&gt;&lt;b&gt;'");
        assertThat(get(old)).contains("This plan is superseded", "href='../.." + current + "'");
        assertThat(get(current)).doesNotContain("This plan is superseded");
    }

    @Test
    void knowsAPlanForSupersededThoughItHasSeenNeitherItNorItsSuccessor() throws IOException {
        console.close();
        createTopics();
        String old = publish(answer.result(), "line-1", 1_000);
        String current = publish(answer.result(), "line-1", 2_000);
        try (var producer = kafka.producer(Map.of())) {
            for (int filler = 0; filler <= ResultFeed.LOOK_BACK; filler++) {
                var unused = producer.send(new ProducerRecord<>(kafka.topics().schedules(), new byte[] {1}, null));
            }
        }
        start();

        assertThat(get(old)).contains("This plan is superseded", "href='../.." + current + "'");
        assertThat(get(current)).doesNotContain("<strong class='stale'>");
    }

    @Test
    void servesOnlyReadsAddressedToLoopbackUnderAStrictPolicy() throws IOException {
        assertThat(get("/"))
                .containsIgnoringCase("\r\nContent-Security-Policy: default-src 'none';")
                .doesNotContain("unsafe-");
        assertThat(send("GET", "/", "rebound.example")).startsWith("HTTP/1.1 403");
        assertThat(send("GET", "/", "localhost.example")).startsWith("HTTP/1.1 403");
        assertThat(send("POST", "/", "localhost")).startsWith("HTTP/1.1 405");
        assertThat(get("/results/x")).startsWith("HTTP/1.1 404");
    }

    private void createTopics() {
        deployment.createTopic(kafka.topics().requests(), 1, 1 << 20);
        deployment.createTopic(kafka.topics().schedules(), 1, 1 << 20);
    }

    private String publish(Result result) {
        return publish(result, result.requestId(), 0);
    }

    private String publish(Result result, String key, long requestTime) {
        String topic = kafka.topics().schedules();
        var record = new ProducerRecord<>(
                topic, key.getBytes(StandardCharsets.UTF_8), deployment.wire().write(result, 2, Framing.AVRO, topic));
        record.headers().add(HeaderValues.ofText(HeaderValues.REQUEST_TIMESTAMP, Long.toString(requestTime)));
        Source place = deployment.send(record);
        return "/results/" + place.partition() + "/" + place.offset();
    }

    private List<String> listed(String path) throws IOException {
        return Pattern.compile("href='(results/[0-9/]+)'")
                .matcher(get(path))
                .results()
                .map(link -> "/" + link.group(1))
                .toList();
    }

    private String get(String path) throws IOException {
        return send("GET", path, "localhost");
    }

    /** The JDK's client does not let its caller choose the Host header. */
    private String send(String method, String path, String host) throws IOException {
        try (var socket = new Socket(console.uri().getHost(), console.uri().getPort())) {
            String request = method + " " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
