package io.flowshop.tables.values;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a day, wherever its spelling leaves no doubt of which number is the month. */
final class Days {
    static final String EXAMPLE = "2027-03-04 14:00";

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?<day>\\d{1,2})\\.?[- ](?<month>\\p{Alpha}{3,9})\\.?[- ](?<year>\\d{4})");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?<month>\\p{Alpha}{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})");

    private Days() {}

    /** Empty if the text is not written as a day. */
    static Optional<LocalDate> parse(String text) throws BadValue {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return Optional.of(LocalDate.of(number(parts, 1), number(parts, 3), number(parts, 4)));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return Optional.of(yearLast(parts));
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()
                || parts.usePattern(NAME_THEN_DAY).matches()) {
            String name = parts.group("month").toUpperCase(Locale.ROOT);
            return Arrays.stream(Month.values())
                    .filter(month -> month.name().startsWith(name))
                    .findFirst()
                    .map(month -> LocalDate.of(
                            Integer.parseInt(parts.group("year")), month, Integer.parseInt(parts.group("day"))));
        }
        return Optional.empty();
    }

    private static LocalDate yearLast(Matcher parts) throws BadValue {
        if (parts.group(4).length() == 2) {
            throw new BadValue(
                    "has no four-digit year, so the order of its parts is unclear. Write it like " + EXAMPLE + ".");
        }
        int first = number(parts, 1);
        int second = number(parts, 3);
        int year = number(parts, 4);
        // Those who write dots put the day first.
        if (parts.group(2).equals(".") || first > 12 || first == second) {
            return LocalDate.of(year, second, first);
        }
        if (second > 12) {
            return LocalDate.of(year, first, second);
        }
        throw new BadValue("could be day first or month first. Write " + LocalDate.of(year, second, first) + " or "
                + LocalDate.of(year, first, second) + ".");
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
