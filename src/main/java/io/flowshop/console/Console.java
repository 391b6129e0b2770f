package io.flowshop.console;

import io.flowshop.http.WebRequest;
import io.flowshop.http.WebResponse;
import io.flowshop.http.WebServer;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.report.html.Html;
import io.flowshop.report.html.Page;
import io.flowshop.wire.Wire;
import io.flowshop.wire.registry.RegistryUnavailableException;
import java.io.IOException;
import java.net.URI;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** A running console. It serves whether or not Kafka is up, and says so when it is not. */
public final class Console implements AutoCloseable {
    private static final Pattern RESULT_PATH = Pattern.compile("/results/(\\d{1,9})/(\\d{1,18})");

    private final KafkaAccess kafka;
    private final Wire wire;
    private final @Nullable ZoneId zone;
    private final RecentResults recent = new RecentResults();
    private final ResultFeed feed;
    private final WebServer server;

    private Console(KafkaAccess kafka, Wire wire, @Nullable ZoneId zone, String host, int port) throws IOException {
        this.kafka = kafka;
        this.wire = wire;
        this.zone = zone;
        this.feed = new ResultFeed(kafka, wire, zone, recent);
        this.server = WebServer.start(host, port, this::route);
    }

    /** See {@link WebServer#start}. Without a zone, each result is shown in its own. */
    public static Console start(KafkaAccess kafka, Wire wire, @Nullable ZoneId zone, String host, int port)
            throws IOException {
        var console = new Console(kafka, wire, zone, host, port);
        console.feed.start();
        return console;
    }

    public URI uri() {
        return server.uri();
    }

    /** Completes when the console is closed, or exceptionally with what made it give up, such as a bad setting. */
    public CompletableFuture<Void> ended() {
        return feed.ended();
    }

    @Override
    public void close() {
        server.close();
        feed.close();
    }

    private WebResponse route(WebRequest request) {
        if (request.foreignHost()) {
            return refusal(403, "Wrong host", "Open this console as localhost or 127.0.0.1.");
        }
        if (request.path().equals("/")) {
            return page(200, ConsolePages.list(recent.rows(), feed.problem(), ListQuery.of(request.query()), zone));
        }
        Matcher place = RESULT_PATH.matcher(request.path());
        return place.matches()
                ? result(Integer.parseInt(place.group(1)), Long.parseLong(place.group(2)))
                : refusal(404, "No such page", "The list of results is at /.");
    }

    /** One at a time, since the largest result and its request take hundreds of megabytes to draw. */
    private synchronized WebResponse result(int partition, long offset) {
        try (var lookup = new AnswerLookup(kafka, wire)) {
            return lookup.find(partition, offset)
                    .map(record ->
                            page(200, ConsolePages.answer(lookup.answer(record), standing(record, lookup), zone)))
                    .orElseGet(() -> refusal(404, "No such result", "Kafka does not hold it, or holds it no longer."));
        } catch (KafkaException outage) {
            return refusal(503, "Try again shortly", KafkaProblems.describe(outage, kafka));
        } catch (RegistryUnavailableException outage) {
            return refusal(503, "Try again shortly", String.valueOf(outage.getMessage()));
        }
    }

    private Optional<RecentResults.Row> standing(ConsumerRecord<byte[], byte[]> record, AnswerLookup lookup) {
        RecentResults.Row known = recent.row(RecentResults.Entry.of(record, wire, zone));
        return known.superseded() ? Optional.of(known) : lookup.standing(record, known.entry());
    }

    private static WebResponse refusal(int status, String title, String text) {
        return page(status, ConsolePages.message(title, text));
    }

    private static WebResponse page(int status, Html page) {
        return WebResponse.of(status, "text/html", page.toString())
                .withHeader("Content-Security-Policy", Page.POLICY + "; frame-ancestors 'none'")
                .withHeader("Referrer-Policy", "no-referrer");
    }
}
