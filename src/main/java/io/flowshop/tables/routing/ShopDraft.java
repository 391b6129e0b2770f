package io.flowshop.tables.routing;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.plant.SetupRule;
import io.flowshop.report.Cautions;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.context.Handling;
import io.flowshop.tables.context.OptionCells;
import io.flowshop.tables.context.ProcessColumns;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Priorities;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A shop while its table is read: what the forms have in common. */
final class ShopDraft {

    private final Table table;
    private final TableSettings settings;
    private final RoutingColumns columns;
    private final OptionalColumns optional;
    private final Remarks remarks;
    private final StageDraft stages;
    private final TimeCells times;
    private final Families families;
    private final Fleet fleet;
    private final ProcessColumns process;
    private final int productColumn;
    private final Vocabulary ids = new Vocabulary();
    private final Map<String, JobDraft> jobs = new LinkedHashMap<>();
    private @Nullable Vocabulary predecessors;
    private final long usualWeight;
    private int options;

    ShopDraft(Form form, TableSettings settings, RoutingColumns columns, Remarks remarks) {
        this.table = columns.table();
        this.settings = settings;
        this.columns = columns;
        this.remarks = remarks;
        fleet = settings.fleet();
        stages = new StageDraft(settings.shop().stages(), fleet);
        productColumn = table.columns(Heading.PRODUCT).stream().findFirst().orElse(Table.ABSENT);
        times = new TimeCells(table, settings, remarks);
        families = new Families(settings);
        optional = new OptionalColumns(columns, settings);
        optional.take(form, stages, times, this::after);
        TimeUnit bare = settings.numbersCount() != null || optional.namesOtherUnits()
                ? settings.numbersCount()
                : settings.shop().timeUnit();
        process = new ProcessColumns(columns, settings.shop(), fleet, bare);
        if (form == Form.LONG || (form == Form.WIDE && columns.has(Heading.STAGE))) {
            process.take();
        }
        if (form == Form.LONG) {
            process.takeLots(whyNoQuantities());
        }
        // An order that is added without a priority must not rank below the normal ones that are there.
        usualWeight = columns.has(Heading.PRIORITY)
                        || settings.shop().jobs().stream().anyMatch(job -> job.weight() == Priorities.NORMAL)
                ? Priorities.NORMAL
                : 1;
    }

    private @Nullable String whyNoQuantities() {
        List<Integer> quantities = table.columns(Heading.QUANTITY);
        return quantities.isEmpty() ? " It needs a column Quantity." : table.obstacle(quantities.get(0), Cell::amount);
    }

    StageDraft stages() {
        return stages;
    }

    TimeCells times() {
        return times;
    }

    ProcessColumns process() {
        return process;
    }

    OptionalColumns optionalColumns() {
        return optional;
    }

    /** Whether the row is one of totals, which is then left out with a warning. */
    boolean leavesOutTotals(Row row) {
        return remarks.leavesOutTotals(row, columns.of(Heading.JOB));
    }

    /** The row's job, with whatever the row says of the job as a whole; null after an error. */
    @Nullable
    JobDraft job(Row row) throws TableException {
        String typed = remarks.required(row, columns.of(Heading.JOB), Cell::name);
        if (typed == null) {
            return null;
        }

        JobDraft job = jobs.computeIfAbsent(
                ids.learn(typed), id -> new JobDraft(Job.of(id).withWeight(usualWeight), row));
        if (!job.id().equals(typed)) {
            remarks.assume(
                    "spelling",
                    row,
                    columns.of(Heading.JOB),
                    () -> Wording.quote(typed) + " is read as job " + Wording.quote(job.id()) + " of row "
                            + job.sourceOf(Heading.JOB).number()
                            + ". Two jobs need ids that differ in more than letter case.");
        }
        settle(
                job,
                row,
                Heading.RELEASE,
                cell -> times.release(cell, row, columns.of(Heading.RELEASE)),
                Job::withRelease);
        settle(job, row, Heading.DUE, cell -> times.due(cell, row, columns.of(Heading.DUE)), Job::withDue);
        settle(
                job,
                row,
                Heading.DEADLINE,
                cell -> times.due(cell, row, columns.of(Heading.DEADLINE)),
                Job::withDeadline);
        Integer next = remarks.optional(row, columns.of(Heading.NEXT_STEP), Cell::step);
        if (next != null) {
            job.goesOnAt(next, row);
        }
        if (settings.catalogue() == null
                || !row.cell(columns.of(Heading.FAMILY)).saysNone()) {
            settle(job, row, Heading.FAMILY, cell -> families.usedIn(row, cell.name()), Job::withFamily);
        }
        settle(job, row, Heading.PRIORITY, cell -> Priorities.weight(cell.name()), Job::withWeight);
        settle(job, row, Heading.PRIORITY_WEIGHT, Cell::count, Job::withWeight);
        List<String> after = remarks.optional(row, columns.of(Heading.AFTER), this::after);
        if (after != null) {
            job.comesAfter(after, row);
        }
        return job;
    }

    private <T> void settle(
            JobDraft job, Row row, Heading heading, Remarks.Reading<T> reading, BiFunction<Job, T, Job> setter)
            throws TableException {
        int column = columns.of(heading);
        T value = remarks.optional(row, column, reading);
        Row earlier = value == null ? null : job.settle(heading, row, each -> setter.apply(each, value));
        if (earlier != null) {
            remarks.error(
                    row,
                    column,
                    "Job " + Wording.quote(job.id()) + " has "
                            + Wording.quote(row.cell(column).text()) + " here and "
                            + Wording.quote(earlier.cell(column).text()) + " in row " + earlier.number()
                            + ". A job has one: make them agree, or fill in only one.");
        }
    }

