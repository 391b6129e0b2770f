package io.flowshop.tables.routing;

import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices.BareColumns;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells which of a wide table's columns are machines, and at which stage each stands. */
final class MachineColumns {
    /**
     * A machine's column.
     *
     * @param stage null where the plant or a column of stages says it
     * @param demands the columns that hold this machine's demands, by resource
     */
    record MachineColumn(
            int column, String machine, @Nullable String stage, Map<String, Integer> demands) {}

    private static final String ONLY_STAGE = "production";
    private static final Pattern QUALIFIED = Pattern.compile("([^:/]+)[:/](.+)");

    /** Numbers that order books often carry, and that no machine is called. */
    private static final Set<String> NOT_MACHINES =
            Set.of(("quantity qty amount priority weight total sum price note notes comment comments remark remarks"
                            + " description customer product item part no # operators workers crew staff power")
                    .split(" "));

    private final RoutingColumns columns;
    private final Table table;
    private final StageDraft stages;
    private final @Nullable BareColumns bare;
    private final Remarks remarks;

    MachineColumns(RoutingColumns columns, StageDraft stages, @Nullable BareColumns bare, Remarks remarks) {
        this.bare = bare;
        this.columns = columns;
        this.table = columns.table();
        this.stages = stages;
        this.remarks = remarks;
    }

    static boolean isQualified(String heading) {
        return QUALIFIED.matcher(heading).matches() && !isPace(heading);
    }

    /** As {@code Pcs/h} and {@code min/pc} are. In {@code press/H}, a capital letter names a machine. */
    private static boolean isPace(String heading) {
        return !heading.contains(":")
                && TimeMeasure.in(heading)
                        .filter(measure -> measure.countsPieces()
                                && measure.unit() != null
                                && (measure.otherWords().isEmpty() || !heading.matches(".*/ ?[A-Z]")))
                        .isPresent();
    }

    List<MachineColumn> find(Set<String> namedInCells) throws TableException {
        Map<String, Integer> shared = columns.demands("");
        var found = new ArrayList<MachineColumn>();
        for (MachineColumn candidate : candidates()) {
            var demands = new HashMap<>(shared);
            demands.putAll(columns.demands(candidate.machine() + " "));
            if (!candidate.machine().equals(table.title(candidate.column()))) {
                demands.putAll(columns.demands(table.title(candidate.column()) + " "));
            }
            found.add(new MachineColumn(candidate.column(), candidate.machine(), candidate.stage(), demands));
        }
        // A column such as "M1 operators" looks like a machine until M1 has claimed it.
        found.removeIf(candidate -> columns.isUsed(candidate.column()));
        for (MachineColumn machine : found) {
            columns.use(machine.column());
        }
        columns.checkResources(namedInCells);
        if (found.isEmpty() && table.has(Heading.PRODUCT)) {
            throw table.badHeader(
                    "The table names products, but no machines and durations. Give the workbook with their routings as --shop, or use the columns job, stage, machine and duration.");
        }
        if (found.isEmpty()) {
            throw table.badHeader(
                    "No column holds a machine's durations. Use the columns job, stage, machine and duration, or a column for each machine"
                            + (stages.areGiven()
                                    ? " of the shop: " + Wording.quoteSome(stages.machines())
                                            + ". If the columns are its stages, give --columns stages."
                                    : ".")
                            + Suggestions.forMissing(table, Heading.DURATION));
        }
        if (stages.areGiven()) {
            // The plant's order, so that moving a column cannot change the schedule.
            List<String> order = stages.machines().stream().map(Names::key).toList();
            found.sort(Comparator.comparingInt(machine -> order.indexOf(Names.key(machine.machine()))));
        } else if (bare == null && found.size() > 1) {
            warnOfLayout(found);
        }
        return found;
    }

