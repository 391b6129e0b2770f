package io.flowshop.tables.dispatch;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.flowshop.model.Job;
import io.flowshop.plant.Plant;
import io.flowshop.report.Answer;
import io.flowshop.report.Report;
import io.flowshop.tables.writing.Layout;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes schedules as one CSV table: machine by machine, and each machine's work in the order in which it runs. */
public final class DispatchList implements Report {
    /** Spreadsheets may split at semicolons too, which could turn the rest of a name into a formula. */
    private static final QuoteStrategy SEMICOLONS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0;
        }
    };

    private final Writer out;
    private final @Nullable ZoneId zone;
    private final List<PlanCells> plans = new ArrayList<>();

    /** Takes a writer of UTF-8, and a zone that is null for each request's own. */
    public DispatchList(Writer out, @Nullable ZoneId zone) {
        this.out = out;
        this.zone = zone;
    }

    /** A result without a schedule adds no rows. */
    @Override
    public void add(Answer answer) {
        boolean needsAll = PlanCells.hasPlanInForce(answer)
                || answer.jobs().stream().anyMatch(Job::hasSteps)
                || (answer.request() != null
                        && Plant.isProcessPlant(answer.request().shop()));
        if (answer.result().schedule() != null) {
            plans.add(new PlanCells(needsAll ? answer.inFull() : answer, zone, /* inWorkbook= */ false));
        }
    }

    /** Excel reads UTF-8 only after a byte-order mark. Other programs trip over one, so plain ASCII gets none. */
    @Override
    public void finish() throws IOException {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(SEMICOLONS).build(text)) {
            Layout<Dispatched> list = layout();
            csv.writeRecord(list.header().stream().map(PlanCells::guarded).toList());
            for (Dispatched row : list.rows()) {
                csv.writeRecord(list.cells(row).stream().map(Object::toString).toList());
            }
        }
        String table = text.toString();
        if (table.chars().anyMatch(letter -> letter > '~')) {
            out.write('\uFEFF');
        }
        out.write(table);
    }

    /** Programs rely on the places of the columns up to the request, so the others follow them, and only in a list that needs some. */
    private Layout<Dispatched> layout() {
        boolean needsDetails = plans.stream().map(PlanCells::answer).anyMatch(PlanCells::hasPlanInForce)
                || plans.stream()
                        .flatMap(plan -> plan.operations().stream())
                        .anyMatch(each -> each.step() != null || !each.pauses().isEmpty());
        Layout<Dispatched> list = Dispatched.layout(plans)
                .column("stage", row -> PlanCells.guarded(row.operation().stage()))
                .column("start", row -> row.plan().time(row.operation().start()))
                .column("end", row -> row.plan().time(row.operation().end()))
                .column("setup", row -> row.operation().setup())
                .column("resources", row -> PlanCells.guarded(row.resources()))
                .column("late by", Dispatched::lateBy)
                .column("request", row -> row.plan().request())
                .columnIf(needsDetails, "step", row -> row.operation().step())
                .columnIf(needsDetails, "pauses", row -> row.plan().pauses(row.operation()))
                .columnIf(needsDetails, "change", Dispatched::change);
        Dispatched.addProcess(list);
        LabelColumns.add(list, plans, Dispatched::labels, PlanCells::guarded);
        list.columnIfUsed("state", row -> row.state().isEmpty() ? null : row.state())
                .column(RowKey.HEADING, Dispatched::key);
        Dispatched.addToFillIn(list);
        return list;
    }
}
