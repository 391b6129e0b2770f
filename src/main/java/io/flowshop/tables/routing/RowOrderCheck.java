package io.flowshop.tables.routing;

import io.flowshop.model.Option;
import io.flowshop.model.Stage;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.Wording;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the jobs whose rows say something other than the route that they will take. */
final class RowOrderCheck {
    private record Visit(
            String machine,
            @Nullable Integer step,
            @Nullable String variant) {}

    private final StageDraft stages;
    private final List<Stage> flow;
    private final Remarks remarks;
    private final String howToNumberSteps;
    private final boolean inWorkbook;

    RowOrderCheck(ShopDraft draft, TableSettings settings, Remarks remarks) {
        inWorkbook = settings.catalogue() != null;
        this.remarks = remarks;
        stages = draft.stages();
        flow = stages.finish();
        howToNumberSteps = draft.optionalColumns().howToNumberSteps();
    }

    void check(JobDraft job) throws TableException {
        var rows = new HashMap<Visit, Row>();
        var visited = new BitSet();
        int last = 0;
        for (int index = 0; index < job.options().size(); index++) {
            Option option = job.options().get(index);
            Row row = job.sourceOfOption(index).row();
            Row earlier = rows.putIfAbsent(new Visit(option.machine(), option.step(), option.variant()), row);
            if (earlier != null) {
                remarks.error(
                        row,
                        Table.ABSENT,
                        "Job " + Wording.quote(job.id()) + " has machine " + Wording.quote(option.machine())
                                + " in row " + earlier.number()
                                + " already. Delete one of the rows, or give two jobs ids that differ in more than letter case. "
                                + (option.step() == null
                                        ? howToNumberSteps
                                        : "A second visit needs a step of its own."));
            }
            int stage = stages.stageNumberOf(option.machine());
            boolean newRow = index > 0
                    && row.number() != job.sourceOfOption(index - 1).row().number();
            int furthest = visited.length() - 1;
            if (option.step() == null && visited.get(stage) && stage != last && newRow) {
                warnOfReturn(job, row, stage, last);
            } else if (option.step() == null
                    && !visited.get(stage)
                    && stage < furthest
                    && (inWorkbook || !stages.areGiven())) {
                warnOfOrder(job, row, stage, furthest);
            }
            visited.set(stage);
            last = stage;
        }
    }

    private void warnOfReturn(JobDraft job, Row row, int stage, int between) {
        remarks.assume(
                "return",
                row,
                Table.ABSENT,
                () -> "Job " + Wording.quote(job.id()) + " lists stage " + name(stage) + " again after " + name(between)
                        + ". The rows are read as alternatives, so it visits " + name(stage) + " only once. "
                        + howToNumberSteps);
    }

    private void warnOfOrder(JobDraft job, Row row, int stage, int furthest) {
        remarks.assume(
                "order",
                row,
                Table.ABSENT,
                () -> "Job " + Wording.quote(job.id()) + " lists stage " + name(stage) + " after " + name(furthest)
                        + ", but will visit it before: stages run in the order in which "
                        + (inWorkbook ? "the sheet Machines" : "the table") + " first names them."
                        + " If that is wrong, number the operations in a column 'step', "
                        + (inWorkbook
                                ? "or sort that sheet."
                                : "put a job that visits every stage first, or give --shop."));
    }

    private String name(int stage) {
        return Wording.quote(flow.get(stage).name());
    }
}
