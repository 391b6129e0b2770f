package io.flowshop.board;

import static io.flowshop.board.RunningBoard.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.client.FlowshopClient;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.solver.Solver;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.TestBroker;
import io.flowshop.testing.WorkerSettingsBuilder;
import io.flowshop.validation.Limits;
import io.flowshop.worker.TopicCreation;
import io.flowshop.worker.Worker;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** src/test/browser goes through a planner's day. */
class BoardServerTest {
    private static final String TABLE = "job,step,machine,duration\nA,1,saw,30\nB,1,saw,20\n";
    private static final String CANCEL = "{'kind': 'cancel', 'job': 'A', 'title': 'Cancel A'}";

    @TempDir
    private Path folder;

    @Test
    void refusesOtherOriginsOtherHostsAndStalePages() throws Exception {
        try (var board = new RunningBoard(folder)) {
            HttpRequest.Builder stale = board.asPage("file?name=other.csv", TABLE);
            board.post("file?name=week.csv", TABLE);

            assertThat(send(stale).statusCode()).isEqualTo(409);
            assertThat(send(board.asPage("edit", CANCEL).header("Origin", "http://localhost:1"))
                            .statusCode())
                    .isEqualTo(403);
            try (var socket = new Socket(
                    InetAddress.getLoopbackAddress(), board.server.uri().getPort())) {
                socket.getOutputStream()
                        .write("GET /state HTTP/1.1\r\nHost: rebound.example\r\nConnection: close\r\n\r\n"
                                .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .startsWith("HTTP/1.1 403");
            }
            assertThat(send(board.request("board/Board.class")).statusCode()).isEqualTo(404);
            assertThat(board.state().has("proposal")).isFalse();
            assertThat(board.state().at("/inForce/name").asText()).isEqualTo("week");
        }
    }

    @Test
    void withATokenEveryRequestMustBringIt() throws Exception {
        try (var board = new RunningBoard(folder, Engine.of(new Solver()), "open:sesame")) {
            Function<String, String> basic =
                    pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));

            assertThat(send(board.request("state")).statusCode()).isEqualTo(401);
            assertThat(send(board.request("state").header("Authorization", basic.apply("me:open")))
                            .statusCode())
                    .isEqualTo(401);
            assertThat(send(board.request("state").header("Authorization", basic.apply("me:open:sesame")))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void badInputIsExplainedAndChangesNothing() throws Exception {
        try (var board = new RunningBoard(folder)) {
            board.post("file?name=week.csv", TABLE);
            board.post("file?name=huge.csv", "x".repeat(Limits.MAX_REQUEST_BYTES + 1));
            assertThat(board.state().at("/upload/mistakes/0/message").asText()).contains("limit of 16 MiB");

            var refusals = Map.of(
                    "{'kind': 'cancel', 'job': 'Z'}", "There is no order 'Z'",
                    "{'kind': 'now', 'time': '2027-03-01T06:00'}", "from 2027-03-06 06:00 on",
                    "{'kind': 'now', 'time': '2027-03-28T02:30'}", "the clocks skip it",
                    "{'kind': 'order', 'job': 'A', 'cells': {'due': 'soon'}}", "neither a number nor a date",
                    "{'kind': 'downtime', 'name': 'saw', 'from': '2027-03-08T09:00', 'to': '2027-03-08T08:00'}",
                            "is not after From",
                    "{'kind': 'progress', 'operations': [{'job': 'A', 'step': 1}], 'machine': 'saw', 'pieces': 5}",
                            "has no Quantity");
            for (var refusal : refusals.entrySet()) {
                assertThat(send(board.asPage("edit", refusal.getKey())).body()).contains(refusal.getValue());
            }
            assertThat(board.state().has("proposal")).isFalse();
        }
    }

    @Test
    void aStepThatCannotBeSavedStaysAProposal() throws Exception {
        try (var board = new RunningBoard(folder)) {
            board.post("file?name=week.csv", TABLE);
            board.post("edit", CANCEL);
            Path obstacle = Files.createDirectory(folder.resolve("board.json.tmp"));

            assertThat(send(board.asPage("accept", "{}")).body()).contains("the plan in force stays as it was");
            assertThat(board.state().at("/inForce/orders")).hasSize(2);
            Files.delete(obstacle);
            board.post("accept", "{}");
        }
        try (var board = new RunningBoard(folder)) {
            assertThat(board.state().at("/inForce/orders")).hasSize(1);
            assertThatThrownBy(() -> BoardFolder.open(folder)).hasMessageContaining("Another board is running");
        }
    }

    @Test
    void theSameFileResumesTheBoardAndAChangedOneIsProposed() throws Exception {
        try (var board = new RunningBoard(folder)) {
            board.post("file?name=week.csv", TABLE);
            board.accept(CANCEL);
            board.server.resumeOrPlan("week.csv", new ByteArrayInputStream(TABLE.getBytes(UTF_8)));
            assertThat(board.state().has("proposal")).isFalse();

            board.server.resumeOrPlan("week.csv", new ByteArrayInputStream((TABLE + "C,1,saw,5").getBytes(UTF_8)));
            assertThat(board.state().at("/proposal/orders")).hasSize(3);
            assertThat(board.state().at("/inForce/orders")).hasSize(1);
        }
    }

    @Test
    void aNewerExportCarriesThePlanOnUnderTheHeadingsMatchedBefore() throws Exception {
        String export = "Auftrag,step,machine,duration\nA,1,saw,30\nB,1,saw,20\n";
        try (var board = new RunningBoard(folder)) {
            board.post("file?name=monday.csv", export + "Gone,1,drill,90\n");
            board.post("read", "{'headings': {'Auftrag': 'order'}, 'start': '2027-03-01T06:00'}");
            board.accept(
                    "{'kind': 'pin', 'operations': [{'job': 'B', 'step': 1, 'machine': 'saw'}], 'machine': 'saw', 'time': '2027-03-01T09:00'}");
            board.post("edit", "{'kind': 'now', 'time': '2027-03-01T07:00'}");
            assertThat(send(board.asPage("file?name=later.csv", export)).body()).contains("Accept or discard");
            board.post("accept", "{}");

            board.post("file?name=later.csv", export + "C,1,saw,5\n");
            JsonNode chart = board.state().at("/proposal/chart");
            assertThat(chart.path("jobs").findValuesAsText("id")).containsExactly("C", "B");
            assertThat(chart.at("/lanes/0/bars").findValuesAsText("start")).containsExactly("60", "180");

            board.post("read", "{'headings': {'Auftrag': 'order'}, 'afresh': 'on'}");
            assertThat(board.state().at("/proposal/chart/jobs")).hasSize(3);
            assertThat(board.state().at("/proposal/chart").findValues("state")).isEmpty();
        }
    }

    @Test
    void aTableOfOrdersTakesThePlaceOfThePlantsOwn() throws Exception {
        try (var board = new RunningBoard(folder)) {
            board.post("template", "{'kind': 'sheet-metal'}");
            board.accept("{'kind': 'now', 'time': '2027-03-12T13:00'}");
            board.post("file?name=orders.csv", "Order;Product;Quantity\nWO-101;Shelf;120\nNew;Dor;5\n");
            assertThat(board.state().at("/upload/mistakes").toString()).contains("row 3", "Did you mean 'Door'");

            board.post("file?name=orders.csv", "Order;Product;Quantity\nWO-101;Shelf;120\nNew;Door;5\n");
            board.post("accept", "{}");
            JsonNode plan = board.state().path("inForce");
            assertThat(plan.path("orders")).extracting(JsonNode::asText).containsExactly("WO-101", "New");
            assertThat(plan.at("/chart/jobs").findValuesAsText("id")).containsExactly("New");
        }
    }

    /** Every later release must open this folder. */
    @Test
    void opensAFolderOfTheFirstFormat() throws Exception {
        Path stored = Path.of("src/test/resources/io/flowshop/board/format-1");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file)));
            }
        }
        try (var board = new RunningBoard(folder)) {
            JsonNode state = board.state();
            assertThat(state.at("/history/steps")).hasSize(3);
            assertThat(state.at("/inForce/chart/now").asLong()).isEqualTo(180);
            assertThat(state.at("/inForce/chart").findValuesAsText("state")).contains("pinned", "running");
            assertThat(state.at("/inForce/chart/lanes/0/downtime/0/end").asLong())
                    .isEqualTo(420);

            board.post("step", "{'position': 3}");
            board.accept("{'kind': 'now', 'time': '2027-03-08T12:00'}");
            assertThat(board.state().at("/inForce/orders"))
                    .extracting(JsonNode::asText)
                    .contains("Rush");
        }
        Files.writeString(folder.resolve("board.json"), "{\"format\": 2}");
        assertThatThrownBy(() -> BoardFolder.open(folder)).hasMessageContaining("A later release");
    }

    @Test
    void theWorkersSendInterimPlansAndCanBeStopped() throws Exception {
        KafkaAccess kafka = TestBroker.shared().newDeployment();
        try (var worker = new Worker(new WorkerSettingsBuilder(kafka)
                                .topicCreation(new TopicCreation(true, 1, null, null))
                                .build())
                        .start();
                var client = FlowshopClient.builder(kafka.bootstrapServers())
                        .topicPrefix(kafka.topics().prefix())
                        .connect()) {
            worker.awaitReady(Deployment.PATIENCE);
            Engine workers = Engine.ofWorkers(client);
            Engine endless = (request, listener, stop) ->
                    workers.solve(request.withTimeLimit(Duration.ofMinutes(5)), listener, stop);
            try (var board = new RunningBoard(folder, endless, null)) {
                board.post("template", "{'kind': 'sheet-metal'}");
                assertThat(board.state(state -> state.has("proposal")).has("search"))
                        .isTrue();
                send(board.request("stop").POST(HttpRequest.BodyPublishers.noBody()));

                JsonNode plan = board.state().path("inForce");
                assertThat(plan.path("name").asText()).isEqualTo("sheet-metal");
                assertThat(plan.path("notes").findValuesAsText("code")).contains("STOPPED");
            }
        }
    }
}
