package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Option;
import io.flowshop.model.Stage;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;

/** Finds the jobs whose rows say something other than the route that they will take. */
final class RowOrderCheck {
    private final StageDraft stages;
    private final List<Stage> flow;
    private final boolean inWorkbook;

    /** What to tell a user whose job comes back to a machine or a stage. */
    private final String howToNumberSteps;

    RowOrderCheck(JobColumns columns, StageDraft stages) {
        this.stages = stages;
        flow = stages.finish();
        inWorkbook = columns.settings().isWorkbook();
        Column steps = columns.table().first(Heading.STEP);
        howToNumberSteps = steps.exists()
                ? "The " + steps.describe() + " would allow that, but is ignored." + columns.advice(steps)
                : "If it comes back there, number its operations in a column 'step'.";
    }

    void check(JobDraft job) throws TableException {
        var rows = new HashMap<List<Object>, Row>();
        var visited = new BitSet();
        int lastStage = 0;
        int lastRow = 0;
        for (int index = 0; index < job.options().size(); index++) {
            Option option = job.options().get(index);
            TableCell place = job.sourceOfOption(index).time().wholeRow();
            Row earlier =
                    rows.putIfAbsent(Arrays.asList(option.machine(), option.step(), option.variant()), place.row());
            if (earlier != null) {
                place.error("Job " + quote(job.id()) + " has machine " + quote(option.machine()) + " in row "
                        + earlier.number()
                        + " already. Delete one of the rows, or give two jobs ids that differ in more than letter case. "
                        + (option.step() == null ? howToNumberSteps : "A second visit needs a step of its own."));
            }
            int stage = stages.stageNumberOf(option.machine());
            int furthest = visited.length() - 1;
            boolean returns =
                    visited.get(stage) && stage != lastStage && place.row().number() != lastRow;
            boolean goesBack = !visited.get(stage) && stage < furthest && (inWorkbook || !stages.areGiven());
            if (option.step() == null && returns) {
                place.assume(
                        "return",
                        "Job " + quote(job.id()) + " lists stage " + name(stage) + " again after " + name(lastStage)
                                + ". The rows are read as alternatives, so it visits " + name(stage) + " only once. "
                                + howToNumberSteps);
            } else if (option.step() == null && goesBack) {
                String remedy =
                        inWorkbook ? "or sort that sheet." : "put a job that visits every stage first, or give --shop.";
                place.assume(
                        "order",
                        "Job " + quote(job.id()) + " lists stage " + name(stage) + " after " + name(furthest)
                                + ", but will visit it before: stages run in the order in which "
                                + (inWorkbook ? "the sheet Machines" : "the table") + " first names them."
                                + " If that is wrong, number the operations in a column 'step', " + remedy);
            }
            visited.set(stage);
            lastStage = stage;
            lastRow = place.row().number();
        }
    }

    private String name(int stage) {
        return quote(flow.get(stage).name());
    }
}
