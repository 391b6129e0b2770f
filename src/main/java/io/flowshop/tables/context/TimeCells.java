package io.flowshop.tables.context;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.ClockTimes;
import io.flowshop.validation.Code;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's lengths and moments in the request's unit. Rounding never lets a job start early or hides that it is late. */
public final class TimeCells {
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** Without an origin, the dates that a number may stand for are those of this century. */
    private static final LocalDate MID_CENTURY = LocalDate.of(2050, 1, 1);

    private static final int DAYS_NEAR_ORIGIN = 366;
    private static final int DAYS_NEAR_MID_CENTURY = 50 * 366;

    /** Spreadsheets count their days from 1900 or 1904. */
    private static final int FIRST_YEAR = 1905;

    private static final Pattern ZERO = Pattern.compile("[-+0.,]+");
    private static final Pattern COMPACT_DATE = Pattern.compile("20\\d{6}");
    private static final Pattern DATE_LIKE = Pattern.compile("[:/]|.-|\\p{L}{2} .*\\d{4}");

    private final TableSettings settings;
    private final TimeUnit unit;
    private final @Nullable Instant origin;
    private final @Nullable DateOrder order;
    private boolean needsSeconds;
    private boolean sawBareNumber;
    private Column inOtherUnit = Column.ABSENT;

    public TimeCells(TableSettings settings) {
        this.settings = settings;
        unit = settings.shop().timeUnit();
        origin = settings.shop().origin();
        order = settings.choices().dateOrder();
    }

    /** Whether a length had a fraction of a minute while nothing fixed the unit. The table must then be read again. */
    public boolean needsSeconds() {
        return needsSeconds;
    }

    /** A heading with another unit leaves it open what the bare numbers of other columns count, unless something says. */
    public void requireClearUnits(TableReader sheet) throws TableException {
        if (settings.numbersCount() == null && sawBareNumber && inOtherUnit.exists()) {
            String written = Lengths.word(inOtherUnit.unit().orElseThrow());
            String message = "The column counts " + written + ", but others name no unit. Give --time-unit " + written
                    + " if they count that too, or else --time-unit minutes.";
            throw new TableException(Code.BAD_HEADER, sheet.header(inOtherUnit).place(), message);
        }
    }

    /** Counts a length towards {@link #requireClearUnits}. */
    public void noteUnit(TableCell cell) {
        if (cell.column().unit().orElse(unit) != unit) {
            inOtherUnit = cell.column();
        }
        noteBareNumber(cell);
    }

    private void noteBareNumber(TableCell cell) {
        if (!sawBareNumber && cell.column().unit().isEmpty() && cell.isBareNumber()) {
            sawBareNumber = !ZERO.matcher(cell.text()).matches();
        }
    }

    public long length(TableCell cell) throws BadValue {
        BigDecimal seconds = cell.seconds(cell.column().unit().orElse(settings.bareUnit()));
        noteUnit(cell);
        if (settings.numbersCount() == null && !Lengths.isWhole(seconds, unit)) {
            needsSeconds = true;
            return 0;
        }
        if (settings.bareUnit() == unit) {
            return Lengths.whole(seconds, unit);
        }
        if (!Lengths.isWhole(seconds, TimeUnit.MINUTES)) {
            String message = cell.quoted()
                    + " is not a whole number of minutes, so the request and its result count seconds. The table's numbers keep their meaning, and are rounded up to whole seconds.";
            cell.assume("seconds", message);
        }
        // A third of a minute is typed as 0.3333, and two thirds as 0.6667.
        return Lengths.roundedUp(seconds.setScale(1, RoundingMode.HALF_UP), unit);
    }

    public long waitTime(TableCell cell) throws BadValue {
        BigDecimal seconds = cell.seconds(cell.column().unit().orElse(settings.bareUnit()));
        noteBareNumber(cell);
        return Lengths.roundedUp(Lengths.requireNotNegative(seconds), unit);
    }

    public long release(TableCell cell) throws BadValue {
        WrittenTime date = date(cell);
        return date == null ? number(cell) : Math.max(0, time(date, /* roundUp= */ true, cell));
    }

    public long due(TableCell cell) throws BadValue {
        WrittenTime date = date(cell);
        if (date == null) {
            return number(cell);
        }
        Catalogue catalogue = settings.catalogue();
        Duration dueTime = catalogue == null ? null : catalogue.dueTime();
        if (date.time() == null && dueTime != null) {
            date = date.at(dueTime);
        } else if (date.time() == null) {
            cell.assume(
                    "day",
                    "A due date without a time, such as " + cell.quoted()
                            + ", is read as 00:00, when that day begins. For its end, write " + date.date() + " 24:00"
                            + (catalogue == null ? "." : ", or give a Due time on the sheet Settings."));
        } else if (dueTime != null && cell.text().endsWith("T00:00")) {
            cell.assume(
                    "midnight",
                    "The cell shows a time, 00:00, so the Due time does not apply. If it should, format the column as dates without times.");
        }
        return time(date, /* roundUp= */ false, cell);
    }

