package io.flowshop.tables.editing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.Logbook;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.TableReader;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.dispatch.FloorTables;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Priorities;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.workbook.PlantSheet;
import io.flowshop.tables.workbook.PlantWorkbook;
import io.flowshop.tables.workbook.SettingsSheet.Setting;
import io.flowshop.text.ClockTimes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plant's workbook and the request in it. It is immutable: a change gives another, which has been read anew. */
public final class PlantBook {
    /** What a new order does not take from the one that it is like. */
    private static final List<Heading> NOT_COPIED = List.of(
            Heading.RELEASE,
            Heading.DUE,
            Heading.DEADLINE,
            Heading.AFTER,
            Heading.NEXT_STEP,
            Heading.QUANTITY_COMPLETED);

    private final String name;
    private final Grid grid;
    private final TableFile file;
    private final TableRequest read;
    private final Sheet ordersSheet;
    private final Table orders;

    PlantBook(String name, Grid grid) throws IOException, TableException {
        this.name = name;
        this.grid = grid;
        file = TableFile.read(name, new ByteArrayInputStream(grid.workbook()), null);
        // The workbook names its own zone.
        read = TableRequest.of(file, TableChoices.in(ZoneOffset.UTC), request -> request.withRequestId(stem(name)));
        ordersSheet = PlantWorkbook.orders(file, null);
        orders = ordersSheet.table(Heading.JOB);
    }

    /** Reads what {@link #workbook} wrote. */
    public static PlantBook open(String name, InputStream in) throws IOException, TableException {
        return new PlantBook(name, Grid.of(TableFile.read(name, in, null)));
    }

