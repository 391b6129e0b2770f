package io.flowshop.tables.dispatch;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.tables.context.TableReader;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a dispatch list back. Only job, step, machine, variant, start, end and setup count; the other columns follow from these. */
public final class DispatchReader {
    /**
     * What a list says of one request.
     *
     * @param requestId null if the list does not say
     * @param zone in which the rows were read
     * @param now when the plan begins, or 0
     */
    record Listing(
            @Nullable String requestId,
            List<Row> rows,
            ZoneId zone,
            List<Operation> operations,
            List<String> places,
            long now) {}

    private static final String LAYOUT =
            "A dispatch list needs job, machine, start and end, and setup where there are setups.";

    private final TableReader list;
    private final Table table;
    private final Request request;
    private final Shop shop;
    private final TableChoices choices;
    private final Set<String> requestsNamed = new LinkedHashSet<>();

    /** The one sheet with starts and ends, since a written plan also has a sheet of orders. */
    static Table tableIn(TableFile file) throws TableException {
        Predicate<Table> isTimed = table -> table.has(Heading.START) && table.has(Heading.END);
        List<Sheet> timed = Sheet.filter(file.sheets(), sheet -> sheet.hasHeader(Heading.JOB, isTimed));
        return file.sheetOfJobs(null, timed.isEmpty() ? file.sheets() : timed).table(Heading.JOB);
    }

    /** Whether the file has a list as Flowshop writes them, which says when work runs but not how long it takes. */
    public static boolean isWrittenPlan(TableFile file) throws TableException {
        Predicate<Table> isList = table -> !table.has(Heading.DURATION)
                && Stream.of(Heading.MACHINE, Heading.START, Heading.END, Heading.REQUEST)
                        .allMatch(table::has);
        return file.find(sheet -> sheet.hasHeader(Heading.JOB, isList)).isPresent();
    }

    DispatchReader(Table table, Request request, TableChoices choices) throws TableException {
        this.table = table;
        this.request = request;
        this.choices = choices;
        shop = request.shop();
        list = new TableReader(table);
        list.require(LAYOUT, Heading.START, Heading.END, Heading.JOB, Heading.MACHINE);
        list.take(Heading.SETUP, Heading.REQUEST);
    }

    /** Unless the list names a zone, times without an offset are in the chosen one, or else go by the offsets of the others. */
    Listing read(@Nullable ZoneId chosen) throws TableException {
        List<Row> rows = ownRows();
        var jobs = new SavedNames(shop.jobs().stream().map(Job::id));
        var machines = new SavedNames(SavedNames.machines(shop));
        var variants = new SavedNames(SavedNames.variants(shop.jobs()));
        Set<String> withSteps =
                shop.jobs().stream().filter(Job::hasSteps).map(Job::id).collect(Collectors.toSet());
        Column step = withSteps.isEmpty() ? Column.ABSENT : table.column(Heading.STEP);
        Column variant =
                SavedNames.variants(shop.jobs()).findAny().isEmpty() ? Column.ABSENT : table.column(Heading.VARIANT);
        var plant = Plant.of(shop);
        ZoneId stated = statedZone(table, rows);
        ZoneId zone = stated != null ? stated : chosen != null ? chosen : zoneOf(rows);
        TableCell.Reading<Long> time = cell -> time(cell, zone);
        var operations = new ArrayList<Operation>();
        var places = new ArrayList<String>();
        for (Row row : rows) {
            TableCell job = list.at(row, Heading.JOB);
            TableCell machine = list.at(row, Heading.MACHINE);
            if (list.at(row, Heading.START).isEmpty() && (machine.leavesOutTotals() || job.leavesOutTotals())) {
                continue;
            }
            String id = job.required(jobs::in);
            String on = machine.required(machines::in);
            Long from = list.required(row, Heading.START, time);
            Long to = list.required(row, Heading.END, time);
            long setup = list.optional(row, Heading.SETUP, cell -> cell.length(shop.timeUnit()), 0L);
            Integer number = withSteps.contains(id) ? job.beside(step).optional(Cell::step) : null;
            if (id != null && on != null && from != null && to != null) {
                // A planner who moves a row to another machine seldom clears its variant.
                boolean hasWay = !row.cell(variant).isBlank() && hasVariants(plant.findRoute(id), on, number);
                String way = hasWay ? job.beside(variant).optional(variants::in) : null;
                operations.add(new Operation(id, "", on, from, to, setup, Map.of(), number, List.of(), way, null));
                places.add(table.place(row));
            }
        }
        Column asOf = table.column(PlanWorkbook.AS_OF);
        Long now = rows.isEmpty() || !table.has(Heading.TIME_ZONE)
                ? null
                : list.at(rows.get(0), asOf).optional(time);
        list.remarks().throwErrors();
        String id = requestsNamed.size() > 1
                ? request.requestId()
                : requestsNamed.stream().findFirst().orElse(null);
        return new Listing(id, rows, zone != null ? zone : choices.zone(), operations, places, now == null ? 0 : now);
    }

