package io.flowshop.tables.dispatch;

import io.flowshop.model.Job;
import io.flowshop.model.Pin;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.Logbook.AddedOrder;
import io.flowshop.replan.Logbook.Breakdown;
import io.flowshop.tables.context.TableReader;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.writing.Layout;
import io.flowshop.wire.Json;
import io.flowshop.wire.UnreadableException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes a plan's {@link Logbook} as further sheets of its workbook, and reads it back. Times are dates, so the origin may move. */
final class LogbookSheets {
    private record Part(AddedOrder order, String text) {}

    private static final String PROGRESS = "Progress so far";
    private static final String PINS = "Pins so far";
    private static final String BREAKDOWNS = "Breakdowns";
    private static final String ORDERS = "Added orders";

    /** A cell holds 32,767 characters, so a longer definition goes on in the next rows, each after a bar. */
    private static final int PART = 30_000;

    /** What reading a cell could change. */
    private static final Pattern UNSAFE = Pattern.compile("[^!-~]|_(?=x)");

    private final TableFile file;
    private final TableChoices choices;

    LogbookSheets(TableFile file, TableChoices choices) {
        this.file = file;
        this.choices = choices;
    }

    static void write(Workbook workbook, Logbook logbook, PlanCells plan) throws IOException {
        var floor = new FloorTables(plan::job, plan::machine, plan::variant, plan::time);
        String remaining = "remaining (" + plan.quantities().unit() + ")";
        write(workbook, PROGRESS, floor.progress(logbook.news(), remaining), plan);
        write(workbook, PINS, floor.pins(logbook.news()), plan);
        Layout<Breakdown> breakdowns = new Layout<>(logbook.breakdowns())
                .column("machine", down -> plan.machine(down.machine()))
                .column("from", down -> plan.time(down.window().start()))
                .column("to", down -> plan.time(down.window().end()));
        write(workbook, BREAKDOWNS, breakdowns, plan);
        var parts = new ArrayList<Part>();
        for (AddedOrder order : logbook.orders()) {
            String json = order.job() == null
                    ? ""
                    : definition(order.job(), plan.answer().result());
            for (int from = 0; from == 0 || from < json.length(); from += PART) {
                parts.add(new Part(order, json.substring(from, Math.min(json.length(), from + PART))));
            }
        }
        Layout<Part> orders = new Layout<>(parts)
                .column("order", part -> plan.job(part.order.id()))
                .column("date", part -> plan.time(part.order.time()))
                .column("definition", part -> part.text.isEmpty() ? "" : "|" + part.text);
        write(workbook, ORDERS, orders, plan);
    }

    private static void write(Workbook workbook, String name, Layout<?> sheet, PlanCells plan) throws IOException {
        if (!sheet.rows().isEmpty()) {
            sheet.column(Heading.TIME_ZONE.word(), row -> plan.zone()).write(workbook, name, row -> null);
        }
    }

    /** An order may have come as JSON, so only that is sure to hold all of it. */
    private static String definition(Job job, Result result) {
        Shop alone = Shop.of(List.of(), List.of(), List.of(job)).withClock(result.timeUnit(), result.origin());
        return SavedNames.escaped(Json.write(Request.of("", alone)), UNSAFE);
    }

