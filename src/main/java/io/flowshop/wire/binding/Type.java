package io.flowshop.wire.binding;

import io.flowshop.wire.codec.Encoder;
import org.jspecify.annotations.Nullable;

/** How one kind of value is read and written. A class, since calls through an interface cost a reader a tenth of its time. */
public abstract class Type<V> {
    /** Zero or empty: the usual default, and what stands in for a value that is missing. */
    final @Nullable V blank;

    /** Whether it is a record or a map. */
    final boolean isObject;

    Type(@Nullable V blank, boolean isObject) {
        this.blank = blank;
        this.isObject = isObject;
    }

    /** Null for a value that only a later release knows, which counts as left out. */
    abstract @Nullable V read(ValueReader in);

    /** Leaves out the fields that came after this version of the schema. */
    public abstract void write(V value, Encoder out, int version);

    /** The lowest version of the schema that carries the value. */
    public int version(V value) {
        return 1;
    }
}
