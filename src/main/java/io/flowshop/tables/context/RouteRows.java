package io.flowshop.tables.context;

import static io.flowshop.text.Wording.quote;

import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which rows of a job or a product are one operation, and numbers the operations where the table does not. */
public final class RouteRows {
    private record Visit(String step, int run) {}

    private static final int STRIDE = 10;

    /** A row that repeats another but for one of these may well be more work. */
    private static final Pattern MORE_WORK = Pattern.compile("lot|batch|serial|charge|split|line|pos");

    private final TableReader sheet;
    private final Column step;
    private final Column stage;
    private final Column machine;

    /** Of the operation, which gives the route if neither a step nor a stage does. */
    private final Column name;

    private final Column described;
    private final Map<Column, Boolean> saysMoreWork = new HashMap<>();
    private final Map<Column, Boolean> listsComponents = new HashMap<>();
    private final IdentityHashMap<Row, Integer> steps = new IdentityHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /** By the names of two operations that share a step, where they first do. */
    private final Map<String, TableCell> shared = new LinkedHashMap<>();

    /** Sorts out the rows of each job or product, once the sheet has taken all the columns that count. */
    public RouteRows(TableReader sheet, Collection<List<Row>> routes, Column stage, Column machine)
            throws TableException {
        this.sheet = sheet;
        this.stage = stage;
        this.machine = machine;
        step = sheet.of(Heading.STEP);
        name = nameColumn(sheet.table());
        described = name.exists() ? name : sheet.table().first(Heading.OPERATION_NAME);
        for (List<Row> route : routes) {
            sort(route);
        }
        rows.sort(Comparator.comparingInt(Row::number));
        if (!shared.isEmpty()) {
            String message =
                    "Rows of one step are alternatives, so only one of them runs, but these name different operations: "
                            + shared.keySet().stream().limit(5).collect(Collectors.joining("; "))
                            + (shared.size() > 5 ? "; and " + (shared.size() - 5) + " more" : "")
                            + ". If all must run, give each a step of its own.";
            shared.values().iterator().next().caution("shared", message);
        }
    }

