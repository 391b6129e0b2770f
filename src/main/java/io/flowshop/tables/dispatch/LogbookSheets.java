package io.flowshop.tables.dispatch;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.Logbook.AddedOrder;
import io.flowshop.replan.Logbook.Breakdown;
import io.flowshop.replan.News.Entry;
import io.flowshop.report.Answer;
import io.flowshop.report.Quantities;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.writing.SheetWriter;
import io.flowshop.text.ClockTimes;
import io.flowshop.wire.Json;
import io.flowshop.wire.UnreadableException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes a plan's {@link Logbook} as further sheets of its workbook, and reads it back. Times are dates, so the origin may move. */
final class LogbookSheets {
    private static final String PROGRESS = "Progress so far";
    private static final String PINS = "Pins so far";
    private static final String BREAKDOWNS = "Breakdowns";
    private static final String ORDERS = "Added orders";

    /** A cell holds 32,767 characters, so a longer definition goes on in the next rows, each after a bar. */
    private static final int PART = 30_000;

    /** What reading a cell could change. */
    private static final Pattern UNSAFE = Pattern.compile("[^!-~]|_(?=x)");

    private final TableFile file;
    private final ZoneId zone;
    private final TableChoices choices;
    private final List<Diagnostic> warnings = new ArrayList<>();

    LogbookSheets(TableFile file, ZoneId zone, TableChoices choices) {
        this.file = file;
        this.zone = zone;
        this.choices = choices;
    }

    static void write(Workbook workbook, Logbook logbook, Answer answer, Quantities quantities) throws IOException {
        SavedNames jobs = SavedNames.ofJobs(answer);
        SavedNames machines = SavedNames.ofMachines(answer);
        var variants = new SavedNames(SavedNames.variants(answer.jobs()));
        Function<@Nullable Long, Object> time = each -> each == null ? "" : PlanWorkbook.time(each, quantities);
        var rows = new ArrayList<List<Object>>();
        for (Entry entry : logbook.news().progress()) {
            Progress progress = entry.progress();
            rows.add(List.of(
                    PlanWorkbook.name(jobs.of(entry.at().job())),
                    orEmpty(progress.step()),
                    progress.machine() == null ? "" : PlanWorkbook.name(machines.of(progress.machine())),
                    progress.state().name().toLowerCase(Locale.ROOT),
                    time.apply(progress.start()),
                    time.apply(progress.end()),
                    orEmpty(progress.remaining()),
                    entry.assumed() ? FloorRows.ASSUMED : "reported",
                    progress.variant() == null ? "" : PlanWorkbook.name(variants.of(progress.variant()))));
        }
        write(
                workbook,
                PROGRESS,
                rows,
                quantities,
                "order",
                "step",
                "machine",
                "status",
                "actual start",
                "actual end",
                "remaining (" + quantities.unit() + ")",
                FloorRows.SOURCE,
                Heading.VARIANT.word());
        logbook.news()
                .pins()
                .forEach((at, given) -> given.ifPresent(pin -> rows.add(List.of(
                        PlanWorkbook.name(jobs.of(at.job())),
                        orEmpty(pin.step()),
                        PlanWorkbook.name(machines.of(pin.machine())),
                        time.apply(pin.start())))));
        write(workbook, PINS, rows, quantities, "order", "step", "machine", "start");
        logbook.breakdowns()
                .forEach(down -> rows.add(List.of(
                        PlanWorkbook.name(machines.of(down.machine())),
                        time.apply(down.window().start()),
                        time.apply(down.window().end()))));
        write(workbook, BREAKDOWNS, rows, quantities, "machine", "from", "to");
        for (AddedOrder order : logbook.orders()) {
            String json = order.job() == null ? "" : definition(order.job(), answer.result());
            for (int from = 0; from == 0 || from < json.length(); from += PART) {
                rows.add(List.of(
                        PlanWorkbook.name(jobs.of(order.id())),
                        time.apply(order.time()),
                        json.isEmpty() ? "" : "|" + json.substring(from, Math.min(json.length(), from + PART))));
            }
        }
        write(workbook, ORDERS, rows, quantities, "order", "date", "definition");
    }

    /** Takes the rows out of the list. */
    private static void write(
            Workbook workbook, String name, List<List<Object>> rows, Quantities quantities, String... header)
            throws IOException {
        if (!rows.isEmpty()) {
            var sheet = new SheetWriter(
                    workbook,
                    name,
                    Stream.concat(Stream.of(header), Stream.of(Heading.TIME_ZONE.word()))
                            .toList());
            String zone = quantities.clock().map(ClockTimes::zoneName).orElse("");
            rows.forEach(row ->
                    sheet.add(Stream.concat(row.stream(), Stream.of(zone)).toList(), null));
            sheet.finish();
            rows.clear();
        }
    }

    private static Object orEmpty(@Nullable Object value) {
        return Objects.requireNonNullElse(value, "");
    }

