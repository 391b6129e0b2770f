package io.flowshop.http;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** A reply. Text is sent in UTF-8. */
public record WebResponse(int status, Map<String, String> headers, ByteBuffer body) {
    public WebResponse {
        headers = Map.copyOf(headers);
    }

    /** A body of a media type such as {@code text/html}. */
    public static WebResponse of(int status, String mediaType, String body) {
        return new WebResponse(
                status,
                Map.of("Content-Type", mediaType + "; charset=utf-8"),
                ByteBuffer.wrap(body.getBytes(StandardCharsets.UTF_8)));
    }

    /** A file to save. */
    public static WebResponse file(String mediaType, byte[] body) {
        return new WebResponse(
                200, Map.of("Content-Type", mediaType, "Content-Disposition", "attachment"), ByteBuffer.wrap(body));
    }

    /** A line or a few of plain text. */
    public static WebResponse text(int status, String text) {
        return of(status, "text/plain", text + "\n");
    }

    public WebResponse withHeader(String name, String value) {
        var more = new HashMap<>(headers);
        more.put(name, value);
        return new WebResponse(status, more, body);
    }
}
