package io.flowshop.wire.codec;

import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Walks Avro binary by its writer's schema.
 *
 * <p>A reader that picks fields by name from this cursor resolves schemas as Avro does: field order, unions and
 * promotions disappear here. Unlike Avro's own resolver it bounds the work that a few bytes can ask for.
 */
public final class AvroDecoder implements Decoder {
    private static final int MAX_DECIMAL_BYTES = 64;

    private final AvroBytes bytes;
    private final int start;
    private final WriterType writer;

    // For each open record, array or map: its type, and the fields passed or the items left in the block.
    private final WriterType[] open = new WriterType[Limits.MAX_NESTING];
    private final int[] progress = new int[Limits.MAX_NESTING];
    private int depth;

    private WriterType current;

    /** Nulls and empty records take no bytes, so running out of bytes would not stop a schema made of them. */
    private long valuesLeft;

    public AvroDecoder(AvroBytes bytes, WriterType writer) {
        this.bytes = bytes;
        this.start = bytes.position();
        this.writer = writer;
        valuesLeft = 4L * bytes.remaining() + 4096;
        current = branchOf(writer);
    }

    /** Whether the record at which the cursor stands has a field of this name or alias. */
    public boolean declares(String name) {
        if (current.type == Schema.Type.RECORD) {
            for (Schema.Field field : current.schema.getFields()) {
                if (field.name().equals(name) || field.aliases().contains(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    private WriterType branchOf(WriterType declared) {
        if (--valuesLeft < 0) {
            throw bytes.malformed("it holds far more values than bytes");
        }
        return declared.type == Schema.Type.UNION ? declared.parts[bytes.readIndex(declared.parts.length)] : declared;
    }

    @Override
    public Kind kind() {
        return current.kind;
    }

    @Override
    public boolean truth() {
        return bytes.readLittleEndian(1) != 0;
    }

    @Override
    public long whole() {
        return bytes.readLong();
    }

    @Override
    public String number() {
        return switch (current.type) {
            case FLOAT -> Float.toString(Float.intBitsToFloat((int) bytes.readLittleEndian(Float.BYTES)));
            case DOUBLE -> Double.toString(Double.longBitsToDouble(bytes.readLittleEndian(Double.BYTES)));
            case BYTES -> decimal(bytes.readLong());
            case FIXED -> decimal(current.schema.getFixedSize());
            default -> Long.toString(whole());
        };
    }

    private String decimal(long length) {
        if (length < 1 || length > MAX_DECIMAL_BYTES) {
            throw bytes.malformed("a decimal takes " + length + " bytes");
        }
        int scale = ((LogicalTypes.Decimal) current.schema.getLogicalType()).getScale();
        return new BigDecimal(new BigInteger(bytes.readFixed(length)), scale).toString();
    }

    @Override
    public String text() {
        if (current.type == Schema.Type.ENUM) {
            List<String> symbols = current.schema.getEnumSymbols();
            return symbols.get(bytes.readIndex(symbols.size()));
        }
        return current.type == Schema.Type.FIXED ? uuid() : bytes.readString();
    }

    private String uuid() {
        if (!"uuid".equals(logicalType()) || current.schema.getFixedSize() != 2 * Long.BYTES) {
            throw bytes.malformed("a fixed stands where a string should");
        }
        var bits = ByteBuffer.wrap(bytes.readFixed(current.schema.getFixedSize()));
        return new UUID(bits.getLong(), bits.getLong()).toString();
    }

    @Override
    public @Nullable String logicalType() {
        return current.logicalType();
    }

    @Override
    public @Nullable Temporal temporal() {
        return current.temporal == null ? null : current.temporal.read(bytes);
    }

    @Override
    public List<String> aliases() {
        Schema object = open[depth - 1].schema;
        if (object.getType() != Schema.Type.RECORD) {
            return List.of();
        }
        var aliases = object.getFields().get(progress[depth - 1] - 1).aliases();
        valuesLeft -= aliases.size(); // They are work too, for which the message has no bytes.
        return aliases.stream().filter(alias -> object.getField(alias) == null).toList();
    }

    @Override
    public <T> @Nullable T readIf(String layout, Function<AvroBytes, @Nullable T> reader) {
        int before = bytes.position();
        T record = layout.equals(current.layout) ? reader.apply(bytes) : null;
        if (record == null) {
            bytes.rewindTo(before);
        }
        return record;
    }

    @Override
    public void enter() {
        if (depth == open.length) {
            throw MalformedException.tooDeep();
        }
        open[depth] = current;
        progress[depth++] = 0;
    }

    @Override
    public boolean nextItem() {
        if (!nextInBlock()) {
            return false;
        }
        current = branchOf(open[depth - 1].parts[0]);
        return true;
    }

    @Override
    public @Nullable String nextField() {
        WriterType object = open[depth - 1];
        if (object.type == Schema.Type.MAP) {
            return nextKey(object);
        }
        int field = progress[depth - 1]++;
        if (field == object.parts.length) {
            depth--;
            return null;
        }
        current = branchOf(object.parts[field]);
        return object.fieldNames[field];
    }

    private @Nullable String nextKey(WriterType map) {
        if (!nextInBlock()) {
            return null;
        }
        String key = bytes.readString();
        current = branchOf(map.parts[0]);
        return key;
    }

    private boolean nextInBlock() {
        int left = progress[depth - 1] > 0 ? progress[depth - 1] : bytes.readCount();
        if (left == 0) {
            depth--;
            return false;
        }
        progress[depth - 1] = left - 1;
        return true;
    }

    @Override
    public void skip() {
        switch (current.type) {
            case NULL, UNION -> {}
            case BOOLEAN -> bytes.advance(1);
            case INT, LONG, ENUM -> bytes.readLong();
            case FLOAT -> bytes.advance(Float.BYTES);
            case DOUBLE -> bytes.advance(Double.BYTES);
            case STRING, BYTES -> bytes.advance(bytes.readLong());
            case FIXED -> bytes.advance(current.schema.getFixedSize());
            case ARRAY -> {
                enter();
                while (nextItem()) {
                    skip();
                }
            }
            case RECORD, MAP -> {
                enter();
                while (nextField() != null) {
                    skip();
                }
            }
        }
    }

    @Override
    public Decoder restarted() {
        return new AvroDecoder(bytes.from(start), writer);
    }

    @Override
    public void finish() {
        if (bytes.remaining() > 0) {
            throw bytes.malformed(bytes.remaining() + " bytes follow the end of the record");
        }
    }
}