    /** An order may have come as JSON, so only that is sure to hold all of it. */
    private static String definition(Job job, Result result) {
        Shop alone = Shop.of(List.of(), List.of(), List.of(job)).withClock(result.timeUnit(), result.origin());
        return SavedNames.escaped(Json.write(Request.of("", alone)), UNSAFE);
    }

    /** These come first, since the other sheets and the list may name them. */
    List<AddedOrder> orders(Request plant) throws TableException {
        Table table = table(ORDERS, Heading.JOB).orElse(null);
        if (table == null) {
            return List.of();
        }
        var remarks = new Remarks(table);
        var times = new TimeCells(table, settings(plant, table), remarks);
        var ids = new SavedNames(plant.shop().jobs().stream().map(Job::id));
        int date = table.require(Heading.DATE, "");
        int definition = table.column("definition");
        int id = table.column(Heading.JOB);
        var orders = new ArrayList<AddedOrder>();
        for (List<Row> rows : table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.cell(id).text(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Row row = rows.get(0);
            String json = rows.stream()
                    .map(each -> each.cell(definition).text().replaceFirst("^\\|", ""))
                    .collect(Collectors.joining());
            Long time = remarks.required(row, date, cell -> times.moment(cell, row, date));
            Job job = remarks.optional(row, definition, unused -> job(json, plant.shop()));
            String name = job != null ? job.id() : remarks.required(row, id, ids::in);
            if (time != null && name != null) {
                orders.add(new AddedOrder(name, time, job));
            }
        }
        remarks.throwErrors();
        return orders;
    }

    private static Job job(String json, Shop plant) throws BadValue {
        try {
            Shop own = Json.readShop(json.getBytes(StandardCharsets.UTF_8)).shop();
            Job job = own.jobs().stream()
                    .findFirst()
                    .orElseThrow(() -> new BadValue("defines no order. Delete the row."));
            long shift = GivenSchedule.shift(own.origin(), plant);
            return job.withRelease(Math.max(0, job.release() + shift))
                    .withDue(job.due() == null ? null : job.due() + shift)
                    .withDeadline(job.deadline() == null ? null : job.deadline() + shift)
                    .withPinned(job.pinned().stream()
                            .map(pin -> new Pin(
                                    pin.machine(),
                                    pin.start() == null ? null : Math.max(0, pin.start() + shift),
                                    pin.step()))
                            .toList());
        } catch (UnreadableException changed) {
            throw new BadValue("has been changed. Delete the row, and add the order again.");
        }
    }

    /** The plant has the added orders by now. What names an order or a machine that is gone is dropped. */
    Logbook read(long now, List<AddedOrder> orders, Request plant) throws TableException {
        Table progress = table(PROGRESS, Heading.JOB).orElse(null);
        Table pins = table(PINS, Heading.JOB).orElse(null);
        var rows = new FloorRows(settings(plant, progress != null ? progress : pins));
        if (progress != null) {
            rows.readSheet(progress, /* ofPins= */ false);
        }
        if (pins != null) {
            rows.readSheet(pins, /* ofPins= */ true);
        }
        warnings.addAll(rows.warnings());
        return new Logbook(now, rows.news(), breakdowns(plant), orders);
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    private List<Breakdown> breakdowns(Request plant) throws TableException {
        Table table = table(BREAKDOWNS, Heading.MACHINE).orElse(null);
        if (table == null) {
            return List.of();
        }
        var remarks = new Remarks(table);
        var times = new TimeCells(table, settings(plant, table), remarks);
        var machines = new SavedNames(SavedNames.machines(plant.shop()));
        int from = table.require(Heading.FROM, "");
        int to = table.require(Heading.TO, "");
        var breakdowns = new ArrayList<Breakdown>();
        for (Row row : table.rows()) {
            String machine = remarks.required(row, table.column(Heading.MACHINE), machines::in);
            Long start = remarks.required(row, from, cell -> times.moment(cell, row, from));
            Long end = remarks.required(row, to, cell -> times.moment(cell, row, to));
            if (machine != null && start != null && end != null && start < end) {
                breakdowns.add(new Breakdown(machine, new Window(start, end)));
            }
        }
        remarks.throwErrors();
        return breakdowns;
    }

    private Optional<Table> table(String name, Heading key) throws TableException {
        for (Sheet sheet : file.sheets()) {
            if (sheet.name().equals(name)
                    && sheet.glance(key)
                            .filter(table -> table.has(Heading.TIME_ZONE))
                            .isPresent()) {
                return Optional.of(sheet.table(key));
            }
        }
        return Optional.empty();
    }

    private TableSettings settings(Request plant, @Nullable Table table) {
        ZoneId stated = table == null ? null : DispatchReader.statedZone(table, table.rows());
        return TableSettings.of(
                plant.withShop(plant.shop().withZone(Objects.requireNonNullElse(stated, zone))), choices, null);
    }
}
