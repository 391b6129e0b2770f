package io.flowshop.cli;

import io.flowshop.cli.io.ResultFormat;
import io.flowshop.model.Objective;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.wire.framing.Framing;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, wherever picocli's own way would take too little or explain too little. */
final class Converters {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h)");

    private Converters() {}

    static CommandLine addTo(CommandLine program) {
        String noZone = "is not a time zone; write it like Europe/Berlin, UTC or +02:00";
        String noCodePage = "is not a code page; write it like windows-1250, Shift_JIS or GBK";
        return program.registerConverter(Duration.class, Converters::duration)
                .registerConverter(ZoneId.class, refusing(ZoneId::of, noZone))
                .registerConverter(Charset.class, refusing(Converters::codePage, noCodePage))
                .registerConverter(DateOrder.class, Converters::dateOrder)
                .registerConverter(Objective.class, oneOf(Objective.class, ""))
                .registerConverter(
                        ResultFormat.class, oneOf(ResultFormat.class, "; for a workbook, write -o plan.xlsx"))
                .registerConverter(Framing.class, Converters::framing);
    }

    /** Such as {@code 500ms}, {@code 1.5s}, {@code 10m}, {@code 2h} or {@code 0}. */
    static Duration duration(String value) {
        if (value.equals("0")) {
            return Duration.ZERO;
        }
        Matcher parts = DURATION.matcher(value.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw refusal(value, "is not a duration; write a number and its unit, such as 500ms, 10s, 2m or 1h");
        }
        long unit = switch (parts.group(2)) {
            case "ms" -> 1;
            case "s" -> 1_000;
            case "h" -> 3_600_000;
            default -> 60_000;
        };
        BigDecimal millis = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit));
        if (millis.stripTrailingZeros().scale() > 0) {
            throw refusal(value, "is not a whole number of milliseconds; round it");
        }
        return Duration.ofMillis(millis.longValueExact());
    }

    private static Charset codePage(String name) {
        return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
    }

    private static DateOrder dateOrder(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replace('_', '-')) {
            case "day-first", "dmy" -> DateOrder.DAY_FIRST;
            case "month-first", "mdy" -> DateOrder.MONTH_FIRST;
            default -> throw refusal(name, "is neither day-first nor month-first");
        };
    }

    private static Framing framing(String name) {
        try {
            return Framing.named(name);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    /** Takes the words of a workbook's settings too, such as {@code late jobs}. */
    private static <E extends Enum<E>> ITypeConverter<E> oneOf(Class<E> type, String hint) {
        return refusing(
                name -> Enum.valueOf(type, name.strip().replaceAll("[ -]", "_").toUpperCase(Locale.ROOT)),
                "is not one of " + Arrays.toString(type.getEnumConstants()) + hint);
    }

    private static <T> ITypeConverter<T> refusing(Function<String, T> reading, String complaint) {
        return value -> {
            try {
                return reading.apply(value);
            } catch (IllegalArgumentException | DateTimeException e) {
                throw refusal(value, complaint);
            }
        };
    }

    private static TypeConversionException refusal(String value, String complaint) {
        return new TypeConversionException("'" + value + "' " + complaint);
    }
}
