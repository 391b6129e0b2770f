package io.flowshop.wire.binding;

import io.flowshop.wire.binding.Field.Getter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the fields of a {@link RecordType}, in the order of its schema. */
public final class Fields<T> {
    private final List<Field<T, ?>> all = new ArrayList<>();

    final List<Shortcut<T>> shortcuts = new ArrayList<>();

    /** A bit for each field. */
    int required;

    private int since = 1;

    Fields() {}

    public <V> Field<T, V> required(String name, Type<V> type, Getter<T, V> getter) {
        required |= 1 << all.size();
        return optional(name, type, getter);
    }

    /** A field that is zero or empty by default. */
    public <V> Field<T, V> optional(String name, Type<V> type, Getter<T, V> getter) {
        return optional(name, type, type.blank, getter);
    }

    public <V> Field<T, V> optional(String name, Type<V> type, @Nullable V fallback, Getter<T, V> getter) {
        var field = new Field<>(name, all.size(), since, type, fallback, getter);
        all.add(field);
        return field;
    }

    public <V> Field<T, V> nullable(String name, Type<V> type, Getter<T, V> getter) {
        return optional(name, type, null, getter);
    }

    public void shortcuts(List<Shortcut<T>> quicker) {
        shortcuts.addAll(quicker);
    }

    /** The fields that follow came with this version of the schema. */
    public void since(int version) {
        since = version;
    }

    @SuppressWarnings("unchecked") // An array cannot be of a generic type.
    Field<T, ?>[] toArray() {
        return (Field<T, ?>[]) all.toArray(Field<?, ?>[]::new);
    }
}
