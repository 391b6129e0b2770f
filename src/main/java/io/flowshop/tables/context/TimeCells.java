package io.flowshop.tables.context;

import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.report.Cautions;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.DateColumns;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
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
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private final Table table;
    private final TableSettings settings;
    private final TimeUnit unit;
    private final Remarks remarks;
    private final DateColumns dates;
    private final Map<Integer, Optional<TimeUnit>> headingUnits = new HashMap<>();
    private boolean needsSeconds;
    private boolean sawBareNumber;
    private int columnInOtherUnit = Table.ABSENT;

    public TimeCells(Table table, TableSettings settings, Remarks remarks) {
        this.table = table;
        this.settings = settings;
        this.unit = settings.shop().timeUnit();
        this.remarks = remarks;
        dates = new DateColumns(table, settings.choices().dateOrder());
    }

    /** Whether a length had a fraction of a minute while nothing fixed the unit. The table must then be read again. */
    public boolean needsSeconds() {
        return needsSeconds;
    }

    /** A heading with another unit leaves it open what the bare numbers of other columns count, unless something says. */
    public void requireClearUnits() throws TableException {
        if (settings.numbersCount() == null && sawBareNumber && columnInOtherUnit != Table.ABSENT) {
            String written = Lengths.word(table.unit(columnInOtherUnit).orElseThrow());
            throw new TableException(
                    Code.BAD_HEADER,
                    table.place(table.header(), columnInOtherUnit),
                    "The column counts " + written + ", but others name no unit. Give --time-unit " + written
                            + " if they count that too, or else --time-unit minutes.");
        }
    }

    /** Counts a length towards {@link #requireClearUnits}. */
    public void noteUnit(Cell cell, int column) {
        if (headingUnit(column).orElse(unit) != unit) {
            columnInOtherUnit = column;
        }
        noteBareNumber(cell, column);
    }

    private void noteBareNumber(Cell cell, int column) {
        sawBareNumber = sawBareNumber
                || (headingUnit(column).isEmpty()
                        && cell.isBareNumber()
                        && !ZERO.matcher(cell.text()).matches());
    }

    public long length(Cell cell, Row row, int column) throws BadValue {
        BigDecimal seconds = seconds(cell, column);
        noteUnit(cell, column);
        if (settings.numbersCount() == null && !Lengths.isWhole(seconds, unit)) {
            needsSeconds = true;
            return 0;
        }
        boolean switched = settings.numbersCount() != null && settings.numbersCount() != unit;
        if (!switched) {
            return Lengths.whole(seconds, unit);
        }
        if (!Lengths.isWhole(seconds, TimeUnit.MINUTES)) {
            remarks.assume(
                    "seconds",
                    row,
                    column,
                    () -> Wording.quote(cell.text())
                            + " is not a whole number of minutes, so the request and its result count seconds. The table's numbers keep their meaning, and are rounded up to whole seconds.");
        }
        // A third of a minute is typed as 0.3333, and two thirds as 0.6667.
        return Lengths.roundedUp(seconds.setScale(1, RoundingMode.HALF_UP), unit);
    }

    public long waitTime(Cell cell, int column) throws BadValue {
        BigDecimal seconds = seconds(cell, column);
        noteBareNumber(cell, column);
        if (seconds.signum() < 0) {
            throw new BadValue("is negative. Write 0 or more.");
        }
        return Lengths.roundedUp(seconds, unit);
    }

    private BigDecimal seconds(Cell cell, int column) throws BadValue {
        return cell.seconds(headingUnit(column).orElse(Objects.requireNonNullElse(settings.numbersCount(), unit)));
    }

    private Optional<TimeUnit> headingUnit(int column) {
        return headingUnits.computeIfAbsent(column, table::unit);
    }

    public long release(Cell cell, Row row, int column) throws BadValue {
        WrittenTime date = date(cell, column);
        return date == null ? number(cell, row, column) : Math.max(0, time(date, true, row, column));
    }

    public long due(Cell cell, Row row, int column) throws BadValue {
        WrittenTime date = date(cell, column);
        if (date == null) {
            return number(cell, row, column);
        }
        Catalogue catalogue = settings.catalogue();
        Duration dueTime = catalogue == null ? null : catalogue.dueTime();
        if (date.time() == null && dueTime != null) {
            return time(date.at(dueTime), false, row, column);
        }
        if (date.time() == null) {
            remarks.assume(
                    "day",
                    row,
                    column,
                    () -> "A due date without a time, such as " + Wording.quote(cell.text())
                            + ", is read as 00:00, when that day begins. For its end, write " + date.date() + " 24:00"
                            + (catalogue == null ? "." : ", or give a Due time on the sheet Settings."));
        } else if (dueTime != null && cell.text().endsWith("T00:00")) {
            remarks.assume(
                    "midnight",
                    row,
                    column,
                    () ->
                            "The cell shows a time, 00:00, so the Due time does not apply. If it should, format the column as dates without times.");
        }
        return time(date, false, row, column);
    }

    /** When something happened or is to happen, rounded down. It may lie before the origin. */
    public long moment(Cell cell, Row row, int column) throws BadValue {
        WrittenTime date = date(cell, column);
        Instant origin = settings.shop().origin();
        if (origin == null) {
            return date == null ? cell.length(unit) : time(date, false, row, column);
        }
        if (date == null
                && cell.text().matches("\\d{1,9}")
                && !couldBeSerialDate(cell)
                && settings.catalogue() == null) {
            return cell.length(unit);
        }
        if (date == null || date.date().getYear() < FIRST_YEAR) {
            throw new BadValue("is not a date with a time. Write it like 2027-03-04 14:00.");
        }
        ZoneId zone = Objects.requireNonNullElse(
                settings.shop().zone(), settings.choices().zone());
        return new ClockTimes(origin, unit, zone).floor(date.in(zone));
    }

    /** The start of a window, rounded down. */
    public long from(Cell cell, Row row, int column) throws BadValue {
        return time(dates.require(cell, column), false, row, column);
    }

    /** The end of a window, rounded up. It takes in the whole of a day that has no time. */
    public long until(Cell cell, Row row, int column) throws BadValue {
        WrittenTime date = dates.require(cell, column);
        return time(date.time() == null ? date.at(Duration.ofDays(1)) : date, true, row, column);
    }

    /** In a list of orders for a plant's routings, an ERP's 20270315 is no number of minutes. */
    private @Nullable WrittenTime date(Cell cell, int column) throws BadValue {
        LocalDate compact = settings.hasRoutings() ? compactDate(cell) : null;
        return compact != null
                ? new WrittenTime(compact, null, null)
                : dates.read(cell, column).orElse(null);
    }

    private static @Nullable LocalDate compactDate(Cell cell) {
        try {
            return COMPACT_DATE.matcher(cell.text()).matches()
                    ? LocalDate.parse(cell.text(), DateTimeFormatter.BASIC_ISO_DATE)
                    : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private long time(WrittenTime date, boolean roundUp, Row row, int column) throws BadValue {
        Shop shop = settings.shop();
        Instant origin = shop.origin();
        if (origin == null) {
            throw new BadValue("is a date, but nothing says when time 0 is. Give "
                    + (settings.catalogue() == null ? "" : "a Start on the sheet Settings, or ")
                    + "--origin, such as --origin " + date.date() + "T06:00.");
        }
        if (date.date().getYear() < FIRST_YEAR) {
            remarks.assume(
                    "year",
                    row,
                    column,
                    () -> Wording.quote(row.cell(column).text())
                            + " is long past. A spreadsheet gives that day to a time that was typed without one: add the date.");
        }
        var clock = new ClockTimes(
                origin,
                unit,
                Objects.requireNonNullElse(shop.zone(), settings.choices().zone()));
        if (date.offset() == null && shop.zone() == null && !settings.choices().zoneChosen()) {
            remarks.assume(
                    "zone",
                    row,
                    column,
                    () -> "Dates are read in this computer's time zone, " + clock.zone()
                            + ". Give --zone to choose it.");
        }
        Instant moment = date.in(clock.zone());
        long floor = clock.floor(moment);
        long ceiling = clock.ceiling(moment);
        if (floor != ceiling) {
            remarks.assume(
                    "rounding",
                    row,
                    column,
                    () -> Wording.quote(row.cell(column).text()) + " is not a whole number of " + Lengths.word(unit)
                            + " from the origin. Such releases are rounded up, due dates down, and downtime outwards.");
        }
        return roundUp ? ceiling : floor;
    }

    private long number(Cell cell, Row row, int column) throws BadValue {
        String counted = Lengths.word(Objects.requireNonNullElse(settings.numbersCount(), unit));
        if (cell.number() == null
                && !Numbers.looksNumeric(cell.text())
                && (DATE_LIKE.matcher(cell.text()).find() || !cell.looksNumeric())) {
            throw new BadValue("is neither a number nor a date. Write a number of " + counted
                    + ", or a date like 2027-03-04 14:00.");
        }
        if (couldBeSerialDate(cell)) {
            String remedy = "If it is a date, format the column as dates and save the table again.";
            if (!Numbers.isDigits(cell.text())) {
                throw new BadValue(
                        "looks like a spreadsheet's number for a date. " + remedy + " Otherwise write a whole number.");
            }
            remarks.assume(
                    "serial",
                    row,
                    column,
                    () -> Cautions.of(cell.text() + " is read as " + counted
                            + " from the origin, though it could be a spreadsheet's number for a date. " + remedy));
        } else if (compactDate(cell) != null
                || (settings.hasRoutings()
                        && settings.shop().origin() != null
                        && Numbers.looksNumeric(cell.text())
                        && cell.decimal().signum() != 0)) {
            remarks.assume(
                    "number",
                    row,
                    column,
                    () -> cell.text() + " is read as " + counted
                            + " from the plan's start. If it is a day or a week, write a date like 2027-03-04.");
        }
        return length(cell, row, column);
    }

    /** A date that has lost its format shows as the days since 1900. */
    private boolean couldBeSerialDate(Cell cell) throws BadValue {
        if (!Numbers.looksNumeric(cell.text())) {
            return false;
        }
        Instant origin = settings.shop().origin();
        LocalDate near = origin == null ? MID_CENTURY : LocalDate.ofInstant(origin, ZoneOffset.UTC);
        double days =
                Math.abs(cell.decimal().doubleValue() - (double) ChronoUnit.DAYS.between(SPREADSHEET_DAY_ZERO, near));
        return origin == null ? days <= DAYS_NEAR_MID_CENTURY && days != Math.rint(days) : days <= DAYS_NEAR_ORIGIN;
    }
}