    private List<MachineColumn> candidates() {
        List<Integer> free = IntStream.range(0, table.header().width())
                .filter(column ->
                        !columns.isUsed(column) && !table.title(column).isEmpty())
                .boxed()
                .toList();
        boolean stagesElsewhere = stages.areGiven() || columns.of(Heading.STAGE) != Table.ABSENT;
        boolean qualified = !stagesElsewhere
                && table.above() == null
                && free.stream().anyMatch(column -> isQualified(name(column)) && table.hasNumbers(column));
        var found = new ArrayList<MachineColumn>();
        for (int column : free) {
            String name = name(column);
            Matcher parts = QUALIFIED.matcher(name);
            if (bare == BareColumns.STAGES
                    && (stages.areGiven() ? stages.knowsStage(name) : !parts.matches() && holdsDurations(column))) {
                stages.machinesOfStage(name)
                        .forEach(machine -> found.add(new MachineColumn(column, machine, name, Map.of())));
            } else if (stages.knows(name)) {
                found.add(new MachineColumn(column, name, null, Map.of()));
            } else if (!stages.group(name).isEmpty()) {
                stages.group(name).forEach(machine -> found.add(new MachineColumn(column, machine, null, Map.of())));
            } else if (parts.matches()
                    && (stages.areGiven()
                            ? stages.knows(parts.group(2).strip())
                            : qualified && holdsDurations(column))) {
                found.add(new MachineColumn(
                        column, parts.group(2).strip(), parts.group(1).strip(), Map.of()));
            } else if (!stages.areGiven() && !qualified && holdsDurations(column)) {
                String stage = stagesElsewhere ? null : stageAbove(column);
                if (stagesElsewhere || stage != null) {
                    found.add(new MachineColumn(column, name, stage, Map.of()));
                }
            }
        }
        return found;
    }

    /** The heading, less a unit in brackets. */
    private String name(int column) {
        String title = TextGuard.off(table.meaning(column));
        int bracket = Math.max(title.lastIndexOf('('), title.lastIndexOf('['));
        return bracket > 0 && Heading.unit(title).isPresent()
                ? title.substring(0, bracket).strip()
                : title;
    }

    private boolean holdsDurations(int column) {
        return !NOT_MACHINES.contains(table.key(column))
                && !isPace(table.meaning(column))
                && table.rows().stream()
                        .map(row -> row.cell(column))
                        .anyMatch(cell -> cell.looksNumeric() || cell.fault() != null);
    }

    /** A stage's name covers the columns from its own up to the next name. */
    private @Nullable String stageAbove(int column) {
        Row above = table.above();
        if (above == null) {
            return ONLY_STAGE;
        }
        for (int left = column; left >= 0 && left != columns.of(Heading.JOB); left--) {
            if (!above.cell(left).isEmpty()) {
                return above.cell(left).text();
            }
        }
        return null;
    }

    /** Without a plant, the last columns are machines only by their looks. */
    private void warnOfLayout(List<MachineColumn> found) {
        MachineColumn last = found.get(found.size() - 1);
        String stage = last.stage();
        Row above = table.above();
        if (stage == null || !last.machine().equals(name(last.column()))) {
            return;
        }
        String machines = Wording.quoteSome(found.stream()
                .filter(each -> stage.equals(each.stage()))
                .map(MachineColumn::machine)
                .toList());
        if (above == null) {
            remarks.assume(
                    "layout",
                    table.header(),
                    Table.ABSENT,
                    () -> "The table names no stages, so " + machines
                            + " are read as one stage, and each job runs on just one of them. If they are stages that each job passes in turn, give --columns stages; if this is right, --columns machines. For both, write headings such as"
                            + " 'moulding: M1', put the stages in a row above the machines, or give --shop.");
        } else if (above.cell(last.column()).isEmpty()) {
            remarks.assume(
                    "layout",
                    table.header(),
                    last.column(),
                    () -> "The stage " + Wording.quote(stage) + " is read as the machines " + machines
                            + ". Remove any of these columns that is not a machine, or give --shop.");
        }
    }
}
