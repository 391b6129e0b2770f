package io.flowshop.wire.binding;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.SortedArrayMap;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Count;
import io.flowshop.validation.Count.Census;
import io.flowshop.wire.codec.Decoder;
import io.flowshop.wire.codec.Decoder.Kind;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed values. One of the wrong type is noted in {@link Faults} and stood in for, so that one pass finds every
 * mistake. Things past their {@link Count} are skipped, never built.
 */
public final class ValueReader {
    final Decoder decoder;
    final FieldPath path = new FieldPath();
    final Faults faults;
    final TimeReader times;
    final int knownVersion;

    final Census census = new Census();

    private int versionUsed = 1;

    /**
     * A message as far as it could be read.
     *
     * @param tooMany whether the errors are those of counts past their limits, and so the value is incomplete
     * @param version of the contract, as the message shows it
     */
    public record Decoded<T>(
            T value, List<Diagnostic> errors, List<Diagnostic> warnings, boolean tooMany, int version) {}

    private ValueReader(RecordType<?> message, Decoder decoder, Dialect dialect) {
        this.decoder = decoder;
        this.faults = new Faults(message, path, dialect.unknownFields());
        this.times = new TimeReader(this, dialect);
        this.knownVersion = dialect.version();
    }

    /** Reads a whole message, and checks that nothing follows it. */
    public static <T> Decoded<T> read(RecordType<T> type, Decoder decoder, Dialect dialect) {
        var in = new ValueReader(type, decoder, dialect);
        T value = Objects.requireNonNull(type.read(in));
        decoder.finish();
        List<Diagnostic> tooMany = in.census.exceeded();
        List<Diagnostic> errors = tooMany.isEmpty() ? List.copyOf(in.faults.errors) : tooMany;
        return new Decoded<>(value, errors, List.copyOf(in.faults.warnings), !tooMany.isEmpty(), in.versionUsed);
    }

    void uses(int version) {
        versionUsed = Math.max(versionUsed, version);
    }

    boolean truth() {
        if (decoder.kind() != Kind.BOOLEAN) {
            wrongType(skipAndDescribe(), "true or false, without quotes");
            return false;
        }
        return decoder.truth();
    }

    <V> Optional<V> parsed(Function<String, V> parser, UnaryOperator<String> wanted) {
        Temporal typed = decoder.temporal();
        if (typed == null && decoder.kind() != Kind.TEXT) {
            wrongType(skipAndDescribe(), wanted.apply("") + ", in quotes");
            return Optional.empty();
        }
        String text = typed == null ? decoder.text() : typed.toString();
        try {
            return Optional.of(parser.apply(text.strip()));
        } catch (DateTimeException e) {
            wrongType(quote(text), wanted.apply(text));
            return Optional.empty();
        }
    }

    int integer() {
        long whole = whole();
        if (whole != (int) whole) {
            wrongType(Long.toString(whole), "a whole number that fits 32 bits");
            return 0;
        }
        return (int) whole;
    }

    String text() {
        if (decoder.kind() != Kind.TEXT) {
            wrongType(skipAndDescribe(), "text, in quotes");
            return "";
        }
        return decoder.text();
    }

    String name() {
        String text = text();
        path.label(text);
        return text;
    }

    /** A whole number, however it is written: 30, 30.0 or 3e1. */
    long whole() {
        if (decoder.kind() == Kind.WHOLE) {
            return decoder.whole();
        }
        if (decoder.kind() != Kind.NUMBER) {
            wrongType(skipAndDescribe(), "a whole number, without quotes");
            return 0;
        }
        String number = decoder.number();
        try {
            return new BigDecimal(number).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            boolean huge = Math.abs(Double.parseDouble(number)) >= 0x1p63;
            wrongType(
                    Wording.printable(number, 40),
                    huge ? "a whole number that fits 64 bits" : "a whole number, in a finer unit if need be");
            return 0;
        }
    }

    double decimal() {
        if (decoder.kind() != Kind.NUMBER && decoder.kind() != Kind.WHOLE) {
            wrongType(skipAndDescribe(), "a number");
            return 0;
        }
        return Double.parseDouble(decoder.number());
    }

    /** One of the symbols. Any other name is an error, and the first symbol stands in for it. */
    <E extends Enum<E>> E symbol(E[] symbols) {
        String name = decoder.kind() == Kind.TEXT ? decoder.text() : null;
        Optional<E> symbol = Types.named(name, symbols);
        if (symbol.isEmpty()) {
            String found = name == null ? skipAndDescribe() : quote(name);
            faults.wrongValue(Code.UNKNOWN_SYMBOL, found, "one of " + Arrays.toString(symbols));
        }
        return symbol.orElse(symbols[0]);
    }

    <E extends Enum<E>> E symbolOr(E[] symbols, E fallback, boolean evenIfStrict) {
        if (decoder.kind() != Kind.TEXT || (faults.isStrict() && !evenIfStrict)) {
            return symbol(symbols);
        }
        String name = decoder.text();
        return Types.named(name, symbols).orElseGet(() -> {
            faults.assumedSymbol(quote(name), fallback, Arrays.toString(symbols));
            return fallback;
        });
    }

    <T> List<T> list(@Nullable Count count, Type<T> item) {
        if (!enter(Kind.LIST, "a list, in square brackets", null)) {
            return List.of();
        }
        var items = new ArrayList<T>();
        for (int index = 0; decoder.nextItem(); index++) {
            path.at(index);
            decoder.unwrap(item.isObject);
            T value = admit(count) ? item.read(this) : null;
            if (value != null) {
                items.add(value);
            }
        }
        path.pop();
        return items.isEmpty() ? List.of() : items;
    }

    <T> Map<String, T> map(Count count, Type<T> value) {
        if (!enter(Kind.OBJECT, "an object of names and values", null)) {
            return Map.of();
        }
        Map<String, T> entries = null;
        for (String name = decoder.nextField(); name != null; name = decoder.nextField()) {
            path.at(name);
            decoder.unwrap(value.isObject);
            if (!admit(count)) {
                continue;
            }
            T entry = Objects.requireNonNull(value.read(this));
            if (entries == null) {
                // Most have one entry, and the model takes this without a copy.
                entries = SortedArrayMap.of(name, entry);
            } else if (entries.containsKey(name)) {
                faults.repeated();
            } else {
                entries = entries.size() == 1 ? new HashMap<>(entries) : entries;
                entries.put(name, entry);
            }
        }
        path.pop();
        return entries == null ? Map.of() : entries;
    }

    private boolean admit(@Nullable Count count) {
        boolean within = count == null || census.add(count, 1);
        if (!within) {
            decoder.skip();
        }
        return within;
    }

    boolean enter(Kind kind, String wanted, @Nullable String noun) {
        if (decoder.kind() != kind) {
            wrongType(skipAndDescribe(), wanted);
            return false;
        }
        decoder.enter();
        path.push(noun);
        return true;
    }

    String skipAndDescribe() {
        String logicalType = decoder.logicalType();
        if (logicalType != null) {
            return skipped("of Avro's type " + quote(logicalType));
        }
        return switch (decoder.kind()) {
            case WHOLE, NUMBER -> "the number " + Wording.printable(decoder.number(), 40);
            case TEXT -> "the text " + quote(decoder.text());
            case NULL -> skipped("null");
            case BOOLEAN -> skipped("true or false");
            case LIST -> skipped("a list");
            case OBJECT -> skipped("an object");
        };
    }

    private String skipped(String description) {
        decoder.skip();
        return description;
    }

    void wrongType(String found, String wanted) {
        faults.wrongValue(Code.WRONG_TYPE, found, wanted);
    }
}