    /** The rows by the name of what they belong to, in the table's order. */
    public static Collection<List<Row>> byOwner(List<Row> rows, Function<Row, Cell> owner) {
        return rows.stream()
                .collect(Collectors.groupingBy(owner.andThen(Cell::key), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Whether a column holds the numbers of steps, some perhaps mistyped, rather than names such as {@code 5-axis mill}. */
    public static boolean isNumbered(Column column) {
        Predicate<Cell> isStep =
                cell -> cell.fault() != null || cell.text().matches("(?i)((op|step)[ .]{0,2})?[\\d.,]+");
        return column.cells().allMatch(Cell::looksNumeric) || column.cells().anyMatch(isStep);
    }

    /** The column that plainly holds the operations' names, if there is one. */
    public static Column nameColumn(Table table) {
        return Stream.of(Heading.STEP, Heading.OPERATION, Heading.OPERATION_NAME)
                .flatMap(heading -> table.columns(heading).filter(column -> column.plainlyIs(heading)))
                .filter(column -> !isNumbered(column))
                .findFirst()
                .orElse(Column.ABSENT);
    }

    /** Without those that only repeat an operation. */
    public List<Row> rows() {
        return rows;
    }

    /** Whether a route needs a column of steps, and there is none. */
    public boolean lacksSteps() {
        return !step.exists() && !isByName() && !rows.stream().allMatch(steps::containsKey);
    }

    /** Null after an error. */
    public @Nullable Integer step(Row row) throws TableException {
        return row.cell(step).isBlank() && steps.containsKey(row)
                ? steps.get(row)
                : sheet.at(row, isByName() ? name : step).required(Cell::step);
    }

    private boolean isByName() {
        return !step.exists() && !stage.exists() && name.exists();
    }

    /** Without steps, an operation is a run of rows with one stage or name. */
    private void sort(List<Row> route) throws TableException {
        Column label = stage.exists() ? stage : isByName() ? name : machine;
        var firstOfVisit = new HashMap<Visit, Row>();
        var firstOnMachine = new HashMap<List<Object>, Row>();
        int before = rows.size();
        int run = 0;
        for (int index = 0; index < route.size(); index++) {
            Row row = route.get(index);
            run += index > 0 && agree(row, route.get(index - 1), label) ? 0 : 1;
            var visit = new Visit(row.cell(step).text(), row.cell(step).isEmpty() ? run : 0);
            Row same =
                    firstOnMachine.putIfAbsent(List.of(visit, row.cell(machine).key()), row);
            if (same != null && !row.cell(machine).isEmpty() && isDealtWith(row, same)) {
                continue;
            }
            rows.add(row);
            if (isByName() && !row.cell(label).isEmpty()) {
                steps.put(row, STRIDE * run);
            }
            Row first = firstOfVisit.putIfAbsent(visit, row);
            if (first != null && same == null && nameDifferently(row, first, described)) {
                shared.putIfAbsent(names(first, row, described), sheet.at(row, described));
            }
        }
        if (rows.size() == before + 1) {
            steps.put(rows.get(before), STRIDE);
        }
    }

    /** Whether a row with the step and the machine of an earlier one is left out, or has had its error. */
    private boolean isDealtWith(Row row, Row earlier) throws TableException {
        if (nameDifferently(row, earlier, name)) {
            String both = names(earlier, row, name);
            sheet.at(row, name).error(both + " share a step and a machine. Give each a step of its own.");
            return true;
        }
        List<Column> differing = sheet.table().allColumns().stream()
                .limit(Math.max(row.width(), earlier.width()))
                .filter(column -> !agree(row, earlier, column)
                        && !(sheet.isUsed(column) && row.cell(column).isEmpty()))
                .toList();
        if (differing.isEmpty() || differing.stream().anyMatch(sheet::isUsed)) {
            return false;
        }
        Column components = first(differing, listsComponents, Suspects::listsComponents);
        Column doubt = first(differing, saysMoreWork, this::saysMoreWork);
        TableCell cell = sheet.at(row, components.exists() ? components : doubt.exists() ? doubt : differing.get(0));
        String once = "Rows that repeat an operation for each "
                + quote(cell.column().title()) + ", as this one repeats row " + earlier.number() + ", count once.";
        if (components.exists()) {
            cell.assume("components", once);
        } else if (doubt.exists()) {
            cell.error(
                    "The row repeats the operation of row " + earlier.number() + ", with " + names(earlier, row, doubt)
                            + " in this column. If that is more work, give it a step of its own. If the rows list components, give "
                            + doubt.option("component") + ".");
        } else {
            cell.caution("components", once + " If each is work, give it a step of its own.");
        }
        return true;
    }

    private static Column first(List<Column> columns, Map<Column, Boolean> tested, Function<Column, Boolean> test) {
        return columns.stream()
                .filter(column -> tested.computeIfAbsent(column, test))
                .findFirst()
                .orElse(Column.ABSENT);
    }

    private boolean saysMoreWork(Column column) {
        return column.equals(described)
                || column.is(Heading.PRODUCT, Heading.STEP, Heading.OPERATION)
                || MORE_WORK.matcher(column.key()).find()
                || Suggestions.resembled(column) == Heading.STEP
                || column.cells().anyMatch(Cell::looksLikeDate);
    }

    private static boolean nameDifferently(Row one, Row other, Column column) {
        return !one.cell(column).isEmpty() && !other.cell(column).isEmpty() && !agree(one, other, column);
    }

    private static String names(Row one, Row other, Column column) {
        return one.cell(column).quoted() + " and " + other.cell(column).quoted();
    }

    private static boolean agree(Row one, Row other, Column column) {
        return one.cell(column).key().equals(other.cell(column).key());
    }
}
