package io.flowshop.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers requests with a function: GET and HEAD, and POST if it is asked to. */
public final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

    static {
        // A thread for each connection keeps a stalled client from delaying a probe, and these bound the threads.
        System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", "256");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "120");
        // Otherwise a short body waits 40 ms for the acknowledgement of its headers.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer server;
    private final List<String> methods;
    private final Function<WebRequest, WebResponse> routes;

    /** That of whoever made the server. A pool replaces its own threads, so they need no restarting. */
    private final ThreadGroup callers = Thread.currentThread().getThreadGroup();

    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(callers, task, "flowshop-http");
        thread.setDaemon(true);
        return thread;
    });

    private WebServer(HttpServer server, List<String> methods, Function<WebRequest, WebResponse> routes) {
        this.methods = methods;
        this.server = server;
        this.routes = routes;
    }

    /**
     * Starts to serve.
     *
     * @param port 0 for any free one
     * @throws IOException with a message for the user, if it cannot listen there
     */
    public static WebServer start(String host, int port, Function<WebRequest, WebResponse> routes) throws IOException {
        return start(host, port, List.of("GET", "HEAD"), routes);
    }

    /** The same, for routes that take these methods. */
    public static WebServer start(String host, int port, List<String> methods, Function<WebRequest, WebResponse> routes)
            throws IOException {
        HttpServer server;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(host), port), 0);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(
                    "Cannot serve HTTP on " + host + ":" + port + " (" + e.getMessage()
                            + "). Choose another host or port.",
                    e);
        }
        var web = new WebServer(server, methods, routes);
        server.createContext("/", web::handle);
        server.setExecutor(web.threads);
        RestartingThreads.adoptFrom(server::start);
        return web;
    }

    /** Where this machine reaches the server, such as {@code http://127.0.0.1:8080/}. */
    public URI uri() {
        InetAddress bound = server.getAddress().getAddress();
        String host = (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
        try {
            return new URI("http", null, host, server.getAddress().getPort(), "/", null, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            WebResponse response = answer(exchange);
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            response.headers().forEach(exchange.getResponseHeaders()::set);
            byte[] body = response.body().array();
            if (body.length == 0 || exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(response.status(), -1);
            } else {
                exchange.sendResponseHeaders(response.status(), body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private WebResponse answer(HttpExchange exchange) {
        if (!methods.contains(exchange.getRequestMethod())) {
            return WebResponse.text(405, "Only " + String.join(" and ", methods) + " are served.")
                    .withHeader("Allow", String.join(", ", methods));
        }
        try {
            return routes.apply(
                    WebRequest.of(exchange, server.getAddress().getAddress().isLoopbackAddress()));
        } catch (RuntimeException e) {
            LOG.error("Could not answer {}", exchange.getRequestURI().getRawPath(), e);
            return WebResponse.text(500, "Flowshop could not answer. Its log says why.");
        }
    }
}
