package io.flowshop.tables.workbook;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.Handling;
import io.flowshop.tables.context.ProcessColumns;
import io.flowshop.tables.context.RouteRows;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.context.WorkTime;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.validation.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final Table table;
    private final SheetRows sheet;
    private final StageDraft stages;
    private final Vocabulary products = new Vocabulary();
    private final Map<String, Column> crewColumns = new HashMap<>();
    private final Map<Visit, Entry> entries = new LinkedHashMap<>();
    private final Heading machine;
    private final WorkColumns work;
    private final ProcessColumns process;
    private int options;

    /** Printed routings name a product only on its first row. */
    private final IdentityHashMap<Row, TableCell> productsAbove = new IdentityHashMap<>();

    RoutingSheet(Table given, PlantDraft plant) throws TableException {
        this.plant = plant;
        table = UnitColumns.applied(given);
        machine = SheetRows.ofMachines(table);
        sheet = new SheetRows(table, plant, Heading.PRODUCT, machine);
        sheet.mayHave(Heading.WAIT, Heading.FAMILY);
        work = new WorkColumns(sheet, TimeUnit.MINUTES, /* piecesAdd= */ true);
        stages = plant.stages();
        for (Resource crew : plant.shop().resources()) {
            Column column = table.column(crew.name());
            if (column.exists() && !sheet.isUsed(column)) {
                crewColumns.put(crew.name(), column);
                sheet.use(column);
            }
        }
        process = new ProcessColumns(sheet, plant.shop(), plant.fleet(), TimeUnit.MINUTES);
        process.take();
        process.takeLots("");
    }

    /** Returns the routings by product. If the plant has no machines yet, it gets those that they name. */
    Map<String, List<Catalogue.Line>> read() throws TableException {
        Stream.concat(Stream.of(table.column(Heading.STEP)), table.columns(Heading.OPERATION))
                .filter(column -> column.exists() && RouteRows.isNumbered(column))
                .findFirst()
                .ifPresent(column -> sheet.takeAs(Heading.STEP, column));
        sheet.use(RouteRows.nameColumn(table));
        List<Row> rows = sheet.rows();
        findProducts(rows);
        var routes = new RouteRows(sheet, RouteRows.byOwner(rows, this::product), Column.ABSENT, sheet.of(machine));
        if (routes.lacksSteps()) {
            table.require(Heading.STEP, "A product with several rows needs their steps.");
        }
        for (Row row : routes.rows()) {
            read(row, routes.step(row));
        }
        sheet.finish(plant.shop().resources().stream().map(Resource::name).toList(), RoutingSheet::advice);
        plant.set(plant.shop().withStages(stages.finish()));
        var byProduct = new LinkedHashMap<String, List<Catalogue.Line>>();
        entries.forEach((visit, entry) -> byProduct
                .computeIfAbsent(visit.product, unused -> new ArrayList<>())
                .addAll(entry.lines.values()));
        return byProduct;
    }

    private static String advice(Column column) {
        if (!Suspects.mayChangeThePlan(column)) {
            return column.hasNumbers() ? " If it is a crew, add it to the sheet Crews." : "";
        }
        String ofSetups =
                " The time that each order takes besides its pieces goes under 'Minutes', and changeovers on the sheet Changeovers.";
        return (column.is(Heading.SETUP) ? ofSetups : "") + Suspects.advice(column);
    }

    /** Where the steps start again without a product, its name has been forgotten. */
    private void findProducts(List<Row> rows) {
        TableCell named = null;
        int stepAbove = 0;
        for (Row row : rows) {
            TableCell product = sheet.at(row, Heading.PRODUCT);
            int step = BadValue.ifGood(sheet.at(row, Heading.STEP)::step).orElse(stepAbove);
            if (named != null && product.isEmpty() && step >= stepAbove) {
                productsAbove.put(row, named);
                product.assume("product", "A row without a product is read as a step of the product above it.");
            } else {
                named = product.isEmpty() ? null : product;
            }
            stepAbove = step;
        }
    }

    private TableCell product(Row row) {
        return productsAbove.getOrDefault(row, sheet.at(row, Heading.PRODUCT));
    }

    private void read(Row row, @Nullable Integer step) throws TableException {
        String product = product(row).required(cell -> products.learn(cell.name()));
        TableCell where = sheet.at(row, machine);
        List<String> machines = where.required(cell -> alternatives(cell.name(), row));
        WorkTime time = work.read(row);
        long wait = sheet.optional(row, Heading.WAIT, plant::length, 0L);
        String family = sheet.optional(row, Heading.FAMILY, plant::family);
        Map<String, Long> demands = process.demands(row, crewColumns);
        if (product == null || step == null || machines == null) {
            return;
        }
        int precision = stages.precision(where.unguarded());
        Handling handling = process.read(sheet.at(row, work.main()), crewColumns, machines);
        for (String name : machines) {
            WorkTime own = time.atEfficiency(plant.fleet().efficiency(name));
            for (Option option : handling.options(name, 0, demands, step, wait)) {
                var line = new Catalogue.Line(option.withFamily(family), own, handling);
                add(new Visit(product, step, name), line, precision, where);
            }
        }
    }

    private List<String> alternatives(String typed, Row row) throws BadValue {
        List<String> machines = stages.machinesListed(typed, row);
        if (!stages.knowsAny(typed) && TOGETHER.matcher(typed).find()) {
            throw new BadValue(
                    "could mean that the step needs them all at once. It takes one machine: put commas between the alternatives, and anything else that it needs on the sheet Crews.");
        }
        return machines;
    }

    private void add(Visit visit, Catalogue.Line line, int precision, TableCell where) throws TableException {
        var fresh = new Entry(new LinkedHashMap<>(), precision);
        Entry entry = entries.merge(visit, fresh, (old, next) -> precision > old.precision ? next : old);
        Catalogue.Line earlier = precision < entry.precision
                ? null
                : entry.lines.putIfAbsent(line.option().variant(), line);
        if (earlier != null) {
            int number = earlier.handling().time().row().number();
            where.error(
                    "Step " + visit.step + " of " + quote(visit.product) + " has " + quote(visit.machine) + " in row "
                            + number + " already. Delete one of the rows, or give a second visit a step of its own.");
        }
        if (++options > Limits.MAX_OPTIONS) {
            String message = "The routings make more than %s options. Remove the products that are not ordered.";
            throw TableException.beyond(Limits.MAX_OPTIONS, table.source(), message);
        }
    }
}
