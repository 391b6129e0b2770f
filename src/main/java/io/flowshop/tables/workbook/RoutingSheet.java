package io.flowshop.tables.workbook;

import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.Handling;
import io.flowshop.tables.context.OptionCells;
import io.flowshop.tables.context.ProcessColumns;
import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.context.WorkTime;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Routings. A stage stands for each of its machines, apart from one that is named more closely for that step. */
final class RoutingSheet {
    private record Visit(String product, int step, String machine) {}

    /** By variant, the lines of the rows that name the machine most closely. */
    private record Entry(Map<String, Catalogue.Line> lines, int precision) {}

    private static final Pattern TOGETHER = Pattern.compile("(?i)[+&]| and ");

    private final PlantDraft plant;
    private final SheetRows sheet;
    private final StageDraft stages;
    private final Vocabulary products = new Vocabulary();
    private final Map<String, Integer> crewColumns = new HashMap<>();
    private final Map<Visit, Entry> entries = new LinkedHashMap<>();
    private final Heading machine;
    private final WorkColumns work;
    private final ProcessColumns process;
    private int options;

    /** Printed routings name a product only on its first row. */
    private final IdentityHashMap<Row, Row> productRows = new IdentityHashMap<>();

    private RoutingSheet(Table table, PlantDraft plant) throws TableException {
        this.plant = plant;
        machine = !table.has(Heading.MACHINE) && table.has(Heading.STAGE) ? Heading.STAGE : Heading.MACHINE;
        sheet = new SheetRows(table, List.of(Heading.PRODUCT, machine), List.of(Heading.WAIT, Heading.FAMILY));
        work = new WorkColumns(table, TimeUnit.MINUTES, /* piecesAdd= */ true, sheet.remarks());
        work.columns().forEach(sheet::use);
        stages = plant.stages();
        for (Resource crew : plant.shop().resources()) {
            int column = sheet.take(crew.name());
            if (column != Table.ABSENT) {
                crewColumns.put(crew.name(), column);
            }
        }
        process = new ProcessColumns(sheet, plant.shop(), plant.fleet(), TimeUnit.MINUTES);
        process.take();
        process.takeLots(null);
    }

    /** Returns the routings by product. If the plant has no machines yet, it gets those that they name. */
    static Map<String, List<Catalogue.Line>> read(Table table, PlantDraft plant) throws TableException {
        var routings = new RoutingSheet(UnitColumns.applied(table), plant);
        RouteRows routes = routings.routes();
        for (Row row : routes.rows()) {
            routings.read(row, routes.step(row));
        }
        plant.warn(routings.sheet.finish(
                plant.shop().resources().stream().map(Resource::name).toList(), routings::advice));
        plant.set(plant.shop().withStages(routings.stages.finish()));
        var byProduct = new LinkedHashMap<String, List<Catalogue.Line>>();
        routings.entries.forEach((visit, entry) -> byProduct
                .computeIfAbsent(visit.product(), unused -> new ArrayList<>())
                .addAll(entry.lines().values()));
        return byProduct;
    }

    private String advice(int column) {
        Table table = sheet.table();
        if (!Suspects.mayChangeThePlan(table, column)) {
            return table.hasNumbers(column) ? " If it is a crew, add it to the sheet Crews." : "";
        }
        return (table.is(Heading.SETUP, column)
                        ? " The time that each order takes besides its pieces goes under 'Minutes', and changeovers on the sheet Changeovers."
                        : "")
                + Suspects.advice(table, column);
    }

    private RouteRows routes() throws TableException {
        Table table = sheet.table();
        int name = RouteRows.nameColumn(table);
        int step = Stream.concat(Stream.of(table.column(Heading.STEP)), table.columns(Heading.OPERATION).stream())
                .filter(column -> column != Table.ABSENT && RouteRows.isNumbered(table, column))
                .findFirst()
                .orElse(Table.ABSENT);
        sheet.use(step);
        sheet.use(name);
        List<Row> rows = sheet.rows();
        findProducts(rows, step);
        var routes = new RouteRows(
                table,
                RouteRows.byOwner(
                        rows,
                        row -> productRows
                                .getOrDefault(row, row)
                                .cell(sheet.of(Heading.PRODUCT))
                                .text()),
                new RouteRows.Layout(step, Table.ABSENT, name, sheet.of(machine)),
                sheet.used(),
                sheet.remarks());
        if (step == Table.ABSENT && !routes.numbersAll()) {
            table.require(Heading.STEP, "A product with several rows needs their steps.");
        }
        return routes;
    }