    /** When something happened or is to happen, rounded down. It may lie before the origin. */
    public long moment(TableCell cell) throws BadValue {
        WrittenTime date = date(cell);
        if (origin == null) {
            return date == null ? cell.length(unit) : time(date, /* roundUp= */ false, cell);
        }
        if (date == null && cell.text().matches("\\d{1,9}") && !couldBeSerialDate(cell) && !settings.isWorkbook()) {
            return cell.length(unit);
        }
        if (date == null || date.date().getYear() < FIRST_YEAR) {
            throw new BadValue("is not a date with a time. Write it like 2027-03-04 14:00.");
        }
        return new ClockTimes(origin, unit, settings.zone()).floor(date.in(settings.zone()));
    }

    /** The start of a window, rounded down. */
    public long from(TableCell cell) throws BadValue {
        return time(cell.requireDate(order), /* roundUp= */ false, cell);
    }

    /** The end of a window, rounded up. It takes in the whole of a day that has no time. */
    public long until(TableCell cell) throws BadValue {
        WrittenTime date = cell.requireDate(order);
        return time(date.time() == null ? date.at(Duration.ofDays(1)) : date, /* roundUp= */ true, cell);
    }

    /** In a list of orders for a plant's routings, an ERP's 20270315 is no number of minutes. */
    private @Nullable WrittenTime date(TableCell cell) throws BadValue {
        LocalDate compact = settings.hasRoutings() ? compactDate(cell.text()) : null;
        return compact != null
                ? new WrittenTime(compact, null, null)
                : cell.date(cell.dateOrder(order)).orElse(null);
    }

    private static @Nullable LocalDate compactDate(String text) {
        try {
            return COMPACT_DATE.matcher(text).matches()
                    ? LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE)
                    : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private long time(WrittenTime date, boolean roundUp, TableCell cell) throws BadValue {
        if (origin == null) {
            throw new BadValue("is a date, but nothing says when time 0 is. Give "
                    + (settings.isWorkbook() ? "a Start on the sheet Settings, or " : "")
                    + "--origin, such as --origin " + date.date() + "T06:00.");
        }
        if (date.date().getYear() < FIRST_YEAR) {
            String why = "A spreadsheet gives that day to a time that was typed without one: add the date.";
            cell.assume("year", cell.quoted() + " is long past. " + why);
        }
        ZoneId zone = settings.zone();
        if (date.offset() == null
                && settings.shop().zone() == null
                && !settings.choices().zoneChosen()) {
            cell.assume("zone", "Dates are read in this computer's time zone, " + zone + ". Give --zone to choose it.");
        }
        var clock = new ClockTimes(origin, unit, zone);
        Instant moment = date.in(zone);
        long floor = clock.floor(moment);
        long ceiling = clock.ceiling(moment);
        if (floor != ceiling) {
            String message = cell.quoted() + " is not a whole number of " + Lengths.word(unit)
                    + " from the origin. Such releases are rounded up, due dates down, and downtime outwards.";
            cell.assume("rounding", message);
        }
        return roundUp ? ceiling : floor;
    }

    private long number(TableCell cell) throws BadValue {
        String text = cell.text();
        String counted = Lengths.word(settings.bareUnit());
        boolean isNumber = Numbers.looksNumeric(text);
        if (cell.number() == null && !isNumber && (DATE_LIKE.matcher(text).find() || !cell.looksNumeric())) {
            throw new BadValue("is neither a number nor a date. Write a number of " + counted
                    + ", or a date like 2027-03-04 14:00.");
        }
        if (couldBeSerialDate(cell)) {
            String serial =
                    "a spreadsheet's number for a date. If it is a date, format the column as dates and save the table again.";
            if (!Numbers.isDigits(text)) {
                throw new BadValue("looks like " + serial + " Otherwise write a whole number.");
            }
            cell.caution("serial", text + " is read as " + counted + " from the origin, though it could be " + serial);
        } else if (compactDate(text) != null
                || (settings.hasRoutings()
                        && origin != null
                        && isNumber
                        && cell.decimal().signum() != 0)) {
            String remedy = "If it is a day or a week, write a date like 2027-03-04.";
            cell.assume("number", text + " is read as " + counted + " from the plan's start. " + remedy);
        }
        return length(cell);
    }

    /** A date that has lost its format shows as the days since 1900. */
    private boolean couldBeSerialDate(Cell cell) throws BadValue {
        if (!Numbers.looksNumeric(cell.text())) {
            return false;
        }
        LocalDate near = origin == null ? MID_CENTURY : LocalDate.ofInstant(origin, ZoneOffset.UTC);
        double days =
                Math.abs(cell.decimal().doubleValue() - (double) ChronoUnit.DAYS.between(SPREADSHEET_DAY_ZERO, near));
        return origin == null ? days <= DAYS_NEAR_MID_CENTURY && days != Math.rint(days) : days <= DAYS_NEAR_ORIGIN;
    }
}
