package io.flowshop.tables.values;

import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers in any country's spelling, without knowing the country. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final int SAFE_DIGITS = 18;
    private static final Pattern TWO_READINGS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private Numbers() {}

    /** Whether the text is written as a number, even an ambiguous one. */
    public static boolean looksNumeric(String text) {
        return text.length() <= LONGEST
                && (isDigits(text)
                        || DECIMAL.matcher(plain(text)).matches()
                        || GROUPED.matcher(plain(text)).matches());
    }

    public static BigDecimal parse(String text) throws BadValue {
        if (text.length() <= SAFE_DIGITS && isDigits(text)) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        String plain = plain(text);
        if (!looksNumeric(plain)) {
            throw new BadValue("is not a number. Write a whole number, such as 30.");
        }
        if (TWO_READINGS.matcher(plain).matches()) {
            String thousands = plain.replaceAll("[.,]", "");
            throw new BadValue("could mean " + thousands + " or "
                    + new BigDecimal(plain.replace(',', '.'))
                            .stripTrailingZeros()
                            .toPlainString()
                    + ". Write a whole number without separators, such as " + thousands + ".");
        }
        Matcher grouped = GROUPED.matcher(plain);
        return new BigDecimal((grouped.matches() ? plain.replace(grouped.group(1), "") : plain).replace(',', '.'));
    }

    /** Whether its one separator could stand for a fraction or for thousands, as in 1,500. */
    public static boolean hasTwoReadings(String text) {
        return TWO_READINGS.matcher(plain(text)).matches();
    }

    /** The decimal mark that a number proves, as 17.25 and 1,000,000 both prove the point. */
    public static Optional<Character> decimalMark(String text) {
        String plain = plain(text);
        int last = Math.max(plain.lastIndexOf('.'), plain.lastIndexOf(','));
        if (last < 0 || last == plain.length() - 1 || !looksNumeric(plain) || hasTwoReadings(plain)) {
            return Optional.empty();
        }
        char mark = plain.charAt(last);
        return Optional.of(plain.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.');
    }

    /** Reads a number that {@link #hasTwoReadings}. */
    public static BigDecimal settled(String text, char decimalMark) {
        return new BigDecimal(
                plain(text).replace(decimalMark == '.' ? "," : ".", "").replace(',', '.'));
    }

    /** The remedy completes the message if the number has a fraction. */
    public static long whole(BigDecimal number, String remedy) throws BadValue {
        if (hasFraction(number)) {
            throw new BadValue("is not a whole number" + remedy);
        }
        if (number.precision() - number.scale() > SAFE_DIGITS) {
            throw new BadValue("is too large. Use at most " + Wording.number(Limits.MAX_TIME) + ".");
        }
        return number.longValue();
    }

    public static boolean hasFraction(BigDecimal number) {
        return number.scale() > 0 && number.stripTrailingZeros().scale() > 0;
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static String plain(String text) {
        return Names.narrow(text).replace('\u2212', '-');
    }
}