    /** Where the steps start again without a product, its name has been forgotten. */
    private void findProducts(List<Row> rows, int step) {
        int column = sheet.of(Heading.PRODUCT);
        Row named = null;
        int stepAbove = 0;
        for (Row row : rows) {
            int number = stepOr(row.cell(step), stepAbove);
            if (named != null && row.cell(column).isEmpty() && number >= stepAbove) {
                productRows.put(row, named);
                sheet.remarks()
                        .assume(
                                "product",
                                row,
                                column,
                                () -> "A row without a product is read as a step of the product above it.");
            } else {
                named = row.cell(column).isEmpty() ? null : row;
            }
            stepAbove = number;
        }
    }

    private static int stepOr(Cell cell, int otherwise) {
        try {
            return cell.step();
        } catch (BadValue reportedWhenTheRowIsRead) {
            return otherwise;
        }
    }

    private void read(Row row, @Nullable Integer number) throws TableException {
        String product = sheet.required(
                productRows.getOrDefault(row, row), Heading.PRODUCT, cell -> products.learn(cell.name()));
        List<String> machines = sheet.required(row, machine, cell -> alternatives(cell.name(), row));
        WorkTime time = work.read(row);
        Long wait = sheet.optional(
                row, Heading.WAIT, sheet.length(Heading.WAIT, plant.shop().timeUnit()));
        String family = sheet.optional(row, Heading.FAMILY, plant::family);
        var cells = new OptionCells(sheet.table(), row, work.main(), crewColumns);
        Map<String, Long> demands = cells.demands(sheet.remarks());
        if (product == null || number == null || machines == null) {
            return;
        }
        int precision =
                stages.precision(TextGuard.off(row.cell(sheet.of(machine)).text()));
        Handling handling = process.read(row, machines, sheet.remarks());
        for (String name : machines) {
            WorkTime own = time.atEfficiency(plant.fleet().efficiency(name));
            for (Option option : handling.options(name, 0, demands, number, wait == null ? 0 : wait, family)) {
                add(new Visit(product, number, name), new Catalogue.Line(option, own, handling, cells), precision);
            }
        }
    }

    private List<String> alternatives(String typed, Row row) throws BadValue {
        List<String> machines = stages.machinesListed(typed, row);
        if (!stages.knows(typed)
                && !stages.knowsStage(typed)
                && stages.group(typed).isEmpty()
                && TOGETHER.matcher(typed).find()) {
            throw new BadValue(
                    "could mean that the step needs them all at once. It takes one machine: put commas between the alternatives, and anything else that it needs on the sheet Crews.");
        }
        return machines;
    }

    private void add(Visit visit, Catalogue.Line line, int precision) throws TableException {
        Entry entry = entries.merge(
                visit,
                new Entry(new LinkedHashMap<>(), precision),
                (old, next) -> precision > old.precision() ? next : old);
        Catalogue.Line earlier = precision < entry.precision()
                ? null
                : entry.lines()
                        .putIfAbsent(Objects.requireNonNullElse(line.option().variant(), ""), line);
        if (earlier != null) {
            sheet.error(
                    line.cells().row(),
                    machine,
                    "Step " + visit.step() + " of " + Wording.quote(visit.product()) + " has "
                            + Wording.quote(visit.machine()) + " in row "
                            + earlier.cells().row().number()
                            + " already. Delete one of the rows, or give a second visit a step of its own.");
        }
        if (++options > Limits.MAX_OPTIONS) {
            throw new TableException(
                    Code.LIMIT_EXCEEDED,
                    sheet.table().source(),
                    "The routings make more than " + Wording.number(Limits.MAX_OPTIONS)
                            + " options. Remove the products that are not ordered.");
        }
    }
}
