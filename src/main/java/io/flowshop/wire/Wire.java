package io.flowshop.wire;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.wire.codec.AvroOutput;
import io.flowshop.wire.codec.Faults.UnknownField;
import io.flowshop.wire.codec.JsonOutput;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.codec.Output;
import io.flowshop.wire.codec.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the contract's messages in every framing, and writes them in any. Safe for many threads.
 *
 * <p>Whatever needs the registry may throw {@link RegistryUnavailableException}. Writing takes the topic because that
 * names the registry's subject.
 */
public final class Wire {
    private final @Nullable SchemaRegistry registry;

    /** Without a registry, Confluent's framing is neither read nor written. */
    public Wire(@Nullable SchemaRegistry registry) {
        this.registry = registry;
    }

    /** No bytes make this throw. */
    public Reading readRequest(byte[] value, Headers headers) {
        try {
            return new Unframer(MessageType.REQUEST, registry).read(value, headers, Decoding::request);
        } catch (MalformedException e) {
            return new Reading.Unreadable(e.error());
        }
    }

    /** Throws {@link UnreadableException} if it is none. */
    public Result readResult(byte[] value, Headers headers) {
        return read(MessageType.RESULT, value, headers, values -> new ResultReader(values).result());
    }

    /** Throws {@link UnreadableException} if it is none. */
    public Metrics readMetrics(byte[] value, Headers headers) {
        return read(MessageType.METRICS, value, headers, values -> new MetricsReader(values).metrics());
    }

    public byte[] write(Request request, Framing framing, String topic) {
        return write(request, framing, topic, BoundedBuffer.UNBOUNDED);
    }

    /** Throws {@link TooLargeException} as soon as it passes {@code maxBytes}. */
    public byte[] write(Request request, Framing framing, String topic, int maxBytes) {
        byte[] frame = frame(MessageType.REQUEST, framing, topic);
        return encode(request, RequestWriter::request, frame, framing, maxBytes);
    }

    public byte[] write(Result result, Framing framing, String topic) {
        return write(result, framing, topic, BoundedBuffer.UNBOUNDED);
    }

    /** Throws {@link TooLargeException} as soon as it passes {@code maxBytes}. */
    public byte[] write(Result result, Framing framing, String topic, int maxBytes) {
        return encode(result, ResultWriter::result, frame(MessageType.RESULT, framing, topic), framing, maxBytes);
    }

    public byte[] write(Metrics metrics, Framing framing, String topic) {
        byte[] frame = frame(MessageType.METRICS, framing, topic);
        return encode(metrics, ResultWriter::metrics, frame, framing, BoundedBuffer.UNBOUNDED);
    }

    private <T> T read(MessageType type, byte[] value, Headers headers, Function<Values, T> reader) {
        try {
            return new Unframer(type, registry)
                    .read(value, headers, input -> Decoding.message(input, UnknownField.NOTHING, reader));
        } catch (MalformedException e) {
            throw new UnreadableException(List.of(e.error()));
        }
    }

    private byte[] frame(MessageType type, Framing framing, String topic) {
        return switch (framing) {
            case AVRO ->
                ByteBuffer.allocate(Unframer.SINGLE_OBJECT.length + Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(Unframer.SINGLE_OBJECT)
                        .putLong(ReleasedSchema.written(type).fingerprint())
                        .array();
            case CONFLUENT ->
                ByteBuffer.allocate(1 + Integer.BYTES)
                        .put(Unframer.CONFLUENT_ID)
                        .putInt(registeredId(type, topic))
                        .array();
            case AVRO_RAW, JSON -> new byte[0];
        };
    }

    private int registeredId(MessageType type, String topic) {
        if (registry == null) {
            throw new IllegalStateException("Confluent's framing needs a schema registry");
        }
        return registry.id(topic + "-value", ReleasedSchema.written(type).text());
    }

    private static <T> byte[] encode(T message, Output.Writer<T> writer, byte[] frame, Framing framing, int maxBytes) {
        try (var buffer = new BoundedBuffer(maxBytes)) {
            buffer.write(frame);
            JsonOutput.Style style = message instanceof Request ? JsonOutput.Style.TERSE : JsonOutput.Style.FULL;
            Output out = framing == Framing.JSON ? new JsonOutput(buffer, style) : new AvroOutput(buffer);
            out.message(message, writer);
            return buffer.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