    /** These come first, since the other sheets and the list may name them. */
    List<AddedOrder> orders(Request plant) throws TableException {
        Table table = table(ORDERS, Heading.JOB);
        if (table == null) {
            return List.of();
        }
        var sheet = new TableReader(table);
        var times = new TimeCells(settings(plant, table));
        var ids = new SavedNames(plant.shop().jobs().stream().map(Job::id));
        sheet.require("", Heading.DATE, Heading.JOB);
        Column definition = table.column("definition");
        var firstRows = new LinkedHashMap<String, Row>();
        var definitions = new IdentityHashMap<Row, String>();
        for (Row row : table.rows()) {
            Row first = firstRows.computeIfAbsent(sheet.at(row, Heading.JOB).text(), unused -> row);
            definitions.merge(first, row.cell(definition).text().replaceFirst("^\\|", ""), String::concat);
        }
        var orders = new ArrayList<AddedOrder>();
        for (Row row : firstRows.values()) {
            Long time = sheet.required(row, Heading.DATE, times::moment);
            Job job = sheet.at(row, definition).optional(cell -> job(definitions.getOrDefault(row, ""), plant.shop()));
            String name = job != null ? job.id() : sheet.required(row, Heading.JOB, ids::in);
            if (time != null && name != null) {
                orders.add(new AddedOrder(name, time, job));
            }
        }
        sheet.remarks().throwErrors();
        return orders;
    }

    private static Job job(String json, Shop plant) throws BadValue {
        try {
            Shop own = Json.readShop(json.getBytes(StandardCharsets.UTF_8)).shop();
            if (own.jobs().isEmpty()) {
                throw new BadValue("defines no order. Delete the row.");
            }
            Job job = own.jobs().get(0);
            long shift = GivenSchedule.shift(own.origin(), plant);
            UnaryOperator<Pin> shifted = pin ->
                    new Pin(pin.machine(), pin.start() == null ? null : Math.max(0, pin.start() + shift), pin.step());
            return job.withRelease(Math.max(0, job.release() + shift))
                    .withDue(job.due() == null ? null : job.due() + shift)
                    .withDeadline(job.deadline() == null ? null : job.deadline() + shift)
                    .withPinned(job.pinned().stream().map(shifted).toList());
        } catch (UnreadableException changed) {
            throw new BadValue("has been changed. Delete the row, and add the order again.");
        }
    }

    /** The plant has the added orders by now. What names an order or a machine that is gone is dropped. */
    FloorRows floor(Request plant) throws TableException {
        Table progress = table(PROGRESS, Heading.JOB);
        Table pins = table(PINS, Heading.JOB);
        var rows = new FloorRows(settings(plant, progress != null ? progress : pins));
        if (progress != null) {
            rows.readSheet(progress, /* ofPins= */ false);
        }
        if (pins != null) {
            rows.readSheet(pins, /* ofPins= */ true);
        }
        return rows;
    }

    List<Breakdown> breakdowns(Request plant) throws TableException {
        Table table = table(BREAKDOWNS, Heading.MACHINE);
        if (table == null) {
            return List.of();
        }
        var sheet = new TableReader(table);
        var times = new TimeCells(settings(plant, table));
        var machines = new SavedNames(SavedNames.machines(plant.shop()));
        sheet.require("", Heading.FROM, Heading.TO, Heading.MACHINE);
        var breakdowns = new ArrayList<Breakdown>();
        for (Row row : table.rows()) {
            String machine = sheet.required(row, Heading.MACHINE, machines::in);
            Long start = sheet.required(row, Heading.FROM, times::moment);
            Long end = sheet.required(row, Heading.TO, times::moment);
            if (machine != null && start != null && end != null && start < end) {
                breakdowns.add(new Breakdown(machine, new Window(start, end)));
            }
        }
        sheet.remarks().throwErrors();
        return breakdowns;
    }

    private @Nullable Table table(String name, Heading key) throws TableException {
        Sheet.Check isIt =
                sheet -> sheet.name().equals(name) && sheet.hasHeader(key, top -> top.has(Heading.TIME_ZONE));
        Optional<Sheet> sheet = file.find(isIt);
        return sheet.isEmpty() ? null : sheet.get().table(key);
    }

    private TableSettings settings(Request plant, @Nullable Table table) {
        ZoneId stated = table == null ? null : DispatchReader.statedZone(table, table.rows());
        ZoneId zone = stated != null ? stated : choices.zone();
        return TableSettings.of(plant.withShop(plant.shop().withZone(zone)), choices, null);
    }
}
