package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableChoices.BareColumns;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row for each job and a column for each machine. An empty cell or a dash means that the job cannot run there. */
final class WideForm {
    /**
     * A machine's column.
     *
     * @param stage null where the plant or a column of stages says it
     * @param demands the columns that hold this machine's demands, by resource
     */
    private record MachineColumn(
            Column column, String machine, @Nullable String stage, Map<String, Column> demands) {}

    private static final String ONLY_STAGE = "production";
    private static final Pattern QUALIFIED = Pattern.compile("([^:/]+)[:/](.+)");

    /** Numbers that order books often carry, and that no machine is called. */
    private static final Pattern NOT_A_MACHINE = Pattern.compile(
            "quantity|qty|amount|priority|weight|total|sum|price|notes?|comments?|remarks?|description|customer|product|item|part|no|#|operators|workers|crew|staff|power");

    private final JobColumns columns;
    private final Table table;
    private final ShopDraft draft;
    private final StageDraft stages;
    private final @Nullable BareColumns bare;
    private final List<MachineColumn> machines = new ArrayList<>();

    WideForm(JobColumns columns, ShopDraft draft, StageDraft stages) throws TableException {
        this.columns = columns;
        this.draft = draft;
        this.stages = stages;
        table = columns.table();
        bare = columns.settings().choices().columns();
        Map<String, Column> shared = columns.demands("");
        findMachines();
        for (MachineColumn each : machines) {
            each.demands.putAll(shared);
            each.demands.putAll(columns.demands(each.machine + " "));
            each.demands.putAll(columns.demands(each.column.title() + " "));
        }
        // A column such as "M1 operators" looks like a machine until M1 has claimed it.
        machines.removeIf(each -> columns.isUsed(each.column));
        machines.forEach(each -> columns.use(each.column));
        columns.checkResources();
        if (machines.isEmpty()) {
            throw table.badHeader(whyNoMachines());
        }
        if (stages.areGiven()) {
            // The plant's order, so that moving a column cannot change the schedule.
            List<String> order = stages.machines().stream().map(Names::key).toList();
            machines.sort(Comparator.comparingInt(each -> order.indexOf(Names.key(each.machine))));
        } else if (bare == null && machines.size() > 1) {
            warnOfLayout();
        }
        placeMachines();
    }

    /** Whether a heading names both a stage and a machine. */
    static boolean isQualified(String heading) {
        return QUALIFIED.matcher(heading).matches() && !isPace(heading);
    }

    void read(List<Row> rows) throws TableException {
        for (Row row : rows) {
            JobDraft job = columns.at(row, Heading.JOB).leavesOutTotals() ? null : draft.job(row);
            if (job != null) {
                read(row, job, draft.stage(row));
            }
        }
    }

    private void read(Row row, JobDraft job, @Nullable String stage) throws TableException {
        for (MachineColumn each : machines) {
            TableCell time = columns.at(row, each.column);
            Long length = time.optional(this::duration);
            String machine = length == null ? null : time.optional(cell -> stages.machine(each.machine, stage, row));
            if (length != null && machine != null) {
                Integer step = columns.optional(row, Heading.STEP, Cell::step);
                draft.addOptions(job, List.of(machine), length, step, time, each.demands, null);
            }
        }
    }

    private long duration(TableCell cell) throws BadValue {
        if (cell.fault() == null && !cell.looksNumeric()) {
            throw new BadValue(
                    "is not a number. Write the duration, or leave the cell empty if the job cannot run there.");
        }
        return columns.times().length(cell);
    }

    private void findMachines() {
        List<Column> free = table.columns()
                .filter(column -> !columns.isUsed(column) && !column.title().isEmpty())
                .toList();
        boolean isGiven = stages.areGiven();
        boolean stagesElsewhere = isGiven || columns.has(Heading.STAGE);
        boolean qualified = !stagesElsewhere
                && table.above() == null
                && free.stream().anyMatch(column -> isQualified(name(column)) && column.hasNumbers());
        for (Column column : free) {
            String name = name(column);
            Matcher parts = QUALIFIED.matcher(name);
            boolean holdsDurations = !isGiven && holdsDurations(column);
            if (bare == BareColumns.STAGES
                    && (isGiven ? stages.knowsStage(name) : !parts.matches() && holdsDurations)) {
                stages.machinesOfStage(name).forEach(machine -> add(column, machine, name));
            } else if (stages.knows(name)) {
                add(column, name, null);
            } else if (!stages.group(name).isEmpty()) {
                stages.group(name).forEach(machine -> add(column, machine, null));
            } else if (parts.matches()
                    && (isGiven ? stages.knows(parts.group(2).strip()) : qualified && holdsDurations)) {
                add(column, parts.group(2).strip(), parts.group(1).strip());
            } else if (!qualified && holdsDurations && (stagesElsewhere || stageAbove(column) != null)) {
                add(column, name, stagesElsewhere ? null : stageAbove(column));
            }
        }
    }

