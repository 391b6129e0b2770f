package io.flowshop.worker.arrival;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Source;
import io.flowshop.wire.Versions;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/**
 * A request record as its client sent it, whichever topic it has just been read from.
 *
 * @param timestamp of the client's record, in milliseconds
 * @param queueWait from then until it was taken up, by the sender's clock and ours
 * @param requestId its key stands in until it has been read
 * @param resultVersion the one that the request is owed; the first until it has been read
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Arrival(
        Source source,
        long timestamp,
        String timestampType,
        byte @Nullable [] key,
        byte[] value,
        Headers headers,
        Duration queueWait,
        String requestId,
        int resultVersion) {
    private static final String FORWARDED = "flowshop-source";
    private static final Pattern FORM = Pattern.compile("(\\S+) (\\d{1,9}) (\\d{1,18}) (-?\\d{1,19}) (\\w+)");

    /** From the requests topic, where a forwarding header is only something that a client wrote. */
    public static Arrival sent(ConsumerRecord<byte[], byte[]> record) {
        var source = new Source(record.topic(), record.partition(), record.offset());
        return of(record, source, record.timestamp(), record.timestampType().name(), record.headers());
    }

    /** From the searches topic, where the last header is the one that {@link #forwardTo} added. */
    public static Arrival forwarded(ConsumerRecord<byte[], byte[]> record) {
        Matcher parts =
                FORM.matcher(HeaderValues.text(record.headers(), FORWARDED).orElse(""));
        if (!parts.matches()) {
            return sent(record);
        }
        var source = new Source(parts.group(1), Integer.parseInt(parts.group(2)), Long.parseLong(parts.group(3)));
        var own = new RecordHeaders(HeaderValues.select(record.headers(), name -> !name.equals(FORWARDED)));
        return of(record, source, new BigInteger(parts.group(4)).longValue(), parts.group(5), own);
    }

    private static Arrival of(
            ConsumerRecord<byte[], byte[]> record, Source source, long timestamp, String type, Headers headers) {
        byte[] key = record.key();
        byte[] value = record.value() == null ? new byte[0] : record.value();
        var waited = Duration.ofMillis(timestamp < 0 ? 0 : Math.max(0, System.currentTimeMillis() - timestamp));
        return new Arrival(source, timestamp, type, key, value, headers, waited, RequestIds.of(key), Versions.FIRST);
    }

    /** Whether a record of the requests topic is the word to end its key's searches. */
    public static boolean isStop(ConsumerRecord<byte[], byte[]> record) {
        return record.value() == null && record.headers().lastHeader(HeaderValues.STOP) != null;
    }

    public Arrival readAs(String id, int version) {
        return new Arrival(source, timestamp, timestampType, key, value, headers, queueWait, id, version);
    }

    public ProducerRecord<byte[], byte[]> forwardTo(String topic, int partition) {
        List<Header> all = HeaderValues.select(headers, name -> true);
        all.add(HeaderValues.ofText(FORWARDED, identity() + " " + timestampType));
        return new ProducerRecord<>(topic, partition, key, value, all);
    }

    /** The timestamp tells a request from one at the same offset of a topic that was created again. */
    public String identity() {
        return source.topic() + " " + source.partition() + " " + source.offset() + " " + timestamp;
    }
}
