package io.flowshop.tables.dispatch;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.plant.Plant;
import io.flowshop.report.Answer;
import io.flowshop.report.Report;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Printable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Writes schedules as one CSV table: machine by machine, and each machine's work in the order in which it runs. */
public final class DispatchList implements Report {
    private record Line(List<String> cells, List<String> details, Dispatched row, String key) {}

    /** A time as it is written, which is no name to be guarded. */
    private record Stamp(String text) {}

    /** Programs rely on the places of these, so the other columns follow them, and only in a list that needs some. */
    private static final List<String> HEADER =
            List.of("machine", "job", "stage", "start", "end", "setup", "resources", "late by", "request");

    /** Spreadsheets may split at semicolons too, which could turn the rest of a name into a formula. */
    private static final QuoteStrategy SEMICOLONS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0;
        }
    };

    private final Writer out;
    private final @Nullable ZoneId zone;
    private final List<Line> lines = new ArrayList<>();
    private final LabelColumns labels = new LabelColumns();
    private boolean needsDetails;

    /** Takes a writer of UTF-8, and a zone that is null for each request's own. */
    public DispatchList(Writer out, @Nullable ZoneId zone) {
        this.out = out;
        this.zone = zone;
    }

    /** A result without a schedule adds no rows. */
    @Override
    public void add(Answer given) {
        Answer answer = Dispatched.hasPlanInForce(given)
                        || given.jobs().stream().anyMatch(Job::hasSteps)
                        || (given.request() != null
                                && Plant.isProcessPlant(given.request().shop()))
                ? given.inFull()
                : given;
        if (answer.result().schedule() == null) {
            return;
        }
        labels.add(answer);
        needsDetails |= Dispatched.hasPlanInForce(answer);
        LongFunction<String> clock = ClockTimes.of(answer.result(), answer.zone(zone))
                .<LongFunction<String>>map(times -> times::stamp)
                .orElse(Long::toString);
        SavedNames machines = SavedNames.ofMachines(answer);
        SavedNames jobs = SavedNames.ofJobs(answer);
        String request = asText(SavedNames.ofRequest(answer.result().requestId()));
        for (Dispatched row : Dispatched.allOf(answer, time -> new Stamp(clock.apply(time)))) {
            Operation operation = row.operation();
            List<String> cells = List.of(
                    asText(machines.of(operation.machine())),
                    asText(jobs.of(operation.job())),
                    asText(operation.stage()),
                    clock.apply(operation.start()),
                    clock.apply(operation.end()),
                    Long.toString(operation.setup()),
                    asText(row.resources()),
                    Objects.toString(row.lateBy(), ""),
                    request);
            needsDetails |= operation.step() != null || !operation.pauses().isEmpty();
            lines.add(new Line(
                    cells,
                    List.of(Objects.toString(operation.step(), ""), row.pauses(clock), row.change()),
                    row,
                    row.key(answer.result())));
        }
    }

    /** Excel reads UTF-8 only after a byte-order mark. Other programs trip over one, so plain ASCII gets none. */
    @Override
    public void finish() throws IOException {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(SEMICOLONS).build(text)) {
            boolean hasStates =
                    lines.stream().anyMatch(line -> !line.row().state().isEmpty());
            List<String> process = ProcessCells.headings(
                    lines.stream().map(line -> line.row().process()).toList());
            List<String> header = record(HEADER, List.of("step", "pauses", "change"), process, labels.header());
            header.addAll(hasStates ? List.of("state", RowKey.HEADING) : List.of(RowKey.HEADING));
            header.addAll(Dispatched.toFillIn());
            csv.writeRecord(header);
            for (Line line : lines) {
                List<String> cells = record(
                        line.cells(),
                        line.details(),
                        line.row().process(process),
                        labels.cells(line.row().labels()));
                cells.addAll(hasStates ? List.of(line.row().state(), line.key()) : List.of(line.key()));
                cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
                csv.writeRecord(cells);
            }
        }
        String table = text.toString();
        if (table.chars().anyMatch(letter -> letter > '~')) {
            out.write('\uFEFF');
        }
        out.write(table);
    }

    private List<String> record(List<String> cells, List<String> details, List<?> process, List<String> labelCells) {
        var all = new ArrayList<>(cells);
        all.addAll(needsDetails ? details : List.of());
        process.forEach(cell -> all.add(
                cell instanceof String text
                        ? asText(text)
                        : cell instanceof Stamp stamp ? stamp.text() : cell.toString()));
        labelCells.forEach(label -> all.add(asText(label)));
        return all;
    }

    private static String asText(String name) {
        return TextGuard.on(Printable.of(name));
    }
}
