package io.flowshop.wire.codec;

import static java.time.temporal.ChronoUnit.MICROS;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.NANOS;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** One of Avro's logical types of date and time, which all count some unit from some start. */
record TemporalType(Temporal start, ChronoUnit unit) {
    private static final LocalDateTime LOCAL_EPOCH = LocalDate.EPOCH.atStartOfDay();

    /** Null for any other name. */
    static @Nullable TemporalType named(String logicalType) {
        return switch (logicalType) {
            case "date" -> new TemporalType(LocalDate.EPOCH, ChronoUnit.DAYS);
            case "time-millis" -> new TemporalType(LocalTime.MIDNIGHT, MILLIS);
            case "time-micros" -> new TemporalType(LocalTime.MIDNIGHT, MICROS);
            case "timestamp-millis" -> new TemporalType(Instant.EPOCH, MILLIS);
            case "timestamp-micros" -> new TemporalType(Instant.EPOCH, MICROS);
            case "timestamp-nanos" -> new TemporalType(Instant.EPOCH, NANOS);
            case "local-timestamp-millis" -> new TemporalType(LOCAL_EPOCH, MILLIS);
            case "local-timestamp-micros" -> new TemporalType(LOCAL_EPOCH, MICROS);
            case "local-timestamp-nanos" -> new TemporalType(LOCAL_EPOCH, NANOS);
            default -> null;
        };
    }

    /** Dates have 32 bits, and the longest count of any other unit fits its class. */
    Temporal read(AvroBytes bytes) {
        long count = bytes.readLong();
        if (unit == ChronoUnit.DAYS && count != (int) count) {
            throw bytes.malformed("a date has more than 32 bits");
        }
        return start.plus(count, unit);
    }
}
