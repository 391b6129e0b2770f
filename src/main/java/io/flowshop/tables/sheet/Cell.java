package io.flowshop.tables.sheet;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a cell holds. */
public sealed class Cell permits TableCell {
    public static final Cell EMPTY = new Cell("", null, null, null);

    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#+)");

    private static final Pattern NONE = Pattern.compile("(?i)[-\\u2010-\\u2015\\u2212]{1,3}|n/?a|n\\.a\\.|none");
    static final Pattern PIECES_SUFFIX = Pattern.compile("(?i)(?<=\\d) ?(pcs?|pieces?|ea|units?)\\.?$");
    private static final Pattern DAYS = Pattern.compile("(?i)([\\d.,]{1,9}) ?(?:(d|days?)|w|wks?|weeks?)");
    private static final long DAY = 86_400;
    private static final Pattern STEP_PREFIX = Pattern.compile("(?i)^(op|step)[ .]{0,2}");

    private final String text;
    private final @Nullable BigDecimal number;
    private final @Nullable TimeMeasure measure;
    private final @Nullable String fault;

    public Cell(String text, @Nullable BigDecimal number, @Nullable TimeMeasure measure, @Nullable String fault) {
        this.text = text;
        this.number = number;
        this.measure = measure;
        this.fault = fault;
    }

    public static Cell of(String typed) {
        String text = Names.clean(typed);
        if (text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches()) {
            return ofError(text);
        }
        return text.isEmpty() ? EMPTY : new Cell(text, null, null, null);
    }

    public static Cell ofError(String text) {
        return faulty(text, "is a spreadsheet's error, not a value. Mend the cell and save the file again.");
    }

    public static Cell faulty(String text, String fault) {
        return new Cell(text, null, null, fault);
    }

    /** Cleaned, as a spreadsheet would show it. A date is in ISO 8601. */
    public String text() {
        return text;
    }

    /** The value, if a workbook stores it as a number or its column leaves no doubt about separators. */
    public @Nullable BigDecimal number() {
        return number;
    }

    /** What its number counts, if its format or a column of units says. */
    public @Nullable TimeMeasure measure() {
        return measure;
    }

    /** Why it has no value, to follow the quoted text in a message. */
    public @Nullable String fault() {
        return fault;
    }

    public String quoted() {
        return Wording.quote(text);
    }

    /** Its text without a {@link TextGuard}. */
    public String unguarded() {
        return TextGuard.off(text);
    }

    /** Equal for the spellings of one name. */
    public String key() {
        return Names.key(text);
    }

    public Cell counting(@Nullable TimeMeasure other) {
        return new Cell(text, number, other, fault);
    }

