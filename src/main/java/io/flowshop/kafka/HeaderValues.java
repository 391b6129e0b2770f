package io.flowshop.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;

/** Reads and writes record headers. A header that is missing, null or of the wrong length reads as empty. */
public final class HeaderValues {
    /** Ties a result to its request, under the name that Spring Kafka uses. */
    public static final String CORRELATION_ID = "kafka_correlationId";

    /** The W3C's trace context. */
    public static final String TRACE_PARENT = "traceparent";

    /** On a request: asks for interim plans as {@code interimEveryMs} does, whatever the request's version. Decimal text. */
    public static final String INTERIM_EVERY_MS = "flowshop-interim-every-ms";

    /** On a result: the timestamp of its request's record, in milliseconds, as decimal text. */
    public static final String REQUEST_TIMESTAMP = "flowshop-request-timestamp";

    /** On a tombstone among the requests: ends the earlier searches of its key. Its value does not matter. */
    public static final String STOP = "flowshop-stop";

    private HeaderValues() {}

    public static Header ofText(String name, String value) {
        return new RecordHeader(name, value.getBytes(UTF_8));
    }

    /** Big-endian, as Spring Kafka writes numbers. */
    public static Header ofNumber(String name, long value, int bytes) {
        byte[] all = ByteBuffer.allocate(Long.BYTES).putLong(value).array();
        return new RecordHeader(name, Arrays.copyOfRange(all, Long.BYTES - bytes, Long.BYTES));
    }

    public static Optional<byte[]> bytes(Headers headers, String name) {
        return Optional.ofNullable(headers.lastHeader(name)).map(Header::value);
    }

    public static Optional<String> text(Headers headers, String name) {
        return bytes(headers, name).map(value -> new String(value, UTF_8));
    }

    /** Empty for a result of a worker that is older than {@link #REQUEST_TIMESTAMP}. */
    public static Optional<Long> requestTimestamp(Headers headers) {
        return decimal(headers, REQUEST_TIMESTAMP);
    }

    public static Optional<Long> decimal(Headers headers, String name) {
        return text(headers, name).filter(value -> value.matches("-?\\d{1,18}")).map(Long::valueOf);
    }

    public static Optional<Long> number(Headers headers, String name) {
        return bytes(headers, name)
                .filter(value -> value.length == Integer.BYTES || value.length == Long.BYTES)
                .map(value -> new BigInteger(value).longValue());
    }

    public static io.flowshop.wire.framing.Headers forWire(Headers headers) {
        return name -> bytes(headers, name).orElse(null);
    }

    /** The headers whose names pass a test, in their order, in a list that the caller may add to. */
    public static List<Header> select(Headers headers, Predicate<String> wanted) {
        List<Header> selected = new ArrayList<>();
        for (Header header : headers) {
            if (wanted.test(header.key())) {
                selected.add(header);
            }
        }
        return selected;
    }
}
