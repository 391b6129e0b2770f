package io.flowshop.worker.arrival;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.validation.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Request ids that stand in for keys, and the reverse. Either may be of any length, and a key need not be text. */
public final class RequestIds {
    private RequestIds() {}

    static String of(byte @Nullable [] key) {
        return key == null ? "" : new String(shorten(key), UTF_8);
    }

    public static String shorten(String id) {
        return id.length() * 3L <= Limits.MAX_NAME_BYTES ? id : of(id.getBytes(UTF_8));
    }

    public static byte[] shorten(byte[] key) {
        return key.length <= Limits.MAX_NAME_BYTES ? key : Arrays.copyOf(key, Limits.MAX_NAME_BYTES);
    }
}
