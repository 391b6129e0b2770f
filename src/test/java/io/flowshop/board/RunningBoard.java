package io.flowshop.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.broker.Ports;
import io.flowshop.solver.Solver;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A board on a free port, and the requests that its page makes. */
public final class RunningBoard implements AutoCloseable {
    /** The Friday before the week that the templates then plan. */
    private static final Clock FRIDAY = Clock.fixed(Instant.parse("2027-03-05T12:00:00Z"), ZoneId.of("Europe/Berlin"));

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final BoardFolder folder;
    final BoardServer server;

    /** It only constructs, without a search. */
    public RunningBoard(Path folder) throws IOException {
        this(folder, (request, listener, stop) -> new Solver().solve(request.withTimeLimit(Duration.ZERO)), null);
    }

    RunningBoard(Path path, Engine engine, @Nullable String token) throws IOException {
        folder = BoardFolder.open(path);
        server = new BoardServer(folder, engine, FRIDAY, Ports.LOOPBACK, 0, token);
    }

    /** Once it is what is wanted. */
    JsonNode state(Predicate<JsonNode> isWanted) throws Exception {
        JsonNode state = BoardView.JSON.readTree(get("state"));
        while (!isWanted.test(state)) {
            JsonNode next = BoardView.JSON.readTree(
                    get("state?after=" + state.path("tick").asText()));
            assertThat(next.path("tick")).as("something happens").isNotEqualTo(state.path("tick"));
            state = next;
        }
        return state;
    }

    /** Once no search is running. */
    public JsonNode state() throws Exception {
        return state(state -> !state.has("search"));
    }

    public byte[] get(String path) throws Exception {
        return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    /** Does something that must succeed. The fields are JSON with single quotes. */
    public void post(String path, String fields) throws Exception {
        HttpResponse<String> response = send(asPage(path, fields));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    }

    public void accept(String edit) throws Exception {
        post("edit", edit);
        assertThat(state().path("failure")).isEmpty();
        post("accept", "{}");
    }

    HttpRequest.Builder asPage(String path, String fields) throws Exception {
        return request(path)
                .header("Flowshop-Revision", state().path("revision").asText())
                .POST(HttpRequest.BodyPublishers.ofString(fields.replace('\'', '"')));
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.uri().resolve(path));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() throws IOException {
        server.close();
        folder.close();
    }
}
