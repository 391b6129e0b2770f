package io.flowshop.tables.context;

import io.flowshop.report.Cautions;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which rows of a job or a product are one operation, and numbers the operations where the table does not. */
public final class RouteRows {
    /**
     * The columns that place a row on its route. Each may be absent.
     *
     * @param name of the operation, which gives the route if neither a step nor a stage does
     */
    public record Layout(int step, int stage, int name, int machine) {}

    private record Visit(String step, int run) {}

    private static final int STRIDE = 10;

    /** A row that repeats another but for one of these may well be more work. */
    private static final Pattern MORE_WORK = Pattern.compile("lot|batch|serial|charge|split|line|pos");

    private final Table table;
    private final Layout layout;
    private final Remarks remarks;
    private final BitSet read;
    private final int described;
    private final Map<Integer, Boolean> saysMoreWork = new HashMap<>();
    private final Map<Integer, Boolean> listsComponents = new HashMap<>();
    private final IdentityHashMap<Row, Integer> steps = new IdentityHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> sharedSteps = new LinkedHashSet<>();
    private @Nullable Row firstShared;

    /**
     * Sorts out the rows.
     *
     * @param routes the rows of each job or product
     * @param read the columns whose values count
     */
    public RouteRows(Table table, Collection<List<Row>> routes, Layout layout, BitSet read, Remarks remarks)
            throws TableException {
        this.table = table;
        this.layout = layout;
        this.read = read;
        this.remarks = remarks;
        described = layout.name() != Table.ABSENT
                ? layout.name()
                : table.columns(Heading.OPERATION_NAME).stream().findFirst().orElse(Table.ABSENT);
        for (List<Row> route : routes) {
            sort(route);
        }
        rows.sort(Comparator.comparingInt(Row::number));
        if (firstShared != null) {
            remarks.assume(
                    "shared",
                    firstShared,
                    described,
                    () -> Cautions.of(
                            "Rows of one step are alternatives, so only one of them runs, but these name different operations: "
                                    + sharedSteps.stream().limit(5).collect(Collectors.joining("; "))
                                    + (sharedSteps.size() > 5 ? "; and " + (sharedSteps.size() - 5) + " more" : "")
                                    + ". If all must run, give each a step of its own."));
        }
    }

    /** The rows by what they belong to, in the table's order. */
    public static Collection<List<Row>> byOwner(List<Row> rows, Function<Row, String> owner) {
        var routes = new LinkedHashMap<String, List<Row>>();
        rows.forEach(row -> routes.computeIfAbsent(Names.key(owner.apply(row)), unused -> new ArrayList<>())
                .add(row));
        return routes.values();
    }

    /** Whether a column holds the numbers of steps, some perhaps mistyped, rather than names such as {@code 5-axis mill}. */
    public static boolean isNumbered(Table table, int column) {
        return table.cells(column).allMatch(Cell::looksNumeric)
                || table.cells(column)
                        .anyMatch(cell ->
                                cell.fault() != null || cell.text().matches("(?i)((op|step)[ .]{0,2})?[\\d.,]+"));
    }

    /** The column that plainly holds the operations' names, or {@link Table#ABSENT}. */
    public static int nameColumn(Table table) {
        return Stream.of(Heading.STEP, Heading.OPERATION, Heading.OPERATION_NAME)
                .flatMap(heading -> table.columns(heading).stream().filter(column -> table.plainlyIs(heading, column)))
                .filter(column -> !isNumbered(table, column))
                .findFirst()
                .orElse(Table.ABSENT);
    }

    /** Without those that only repeat an operation. */
    public List<Row> rows() {
        return rows;
    }

    /** Whether no route needs a column of steps. */
    public boolean numbersAll() {
        return isByName() || rows.stream().allMatch(steps::containsKey);
    }

    /** Null after an error. */
    public @Nullable Integer step(Row row) throws TableException {
        Cell cell = row.cell(layout.step());
        if ((cell.isEmpty() || cell.saysNone()) && steps.containsKey(row)) {
            return steps.get(row);
        }
        return remarks.required(row, isByName() ? layout.name() : layout.step(), Cell::step);
    }

    private boolean isByName() {
        return layout.step() == Table.ABSENT && layout.stage() == Table.ABSENT && layout.name() != Table.ABSENT;
    }

