package io.flowshop.wire.codec;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one encoded value. Whoever moves it to a value must read, enter or skip that value before moving on.
 * Every method may throw {@link MalformedException}.
 */
public interface Decoder {
    /** What a value is. Records and maps are both objects; enum symbols and bytes are text. */
    enum Kind {
        NULL,
        BOOLEAN,
        /** A whole number that fits a long. */
        WHOLE,
        /** Any other number. */
        NUMBER,
        TEXT,
        LIST,
        OBJECT
    }

    Kind kind();

    boolean truth();

    long whole();

    /** A number of either kind, exactly as written. */
    String number();

    String text();

    /** The name of the value's logical type in Avro. */
    default @Nullable String logicalType() {
        return null;
    }

    /** Reads a value whose logical type is a date or a time. Any other gives null, and stays unread. */
    default @Nullable Temporal temporal() {
        return null;
    }

    /** Other names that the writer's schema gives the current field, and no other field of its record. */
    default List<String> aliases() {
        return List.of();
    }

    /**
     * Moves into the wrapper that Avro's JSON encoding puts around a union's value, if there is one. The cursor leaves it
     * along with that value.
     *
     * @param objectWanted whether the value should itself be a record or a map
     */
    default void unwrap(boolean objectWanted) {}

    /**
     * Lets a reader have the bytes of an Avro record, if its fields are exactly these: {@code "id:string due:null|long"}. The
     * record stays unread if they are not, or the reader gives null.
     */
    default <T> @Nullable T readIf(String layout, Function<AvroBytes, @Nullable T> reader) {
        return null;
    }

    /** Steps into a list or an object. */
    void enter();

    /** Moves to a list's next item, or out of the list if there is none. */
    boolean nextItem();

    /** Moves to the value of an object's next field and names it, or moves out of the object if there is none. */
    @Nullable
    String nextField();

    void skip();

    /** Another cursor over the same message, at its start. */
    Decoder restarted();

    /** Checks that nothing follows the outermost value. */
    void finish();
}
