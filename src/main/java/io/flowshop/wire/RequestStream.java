package io.flowshop.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.text.TextEncoding;
import io.flowshop.validation.Limits;
import io.flowshop.wire.codec.JsonDecoder;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.framing.JsonSplitter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads the requests in a file or a pipe: JSON ones, indented or one to a line, or a single one in Avro. */
public final class RequestStream {
    private static final int HEAD_BYTES = 1024;

    private RequestStream() {}

    /** Hands on each request as soon as it is complete, and holds no more than one in memory. */
    public static void forEach(InputStream source, Consumer<Reading> action) throws IOException {
        forEachUnread(source, entry -> action.accept(entry.get()));
    }

    /** The same, but each is read when the action asks for it. So the action can catch a lack of memory, and go on to the next. */
    public static void forEachUnread(InputStream source, Consumer<Supplier<Reading>> action) throws IOException {
        var in = new BufferedInputStream(source);
        byte[] head = peek(in);
        TextEncoding encoding = TextEncoding.evident(head).orElse(new TextEncoding(UTF_8, 0));
        if (encoding.markLength() == 0 && isAvro(head)) {
            byte[] avro = in.readNBytes(Limits.MAX_REQUEST_BYTES + 1);
            action.accept(() -> new Wire(null).readRequest(avro, Headers.NONE));
            return;
        }
        in.skipNBytes(encoding.markLength());
        // Latin-1 carries any bytes through unchanged, which leaves it to each request to be UTF-8 or Windows-1252.
        boolean narrow = encoding.charset().equals(UTF_8);
        Charset carrier = narrow ? ISO_8859_1 : UTF_8;
        var splitter = new JsonSplitter(
                Limits.MAX_REQUEST_BYTES,
                (text, line) ->
                        action.accept(() -> Decoding.jsonRequest(text.get().getBytes(carrier), line)));
        splitter.split(new InputStreamReader(in, narrow ? ISO_8859_1 : encoding.charset()));
    }

    /** The first few bytes, and as many more as have arrived: a pipe may wait for our answer before it says more. */
    private static byte[] peek(BufferedInputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = new byte[HEAD_BYTES];
        int length = in.readNBytes(head, 0, 4);
        length += in.readNBytes(head, length, Math.min(in.available(), HEAD_BYTES - length));
        in.reset();
        return Arrays.copyOf(head, length);
    }

    /** Avro is full of small counts, which as characters no text holds. */
    private static boolean isAvro(byte[] head) {
        return !JsonDecoder.opensObject(head)
                && IntStream.range(0, head.length).anyMatch(i -> head[i] >= 0 && head[i] < '\t');
    }
}
