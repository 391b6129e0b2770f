package io.flowshop.wire.binding;

import io.flowshop.wire.codec.Decoder;
import io.flowshop.wire.codec.Encoder;
import io.flowshop.wire.codec.Encoder.Shape;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A record of up to 32 fields. Reading finds them by name, and reports the unknown, the repeated and the missing. */
public final class RecordType<T> extends Type<T> {
    /** Asks for each of the record's {@link Fields}, and makes it of them. Null for a record that only a later release knows. */
    public interface Definition<T> {
        @Nullable
        T make(Fields<T> fields);
    }

    private final String noun;
    private final Definition<T> definition;
    private final Field<T, ?>[] fields;
    private final List<Shortcut<T>> shortcuts;

    // A bit for each field.
    private final int required;
    private final int ignored;

    @SuppressWarnings("unchecked") // An array cannot be of a generic type.
    private RecordType(
            String noun, Definition<T> definition, List<Shortcut<T>> shortcuts, boolean lax, Set<String> unread) {
        super(null, true);
        this.noun = noun;
        this.definition = definition;
        this.shortcuts = shortcuts;
        this.fields = (Field<T, ?>[]) Fields.askedBy(definition).toArray(Field<?, ?>[]::new);
        this.ignored = bitsOf(fields, field -> unread.contains(field.name()));
        this.required = lax ? 0 : bitsOf(fields, Field::required) & ~ignored;
    }

    /** The {@code noun} is what errors call the record. */
    public static <T> RecordType<T> of(String noun, Definition<T> definition) {
        return of(noun, List.of(), definition);
    }

    public static <T> RecordType<T> of(String noun, List<Shortcut<T>> shortcuts, Definition<T> definition) {
        return new RecordType<>(noun, definition, shortcuts, false, Set.of());
    }

    /** The same record, in which every field may be left out. */
    public RecordType<T> allOptional(String noun) {
        return new RecordType<>(noun, definition, List.of(), true, Set.of());
    }

    /** The same record, in which these fields are neither needed nor read. */
    public RecordType<T> ignoring(String... names) {
        return new RecordType<>(noun, definition, List.of(), false, Set.of(names));
    }

    private static int bitsOf(Field<?, ?>[] fields, Predicate<Field<?, ?>> wanted) {
        return IntStream.range(0, fields.length)
                .map(index -> wanted.test(fields[index]) ? 1 << index : 0)
                .sum();
    }

    String noun() {
        return noun;
    }

    List<Field<T, ?>> fields() {
        return List.of(fields);
    }

    @Override
    @Nullable
    T read(ValueReader in) {
        for (int i = 0; i < shortcuts.size(); i++) {
            T record = shortcuts.get(i).read(in);
            if (record != null) {
                return record;
            }
        }
        return readByName(in);
    }

    private @Nullable T readByName(ValueReader in) {
        var values = new @Nullable Object[fields.length];
        if (in.enter(Decoder.Kind.OBJECT, "an object", noun)) {
            int given = readFields(in, values);
            for (int missing = required & ~given; missing != 0; missing &= missing - 1) {
                in.path.at(fields[Integer.numberOfTrailingZeros(missing)].name());
                in.faults.missing(noun);
            }
            in.path.pop();
        }
        return definition.make(Fields.holding(values));
    }

    /** Returns a bit for each field that has a value. */
    private int readFields(ValueReader in, @Nullable Object[] values) {
        Decoder decoder = in.decoder;
        int seen = 0;
        int given = 0;
        for (String name = decoder.nextField(); name != null; name = decoder.nextField()) {
            in.path.at(name);
            int index = find(name, Integer.bitCount(seen), in);
            int bit = index < 0 ? 0 : 1 << index;
            if (index < 0) {
                int later = indexOf(name, 0);
                in.faults.unknown(this, later < 0 ? null : fields[later]);
            } else if ((seen & bit) != 0) {
                in.faults.repeated();
            }
            if ((bit & ~seen & ~ignored) == 0 || decoder.kind() == Decoder.Kind.NULL) {
                decoder.skip();
            } else {
                Field<T, ?> field = fields[index];
                in.uses(field.since());
                decoder.unwrap(field.type().isObject);
                values[index] = field.type().read(in);
                given |= bit;
            }
            seen |= bit;
        }
        return given;
    }

    /** The field that a name means, or else one of its aliases, in the version that is being read. */
    private int find(String name, int likely, ValueReader in) {
        int index = indexOf(name, likely);
        if (isIn(in.knownVersion, index)) {
            return index;
        }
        for (String alias : in.decoder.aliases()) {
            index = indexOf(alias, likely);
            if (isIn(in.knownVersion, index)) {
                return index;
            }
        }
        return -1;
    }

    private boolean isIn(int version, int index) {
        return index >= 0 && fields[index].since() <= version;
    }

    /** Begins at the {@code likely} index, since fields tend to come in order. Returns -1 for an unknown name. */
    private int indexOf(String name, int likely) {
        int size = fields.length;
        for (int i = likely; i < likely + size; i++) {
            int index = i < size ? i : i - size;
            if (fields[index].name().equals(name)) {
                return index;
            }
        }
        return -1;
    }

    @Override
    public int version(T record) {
        int version = 1;
        for (Field<T, ?> field : fields) {
            version = Math.max(version, field.version(record));
        }
        return version;
    }

    @Override
    public void write(T record, Encoder out, int version) {
        out.begin(Shape.RECORD, fields.length);
        for (Field<T, ?> field : fields) {
            if (field.since() <= version) {
                field.write(record, out, version);
            }
        }
        out.end(Shape.RECORD);
    }
}