    private void add(Column column, String machine, @Nullable String stage) {
        machines.add(new MachineColumn(column, machine, stage, new HashMap<>()));
    }

    /** The header gives the order of the stages, whichever of them the first job skips. */
    private void placeMachines() throws TableException {
        var seen = new HashSet<String>();
        for (MachineColumn each : machines) {
            TableCell heading = columns.header(each.column);
            String stage = each.stage;
            if (!seen.add(Names.key(each.machine))) {
                heading.error("Machine " + quote(each.machine)
                        + " has a column already. Give each machine one, and a name of its own.");
            } else if (stage != null) {
                heading.optional(cell -> stages.machine(each.machine, stages.stage(stage), table.header()));
            }
        }
        columns.remarks().throwErrors();
    }

    /** The heading, less a unit in brackets. */
    private static String name(Column column) {
        String title = TextGuard.off(column.meaning());
        int bracket = Math.max(title.lastIndexOf('('), title.lastIndexOf('['));
        return bracket > 0 && Heading.unit(title).isPresent()
                ? title.substring(0, bracket).strip()
                : title;
    }

    private static boolean holdsDurations(Column column) {
        return !NOT_A_MACHINE.matcher(column.key()).matches()
                && !isPace(column.meaning())
                && column.cells().anyMatch(cell -> cell.looksNumeric() || cell.fault() != null);
    }

    /** As {@code Pcs/h} and {@code min/pc} are. In {@code press/H}, a capital letter names a machine. */
    private static boolean isPace(String heading) {
        TimeMeasure measure = TimeMeasure.in(heading).orElse(TimeMeasure.UNSAID);
        return !heading.contains(":")
                && measure.countsPieces()
                && measure.unit() != null
                && (measure.otherWords().isEmpty() || !heading.matches(".*/ ?[A-Z]"));
    }

    /** A stage's name covers the columns from its own up to the next name. */
    private @Nullable String stageAbove(Column column) {
        Row above = table.above();
        if (above == null) {
            return ONLY_STAGE;
        }
        int job = columns.of(Heading.JOB).index();
        for (int left = column.index(); left >= 0 && left != job; left--) {
            if (!above.cell(left).isEmpty()) {
                return above.cell(left).text();
            }
        }
        return null;
    }

    private String whyNoMachines() {
        if (table.has(Heading.PRODUCT)) {
            return "The table names products, but no machines and durations. Give the workbook with their routings as --shop, or use the columns job, stage, machine and duration.";
        }
        String ofShop = " of the shop: " + Wording.quoteSome(stages.machines())
                + ". If the columns are its stages, give --columns stages.";
        return "No column holds a machine's durations. Use the columns job, stage, machine and duration, or a column for each machine"
                + (stages.areGiven() ? ofShop : ".") + Suggestions.forMissing(table, Heading.DURATION);
    }

    /** Without a plant, the last columns are machines only by their looks. */
    private void warnOfLayout() {
        MachineColumn last = machines.get(machines.size() - 1);
        String stage = last.stage;
        Row above = table.above();
        if (stage == null || !last.machine.equals(name(last.column))) {
            return;
        }
        String names = Wording.quoteSome(machines.stream()
                .filter(each -> stage.equals(each.stage))
                .map(MachineColumn::machine)
                .toList());
        if (above == null) {
            String message = "The table names no stages, so " + names
                    + " are read as one stage, and each job runs on just one of them. If they are stages that each job passes in turn, give --columns stages; if this is right, --columns machines. For both, write headings such as"
                    + " 'moulding: M1', put the stages in a row above the machines, or give --shop.";
            columns.header(Column.ABSENT).assume("layout", message);
        } else if (above.cell(last.column).isEmpty()) {
            String message = "The stage " + quote(stage) + " is read as the machines " + names
                    + ". Remove any of these columns that is not a machine, or give --shop.";
            columns.header(last.column).assume("layout", message);
        }
    }
}
