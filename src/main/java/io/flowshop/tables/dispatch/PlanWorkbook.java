package io.flowshop.tables.dispatch;

import io.flowshop.model.Request;
import io.flowshop.model.Status;
import io.flowshop.replan.Logbook;
import io.flowshop.report.Answer;
import io.flowshop.report.CauseText;
import io.flowshop.report.ChangeText;
import io.flowshop.report.Figure;
import io.flowshop.report.Notices;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Report;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.writing.Layout;
import io.flowshop.tables.writing.SheetWriter;
import io.flowshop.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes schedules as a workbook: the orders, the latest first; the dispatch list and the logbook, which can be read back; and notes. */
public final class PlanWorkbook implements Report {
    private record Note(PlanCells plan, Figure notice) {}

    private record Order(
            PlanCells plan, OrderLine line, @Nullable String change) {}

    /** The heading of the time at which a plan begins. It tells printed sheets of different plans apart. */
    static final String AS_OF = "as of";

    private static final String LATE = "FFFBE3E0";
    private static final String EVERY_OTHER_MACHINE = "FFEEF2F7";

    private final OutputStream out;
    private final @Nullable ZoneId zone;
    private final @Nullable Logbook logbook;
    private final List<PlanCells> plans = new ArrayList<>();
    private boolean replanned;

    /** The zone and the logbook are null for each request's own. */
    public PlanWorkbook(OutputStream out, @Nullable ZoneId zone, @Nullable Logbook logbook) {
        this.logbook = logbook;
        this.out = out;
        this.zone = zone;
    }

    /** A result without a schedule adds no rows. */
    @Override
    public void add(Answer answer) {
        if (answer.result().schedule() != null) {
            plans.add(new PlanCells(answer.inFull(), zone, /* inWorkbook= */ true));
            replanned |= PlanCells.hasPlanInForce(answer);
        }
    }

    @Override
    public void finish() throws IOException {
        long rows = plans.stream().mapToLong(plan -> plan.operations().size()).sum();
        if (rows >= Table.MAX_ROWS) {
            throw new IOException(
                    "A sheet cannot hold " + Wording.number(rows) + " operations. Write a .csv file, or fewer plans.");
        }
        Workbook workbook = SheetWriter.workbook(out);
        boolean breached =
                plans.stream().anyMatch(plan -> plan.answer().result().status() == Status.BREACHED);
        if (breached) {
            writeNotes(workbook);
        }
        writeOrders(workbook);
        writeDispatchList(workbook);
        Request request = plans.size() == 1 ? plans.get(0).answer().request() : null;
        if (request != null) {
            LogbookSheets.write(workbook, logbook != null ? logbook : Logbook.of(request.shop()), plans.get(0));
        }
        if (!breached) {
            writeNotes(workbook);
        }
        workbook.finish();
    }

    private void writeNotes(Workbook workbook) throws IOException {
        var notes = new ArrayList<Note>();
        for (PlanCells plan : plans) {
            Notices.of(plan.answer(), plan.quantities()).forEach(notice -> notes.add(new Note(plan, notice)));
        }
        if (!notes.isEmpty()) {
            new Layout<>(notes)
                    .column("note", row -> row.notice.label())
                    .column("text", row -> row.notice.value())
                    .column("where", row -> row.notice.note())
                    .column("request", row -> row.plan.answer().result().requestId())
                    .column(AS_OF, row -> row.plan.asOf())
                    .write(workbook, "Notes", row -> notes.get(row).notice.alarming() ? LATE : null);
        }
    }

    private void writeOrders(Workbook workbook) throws IOException {
        List<Order> orders = plans.stream().flatMap(PlanWorkbook::orders).toList();
        Layout<Order> sheet = new Layout<>(orders)
                .column("order", row -> row.line.job())
                .column("due", row -> Layout.ifAny(row.line.due(), row.plan::time))
                .column("finish", row -> row.plan.time(row.line.end()))
                .column(withUnit("late by"), row -> row.line.lateBy() > 0 ? row.line.lateBy() : "")
                .column("cause", row -> CauseText.of(row.line.causes(), row.plan.quantities()))
                .columnIf(replanned, "change", Order::change);
        LabelColumns.add(sheet, plans, row -> row.line.labels(), UnaryOperator.identity());
        sheet.column("request", row -> row.plan.answer().result().requestId())
                .column(AS_OF, row -> row.plan.asOf())
                .write(workbook, "Orders", row -> orders.get(row).line.lateBy() > 0 ? LATE : null);
    }

    private static Stream<Order> orders(PlanCells plan) {
        var delays = new HashMap<String, String>();
        for (var order :
                plan.answer().changes().map(changes -> changes.delayed()).orElse(List.of())) {
            String effect = order.job().due() == null ? "" : "; " + ChangeText.of(order);
            delays.put(order.job().id(), "Ends " + plan.quantities().inWords(order.delay()) + " later" + effect);
        }
        return OrderLine.of(plan.answer()).stream().map(line -> new Order(plan, line, delays.get(line.job())));
    }

    private void writeDispatchList(Workbook workbook) throws IOException {
        Layout<Dispatched> list = Dispatched.layout(plans)
                .column("step", row -> row.operation().step())
                .column("stage", row -> row.operation().stage())
                .column("start", row -> row.plan().time(row.operation().start()))
                .column("end", row -> row.plan().time(row.operation().end()))
                .column(withUnit("setup"), row -> row.operation().setup())
                .column("pauses", row -> row.plan().pauses(row.operation()))
                .column("resources", Dispatched::resources)
                .column(withUnit("late by"), Dispatched::lateBy);
        Dispatched.addProcess(list);
        list.columnIf(replanned, "change", Dispatched::change);
        LabelColumns.add(list, plans, Dispatched::labels, UnaryOperator.identity());
        list.column("state", Dispatched::state);
        Dispatched.addToFillIn(list);
        List<Dispatched> rows = list.rows();
        var shaded = new BitSet();
        for (int row = 1; row < rows.size(); row++) {
            boolean isNext = !rows.get(row).machine().equals(rows.get(row - 1).machine());
            shaded.set(row, shaded.get(row - 1) != isNext);
        }
        list.column("request", row -> row.plan().request())
                .column(AS_OF, row -> row.plan().asOf())
                .column(Heading.TIME_ZONE.word(), row -> row.plan().zone())
                .column(RowKey.HEADING, Dispatched::key)
                .write(workbook, "Dispatch list", row -> shaded.get(row) ? EVERY_OTHER_MACHINE : null);
    }

    private String withUnit(String heading) {
        List<String> units =
                plans.stream().map(plan -> plan.quantities().unit()).distinct().toList();
        return units.size() == 1 ? heading + " (" + units.get(0) + ")" : heading;
    }
}
