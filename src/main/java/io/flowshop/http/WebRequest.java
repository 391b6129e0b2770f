package io.flowshop.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A GET or a HEAD, or a POST where the server takes those.
 *
 * @param path decoded, without the query
 * @param query decoded; of a repeated name, the first value
 * @param foreignHost the server is on loopback and the {@code Host} header names something else, as when a web page
 *     reaches it by rebinding its own domain
 * @param body of any length, so read no more than a limit
 */
public record WebRequest(
        String path,
        Map<String, String> query,
        boolean foreignHost,
        boolean isPost,
        Headers headers,
        InputStream body) {
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?");

    static WebRequest of(HttpExchange exchange, boolean onLoopback) {
        URI uri = exchange.getRequestURI();
        String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
        return new WebRequest(
                Objects.requireNonNullElse(uri.getPath(), ""),
                parse(uri.getRawQuery()),
                onLoopback && !LOOPBACK_HOST.matcher(host).matches(),
                exchange.getRequestMethod().equals("POST"),
                exchange.getRequestHeaders(),
                exchange.getRequestBody());
    }

    /** Empty if there is none. */
    public String query(String name) {
        return query.getOrDefault(name, "");
    }

    /** Empty if there is none. */
    public String header(String name) {
        return Objects.requireNonNullElse(headers.getFirst(name), "");
    }

    private static Map<String, String> parse(@Nullable String query) {
        if (query == null) {
            return Map.of();
        }
        return Arrays.stream(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(
                        pair -> URLDecoder.decode(pair[0], UTF_8),
                        pair -> pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8),
                        (first, later) -> first));
    }
}
