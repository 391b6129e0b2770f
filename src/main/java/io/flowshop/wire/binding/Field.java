package io.flowshop.wire.binding;

import io.flowshop.wire.codec.Encoder;
import io.flowshop.wire.codec.Encoder.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field of the record {@code T} that holds a {@code V}.
 *
 * @param since the version of the schema that added it
 * @param fallback its value when it is left out; null makes it a union with null
 */
public record Field<T, V>(
        String name,
        boolean required,
        int since,
        Type<V> type,
        @Nullable V fallback,
        Getter<T, V> getter) {
    /** Finds a field's value in its record. Null stands for the default. */
    public interface Getter<T, V> {
        @Nullable
        V get(T record);
    }

    int version(T record) {
        V value = getter.get(record);
        return value == null || value.equals(fallback) ? 1 : Math.max(since, type.version(value));
    }

    /**
     * A default is left out where it may be, but for a symbol of the first version, which shows whoever edits the file what
     * there is to choose. A later one would make JSON of that version.
     */
    void write(T record, Encoder out, int version) {
        V given = getter.get(record);
        V value = given == null ? fallback : given;
        if (out.needsDefaults()
                || required
                || (value instanceof Enum && since == 1)
                || !Objects.equals(value, fallback)) {
            out.name(Shape.RECORD, name);
            if (fallback == null) {
                out.nullable(value != null);
            }
            if (value != null) {
                type.write(value, out, version);
            }
        }
    }
}
