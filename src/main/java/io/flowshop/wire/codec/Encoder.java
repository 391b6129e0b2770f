package io.flowshop.wire.codec;

import java.time.Instant;

/** Takes one message, value by value. Avro ignores the names of fields, so they must come in the schema's order. */
public interface Encoder {
    /** What holds other values. */
    enum Shape {
        RECORD,
        LIST,
        MAP
    }

    /** Whether a field that has its default value must be written all the same. */
    boolean needsDefaults();

    void begin(Shape shape, int size);

    /** Names the next value of a record or a map. */
    void name(Shape shape, String name);

    void end(Shape shape);

    /** Opens a union with null. If the value is present, it must follow. */
    void nullable(boolean present);

    void text(String value);

    void truth(boolean value);

    void whole(long value);

    void decimal(double value);

    void instant(Instant value);

    /** The enum's constants must be in the order of the schema's symbols. */
    void symbol(Enum<?> value);

    default void finish() {}
}