    private static boolean hasVariants(@Nullable Route route, String machine, @Nullable Integer step) {
        Predicate<Option> isOfRow =
                option -> option.machine().equals(machine) && (step == null || step.equals(option.step()));
        return route != null
                && route.job().options().stream().anyMatch(isOfRow.and(option -> option.variant() != null));
    }

    /** One list can hold several requests' schedules. A row that names none was added by hand, and counts. */
    private List<Row> ownRows() throws TableException {
        var ids = new SavedNames(Stream.of(request.requestId()));
        var own = new ArrayList<Row>();
        for (Row row : table.rows()) {
            String id = list.optional(row, Heading.REQUEST, ids::in);
            if (id != null) {
                requestsNamed.add(id);
            }
            if (id == null || id.equals(request.requestId())) {
                own.add(row);
            }
        }
        if (requestsNamed.size() > 1 && !requestsNamed.contains(request.requestId())) {
            String message = "The list has the schedules of " + Wording.quoteSome(requestsNamed) + ", but none of "
                    + quote(request.requestId()) + ". Give the list that was made from this request.";
            throw new TableException(
                    Code.BAD_HEADER, list.header(list.of(Heading.REQUEST)).place(), message);
        }
        return requestsNamed.size() > 1 ? own : table.rows();
    }

    /** The one zone that the rows name, as a written workbook's do. Other text under that heading is the user's own. */
    static @Nullable ZoneId statedZone(Table table, List<Row> rows) {
        Column column = table.first(Heading.TIME_ZONE);
        Set<String> named =
                rows.stream().map(row -> row.cell(column).text()).collect(Collectors.toCollection(HashSet::new));
        named.remove("");
        try {
            return named.size() == 1 ? ZoneId.of(named.iterator().next()) : null;
        } catch (DateTimeException notAZone) {
            return null;
        }
    }

    /** The usual zone, if it agrees with the rows' offsets. Null if they span a change of the clocks in another. */
    private @Nullable ZoneId zoneOf(List<Row> rows) {
        var offsets = new HashSet<ZoneOffset>();
        boolean usualAgrees = true;
        for (Row row : rows) {
            for (Heading heading : List.of(Heading.START, Heading.END)) {
                WrittenTime time = list.at(row, heading).dateIfAny(null).orElse(null);
                if (time != null && time.offset() != null && time.time() != null) {
                    offsets.add(time.offset());
                    usualAgrees &=
                            choices.zone().getRules().isValidOffset(time.date().atTime(time.time()), time.offset());
                }
            }
        }
        return usualAgrees
                ? choices.zone()
                : offsets.size() == 1 ? offsets.iterator().next() : null;
    }

    private long time(TableCell cell, @Nullable ZoneId zone) throws BadValue {
        Instant origin = shop.origin();
        String unit = Lengths.word(shop.timeUnit());
        WrittenTime written = cell.date(cell.dateOrder(choices.dateOrder())).orElse(null);
        if (written == null) {
            if (cell.text().contains(":")) {
                throw new BadValue("has no date. Write a number of " + unit + ", or a time like 2027-03-04 14:00.");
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
            throw new BadValue("is not a whole number of " + unit + " from the origin. Write " + clock.stamp(time)
                    + " or " + clock.stamp(time + 1) + ".");
        }
        return time;
    }
}
