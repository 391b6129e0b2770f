package io.flowshop.tables.dispatch;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.News;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.DateColumns;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a dispatch list back. Only job, step, machine, variant, start, end and setup count; the other columns follow from these. */
public final class DispatchReader {
    private static final String LAYOUT =
            "A dispatch list needs job, machine, start and end, and setup where there are setups.";

    private final Table table;
    private final Request request;
    private final Remarks remarks;
    private final DateColumns dates;
    private final int start;
    private final int end;
    private List<Row> ownRows = List.of();
    private ZoneId zoneOfTimes = ZoneOffset.UTC;

    /** The one sheet with starts and ends, since a written plan also has a sheet of orders. */
    public static Table tableIn(TableFile file) throws TableException {
        var timed = new ArrayList<Sheet>();
        for (Sheet sheet : file.sheets()) {
            sheet.glance(Heading.JOB)
                    .filter(table -> table.has(Heading.START) && table.has(Heading.END))
                    .ifPresent(table -> timed.add(sheet));
        }
        return file.sheetOfJobs(null, timed.isEmpty() ? file.sheets() : timed).table(Heading.JOB);
    }

    /** Whether the file has a list as Flowshop writes them, which says when work runs but not how long it takes. */
    public static boolean isWrittenPlan(TableFile file) throws TableException {
        for (Sheet sheet : file.sheets()) {
            if (sheet.glance(Heading.JOB)
                    .filter(table -> !table.has(Heading.DURATION)
                            && Stream.of(Heading.MACHINE, Heading.START, Heading.END, Heading.REQUEST)
                                    .allMatch(table::has))
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    public DispatchReader(Table table, Request request, @Nullable DateOrder order) throws TableException {
        dates = new DateColumns(table, order);
        this.table = table;
        this.request = request;
        remarks = new Remarks(table);
        start = table.require(Heading.START, LAYOUT);
        end = table.require(Heading.END, LAYOUT);
    }

    /**
     * Reads the request's rows.
     *
     * @param chosen the zone of times without an offset, unless the list names one; null to go by the offsets of the other times
     * @param usual the zone to prefer then, if it agrees with those
     */
    public GivenSchedule read(@Nullable ZoneId chosen, ZoneId usual) throws TableException {
        Shop shop = request.shop();
        var jobs = new SavedNames(shop.jobs().stream().map(Job::id));
        var machines = new SavedNames(SavedNames.machines(shop));
        int job = table.column(Heading.JOB);
        int machine = table.require(Heading.MACHINE, LAYOUT);
        int setup = table.column(Heading.SETUP);
        Selection selection = select();
        Set<String> withSteps =
                shop.jobs().stream().filter(Job::hasSteps).map(Job::id).collect(Collectors.toSet());
        int step = withSteps.isEmpty() ? Table.ABSENT : table.column(Heading.STEP);
        var variants = new SavedNames(SavedNames.variants(shop.jobs()));
        var plant = Plant.of(shop);
        int variant =
                SavedNames.variants(shop.jobs()).findAny().isEmpty() ? Table.ABSENT : table.column(Heading.VARIANT);
        ZoneId stated = statedZone(table, selection.rows());
        ZoneId zone = stated != null ? stated : chosen != null ? chosen : zoneOf(selection.rows(), usual);

        var operations = new ArrayList<Operation>();
        var places = new ArrayList<String>();
        for (Row row : selection.rows()) {
            if (row.cell(start).isEmpty()
                    && (remarks.leavesOutTotals(row, machine) || remarks.leavesOutTotals(row, job))) {
                continue;
            }
            String id = remarks.required(row, job, jobs::in);
            String on = remarks.required(row, machine, machines::in);
            Long from = remarks.required(row, start, cell -> time(cell, start, zone));
            Long to = remarks.required(row, end, cell -> time(cell, end, zone));
            Long setupTime = remarks.optional(row, setup, cell -> cell.length(shop.timeUnit()));
            Integer number = withSteps.contains(id) ? remarks.optional(row, step, Cell::step) : null;
            if (id != null && on != null && from != null && to != null) {
                // A planner who moves a row to another machine seldom clears its variant.
                String way = variant != Table.ABSENT
                                && hasVariants(plant.findRoute(id), on, number)
                                && !row.cell(variant).saysNone()
                        ? remarks.optional(row, variant, variants::in)
                        : null;
                operations.add(new Operation(
                        id,
                        "",
                        on,
                        from,
                        to,
                        setupTime == null ? 0 : setupTime,
                        Map.of(),
                        number,
                        List.of(),
                        way,
                        null));
                places.add(table.place(row));
            }
        }
        ownRows = selection.rows();
        zoneOfTimes = Objects.requireNonNullElse(zone, usual);
        int asOf = table.column(PlanWorkbook.AS_OF);
        Long now = ownRows.isEmpty() || !table.has(Heading.TIME_ZONE)
                ? null
                : remarks.optional(ownRows.get(0), asOf, cell -> time(cell, asOf, zone));
        remarks.throwErrors();
        var logbook = new Logbook(Objects.requireNonNullElse(now, 0L), News.NONE, List.of(), List.of());
        return new GivenSchedule(
                selection.requestId(),
                new CurrentPlan(request, operations, places, logbook, null, News.NONE),
                chosen != null ? chosen : zoneOfTimes,
                List.of());
    }

    private static boolean hasVariants(@Nullable Route route, String machine, @Nullable Integer step) {
        return route != null
                && route.job().options().stream()
                        .anyMatch(option -> option.variant() != null
                                && option.machine().equals(machine)
                                && (step == null || step.equals(option.step())));
    }

    /** The rows that were read. */
    List<Row> ownRows() {
        return ownRows;
    }

    /** The zone in which they were read. */
    ZoneId zoneOfTimes() {
        return zoneOfTimes;
    }

    private record Selection(@Nullable String requestId, List<Row> rows) {}

    /** One list can hold several requests' schedules. A row that names none was added by hand, and counts. */
    private Selection select() throws TableException {
        int column = table.column(Heading.REQUEST);
        var ids = new SavedNames(Stream.of(request.requestId()));
        var named = new LinkedHashSet<String>();
        var own = new ArrayList<Row>();
        for (Row row : table.rows()) {
            String id = remarks.optional(row, column, ids::in);
            if (id != null) {
                named.add(id);
            }
            if (id == null || id.equals(request.requestId())) {
                own.add(row);
            }
        }
        if (named.size() <= 1) {
            return new Selection(named.stream().findFirst().orElse(null), table.rows());
        }
        if (!named.contains(request.requestId())) {
            throw new TableException(
                    Code.BAD_HEADER,
                    table.place(table.header(), column),
                    "The list has the schedules of " + Wording.quoteSome(List.copyOf(named)) + ", but none of "
                            + Wording.quote(request.requestId()) + ". Give the list that was made from this request.");
        }
        return new Selection(request.requestId(), own);
    }

    /** The one zone that the rows name, as a written workbook's do. Other text under that heading is the user's own. */
    static @Nullable ZoneId statedZone(Table table, List<Row> rows) {
        List<String> named = table.columns(Heading.TIME_ZONE).stream()
                .limit(1)
                .flatMap(column -> rows.stream().map(row -> row.cell(column).text()))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        try {
            return named.size() == 1 ? ZoneId.of(named.get(0)) : null;
        } catch (DateTimeException notAZone) {
            return null;
        }
    }

    /** Null if the list spans a change of the clocks in a zone that is not the usual one. */
    private @Nullable ZoneId zoneOf(List<Row> rows, ZoneId usual) throws TableException {
        var offsets = new HashSet<ZoneOffset>();
        boolean usualAgrees = true;
        for (Row row : rows) {
            for (int column : new int[] {start, end}) {
                WrittenTime time = stamped(row.cell(column));
                ZoneOffset offset = time == null ? null : time.offset();
                LocalTime clock = time == null ? null : time.time();
                if (time != null && offset != null && clock != null) {
                    offsets.add(offset);
                    usualAgrees &= usual.getRules().isValidOffset(time.date().atTime(clock), offset);
                }
            }
        }
        return usualAgrees ? usual : offsets.size() == 1 ? offsets.iterator().next() : null;
    }

    private static @Nullable WrittenTime stamped(Cell cell) {
        try {
            return cell.date().orElse(null);
        } catch (BadValue reportedWhenTheRowIsRead) {
            return null;
        }
    }

    private long time(Cell cell, int column, @Nullable ZoneId zone) throws BadValue {
        Shop shop = request.shop();
        Instant origin = shop.origin();
        WrittenTime written = dates.read(cell, column).orElse(null);
        if (written == null) {
            if (cell.text().contains(":")) {
                throw new BadValue("has no date. Write a number of " + Lengths.word(shop.timeUnit())
                        + ", or a time like 2027-03-04 14:00.");
            }
            if (origin != null && cell.number() != null && cell.number().scale() > 0) {
                throw new BadValue(
                        "looks like a spreadsheet's number for a date. Format the column as dates and times, and save it again.");
            }
            return cell.length(shop.timeUnit());
        }
        if (origin == null) {
            throw new BadValue(
                    "is a date, but the request has no origin. Give the --origin that the list was made with.");
        }
        if (zone == null && written.offset() == null) {
            throw new BadValue(
                    "has no offset, and the list's other times have several. Add the offset, or give --zone.");
        }
        var clock = new ClockTimes(origin, shop.timeUnit(), zone == null ? ZoneOffset.UTC : zone);
        Instant moment = written.in(clock.zone());
        long time = clock.floor(moment);
        if (time != clock.ceiling(moment)) {

            throw new BadValue("is not a whole number of " + Lengths.word(shop.timeUnit()) + " from the origin. Write "
                    + clock.stamp(time) + " or " + clock.stamp(time + 1) + ".");
        }
        return time;
    }
}
