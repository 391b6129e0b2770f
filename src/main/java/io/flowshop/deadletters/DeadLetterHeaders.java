package io.flowshop.deadletters;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Source;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.TimestampType;

/** The headers that a dead letter adds to its request's own. Names and encodings are Spring Kafka's, so its tools read them. */
public final class DeadLetterHeaders {
    static final String TOPIC = "kafka_dlt-original-topic";
    static final String PARTITION = "kafka_dlt-original-partition";
    static final String OFFSET = "kafka_dlt-original-offset";
    static final String TIMESTAMP = "kafka_dlt-original-timestamp";
    static final String TIMESTAMP_TYPE = "kafka_dlt-original-timestamp-type";
    static final String GROUP = "kafka_dlt-original-consumer-group";
    static final String EXCEPTION = "kafka_dlt-exception-fqcn";
    static final String MESSAGE = "kafka_dlt-exception-message";
    static final String STACK_TRACE = "kafka_dlt-exception-stacktrace";

    /** The code of the result's first error. */
    static final String CODE = "flowshop-error-code";

    /** Marks a letter that lacks its request, because that was too large for the topic. */
    static final String OMITTED = "flowshop-request-omitted";

    private static final int LONGEST_STACK_TRACE = 8_000;

    private DeadLetterHeaders() {}

    /** The {@code timestampType} is the name of one of Kafka's constants. */
    public static List<Header> ofOrigin(Source source, long timestamp, String timestampType, String group) {
        return List.of(
                HeaderValues.ofText(TOPIC, source.topic()),
                HeaderValues.ofInt(PARTITION, source.partition()),
                HeaderValues.ofLong(OFFSET, source.offset()),
                HeaderValues.ofLong(TIMESTAMP, timestamp),
                HeaderValues.ofText(TIMESTAMP_TYPE, spelt(timestampType)),
                HeaderValues.ofText(GROUP, group));
    }

    public static List<Header> ofReason(Diagnostic error, Class<?> exception) {
        return List.of(
                HeaderValues.ofText(CODE, error.code()),
                HeaderValues.ofText(EXCEPTION, exception.getName()),
                HeaderValues.ofText(MESSAGE, error.message()));
    }

    public static Header ofStackTrace(Throwable cause) {
        var trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        String text = trace.toString();
        return HeaderValues.ofText(STACK_TRACE, text.substring(0, Math.min(text.length(), LONGEST_STACK_TRACE)));
    }

    public static Header omitted() {
        return HeaderValues.ofText(OMITTED, "true");
    }

    /** Whether a header is one of these, and not the client's. */
    public static boolean isAdded(String name) {
        return name.startsWith("kafka_dlt-") || name.equals(CODE) || name.equals(OMITTED);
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
