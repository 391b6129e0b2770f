package io.flowshop.wire.framing;

import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.validation.Code;
import io.flowshop.wire.codec.AvroBytes;
import io.flowshop.wire.codec.AvroDecoder;
import io.flowshop.wire.codec.Decoder;
import io.flowshop.wire.codec.JsonDecoder;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.codec.WriterType;
import io.flowshop.wire.registry.SchemaRegistry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Frames one type of message, and finds a record's framing and schema from its first bytes and its headers.
 *
 * @param topic names the registry's subject
 */
public record Framer(
        MessageType type,
        @Nullable SchemaRegistry registry,
        @Nullable String topic) {
    private static final byte[] SINGLE_OBJECT = {(byte) 0xC3, 0x01};
    private static final byte CONFLUENT_ID = 0;
    private static final byte CONFLUENT_GUID = 1;

    /** Throws {@link MalformedException} if the bytes are at fault. */
    public <T> T read(byte[] value, Headers headers, Function<Decoder, T> reader) {
        checkSize(value.length);
        byte[] schemaId = headers.get(Headers.SCHEMA_ID);
        if (schemaId != null) {
            return reader.apply(avro(value, 0, registered(ByteBuffer.wrap(schemaId))));
        }
        try {
            Decoder framed = framed(value);
            return framed != null ? reader.apply(framed) : readPlain(value, headers, reader);
        } catch (MalformedException e) {
            // Plain Avro looks framed if its id is empty, or has 5 or 16 bytes (read as white space) and begins with
            // '{'.
            if (value[0] != 0 && value[0] != '\n' && value[0] != ' ') {
                throw e;
            }
            try {
                return readPlain(value, headers, reader);
            } catch (MalformedException notPlainEither) {
                throw e;
            }
        }
    }

    /** What goes before a message. */
    public byte[] frame(Framing framing, int version) {
        return switch (framing) {
            case AVRO ->
                ByteBuffer.allocate(SINGLE_OBJECT.length + Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(SINGLE_OBJECT)
                        .putLong(ReleasedSchema.of(type, version).fingerprint())
                        .array();
            case CONFLUENT ->
                ByteBuffer.allocate(1 + Integer.BYTES)
                        .put(CONFLUENT_ID)
                        .putInt(registeredId(version))
                        .array();
            case AVRO_RAW, JSON -> new byte[0];
        };
    }

    private @Nullable String subject() {
        return topic == null ? null : topic + "-value";
    }

    private int registeredId(int version) {
        String subject = subject();
        if (registry == null || subject == null) {
            throw new IllegalStateException("Confluent's framing needs a schema registry and a topic");
        }
        return registry.id(subject, ReleasedSchema.of(type, version).text());
    }

    private void checkSize(int bytes) {
        if (bytes == 0) {
            throw new MalformedException("The message is empty. Send a " + type.schemaName() + " in Avro or JSON.");
        }
        if (bytes > type.maxBytes()) {
            throw type.tooLarge("takes " + number(bytes) + " bytes");
        }
    }

    private @Nullable Decoder framed(byte[] value) {
        if (startsWith(value, SINGLE_OBJECT)) {

            long fingerprint = new AvroBytes(value, SINGLE_OBJECT.length).readLittleEndian(Long.BYTES);
            return avro(value, SINGLE_OBJECT.length + Long.BYTES, released(fingerprint));
        }
        if (startsWith(value, ContainerFile.MAGIC)) {
            ContainerFile file = ContainerFile.open(value, type);
            return avro(file.datum(), 0, file.schema());
        }
        if (JsonDecoder.opensObject(value)) {
            return new JsonDecoder(value, 1);
        }
        if (value[0] == CONFLUENT_ID || value[0] == CONFLUENT_GUID) {
            var frame = ByteBuffer.wrap(value);
            WriterType writer = registered(frame);
            return avro(value, frame.position(), writer);
        }
        return null;
    }

    /** Without a header, the oldest version that takes exactly these bytes counts. */
    private <T> T readPlain(byte[] value, Headers headers, Function<Decoder, T> reader) {
        byte[] header = headers.get(Headers.SCHEMA_VERSION);
        List<ReleasedSchema> writers = header == null ? ReleasedSchema.all(type) : List.of(released(header));
        var failures = new StringBuilder(
                "The message is not a JSON object and has no Avro framing, so it was taken for a plain "
                        + type.schemaName() + ".");
        for (ReleasedSchema writer : writers) {
            try {
                return reader.apply(avro(value, 0, writer.type()));
            } catch (MalformedException e) {
                failures.append(" As version " + writer.version() + ": " + e.getMessage());
            }
        }
        throw new MalformedException(failures.toString());
    }

    private Decoder avro(byte[] bytes, int start, WriterType writer) {
        var input = new AvroDecoder(new AvroBytes(bytes, start), writer);
        if (input.kind() != Decoder.Kind.OBJECT) {
            throw MalformedException.incompatibleSchema(
                    "is " + quote(writer.schema().getName()) + ", not a " + type.schemaName() + " record");
        }
        return input;
    }

    private WriterType released(long fingerprint) {
        for (ReleasedSchema released : ReleasedSchema.all(type)) {
            if (released.fingerprint() == fingerprint) {
                return released.type();
            }
        }
        throw new MalformedException(
                Code.UNKNOWN_SCHEMA,
                "The schema fingerprint " + Long.toHexString(fingerprint) + " is that of no " + type.schemaName()
                        + " that this release knows. Write with the schema in schemas/, or send your own through a"
                        + " registry or in a container file.");
    }

    private ReleasedSchema released(byte[] versionHeader) {
        String version = new String(versionHeader, UTF_8).strip();
        for (ReleasedSchema released : ReleasedSchema.all(type)) {
            if (Integer.toString(released.version()).equals(version)) {
                return released;
            }
        }
        throw new MalformedException(
                Code.UNKNOWN_SCHEMA,
                "The header " + Headers.SCHEMA_VERSION + " is " + quote(version) + ", and the latest version that this"
                        + " release knows is " + ReleasedSchema.all(type).size()
                        + ". Correct it, or upgrade Flowshop.");
    }

    /** Reads an id or a GUID, each after its marker. */
    private WriterType registered(ByteBuffer frame) {
        int marker = frame.hasRemaining() ? frame.get() : -1;
        if (marker == CONFLUENT_ID && frame.remaining() >= Integer.BYTES) {
            int id = frame.getInt();
            return registryFor("id " + id).schema(id, subject());
        }
        if (marker == CONFLUENT_GUID && frame.remaining() >= 2 * Long.BYTES) {
            var guid = new UUID(frame.getLong(), frame.getLong());
            return registryFor("GUID " + guid).schema(guid);
        }
        throw new MalformedException(
                "Confluent's framing is cut short or garbled. It needs 00 and a 4-byte id, or 01 and a 16-byte GUID.");
    }

    private SchemaRegistry registryFor(String schema) {
        if (registry == null) {
            throw new MalformedException(
                    Code.UNKNOWN_SCHEMA,
                    "The message names the schema with " + schema + " in a registry, and none is set. Give"
                            + " --schema-registry-url, or use Avro's single-object framing.");
        }
        return registry;
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
