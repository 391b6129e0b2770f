package io.flowshop.tables.values;

import io.flowshop.model.TimeUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time: a number of the request's units, or one that names its own. */
public final class Lengths {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{1,40}?) ?(\\p{Alpha}{1,7})\\.?");
    private static final Pattern STOPWATCH = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");

    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(?i)(\\d{1,9}) ?h(?:rs?|ours?)? ?([0-5]\\d|\\d(?= ?m)) ?(?:m|mins?|minutes?)?");

    private Lengths() {}

    /** The unit that a word such as {@code min} stands for. */
    public static Optional<TimeUnit> unit(String word) {
        return Optional.ofNullable(
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "s", "sec", "secs", "second", "seconds" -> TimeUnit.SECONDS;
                    case "min", "mins", "minute", "minutes" -> TimeUnit.MINUTES;
                    case "h", "hr", "hrs", "hour", "hours" -> TimeUnit.HOURS;
                    default -> null;
                });
    }

    public static String word(TimeUnit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    /** Reads {@code 90}, {@code 1.5 h}, {@code 1 h 30 min} or {@code 1:30:00} as exact seconds. A bare number counts the given unit. */
    public static BigDecimal parse(String text, TimeUnit unit) throws BadValue {
        if (Numbers.isDigits(text)) {
            return Numbers.parse(text).multiply(seconds(unit));
        }
        Matcher stopwatch = STOPWATCH.matcher(text);
        if (stopwatch.matches()) {
            if (stopwatch.group(3) == null) {
                throw new BadValue(
                        "could be hours and minutes, or minutes and seconds. Write a number of " + word(unit) + ".");
            }
            long minutes = 60 * Long.parseLong(stopwatch.group(1)) + Long.parseLong(stopwatch.group(2));
            return BigDecimal.valueOf(60 * minutes + Long.parseLong(stopwatch.group(3)));
        }
        Matcher hoursAndMinutes = HOURS_AND_MINUTES.matcher(text);
        if (hoursAndMinutes.matches()) {
            return BigDecimal.valueOf(
                    3_600 * Long.parseLong(hoursAndMinutes.group(1)) + 60 * Long.parseLong(hoursAndMinutes.group(2)));
        }
        Matcher withUnit = WITH_UNIT.matcher(text);
        TimeMeasure named = withUnit.matches() && Numbers.looksNumeric(withUnit.group(1))
                ? TimeMeasure.of(withUnit.group(2)).orElse(null)
                : null;
        return named == null
                ? Numbers.parse(text).multiply(seconds(unit))
                : Numbers.parse(withUnit.group(1)).multiply(seconds(named.unitOfLength()));
    }

    public static BigDecimal requireNotNegative(BigDecimal seconds) throws BadValue {
        if (seconds.signum() < 0) {
            throw new BadValue("is negative. Write 0 or more.");
        }
        return seconds;
    }

    public static boolean isWhole(BigDecimal seconds, TimeUnit unit) {
        return seconds.divide(seconds(unit), 0, RoundingMode.DOWN)
                        .multiply(seconds(unit))
                        .compareTo(seconds)
                == 0;
    }

    /** So many seconds in the unit, of which they must be a whole number. */
    public static long whole(BigDecimal seconds, TimeUnit unit) throws BadValue {
        // Nearly every length is whole, and division to 34 digits is slow.
        if (isWhole(seconds, unit)) {
            return roundedUp(seconds, unit);
        }
        return Numbers.whole(
                seconds.divide(seconds(unit), MathContext.DECIMAL128),
                switch (unit) {
                    case SECONDS -> " of seconds. Round it.";
                    case MINUTES -> " of minutes. Round it, or count all times in seconds, with --time-unit seconds.";
                    case HOURS -> " of hours. Round it, or count all times in minutes, with --time-unit minutes.";
                });
    }

    public static long roundedUp(BigDecimal seconds, TimeUnit unit) throws BadValue {
        return Numbers.whole(seconds.divide(seconds(unit), 0, RoundingMode.CEILING), "");
    }

    public static long roundedDown(BigDecimal seconds, TimeUnit unit) throws BadValue {
        return Numbers.whole(seconds.divideToIntegralValue(seconds(unit)), "");
    }

    public static BigDecimal seconds(TimeUnit unit) {
        return BigDecimal.valueOf(unit.duration().toSeconds());
    }
}
