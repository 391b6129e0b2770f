package io.flowshop.wire.binding;

import io.flowshop.wire.binding.Field.Getter;
import io.flowshop.wire.binding.RecordType.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link RecordType}'s definition asks for each field, in the order of the schema, and makes its record of. The definition
 * is run once with no values, to learn the fields, and then for each record that has been read. So it must always ask for the same.
 */
public final class Fields<T> {
    /** Null while the fields are being learnt. */
    private final @Nullable Object @Nullable [] values;

    private final List<Field<T, ?>> learnt;
    private int next;
    private int since = 1;

    private Fields(@Nullable Object @Nullable [] values, List<Field<T, ?>> learnt) {
        this.values = values;
        this.learnt = learnt;
    }

    static <T> List<Field<T, ?>> askedBy(Definition<T> definition) {
        var fields = new Fields<T>(null, new ArrayList<>());
        definition.make(fields);
        return fields.learnt;
    }

    /** There is a place for each field's value, which is null if it was not given. */
    static <T> Fields<T> holding(@Nullable Object[] values) {
        return new Fields<>(values, List.of());
    }

    /** Zero or empty stands in if it is missing. */
    public <V> V required(String name, Type<V> type, Getter<T, V> getter) {
        return Objects.requireNonNull(value(name, true, type, type.blank, getter));
    }

    /** A field that is zero or empty by default. */
    public <V> V optional(String name, Type<V> type, Getter<T, V> getter) {
        return Objects.requireNonNull(value(name, false, type, type.blank, getter));
    }

    public <V> V optional(String name, Type<V> type, V fallback, Getter<T, V> getter) {
        return Objects.requireNonNull(value(name, false, type, fallback, getter));
    }

    public <V> @Nullable V nullable(String name, Type<V> type, Getter<T, V> getter) {
        return value(name, false, type, null, getter);
    }

    /** The fields from here on came with this version of the schema. */
    public Fields<T> since(int version) {
        since = version;
        return this;
    }

    @SuppressWarnings("unchecked") // Only the field's own type fills its place.
    private <V> @Nullable V value(
            String name, boolean required, Type<V> type, @Nullable V fallback, Getter<T, V> getter) {
        if (values == null) {
            learnt.add(new Field<>(name, required, since, type, fallback, getter));
            return fallback;
        }
        Object value = values[next++];
        return value == null ? fallback : (V) value;
    }
}
