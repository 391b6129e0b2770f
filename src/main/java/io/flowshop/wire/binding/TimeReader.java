package io.flowshop.wire.binding;

import static io.flowshop.text.Wording.quote;

import io.flowshop.text.ClockTimes;
import io.flowshop.wire.codec.Decoder;
import io.flowshop.wire.codec.Decoder.Kind;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/** Reads instants, times and lengths of time, so that a date or a timestamp is never taken for a plain number. */
final class TimeReader {
    /** ISO 8601 as programs write it, with an offset such as Z, +01, +0100 or +01:00. */
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withChronology(IsoChronology.INSTANCE)
            .withResolverStyle(ResolverStyle.STRICT);

    private static final String INSTANT = "a date and time with its offset, such as 2027-03-01T06:00:00+01:00";
    private static final String UNITS = "a plain long that counts the request's time units";

    private final ValueReader in;
    private final Decoder decoder;
    private final Dialect dialect;
    private @Nullable Timebase timebase;

    TimeReader(ValueReader in, Dialect dialect) {
        this.in = in;
        this.decoder = in.decoder;
        this.dialect = dialect;
    }

    Instant instant() {
        return resolve(moment());
    }

    /** ISO 8601, any of Avro's dates and timestamps, or else milliseconds since 1970. */
    Temporal moment() {
        Temporal typed = decoder.temporal();
        if (typed instanceof LocalTime) {
            refuse("a date or a timestamp");
        } else if (typed != null) {
            return typed;
        } else if (decoder.kind() == Kind.WHOLE) {
            return Instant.ofEpochMilli(decoder.whole());
        } else if (decoder.kind() == Kind.TEXT) {
            return parse(decoder.text());
        } else {
            in.wrongType(in.skipAndDescribe(), INSTANT);
        }
        return Instant.EPOCH;
    }

    private Instant parse(String text) {
        try {
            return OffsetDateTime.parse(text.strip().replace(' ', 'T'), ISO).toInstant();
        } catch (DateTimeParseException e) {
            in.wrongType(quote(text), INSTANT);
            return Instant.EPOCH;
        }
    }

    /** Units since the origin. A date or a timestamp is converted, and rounded as told. */
    long time(ToLongBiFunction<ClockTimes, Instant> rounding) {
        Temporal typed = decoder.temporal();
        if (typed == null) {
            return in.whole();
        }
        if (typed instanceof LocalTime) {
            return refuse("a timestamp, or " + UNITS);
        }
        return timebase()
                .clock()
                .map(clock -> rounding.applyAsLong(clock, resolve(typed)))
                .orElseGet(() -> refuse(UNITS + ", or give the request an origin to count from"));
    }

    long length() {
        return decoder.temporal() == null ? in.whole() : refuse(UNITS);
    }

    private Instant resolve(Temporal moment) {
        if (moment instanceof Instant instant) {
            return instant;
        }
        Timebase base = timebase();
        if (moment instanceof LocalDate || base.zone() == null) {
            in.faults.assumed(
                    typeName(),
                    (moment instanceof LocalDate ? "the start of that day in " : "the time in ") + base.zoneOrUtc());
        }
        return base.instantOf(moment);
    }

    /** A date may come before the origin from which it counts, so the first one costs a pass over the message. */
    private Timebase timebase() {
        if (timebase == null && dialect.timebase() != null) {
            var skimming = new Dialect(Dialect.UnknownFields.IGNORE, dialect.version(), null);
            timebase = ValueReader.read(dialect.timebase(), decoder.restarted(), skimming)
                    .value();
        }
        return timebase == null ? Timebase.NONE : timebase;
    }

    private long refuse(String wanted) {
        in.wrongType(typeName(), wanted);
        return 0;
    }

    private String typeName() {
        return "of Avro's type " + quote(String.valueOf(decoder.logicalType()));
    }
}
