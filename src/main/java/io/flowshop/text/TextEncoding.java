package io.flowshop.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Optional;

/**
 * How a text file was saved: as its byte-order mark says; else as UTF-16 or UTF-32, if its zero bytes fall that way;
 * else as UTF-8, if it is valid as that; else as Windows-1252.
 *
 * @param markLength the bytes of the byte-order mark, which are no part of the text
 */
public record TextEncoding(Charset charset, int markLength) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    // UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
    private static final List<Charset> MARKED = List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);
    private static final int SAMPLE_BYTES = 1024;

    /** The text of a whole file, without its byte-order mark. */
    public static String decode(byte[] bytes) {
        return of(bytes).read(bytes);
    }

    /** The encoding of a whole file. */
    public static TextEncoding of(byte[] bytes) {
        return evident(bytes).orElseGet(() -> new TextEncoding(isUtf8(bytes) ? UTF_8 : WINDOWS_1252, 0));
    }

    /** The encoding, if the first bytes of a file settle it. */
    public static Optional<TextEncoding> evident(byte[] start) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (start.length >= mark.length
                    && ByteBuffer.wrap(start, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
                return Optional.of(new TextEncoding(charset, mark.length));
            }
        }
        return wideWithoutMark(start).map(charset -> new TextEncoding(charset, 0));
    }

    public String read(byte[] bytes) {
        return new String(bytes, markLength, bytes.length - markLength, charset);
    }

    /** True if the bytes only showed what they are not. Another code page would give other letters. */
    public boolean isGuess() {
        return charset.equals(WINDOWS_1252);
    }

    /** Separators and digits are ASCII in any language, and in a wide encoding those come with zero bytes. */
    private static Optional<Charset> wideWithoutMark(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[4];
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (length < 2 || Math.max(even, odd) * 16 < length) {
            return Optional.empty();
        }
        if (Math.min(even, odd) * 8 >= length) {
            return Optional.of(zeros[3] > zeros[0] ? UTF_32LE : UTF_32BE);
        }
        return Optional.of(odd > even ? UTF_16LE : UTF_16BE);
    }

    private static boolean isUtf8(byte[] bytes) {
        var decoder = UTF_8.newDecoder();
        var in = ByteBuffer.wrap(bytes);
        var out = CharBuffer.allocate(2048);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
