package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.Handling;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Priorities;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A shop while its table is read: what the forms have in common. */
final class ShopDraft {
    private final JobColumns columns;
    private final TableSettings settings;
    private final Catalogue catalogue;
    private final StageDraft stages;
    private final TimeCells times;
    private final Families families;
    private final Vocabulary ids = new Vocabulary();
    private final Map<String, JobDraft> jobs = new LinkedHashMap<>();
    private final long usualWeight;
    private int options;

    ShopDraft(JobColumns columns, StageDraft stages) {
        this.columns = columns;
        this.stages = stages;
        settings = columns.settings();
        catalogue = settings.knowledge();
        times = columns.times();
        families = new Families(settings.shop(), catalogue);
        // An order that is added without a priority must not rank below the normal ones that are there.
        boolean hasNormal = settings.shop().jobs().stream().anyMatch(job -> job.weight() == Priorities.NORMAL);
        usualWeight = columns.has(Heading.PRIORITY) || hasNormal ? Priorities.NORMAL : 1;
    }

    /** The row's job, with whatever the row says of the job as a whole; null after an error. */
    @Nullable
    JobDraft job(Row row) throws TableException {
        TableCell name = columns.at(row, Heading.JOB);
        String typed = name.required(Cell::name);
        if (typed == null) {
            return null;
        }
        JobDraft job = jobs.computeIfAbsent(
                ids.learn(typed), id -> new JobDraft(Job.of(id).withWeight(usualWeight), name));
        if (!job.id().equals(typed)) {
            String message = quote(typed) + " is read as job " + quote(job.id()) + " of row "
                    + job.source(name.column()).row().number();
            name.assume("spelling", message + ". Two jobs need ids that differ in more than letter case.");
        }
        job.settle(columns.at(row, Heading.RELEASE), times::release, Job::withRelease);
        job.settle(columns.at(row, Heading.DUE), times::due, Job::withDue);
        job.settle(columns.at(row, Heading.DEADLINE), times::due, Job::withDeadline);
        job.goesOnAt(columns.at(row, Heading.NEXT_STEP));
        TableCell family = columns.at(row, Heading.FAMILY);
        if (!settings.isWorkbook() || !family.saysNone()) {
            job.settle(family, families::read, Job::withFamily);
        }
        job.settle(columns.at(row, Heading.PRIORITY), cell -> Priorities.weight(cell.name()), Job::withWeight);
        job.settle(columns.at(row, Heading.PRIORITY_WEIGHT), Cell::count, Job::withWeight);
        job.comesAfter(columns.at(row, Heading.AFTER), columns::after);
        return job;
    }

    /** Null if the row need not say, or after an error. */
    @Nullable
    String stage(Row row) throws TableException {
        TableCell cell = columns.at(row, Heading.STAGE);
        TableCell.Reading<String> name = typed -> stages.stage(typed.name());
        return !columns.has(Heading.STAGE) || stages.areGiven() ? cell.optional(name) : cell.required(name);
    }

    /** Adds the options of each machine, with all that the row of this time says of them. */
    void addOptions(
            JobDraft job,
            List<String> machines,
            long duration,
            @Nullable Integer step,
            TableCell time,
            Map<String, Column> demandColumns,
            @Nullable BigDecimal pieces)
            throws TableException {
        Map<String, Long> demands = columns.process().demands(time.row(), demandColumns);
        long wait = columns.optional(time.row(), Heading.WAIT, times::waitTime, 0L);
        Handling handling = columns.process().read(time, demandColumns, machines);
        for (String machine : machines) {
            long runTime = catalogue.fleet().runTime(machine, duration);
            for (Option option : handling.options(machine, runTime, demands, step, wait)) {
                add(job, option, handling, pieces);
            }
        }
    }

    /** Products and stages multiply the rows, so the limit cannot wait for the validator. */
    void add(JobDraft job, Option option, Handling handling, @Nullable BigDecimal pieces) throws TableException {
        if (++options > Limits.MAX_OPTIONS) {
            String message = "The table makes more than %s options. Plan fewer jobs at a time.";
            throw TableException.beyond(Limits.MAX_OPTIONS, columns.table().source(), message);
        }
        if (pieces == null && handling.countsPieces()) {
            job.caution("quantity", " has no Quantity, so it moves on in one piece, and takes a whole load.");
        }
        job.add(handling.forLot(option, pieces, catalogue.fleet()), handling);
    }

    /** Makes a label of each of these columns. */
    void label(List<Column> labelColumns) {
        for (Row row : columns.table().rows()) {
            JobDraft job = jobs.get(ids.find(columns.at(row, Heading.JOB).unguarded()));
            for (Column column : labelColumns) {
                if (job != null && !row.cell(column).isEmpty()) {
                    job.label(column.title(), row.cell(column).unguarded());
                }
            }
        }
    }

    List<JobDraft> jobs() {
        return List.copyOf(jobs.values());
    }

    Shop finish() throws TableException {
        if (jobs.isEmpty()) {
            String message = "The table has no rows below its header, so there are no jobs.";
            columns.header(Column.ABSENT).assume("empty", message);
        }
        for (JobDraft job : jobs.values()) {
            if (!job.hasItsNextStep()) {
                String message =
                        "Order " + quote(job.id()) + " has no such step. Those with lower numbers are taken as done.";
                job.source(columns.of(Heading.NEXT_STEP)).caution("next step", message);
            }
        }
        families.warnOfSlips();
        Column products = columns.table().first(Heading.PRODUCT);
        List<Job> finished = jobs.values().stream()
                .map(job -> job.finish(catalogue.changeovers(), products))
                .toList();
        Shop shop = settings.shop().withStages(stages.finish()).withJobs(finished);
        Families.warnOfMissing(shop, id -> Objects.requireNonNull(jobs.get(id)).source(columns.of(Heading.FAMILY)));
        return catalogue.changeovers().appliedTo(shop);
    }
}
