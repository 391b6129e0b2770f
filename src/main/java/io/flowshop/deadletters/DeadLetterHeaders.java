package io.flowshop.deadletters;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Source;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.record.TimestampType;

/** The headers that a dead letter adds to its request's own. Names and encodings are Spring Kafka's, so its tools read them. */
public final class DeadLetterHeaders {
    /** Marks a letter that lacks its request, because that was too large for the topic. */
    public static final String OMITTED = "flowshop-request-omitted";

    /** The code of the result's first error. */
    static final String CODE = "flowshop-error-code";

    static final String MESSAGE = "kafka_dlt-exception-message";

    private static final String TOPIC = "kafka_dlt-original-topic";
    private static final String PARTITION = "kafka_dlt-original-partition";
    private static final String OFFSET = "kafka_dlt-original-offset";
    private static final int LONGEST_STACK_TRACE = 8_000;

    private DeadLetterHeaders() {}

    /** Where the request stood and why it failed. The {@code timestampType} is the name of one of Kafka's constants. */
    public static List<Header> of(
            Source source, long timestamp, String timestampType, String group, Diagnostic error, Class<?> exception) {
        return List.of(
                HeaderValues.ofText(TOPIC, source.topic()),
                HeaderValues.ofNumber(PARTITION, source.partition(), Integer.BYTES),
                HeaderValues.ofNumber(OFFSET, source.offset(), Long.BYTES),
                HeaderValues.ofNumber("kafka_dlt-original-timestamp", timestamp, Long.BYTES),
                HeaderValues.ofText("kafka_dlt-original-timestamp-type", spelt(timestampType)),
                HeaderValues.ofText("kafka_dlt-original-consumer-group", group),
                HeaderValues.ofText(CODE, error.code()),
                HeaderValues.ofText("kafka_dlt-exception-fqcn", exception.getName()),
                HeaderValues.ofText(MESSAGE, error.message()));
    }

    public static Header ofStackTrace(Throwable cause) {
        var trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        String text = trace.toString();
        return HeaderValues.ofText(
                "kafka_dlt-exception-stacktrace", text.substring(0, Math.min(text.length(), LONGEST_STACK_TRACE)));
    }

    /** All but those that a dead letter adds, in a list that the caller may add to. */
    public static List<Header> clientsOwn(Headers headers) {
        return HeaderValues.select(
                headers, name -> !(name.startsWith("kafka_dlt-") || name.equals(CODE) || name.equals(OMITTED)));
    }

    static Optional<Source> sourceIn(Headers headers) {
        return HeaderValues.text(headers, TOPIC)
                .flatMap(topic -> HeaderValues.number(headers, PARTITION)
                        .flatMap(partition -> HeaderValues.number(headers, OFFSET)
                                .map(offset -> new Source(topic, partition.intValue(), offset))));
    }

    /** As Kafka spells it, such as CreateTime. */
    private static String spelt(String timestampType) {
        return Arrays.stream(TimestampType.values())
                .filter(type -> type.name().equals(timestampType))
                .map(TimestampType::toString)
                .findFirst()
                .orElse(timestampType);
    }
}
