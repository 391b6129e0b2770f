package io.flowshop.wire.binding;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that were read for one record's fields. */
public final class FieldValues<T> {
    private final @Nullable Object[] values;

    FieldValues(@Nullable Object[] values) {
        this.values = values;
    }

    /** Zero or empty in place of null. */
    public <V> V get(Field<T, V> field) {
        V value = orNull(field);
        return value != null ? value : Objects.requireNonNull(field.type().blank);
    }

    @SuppressWarnings("unchecked") // Only the field's own type fills its place.
    public <V> @Nullable V orNull(Field<T, V> field) {
        Object value = values[field.index()];
        return value == null ? field.fallback() : (V) value;
    }
}
