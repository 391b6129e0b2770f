package io.flowshop.tables.dispatch;

import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Status;
import io.flowshop.replan.Logbook;
import io.flowshop.report.Answer;
import io.flowshop.report.CauseText;
import io.flowshop.report.ChangeText;
import io.flowshop.report.Figure;
import io.flowshop.report.Notices;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Quantities;
import io.flowshop.report.Report;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.writing.SheetWriter;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes schedules as a workbook: the orders, the latest first; the dispatch list and the logbook, which can be read back; and notes. */
public final class PlanWorkbook implements Report {
    /** The heading of the time at which a plan begins. It tells printed sheets of different plans apart. */
    static final String AS_OF = "as of";

    private static final String LATE = "FFFBE3E0";
    private static final String EVERY_OTHER_MACHINE = "FFEEF2F7";

    /** Spreadsheets disagree about the days before this one. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final DateTimeFormatter WEEKDAY_AND_TIME = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);

    private final OutputStream out;
    private final @Nullable ZoneId zone;
    private final List<Answer> answers = new ArrayList<>();
    private final @Nullable Logbook logbook;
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
            answers.add(answer.inFull());
            replanned |= Dispatched.hasPlanInForce(answer);
        }
    }

    @Override
    public void finish() throws IOException {
        long rows = answers.stream()
                .mapToLong(
                        answer -> answer.result().scheduleOrThrow().operations().size())
                .sum();
        if (rows >= Table.MAX_ROWS) {
            throw new IOException(
                    "A sheet cannot hold " + Wording.number(rows) + " operations. Write a .csv file, or fewer plans.");
        }
        Workbook workbook = SheetWriter.workbook(out);
        var labels = new LabelColumns();
        answers.forEach(labels::add);
        boolean breached = answers.stream().anyMatch(answer -> answer.result().status() == Status.BREACHED);
        if (breached) {
            writeNotices(workbook);
        }
        writeOrders(workbook, labels);
        writeDispatchList(workbook, labels);
        Request request = answers.size() == 1 ? answers.get(0).request() : null;
        if (request != null) {
            LogbookSheets.write(
                    workbook,
                    logbook != null ? logbook : Logbook.of(request.shop()),
                    answers.get(0),
                    new Quantities(answers.get(0), zone));
        }
        if (!breached) {
            writeNotices(workbook);
        }
        workbook.finish();
    }

    private void writeNotices(Workbook workbook) throws IOException {
        SheetWriter sheet = null;
        for (Answer answer : answers) {
            var quantities = new Quantities(answer, zone);
            for (Figure notice : Notices.of(answer, quantities)) {
                sheet = sheet != null
                        ? sheet
                        : new SheetWriter(workbook, "Notes", List.of("note", "text", "where", "request", AS_OF));
                sheet.add(
                        List.of(
                                notice.label(),
                                notice.value(),
                                notice.note(),
                                answer.result().requestId(),
                                asOf(answer, quantities)),
                        notice.alarming() ? LATE : null);
            }
        }
        if (sheet != null) {
            sheet.finish();
        }
    }

    private static Object asOf(Answer answer, Quantities quantities) {
        return answer.request() == null ? "" : time(answer.request().shop().now(), quantities);
    }

    private void writeOrders(Workbook workbook, LabelColumns labels) throws IOException {
        var sheet = new SheetWriter(
                workbook,
                "Orders",
                join(
                        List.of("order", "due", "finish", withUnit("late by"), "cause"),
                        "change",
                        labels.header(),
                        List.of("request", AS_OF)));
        for (Answer answer : answers) {
            var quantities = new Quantities(answer, zone);
            var delays = new HashMap<String, String>();
            answer.changes()
                    .ifPresent(changes -> changes.delayed()
                            .forEach(order -> delays.put(
                                    order.job().id(),
                                    "Ends " + quantities.inWords(order.delay()) + " later"
                                            + (order.job().due() == null ? "" : "; " + ChangeText.of(order)))));
            for (OrderLine order : OrderLine.of(answer)) {
                Long due = order.due();
                boolean late = order.lateBy() > 0;
                List<Object> cells = List.of(
                        order.job(),
                        due == null ? "" : time(due, quantities),
                        time(order.end(), quantities),
                        late ? order.lateBy() : "",
                        CauseText.of(order.causes(), quantities));
                sheet.add(
                        join(
                                cells,
                                delays.getOrDefault(order.job(), ""),
                                labels.cells(order.labels()),
                                List.of(answer.result().requestId(), asOf(answer, quantities))),
                        late ? LATE : null);
            }
        }
        sheet.finish();
    }

    private void writeDispatchList(Workbook workbook, LabelColumns labels) throws IOException {
        List<List<Dispatched>> rows = answers.stream()
                .map(answer -> {
                    var quantities = new Quantities(answer, zone);
                    return Dispatched.allOf(answer, time -> time(time, quantities));
                })
                .toList();
        List<String> process = ProcessCells.headings(
                rows.stream().flatMap(List::stream).map(Dispatched::process).toList());
        var header = new ArrayList<>(List.of(
                "machine",
                "job",
                "step",
                "stage",
                "start",
                "end",
                withUnit("setup"),
                "pauses",
                "resources",
                withUnit("late by")));
        header.addAll(process);
        var sheet = new SheetWriter(
                workbook,
                "Dispatch list",
                join(
                        header,
                        "change",
                        labels.header(),
                        Stream.of(
                                        List.of("state"),
                                        Dispatched.toFillIn(),
                                        List.of("request", AS_OF, Heading.TIME_ZONE.word(), RowKey.HEADING))
                                .flatMap(List::stream)
                                .toList()));
        String machine = null;
        int queues = 0;
        for (int index = 0; index < answers.size(); index++) {
            Answer answer = answers.get(index);
            var quantities = new Quantities(answer, zone);
            List<Object> source = List.of(
                    name(SavedNames.ofRequest(answer.result().requestId())),
                    asOf(answer, quantities),
                    quantities.clock().map(ClockTimes::zoneName).orElse(""));
            SavedNames machines = SavedNames.ofMachines(answer);
            SavedNames jobs = SavedNames.ofJobs(answer);
            for (Dispatched row : rows.get(index)) {
                Operation operation = row.operation();
                queues += operation.machine().equals(machine) ? 0 : 1;
                machine = operation.machine();
                var cells = new ArrayList<Object>(List.of(
                        name(machines.of(operation.machine())),
                        name(jobs.of(operation.job())),
                        Objects.<Object>requireNonNullElse(operation.step(), ""),
                        operation.stage(),
                        time(operation.start(), quantities),
                        time(operation.end(), quantities),
                        operation.setup(),
                        row.pauses(time -> quantities
                                .clock()
                                .flatMap(clock -> clock.at(time))
                                .map(WEEKDAY_AND_TIME::format)
                                .orElse(Long.toString(time))),
                        row.resources(),
                        Objects.<Object>requireNonNullElse(row.lateBy(), "")));
                row.process(process).forEach(cell -> cells.add(cell instanceof String text ? name(text) : cell));
                var last = new ArrayList<Object>(List.of(row.state()));
                last.addAll(Collections.nCopies(FloorColumns.TO_FILL_IN.size(), ""));
                last.addAll(source);
                last.add(row.key(answer.result()));
                sheet.add(
                        join(cells, row.change(), labels.cells(row.labels()), last),
                        queues % 2 == 0 ? EVERY_OTHER_MACHINE : null);
            }
        }
        sheet.finish();
    }

    private String withUnit(String heading) {
        List<String> units = answers.stream()
                .map(answer -> new Quantities(answer, zone).unit())
                .distinct()
                .toList();
        return units.size() == 1 ? heading + " (" + units.get(0) + ")" : heading;
    }

    /** A date cell has no offset, so the hour that comes twice is text, as is any other time that it cannot hold. */
    static Object time(long time, Quantities quantities) {
        ClockTimes clock = quantities.clock().orElse(null);
        LocalDateTime local = clock == null
                ? null
                : clock.at(time).map(ZonedDateTime::toLocalDateTime).orElse(null);
        if (clock == null || local == null) {
            return time <= Limits.MAX_TIME ? time : Long.toString(time);
        }
        boolean fits = local.equals(local.withNano(0))
                && !local.toLocalDate().isBefore(FIRST_DAY)
                && clock.zone().getRules().getValidOffsets(local).size() == 1;
        return fits ? local : clock.stamp(time);
    }

    /** Guarded only if it would be read back as something else, as one that starts with an apostrophe may. */
    static String name(String name) {
        Cell cell = Cell.of(name);
        return cell.fault() == null && TextGuard.off(cell.text()).equals(name) ? name : TextGuard.on(name);
    }

    private <T> List<T> join(List<T> own, T change, List<? extends T> labels, List<? extends T> last) {
        var all = new ArrayList<>(own);
        if (replanned) {
            all.add(change);
        }
        all.addAll(labels);
        all.addAll(last);
        return all;
    }
}