    /** Whether it is a number that leaves its unit to its heading. */
    public boolean isBareNumber() {
        return measure == null && Numbers.looksNumeric(text);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is written as a number, with or without a unit. */
    public boolean looksNumeric() {
        return !isEmpty() && (number != null || Character.isDigit(text.charAt(0)) || Numbers.looksNumeric(text));
    }

    public String name() throws BadValue {
        requireValue();
        return unguarded();
    }

    /** Whether it is written as a date, even one that is ambiguous or does not exist. */
    public boolean looksLikeDate() {
        try {
            return date().isPresent();
        } catch (BadValue bad) {
            return fault == null;
        }
    }

    /** Whether it holds what people type for "none", such as a dash. */
    public boolean saysNone() {
        return NONE.matcher(text).matches();
    }

    public boolean isBlank() {
        return isEmpty() || saysNone();
    }

    public BigDecimal decimal() throws BadValue {
        requireValue();
        return number != null ? number : Numbers.parse(text);
    }

    /** A quantity, as {@code 120} or {@code 120 pcs}. */
    public BigDecimal pieces() throws BadValue {
        requireValue();
        return number != null
                ? number
                : Numbers.parse(PIECES_SUFFIX.matcher(text).replaceFirst(""));
    }

    /** Null unless it holds a quantity. */
    public @Nullable BigDecimal piecesIfAny() {
        return isEmpty() ? null : BadValue.ifGood(this::pieces).orElse(null);
    }

    public BigDecimal piecesDone() throws BadValue {
        if (pieces().signum() < 0) {
            throw new BadValue("is negative. Write the number of pieces.");
        }
        return pieces();
    }

    /** A size or a number of pieces. */
    public BigDecimal amount() throws BadValue {
        requireValue();
        if (!Numbers.looksNumeric(PIECES_SUFFIX.matcher(text).replaceFirst("")) && number == null) {
            throw new BadValue("is not a number. Write the number alone, and its unit in the heading's brackets.");
        }
        if (pieces().signum() < 0 || pieces().doubleValue() > (double) Limits.MAX_UNITS) {
            throw new BadValue("is out of range. Write a number from 0 to " + Wording.number(Limits.MAX_UNITS) + ".");
        }
        return pieces();
    }

    public long count() throws BadValue {
        return Numbers.whole(decimal(), ". Count in units small enough to need no fractions.");
    }

    /** The number of an operation on its route, as {@code 10}, {@code 0010} or {@code Op 10}. */
    public int step() throws BadValue {
        String digits = STEP_PREFIX.matcher(name()).replaceFirst("");
        BigDecimal step = Numbers.looksNumeric(digits) ? Numbers.parse(digits).stripTrailingZeros() : null;
        if (step == null || step.signum() < 0 || step.scale() > 0 || step.doubleValue() > Integer.MAX_VALUE) {
            throw new BadValue("is not a step. Number the steps like 10, 20, 30.");
        }
        return step.intValueExact();
    }

    public boolean yes() throws BadValue {
        return switch (Names.key(name())) {
            case "yes", "y", "true", "1", "x" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw new BadValue("is neither yes nor no. Write one of those.");
        };
    }

    /** A length of time in exact seconds, where a bare number counts the given unit. */
    public BigDecimal seconds(TimeUnit bare) throws BadValue {
        requireValue();
        if (number == null && measure == null) {
            return Lengths.parse(text, bare);
        }
        BigDecimal count = decimal();
        return count.signum() == 0
                ? count
                : count.multiply(Lengths.seconds(measure == null ? bare : measure.unitOfLength()));
    }

    /** The same for time that passes day and night, and so may be in days. Without a unit, a bare number can only be 0. */
    public BigDecimal elapsed(@Nullable TimeUnit bare) throws BadValue {
        Matcher days = DAYS.matcher(text);
        BigDecimal seconds = days.matches()
                ? Numbers.parse(days.group(1)).multiply(BigDecimal.valueOf((days.group(2) == null ? 7 : 1) * DAY))
                : seconds(Objects.requireNonNullElse(bare, TimeUnit.MINUTES));
        if (bare == null && isBareNumber() && seconds.signum() != 0) {
            throw new BadValue("has no unit. Write it like 30 min, 4 h or 1 d.");
        }
        if (seconds.signum() < 0 || seconds.doubleValue() > (double) Limits.MAX_TIME) {
            throw new BadValue("is out of range. Write a time of 0 or more, such as 4 h.");
        }
        return seconds;
    }

    public long length(TimeUnit unit) throws BadValue {
        return Lengths.whole(seconds(unit), unit);
    }

    /** Empty if it does not hold a date. */
    public Optional<WrittenTime> date() throws BadValue {
        return date(null);
    }

    /** Empty also for a date that is ambiguous or does not exist. */
    public Optional<WrittenTime> dateIfAny(@Nullable DateOrder order) {
        return BadValue.ifGood(() -> date(order)).orElse(Optional.empty());
    }

    public Optional<WrittenTime> date(@Nullable DateOrder order) throws BadValue {
        requireValue();
        return number != null || Numbers.isDigits(text) ? Optional.empty() : WrittenTime.parse(text, order);
    }

    private void requireValue() throws BadValue {
        if (fault != null) {
            throw new BadValue(fault);
        }
    }
}