    /** Without steps, an operation is a run of rows with one stage or name. */
    private void sort(List<Row> route) throws TableException {
        int label = layout.stage() != Table.ABSENT ? layout.stage() : isByName() ? layout.name() : layout.machine();
        var firstOfVisit = new HashMap<Visit, Row>();
        var firstOnMachine = new HashMap<List<Object>, Row>();
        int before = rows.size();
        int run = 0;
        for (int index = 0; index < route.size(); index++) {
            Row row = route.get(index);
            run += index > 0 && agree(row, route.get(index - 1), label) ? 0 : 1;
            String step = row.cell(layout.step()).text();
            var visit = new Visit(step, step.isEmpty() ? run : 0);
            Row same = firstOnMachine.putIfAbsent(
                    List.of(visit, Names.key(row.cell(layout.machine()).text())), row);
            if (same != null && !row.cell(layout.machine()).isEmpty() && isDealtWith(row, same)) {
                continue;
            }
            rows.add(row);
            if (isByName() && !row.cell(label).isEmpty()) {
                steps.put(row, STRIDE * run);
            }
            Row first = firstOfVisit.putIfAbsent(visit, row);
            if (first != null && same == null && nameDifferently(row, first, described)) {
                firstShared = firstShared == null ? row : firstShared;
                sharedSteps.add(names(first, row, described));
            }
        }
        if (rows.size() == before + 1) {
            steps.put(rows.get(before), STRIDE);
        }
    }

    /** Whether a row with the step and the machine of an earlier one is left out, or has had its error. */
    private boolean isDealtWith(Row row, Row earlier) throws TableException {
        if (nameDifferently(row, earlier, layout.name())) {
            remarks.error(
                    row,
                    layout.name(),
                    names(earlier, row, layout.name()) + " share a step and a machine. Give each a step of its own.");
            return true;
        }
        int[] differing = IntStream.range(0, Math.max(row.width(), earlier.width()))
                .filter(column -> !agree(row, earlier, column)
                        && !(read.get(column) && row.cell(column).isEmpty()))
                .toArray();
        if (differing.length == 0 || IntStream.of(differing).anyMatch(read::get)) {
            return false;
        }
        int components = IntStream.of(differing)
                .filter(column ->
                        listsComponents.computeIfAbsent(column, each -> Suspects.listsComponents(table, each)))
                .findFirst()
                .orElse(Table.ABSENT);
        int doubt = IntStream.of(differing)
                .filter(column -> saysMoreWork.computeIfAbsent(column, this::saysMoreWork))
                .findFirst()
                .orElse(Table.ABSENT);
        if (components == Table.ABSENT && doubt != Table.ABSENT) {
            remarks.error(
                    row,
                    doubt,
                    "The row repeats the operation of row " + earlier.number() + ", with " + names(earlier, row, doubt)
                            + " in this column. If that is more work, give it a step of its own. If the rows list components, give "
                            + Suggestions.option(table.title(doubt), "component") + ".");
        } else {
            int column = components != Table.ABSENT ? components : differing[0];
            remarks.assume("components", row, column, () -> {
                String message = "Rows that repeat an operation for each " + Wording.quote(table.title(column))
                        + ", as this one repeats row " + earlier.number() + ", count once.";
                return components != Table.ABSENT
                        ? message
                        : Cautions.of(message + " If each is work, give it a step of its own.");
            });
        }
        return true;
    }

    private boolean saysMoreWork(int column) {
        return column == described
                || table.is(Heading.PRODUCT, column)
                || MORE_WORK.matcher(table.key(column)).find()
                || Suggestions.resembled(table, column).equals(Optional.of(Heading.STEP))
                || table.is(Heading.STEP, column)
                || table.is(Heading.OPERATION, column)
                || table.cells(column).anyMatch(Cell::looksLikeDate);
    }

    private static boolean nameDifferently(Row one, Row other, int column) {
        return !one.cell(column).isEmpty() && !other.cell(column).isEmpty() && !agree(one, other, column);
    }

    private static String names(Row one, Row other, int column) {
        return Wording.quote(one.cell(column).text()) + " and "
                + Wording.quote(other.cell(column).text());
    }

    private static boolean agree(Row one, Row other, int column) {
        return Names.key(one.cell(column).text())
                .equals(Names.key(other.cell(column).text()));
    }
}
