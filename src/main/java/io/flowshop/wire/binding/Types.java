package io.flowshop.wire.binding;

import io.flowshop.text.ClockTimes;
import io.flowshop.validation.Count;
import io.flowshop.wire.codec.Encoder;
import io.flowshop.wire.codec.Encoder.Shape;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Every type but the records. */
public final class Types {
    // Most values are of the first three types, which are spelt out to save the call of a lambda.
    public static final Type<String> TEXT = new Type<>("", false) {
        @Override
        String read(ValueReader in) {
            return in.text();
        }

        @Override
        public void write(String value, Encoder out, int version) {
            out.text(value);
        }
    };

    public static final Type<Long> LONG = new Type<>(0L, false) {
        @Override
        Long read(ValueReader in) {
            return in.whole();
        }

        @Override
        public void write(Long value, Encoder out, int version) {
            out.whole(value);
        }
    };

    /** A length of time. */
    public static final Type<Long> LENGTH = new Type<>(0L, false) {
        @Override
        Long read(ValueReader in) {
            return in.times.length();
        }

        @Override
        public void write(Long value, Encoder out, int version) {
            out.whole(value);
        }
    };

    /** Text by which errors name the record that it is in. */
    public static final Type<String> NAME = scalar("", ValueReader::name, Encoder::text);

    public static final Type<Boolean> BOOLEAN = scalar(false, ValueReader::truth, Encoder::truth);
    public static final Type<Integer> INT = scalar(0, ValueReader::integer, (out, value) -> out.whole(value));
    public static final Type<Double> DOUBLE = scalar(0.0, ValueReader::decimal, Encoder::decimal);
    public static final Type<Instant> INSTANT = scalar(Instant.EPOCH, in -> in.times.instant(), Encoder::instant);

    /** An instant as it was written, which may be in local time. */
    public static final Type<Temporal> MOMENT =
            scalar(Instant.EPOCH, in -> in.times.moment(), (out, moment) -> out.instant(Instant.from(moment)));

    /** A time, to which a timestamp between two units is rounded down. */
    public static final Type<Long> TIME = scalar(0L, in -> in.times.time(ClockTimes::floor), Encoder::whole);

    /** A time before which something may not start, and to which a timestamp is therefore rounded up. */
    public static final Type<Long> EARLIEST_TIME = scalar(0L, in -> in.times.time(ClockTimes::ceiling), Encoder::whole);

    private Types() {}

    /** An enum for which any other symbol is an error. */
    public static <E extends Enum<E>> Type<E> oneOf(E[] symbols) {
        return scalar(symbols[0], in -> in.symbol(symbols), Encoder::symbol);
    }

    /** An enum to which later releases may add. Their symbols count as the fallback. */
    public static <E extends Enum<E>> Type<E> oneOf(E[] symbols, E fallback) {
        return scalar(fallback, in -> named(in.text(), symbols).orElse(fallback), Encoder::symbol);
    }

    /**
     * An enum with a default symbol. Another counts as that, with a warning.
     *
     * @param evenInJson where it is otherwise an error, since it is more likely misspelt than a later release's
     */
    public static <E extends Enum<E>> Type<E> oneOfOr(E[] symbols, E fallback, boolean evenInJson) {
        return scalar(fallback, in -> in.symbolOr(symbols, fallback, evenInJson), Encoder::symbol);
    }

    public static <E extends Enum<E>> Optional<E> named(@Nullable String name, E[] symbols) {
        for (E symbol : symbols) {
            if (symbol.name().equals(name)) {
                return Optional.of(symbol);
            }
        }
        return Optional.empty();
    }

    /**
     * A value that travels as text.
     *
     * @param parser throws {@link java.time.DateTimeException} at text that it cannot read
     * @param wanted what to use in place of that text
     */
    public static <V> Type<V> parsed(
            V blank, Function<String, V> parser, Function<V, String> printer, UnaryOperator<String> wanted) {
        return scalar(
                blank, in -> in.parsed(parser, wanted).orElse(blank), (out, value) -> out.text(printer.apply(value)));
    }

    /** A type that has gained values from version to version. */
    public static <V> Type<V> versioned(Type<V> type, ToIntFunction<V> since) {
        return new Type<>(type.blank, type.isObject) {
            @Override
            V read(ValueReader in) {
                V value = Objects.requireNonNull(type.read(in));
                in.uses(version(value));
                return value;
            }

            @Override
            public void write(V value, Encoder out, int version) {
                type.write(value, out, version);
            }

            @Override
            public int version(V value) {
                return since.applyAsInt(value);
            }
        };
    }

    /** Without a count, only the message's size bounds it. */
    public static <V> Type<List<V>> list(@Nullable Count count, Type<V> item) {
        return new ListOf<>(count, item);
    }

    public static <V> Type<Map<String, V>> map(Count count, Type<V> value) {
        return new Type<>(Map.of(), true) {
            @Override
            Map<String, V> read(ValueReader in) {
                return in.map(count, value);
            }

            @Override
            public void write(Map<String, V> entries, Encoder out, int version) {
                out.begin(Shape.MAP, entries.size());
                entries.forEach((key, entry) -> {
                    out.name(Shape.MAP, key);
                    value.write(entry, out, version);
                });
                out.end(Shape.MAP);
            }
        };
    }

    private static <V> Type<V> scalar(V blank, Function<ValueReader, V> reader, BiConsumer<Encoder, V> writer) {
        return new Type<>(blank, false) {
            @Override
            V read(ValueReader in) {
                return reader.apply(in);
            }

            @Override
            public void write(V value, Encoder out, int version) {
                writer.accept(out, value);
            }
        };
    }

    static final class ListOf<V> extends Type<List<V>> {
        final Type<V> item;
        private final @Nullable Count count;

        ListOf(@Nullable Count count, Type<V> item) {
            super(List.of(), false);
            this.count = count;
            this.item = item;
        }

        @Override
        List<V> read(ValueReader in) {
            return in.list(count, item);
        }

        @Override
        public void write(List<V> values, Encoder out, int version) {
            out.begin(Shape.LIST, values.size());
            for (V value : values) {
                item.write(value, out, version);
            }
            out.end(Shape.LIST);
        }

        @Override
        public int version(List<V> values) {
            int version = 1;
            for (V value : values) {
                version = Math.max(version, item.version(value));
            }
            return version;
        }
    }
}
