package io.flowshop.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.Resources;
import io.flowshop.http.WebRequest;
import io.flowshop.http.WebResponse;
import io.flowshop.http.WebServer;
import io.flowshop.model.Diagnostic;
import io.flowshop.tables.dispatch.DispatchReader;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.writing.PlantTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running board: its page, and the routes that the page uses. */
public final class BoardServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BoardServer.class);

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final Pattern ASSET = Pattern.compile("(board|report/html)/[a-z]+\\.(js|css)");
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String STALE =
            "The plan has been changed in another window, so this was not done. Look at it as it is now, and try again.";
    private static final Duration LONGEST_POLL = Duration.ofSeconds(20);
    private static final int MOST_FIELD_BYTES = 1 << 20;

    private final BoardFolder folder;
    private final Board board;
    private final Clock clock;
    private final @Nullable String token;
    private final WebServer server;

    /**
     * Starts to serve. See {@link WebServer#start}.
     *
     * @param clock in the zone of plants that name none
     * @param token which every request must then bring
     */
    public BoardServer(BoardFolder folder, Engine engine, Clock clock, String host, int port, @Nullable String token)
            throws IOException {
        this.folder = folder;
        this.clock = clock;
        this.token = token;
        board = new Board(folder, engine, clock);
        server = WebServer.start(
                host,
                port,
                List.of("GET", "HEAD", "POST"),
                request -> guarded(request).withHeader("Content-Security-Policy", POLICY));
    }

    public URI uri() {
        return server.uri();
    }

    /** Plans a file, unless the board has come from it. If there is a plan in force, the new one is a proposal. */
    public void resumeOrPlan(String name, InputStream in) throws IOException {
        board.resumeOrPlan(Upload.of(name, in));
    }

    @Override
    public void close() {
        server.close();
        board.close();
    }

    private WebResponse guarded(WebRequest request) {
        if (token == null && request.foreignHost()) {
            return WebResponse.text(403, "Open this board as localhost or 127.0.0.1.");
        }
        if (token != null && !brings(request, token)) {
            return WebResponse.text(401, "Sign in with any name, and the board's token as the password.")
                    .withHeader("WWW-Authenticate", "Basic realm=\"Flowshop board\", charset=\"UTF-8\"");
        }
        String origin = request.header("Origin");
        if (request.isPost()
                && !origin.isEmpty()
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.header("Host"))) {
            return WebResponse.text(403, "Only the board's own page may change it.");
        }
        try {
            return request.isPost() ? post(request) : get(request);
        } catch (TableException refusal) {
            return json(422, Map.of("problems", refusal.errors()));
        } catch (IllegalArgumentException | JacksonException refusal) {
            return problem(422, String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            LOG.error("Could not use {}", folder.path(), e);
            return problem(
                    500, "The board cannot use its folder, so the plan in force stays as it was: " + e.getMessage());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            return problem(503, "The board is stopping.");
        }
    }

    private static boolean brings(WebRequest request, String token) {
        try {
            String pair = new String(
                    Base64.getDecoder().decode(request.header("Authorization").replaceFirst("(?i)^Basic ", "")), UTF_8);
            return MessageDigest.isEqual(
                    token.getBytes(UTF_8), pair.substring(pair.indexOf(':') + 1).getBytes(UTF_8));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private WebResponse get(WebRequest request) throws IOException, InterruptedException {
        String path = request.path().replaceFirst("^/", "");
        return switch (path) {
            case "" -> {
                String chart = Resources.text("report/html/patterns.html") + Resources.text("report/html/chart.html");
                yield WebResponse.of(
                        200, "text/html", Resources.text("board/index.html").replace("<!-- chart -->", chart));
            }
            case "state" -> {
                BoardView view = board.await(request.query("after"), LONGEST_POLL);
                yield json(200, view.json(folder.path(), request.query("known")));
            }
            case "names" -> {
                Upload upload = board.await("", Duration.ZERO).upload();
                yield json(200, upload == null ? List.of() : upload.unknownNames());
            }
            case BoardFolder.PLAN, BoardFolder.PLANT -> WebResponse.file(WORKBOOK, board.file(path));
            default ->
                ASSET.matcher(path).matches() && Resources.class.getResource(path) != null
                        ? WebResponse.of(
                                200, path.endsWith(".js") ? "text/javascript" : "text/css", Resources.text(path))
                        : WebResponse.text(404, "No such page. The board is at /.");
        };
    }

    /** The body is read before the board is locked. */
    private WebResponse post(WebRequest request) throws IOException, TableException {
        if (request.path().equals("/stop")) {
            board.stop();
            return json(200, Map.of());
        }
        Board.Action action = request.path().matches("/file|/list") ? fileAction(request) : action(request);
        return board.ifCurrent(request.header("Flowshop-Revision"), action)
                .map(revision -> json(200, Map.of("revision", revision)))
                .orElseGet(() -> problem(409, STALE));
    }

    private Board.Action fileAction(WebRequest request) throws IOException {
        Upload file = Upload.of(request.query("name"), request.body());
        return request.path().equals("/list") || isList(file) ? () -> board.report(file) : () -> board.plan(file);
    }

    private Board.Action action(WebRequest request) throws IOException {
        JsonNode fields = BoardView.JSON.readTree(request.body().readNBytes(MOST_FIELD_BYTES));
        return switch (request.path()) {
            case "/template" -> () -> board.plan(template(fields.path("kind").asText()));
            case "/read" -> () -> board.readAgain(fields);
            case "/edit" -> () -> board.change(fields);
            case "/accept" -> board::accept;
            case "/discard" -> board::discard;
            case "/take-back" -> board::takeBack;
            case "/dismiss" -> board::dismiss;
            case "/step" -> () -> board.goTo(fields.path("position").asInt());
            default -> throw new IllegalArgumentException("The board has no such action. Reload the page.");
        };
    }

    private Upload template(String kind) throws IOException {
        PlantTemplate template = PlantTemplate.ofKind(kind)
                .orElseThrow(() -> new IllegalArgumentException("There is no such template."));
        byte[] workbook = template.workbook(LocalDate.now(clock).plusDays(1), clock.getZone());
        return new Upload(
                template.kind() + ".xlsx",
                workbook,
                BoardView.JSON.createObjectNode().put("afresh", "on"));
    }

    private static boolean isList(Upload file) throws IOException {
        try {
            return DispatchReader.isWrittenPlan(file.file());
        } catch (TableException saidWhenItIsPlanned) {
            return false;
        }
    }

    private static WebResponse problem(int status, String message) {
        return json(status, Map.of("problems", List.of(new Diagnostic("", "", message))));
    }

    private static WebResponse json(int status, Object value) {
        try {
            return WebResponse.of(status, "application/json", BoardView.JSON.writeValueAsString(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
