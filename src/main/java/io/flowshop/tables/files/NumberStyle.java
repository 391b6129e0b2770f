package io.flowshop.tables.files;

import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.TimeMeasure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a number format makes of a stored number. Dates, times and ids such as 007 are all numbers with a format.
 *
 * @param digits to which a whole number is padded with zeros
 * @param measure the unit that it shows beside the number
 */
record NumberStyle(Kind kind, int digits, @Nullable TimeMeasure measure) {
    enum Kind {
        NUMBER,
        DAY,
        DAY_AND_TIME,
        TIME_OF_DAY,
        ELAPSED
    }

    static final NumberStyle GENERAL = new NumberStyle(Kind.NUMBER, 0, null);

    /** A spreadsheet shows 15 digits, which hides the noise of binary arithmetic such as 0.1 * 3 * 100. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LONGEST_FORMAT = 255;
    private static final long LAST_DAY = 2_958_465;

    /** A date may be formatted to show only its time of day. No length that is shown that way runs to years. */
    private static final long LONGEST_LENGTH_IN_DAYS = 1_000;

    private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final Pattern WORDS = Pattern.compile("\"[^\"]*\"|\\\\.|[ /]");

    static NumberStyle of(String format) {
        if (format.length() > LONGEST_FORMAT) {
            return GENERAL;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = codes.contains("h") || codes.contains("s");
        if (codes.contains("y") || codes.contains("d")) {
            return new NumberStyle(time ? Kind.DAY_AND_TIME : Kind.DAY, 0, null);
        }
        Kind kind = codes.contains("[") ? Kind.ELAPSED : time ? Kind.TIME_OF_DAY : Kind.NUMBER;
        // The format's first part is for positive numbers.
        String words = WORDS.matcher(format.split(";", -1)[0])
                .results()
                .map(found -> found.group().replaceAll("[\"\\\\]", ""))
                .collect(Collectors.joining());
        int digits = format.matches("0+") ? format.length() : 0;
        return new NumberStyle(kind, digits, TimeMeasure.of(words).orElse(null));
    }

    /** A number that is stored as text counts the unit of its format too. */
    Cell showText(Cell text) {
        return measure != null && text.isBareNumber() ? text.counting(measure) : text;
    }

    Cell show(String stored, LocalDate dayZero) {
        if (!Numbers.looksNumeric(stored)) {
            return Cell.ofError(stored);
        }
        var exact = new BigDecimal(stored);
        BigDecimal number = exact.scale() == 0 ? exact : exact.round(SHOWN).stripTrailingZeros();
        if (kind == Kind.NUMBER || number.signum() < 0 || number.doubleValue() > LAST_DAY) {
            String text = number.toPlainString();
            boolean isPadded = text.length() < digits && Numbers.isDigits(text);
            return new Cell(isPadded ? "0".repeat(digits - text.length()) + text : text, number, measure, null);
        }
        BigDecimal seconds = number.multiply(SECONDS_A_DAY).setScale(0, RoundingMode.HALF_UP);
        return showTime(seconds.longValue(), dayZero);
    }

    /** A strict workbook stores ISO 8601 text, with the noise of the number that it was: 15:59:59.99999979. */
    Cell showIso(String stored, LocalDate dayZero) {
        // Some writers add a Z, but a sheet knows no zones.
        String text = stored.replaceFirst("Z$", "").replaceFirst("(\\.\\d{9})\\d+", "$1");
        try {
            if (text.startsWith("P")) {
                return stopwatch(nearestSecond(Duration.parse(text)));
            }
            if (text.indexOf('-') < 0) {
                return stopwatch(
                        nearestSecond(Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text.replace("T", "")))));
            }
            return text.contains("T")
                    ? showTime(
                            nearestSecond(Duration.between(dayZero.atStartOfDay(), LocalDateTime.parse(text))), dayZero)
                    : Cell.of(text);
        } catch (DateTimeException | ArithmeticException leftToTheColumnsReader) {
            return Cell.of(text);
        }
    }

    private Cell showTime(long seconds, LocalDate dayZero) {
        if (kind == Kind.ELAPSED
                || (kind == Kind.TIME_OF_DAY && Duration.ofSeconds(seconds).toDays() < LONGEST_LENGTH_IN_DAYS)) {
            return stopwatch(seconds);
        }
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        boolean dayAlone = kind != Kind.DAY_AND_TIME && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return Cell.of(dayAlone ? moment.toLocalDate().toString() : moment.toString());
    }

    private static long nearestSecond(Duration length) {
        return length.plusMillis(500).toSeconds();
    }

    private static Cell stopwatch(long seconds) {
        return Cell.of(String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }
}