    /** The jobs that a cell names. They may stand further down, or in the request that the table is added to. */
    private List<String> after(Cell cell) throws BadValue {
        if (predecessors == null) {
            predecessors = Vocabulary.of(settings.shop().jobs().stream().map(Job::id));
            table.cells(columns.of(Heading.JOB))
                    .map(id -> TextGuard.off(id.text()))
                    .forEach(predecessors::learn);
        }
        var found = new ArrayList<String>();
        List<String> parts = predecessors.split(cell.name());
        for (String id : parts) {
            found.add(predecessors.require(
                    id,
                    parts.size() == 1 ? "a job" : "a list of jobs, since " + Wording.quote(id) + " is none",
                    "as a job. One that is done needs no mention"));
        }
        return found;
    }

    /** Null if the row need not say, or after an error. */
    @Nullable
    String stage(Row row) throws TableException {
        int column = columns.of(Heading.STAGE);
        Remarks.Reading<String> name = cell -> stages.stage(cell.name());
        return column == Table.ABSENT || stages.areGiven()
                ? remarks.optional(row, column, name)
                : remarks.required(row, column, name);
    }

    /** Adds the options of each machine, with all that the row says of them. */
    void addOptions(
            JobDraft job,
            List<String> machines,
            long duration,
            @Nullable Integer step,
            OptionCells cells,
            @Nullable BigDecimal pieces)
            throws TableException {
        Row row = cells.row();
        Map<String, Long> demands = cells.demands(remarks);
        Long wait =
                remarks.optional(row, columns.of(Heading.WAIT), cell -> times.waitTime(cell, columns.of(Heading.WAIT)));
        Handling handling = process.read(row, machines, remarks);
        for (String machine : machines) {
            for (Option option : handling.options(
                    machine, fleet.runTime(machine, duration), demands, step, wait == null ? 0 : wait, null)) {
                add(job, option, handling, pieces, cells);
            }
        }
    }

    /** Products and stages multiply the rows, so the limit cannot wait for the validator. */
    void add(JobDraft job, Option option, Handling handling, @Nullable BigDecimal pieces, OptionCells cells)
            throws TableException {
        if (++options > Limits.MAX_OPTIONS) {
            throw new TableException(
                    Code.LIMIT_EXCEEDED,
                    table.source(),
                    "The table makes more than " + Wording.number(Limits.MAX_OPTIONS)
                            + " options. Plan fewer jobs at a time.");
        }
        if (pieces == null && handling.countsPieces()) {
            caution("quantity", job, () -> " has no Quantity, so it moves on in one piece, and takes a whole load.");
        }
        job.add(handling.forLot(option, pieces, fleet), cells);
    }

    private void caution(String topic, JobDraft job, Supplier<String> rest) {
        remarks.assume(
                topic,
                job.sourceOf(Heading.JOB),
                Table.ABSENT,
                () -> Cautions.of("Order " + Wording.quote(job.id()) + rest.get()));
    }

    /** With its families on the machines whose changeovers go by attribute, or match any value. */
    private Job withFamilies(Job job, JobDraft draft) {
        ChangeoverRules rules = settings.changeovers();
        if (rules.byMachine().isEmpty()) {
            return job;
        }
        String named = TextGuard.off(
                draft.sourceOf(Heading.PRODUCT).cell(productColumn).text());
        var changed = new ArrayList<Option>();
        for (Option option : job.options()) {
            String own = SetupRule.family(job, option);
            String product = named.isEmpty() ? Objects.requireNonNullElse(own, ChangeoverRules.NO_VALUE) : named;
            String family = rules.family(option.machine(), product, own);
            changed.add(Objects.equals(family, own) ? option : option.withFamily(family));
            if (rules.lacks(option.machine(), product)) {
                caution(
                        "product " + Names.key(product),
                        draft,
                        () -> " is for " + Wording.quote(product) + ", which the sheet Products lacks. On "
                                + Wording.quote(option.machine())
                                + ", it is taken to differ from all others in every attribute. Add the product there.");
            }
        }
        return job.withOptions(changed);
    }

    /** Makes a label of each of these columns. */
    void label(List<Integer> labelColumns) {
        for (Row row : table.rows()) {
            JobDraft job = jobs.get(
                    ids.find(TextGuard.off(row.cell(columns.of(Heading.JOB)).text())));
            for (int column : labelColumns) {
                if (job != null && !row.cell(column).isEmpty()) {
                    job.label(
                            table.title(column), TextGuard.off(row.cell(column).text()));
                }
            }
        }
    }

    List<JobDraft> jobs() {
        return List.copyOf(jobs.values());
    }

    Shop finish() throws TableException {
        if (jobs.isEmpty()) {
            remarks.assume(
                    "empty",
                    table.header(),
                    Table.ABSENT,
                    () -> "The table has no rows below its header, so there are no jobs.");
        }
        for (JobDraft job : jobs.values()) {
            if (!job.hasItsNextStep()) {
                remarks.assume(
                        "next step",
                        job.sourceOf(Heading.NEXT_STEP),
                        columns.of(Heading.NEXT_STEP),
                        () -> Cautions.of("Order " + Wording.quote(job.id())
                                + " has no such step. Those with lower numbers are taken as done."));
            }
        }
        families.warnOfSlips(remarks, columns.of(Heading.FAMILY));
        Shop shop = settings.shop()
                .withStages(stages.finish())
                .withJobs(jobs.values().stream()
                        .map(job -> withFamilies(job.finish(), job))
                        .toList());
        Families.warnOfMissing(shop, jobs(), remarks, columns.of(Heading.FAMILY));
        return settings.changeovers().appliedTo(shop);
    }
}