    static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.\\w{1,4}$", "");
    }

    /** Of the file that it was copied from. */
    public String name() {
        return name;
    }

    /** Without what the sheets Progress and Pins say. */
    public TableRequest read() {
        return read;
    }

    public ClockTimes clock() {
        Shop shop = read.request().shop();
        return new ClockTimes(
                Objects.requireNonNull(shop.origin()), shop.timeUnit(), Objects.requireNonNull(shop.zone()));
    }

    /** What a dispatch list is read against. */
    public TableSettings settings() {
        return TableSettings.of(
                read.request(), TableChoices.in(clock().zone()), read.settings().catalogue());
    }

    /** Those that an order can name. None if the orders bring their own routings. */
    public List<String> products() {
        return read.settings().knowledge().routings().keySet().stream().sorted().toList();
    }

    /** What the planner calls a column of the orders, if they have it. */
    public Optional<String> title(Heading heading) {
        return orders.columns(heading).findFirst().map(Column::title);
    }

    /** The planner's own headings, as far as the workbook explains them. */
    public Glossary glossary() {
        return file.glossary();
    }

    /** Whether both are of one plant, at different times: they have an order and a machine in common. */
    public boolean isLike(PlantBook other) {
        Plant own = Plant.of(read.request().shop());
        Plant theirs = Plant.of(other.read.request().shop());
        return !Collections.disjoint(own.stations().keySet(), theirs.stations().keySet())
                && theirs.shop().jobs().stream().anyMatch(job -> own.indexOfJob(job.id()) != Route.NONE);
    }

    /** With the rows of another file as its orders, and no progress or pins. */
    PlantBook withOrders(List<Row> rows, TableFile from) throws IOException, TableException {
        return new PlantBook(
                name, withFloor(Logbook.EMPTY).with(ordersSheet.name(), rows).withHeadingsOf(file, from));
    }

    /** With other values in an order's rows. */
    public PlantBook withOrder(String id, Map<Heading, Cell> cells) throws IOException, TableException {
        List<Row> rows = grid.rows(ordersSheet.name());
        change(rows, id, withPriorityAsWeight(cells));
        return new PlantBook(name, grid.with(ordersSheet.name(), rows));
    }

    /** With a new order of these values. Without a product, it is made as the order {@code like} is. */
    public PlantBook withNewOrder(String id, @Nullable String like, Map<Heading, Cell> cells)
            throws IOException, TableException {
        if (id.isBlank()) {
            throw new IllegalArgumentException("Give the order a name.");
        }
        if (!rowsOf(id).isEmpty()) {
            throw new IllegalArgumentException("There is an order " + quote(id) + " already. Give another name.");
        }
        var all = new EnumMap<Heading, Cell>(Map.of(Heading.JOB, Cell.of(TextGuard.on(id))));
        NOT_COPIED.forEach(heading -> all.put(heading, Cell.EMPTY));
        all.putAll(withPriorityAsWeight(cells));
        List<Row> rows = grid.rows(ordersSheet.name());
        UnaryOperator<Row> fill = filling(orders, rows, all);
        Vocabulary ids = Vocabulary.of(read.request().shop().jobs().stream().map(Job::id));
        List<Row> patterns = like == null ? List.of(Grid.BLANK) : rowsOf(like);
        rows.addAll(
                end(orders, row -> ids.has(idIn(row))),
                patterns.stream().map(fill).toList());
        return new PlantBook(name, grid.with(ordersSheet.name(), rows));
    }

    /** Those that came after the order no longer wait for it. */
    public PlantBook withoutOrder(String id) throws IOException, TableException {
        List<Row> rows = grid.rows(ordersSheet.name());
        for (Job job : read.request().shop().jobs()) {
            if (job.after().contains(id)) {
                String others =
                        job.after().stream().filter(other -> !other.equals(id)).collect(Collectors.joining(", "));
                change(rows, job.id(), Map.of(Heading.AFTER, Cell.of(others)));
            }
        }
        List<Row> own = rowsOf(id);
        for (int index = own.size() - 1; index >= 0; index--) {
            rows.remove(own.get(index).number() - 1);
        }
        return new PlantBook(name, grid.with(ordersSheet.name(), rows));
    }

    /** With one more row on the sheet Downtime. */
    public PlantBook withDowntime(Map<Heading, Cell> cells) throws IOException, TableException {
        Sheet sheet = sheet(file, PlantSheet.DOWNTIME).orElse(null);
        Table table = sheet == null || sheet.top().isEmpty()
                ? new Table(name, null, Grid.row(List.of("Machine")), List.of(), List.of(), Glossary.NONE)
                : sheet.table(Heading.MACHINE);
        String title = sheet == null ? "Downtime" : sheet.name();
        List<Row> rows = grid.sheets().containsKey(title) ? grid.rows(title) : Grid.rowsOf(table);
        Row added = filling(table, rows, new TreeMap<>(cells)).apply(Grid.BLANK);
        rows.add(end(table, row -> row.filled() > 2), added);
        return new PlantBook(name, grid.with(title, rows));
    }

    /** With the downtime of a machine or a crew that is under way at a time ending then. */
    public PlantBook withDowntimeOver(String subject, long time) throws IOException, TableException {
        Sheet sheet = sheetIn(grid, file, PlantSheet.DOWNTIME);
        if (sheet != null) {
            var downtime = new TableReader(sheet.table(Heading.MACHINE));
            downtime.take(Heading.FROM, Heading.TO, Heading.MACHINE);
            var times = new TimeCells(settings());
            for (Row row : downtime.table().rows()) {
                TableCell to = downtime.at(row, Heading.TO);
                // A footnote has no times.
                long start = BadValue.ifGood(() -> times.from(downtime.at(row, Heading.FROM)))
                        .orElse(Long.MAX_VALUE);
                long end = BadValue.ifGood(() -> times.until(to)).orElse(Long.MIN_VALUE);
                String own = downtime.at(row, Heading.MACHINE).unguarded();
                if (Names.key(own).equals(Names.key(subject)) && start <= time && time < end) {
                    List<Row> rows = grid.rows(sheet.name());
                    rows.set(row.number() - 1, row.with(to.column().index(), Cell.of(clock().format(time))));
                    if (start == time) {
                        rows.remove(row.number() - 1);
                    }
                    return new PlantBook(name, grid.with(sheet.name(), rows));
                }
            }
        }
        throw new IllegalArgumentException(
                "The sheet Downtime has no row for " + quote(subject) + " alone that is under way then.");
    }

    public PlantBook withObjective(String objective) throws IOException, TableException {
        return new PlantBook(name, withSettings(grid, file, Map.of(Setting.OBJECTIVE, objective)));
    }

    /** The {@code .xlsx} file, with a plan's now, progress and pins in place of its own. */
    public byte[] workbook(Logbook logbook) throws IOException, TableException {
        return withFloor(logbook).workbook();
    }

    private Grid withFloor(Logbook logbook) throws TableException {
        var floor = new FloorTables(TextGuard::on, TextGuard::on, TextGuard::on, time -> clock().format(time));
        String now = logbook.now() > 0 ? clock().format(logbook.now()) : "";
        return withSettings(grid, file, Map.of(Setting.NOW, now))
                .with(floorSheet(PlantSheet.PROGRESS), Grid.rowsOf(floor.progress(logbook.news(), "remaining")))
                .with(floorSheet(PlantSheet.PINS), Grid.rowsOf(floor.pins(logbook.news())));
    }

    /** The orders themselves may stand on a sheet of that name. */
    private String floorSheet(PlantSheet role) {
        return sheet(file, role)
                .map(own -> own.equals(ordersSheet) ? role.title() + " 2" : own.name())
                .orElse(role.title());
    }

    /** The grid of this file, with settings in place of those that it has under any of their names. */
    static Grid withSettings(Grid grid, TableFile file, Map<Setting, String> settings) throws TableException {
        Sheet sheet = sheetIn(grid, file, PlantSheet.SETTINGS);
        Table table = sheet == null ? null : sheet.glance(Heading.SETTING).orElse(null);
        int names = table == null ? 0 : table.column(Heading.SETTING).index();
        int values = table == null ? 1 : table.column(Heading.VALUE).index();
        String title = sheet == null ? "Settings" : sheet.name();
        List<Row> rows =
                sheet == null ? new ArrayList<>(List.of(Grid.row(List.of("Setting", "Value")))) : grid.rows(title);
        settings.forEach((setting, value) -> {
            int index = rows.stream()
                    .map(row -> Setting.named(row.cell(names), file.glossary()))
                    .toList()
                    .indexOf(setting);
            if (index < 0) {
                rows.add(Grid.BLANK.with(names, Cell.of(setting.title())).with(values, Cell.of(value)));
            } else {
                rows.set(index, rows.get(index).with(values, Cell.of(value)));
            }
        });
        return grid.with(title, rows);
    }

    static Optional<Sheet> sheet(TableFile file, PlantSheet role) {
        return file.sheets().stream().filter(role::names).findFirst();
    }

    /** Null if the file has none, or the grid does not hold it. */
    private static @Nullable Sheet sheetIn(Grid grid, TableFile file, PlantSheet role) {
        return sheet(file, role)
                .filter(own -> grid.sheets().containsKey(own.name()))
                .orElse(null);
    }

    /** A word would not count beside weights, or among priorities in numbers. */
    private Map<Heading, Cell> withPriorityAsWeight(Map<Heading, Cell> cells) {
        var changed = new TreeMap<>(cells);
        boolean hasWeights = orders.has(Heading.PRIORITY_WEIGHT)
                || orders.columns(Heading.PRIORITY).anyMatch(Column::hasNumbers);
        if (hasWeights && changed.containsKey(Heading.PRIORITY)) {
            try {
                long weight = Priorities.weight(changed.remove(Heading.PRIORITY).text());
                changed.put(Heading.PRIORITY_WEIGHT, Cell.of(Long.toString(weight)));
            } catch (BadValue bad) {
                throw new IllegalArgumentException("That " + bad.getMessage(), bad);
            }
        }
        return changed;
    }

    private void change(List<Row> rows, String id, Map<Heading, Cell> cells) {
        UnaryOperator<Row> fill = filling(orders, rows, cells);
        rowsOf(id).forEach(row -> rows.set(row.number() - 1, fill.apply(row)));
    }

    private List<Row> rowsOf(String id) {
        return orders.rows().stream()
                .filter(row -> Names.key(idIn(row)).equals(Names.key(Names.clean(id))))
                .toList();
    }

    private String idIn(Row row) {
        return row.cell(orders.first(Heading.JOB)).unguarded();
    }

    /** Where a row is added: after the last of its kind, and so above totals and footnotes. */
    private static int end(Table table, Predicate<Row> isOfItsKind) {
        return table.rows().stream()
                .filter(isOfItsKind)
                .mapToInt(Row::number)
                .max()
                .orElse(table.header().number());
    }

    /** What puts these cells into a row of the table. The rows gain the headings that the table lacks. */
    private static UnaryOperator<Row> filling(Table table, List<Row> rows, Map<Heading, Cell> cells) {
        var values = new HashMap<Integer, Cell>();
        int header = table.header().number() - 1;
        cells.forEach((heading, cell) -> {
            if (table.has(heading)) {
                values.put(table.first(heading).index(), cell);
            } else if (!cell.isEmpty()) {
                int column = rows.stream().mapToInt(Row::width).max().orElse(0);
                rows.set(header, rows.get(header).with(column, Cell.of(Names.title(heading.name()))));
                values.put(column, cell);
            }
        });
        return row -> row.with(values);
    }
}
