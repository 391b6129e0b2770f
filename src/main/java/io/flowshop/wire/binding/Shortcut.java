package io.flowshop.wire.binding;

import io.flowshop.validation.Count.Census;
import io.flowshop.wire.codec.AvroBytes;
import org.jspecify.annotations.Nullable;

/**
 * A way to read one layout of a record straight from Avro's bytes, with the same outcome as field by field.
 *
 * @param since the version that gives all of the layout's fields their meaning
 * @param layout as {@link Decoder#readIf} takes it
 */
public record Shortcut<T>(int since, String layout, Reader<T> reader) {
    /** Reads the record, and counts what it holds. */
    public interface Reader<T> {
        /** Null, with nothing counted, leaves the record to be read field by field. */
        @Nullable
        T read(AvroBytes bytes, Census census);
    }

    @Nullable
    T read(ValueReader in) {
        return since > in.knownVersion ? null : in.decoder.readIf(layout, bytes -> reader.read(bytes, in.census));
    }
}
