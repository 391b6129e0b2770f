package io.flowshop.wire;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.wire.binding.Dialect;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.codec.AvroEncoder;
import io.flowshop.wire.codec.BoundedBuffer;
import io.flowshop.wire.codec.Encoder;
import io.flowshop.wire.codec.JsonEncoder;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.framing.Framer;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.messages.Metrics;
import io.flowshop.wire.messages.MetricsFields;
import io.flowshop.wire.messages.OlderResults;
import io.flowshop.wire.messages.RequestFields;
import io.flowshop.wire.messages.ResultFields;
import io.flowshop.wire.registry.SchemaRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the contract's messages in every framing, and writes them in any. Safe for many threads.
 *
 * <p>Whatever needs the registry may throw {@link RegistryUnavailableException}. The topic
 * names the registry's subject.
 */
public final class Wire {
    private final @Nullable SchemaRegistry registry;

    /** Without a registry, Confluent's framing is neither read nor written. */
    public Wire(@Nullable SchemaRegistry registry) {
        this.registry = registry;
    }

    /** For a record whose topic is not known. */
    public Reading readRequest(byte[] value, Headers headers) {
        return readRequest(value, headers, null);
    }

    /** No bytes make this throw. */
    public Reading readRequest(byte[] value, Headers headers, @Nullable String topic) {
        try {
            return new Framer(MessageType.REQUEST, registry, topic).read(value, headers, Decoding::request);
        } catch (MalformedException e) {
            return new Reading.Unreadable(e.error());
        }
    }

    /** For a record whose topic is not known. */
    public Result readResult(byte[] value, Headers headers) {
        return readResult(value, headers, null);
    }

    /** Throws {@link UnreadableException} if it is none. */
    public Result readResult(byte[] value, Headers headers, @Nullable String topic) {
        return read(new Framer(MessageType.RESULT, registry, topic), value, headers, ResultFields.RESULT);
    }

    /** Throws {@link UnreadableException} if it is none. */
    public Metrics readMetrics(byte[] value, Headers headers) {
        return read(new Framer(MessageType.METRICS, registry, null), value, headers, MetricsFields.METRICS);
    }

    public byte[] write(Request request, Framing framing, String topic) {
        return write(request, framing, topic, BoundedBuffer.UNBOUNDED);
    }

    /** Writes the lowest version that carries it. Throws {@link TooLargeException} as soon as it passes {@code maxBytes}. */
    public byte[] write(Request request, Framing framing, String topic, int maxBytes) {
        var framer = new Framer(MessageType.REQUEST, registry, topic);
        return encode(framer, RequestFields.REQUEST, request, Versions.of(request), framing, maxBytes);
    }

    public byte[] write(Result result, int version, Framing framing, String topic) {
        return write(result, version, framing, topic, BoundedBuffer.UNBOUNDED);
    }

    /** Leaves out what came after this version. Throws {@link TooLargeException} as soon as it passes {@code maxBytes}. */
    public byte[] write(Result result, int version, Framing framing, String topic, int maxBytes) {
        Result told = version < 3 ? OlderResults.of(result) : result;
        var framer = new Framer(MessageType.RESULT, registry, topic);
        return encode(framer, ResultFields.RESULT, told, version, framing, maxBytes);
    }

    public byte[] write(Metrics metrics, int version, Framing framing, String topic) {
        var framer = new Framer(MessageType.METRICS, registry, topic);
        return encode(framer, MetricsFields.METRICS, metrics, version, framing, BoundedBuffer.UNBOUNDED);
    }

    private static <T> T read(Framer framer, byte[] value, Headers headers, RecordType<T> fields) {
        try {
            return framer.read(value, headers, input -> Decoding.message(fields, input, Dialect.LENIENT));
        } catch (MalformedException e) {
            throw new UnreadableException(List.of(e.error()));
        }
    }

    private static <T> byte[] encode(
            Framer framer, RecordType<T> fields, T message, int version, Framing framing, int maxBytes) {
        byte[] frame = framer.frame(framing, version);
        var buffer = new BoundedBuffer(maxBytes);
        buffer.write(frame, 0, frame.length);
        JsonEncoder.Style style = message instanceof Request ? JsonEncoder.Style.TERSE : JsonEncoder.Style.FULL;
        Encoder out = framing == Framing.JSON ? new JsonEncoder(buffer, style) : new AvroEncoder(buffer);
        fields.write(message, out, version);
        out.finish();
        return buffer.toByteArray();
    }
}
