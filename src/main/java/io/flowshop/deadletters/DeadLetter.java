package io.flowshop.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Source;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * A dead letter, without its bytes.
 *
 * @param key the start of the request's key, read as text
 * @param source where the request stood; null if somebody else wrote this record
 * @param bytes of the request; null if it was too large to be kept with the letter
 */
public record DeadLetter(
        Place place,
        Instant time,
        @Nullable String key,
        @Nullable Source source,
        String code,
        String reason,
        @Nullable Integer bytes) {
    private static final int LONGEST_KEY = 1_000;

    static DeadLetter of(ConsumerRecord<byte[], byte[]> record) {
        Headers headers = record.headers();
        byte[] key = record.key();
        boolean omitted = headers.lastHeader(DeadLetterHeaders.OMITTED) != null || record.value() == null;
        return new DeadLetter(
                new Place(record.partition(), record.offset()),
                Instant.ofEpochMilli(record.timestamp()),
                key == null ? null : new String(key, 0, Math.min(key.length, LONGEST_KEY), UTF_8),
                DeadLetterHeaders.sourceIn(headers).orElse(null),
                HeaderValues.text(headers, DeadLetterHeaders.CODE).orElse(""),
                HeaderValues.text(headers, DeadLetterHeaders.MESSAGE).orElse(""),
                omitted ? null : record.value().length);
    }
}
