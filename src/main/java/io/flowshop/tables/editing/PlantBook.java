package io.flowshop.tables.editing;

import io.flowshop.model.Job;
import io.flowshop.model.Progress;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.News;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Priorities;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.workbook.PlantWorkbook;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plant's workbook and the request in it. It is immutable: a change gives another, which has been read anew. */
public final class PlantBook {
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
        Catalogue catalogue = read.settings().catalogue();
        return catalogue == null
                ? List.of()
                : catalogue.routings().keySet().stream().sorted().toList();
    }

    /** What the planner calls a column of the orders, if they have it. */
    public Optional<String> title(Heading heading) {
        return orders.columns(heading).stream().findFirst().map(orders::title);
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
    PlantBook withOrders(List<List<Cell>> rows, TableFile from) throws IOException, TableException {
        return new PlantBook(
                name, withFloor(Logbook.EMPTY).with(ordersSheet.name(), rows).withHeadingsOf(file, from));
    }

    /** With other values in an order's rows. */
    public PlantBook withOrder(String id, Map<Heading, Cell> cells) throws IOException, TableException {
        List<List<Cell>> rows = grid.rows(ordersSheet.name());
        Map<Integer, Cell> values = byColumn(orders, rows, withPriorityAsWeight(cells));
        rowsOf(id).forEach(row -> rows.set(row.number() - 1, with(row, values)));
        return new PlantBook(name, grid.with(ordersSheet.name(), rows));
    }

    /** With a new order of these values. Without a product, it is made as the order {@code like} is. */
    public PlantBook withNewOrder(String id, @Nullable String like, Map<Heading, Cell> cells)
            throws IOException, TableException {
        if (id.isBlank() || !rowsOf(id).isEmpty()) {
            throw new IllegalArgumentException(
                    id.isBlank()
                            ? "Give the order a name."
                            : "There is an order " + Wording.quote(id) + " already. Give another name.");
        }
        var all = new EnumMap<Heading, Cell>(Map.of(Heading.JOB, Cell.of(TextGuard.on(id))));
        Stream.of(
                        Heading.RELEASE,
                        Heading.DUE,
                        Heading.DEADLINE,
                        Heading.AFTER,
                        Heading.NEXT_STEP,
                        Heading.QUANTITY_COMPLETED)
                .forEach(ofTheOther -> all.put(ofTheOther, Cell.EMPTY));
        all.putAll(withPriorityAsWeight(cells));
        List<List<Cell>> rows = grid.rows(ordersSheet.name());
        Map<Integer, Cell> values = byColumn(orders, rows, all);
        Vocabulary ids = Vocabulary.of(read.request().shop().jobs().stream().map(Job::id));
        List<Row> patterns = like == null ? List.of(new Row(0, List.of())) : rowsOf(like);
        rows.addAll(
                end(orders, row -> ids.find(idIn(row)) != null),
                patterns.stream().map(row -> with(row, values)).toList());
        return new PlantBook(name, grid.with(ordersSheet.name(), rows));
    }

    /** Those that came after the order no longer wait for it. */
    public PlantBook withoutOrder(String id) throws IOException, TableException {
        List<List<Cell>> rows = grid.rows(ordersSheet.name());
        for (Job job : read.request().shop().jobs()) {
            if (job.after().contains(id)) {
                String others =
                        job.after().stream().filter(other -> !other.equals(id)).collect(Collectors.joining(", "));
                Map<Integer, Cell> values = byColumn(orders, rows, Map.of(Heading.AFTER, Cell.of(others)));
                rowsOf(job.id()).forEach(row -> rows.set(row.number() - 1, with(row, values)));
            }
        }
        rowsOf(id).stream()
                .map(row -> row.number() - 1)
                .sorted(Comparator.reverseOrder())
                .forEach(index -> rows.remove((int) index));
        return new PlantBook(name, grid.with(ordersSheet.name(), rows));
    }

    /** With one more row on the sheet Downtime. */
    public PlantBook withDowntime(Map<Heading, Cell> cells) throws IOException, TableException {
        Sheet sheet = sheet(file, "Downtime").orElse(null);
        Table table = sheet == null || sheet.top().isEmpty()
                ? new Table(name, null, new Row(1, Grid.row("Machine")), List.of(), List.of(), Glossary.NONE)
                : sheet.table(Heading.MACHINE);
        String title = sheet == null ? "Downtime" : sheet.name();
        List<List<Cell>> rows = grid.sheets().containsKey(title) ? grid.rows(title) : Grid.rowsOf(table);
        List<Cell> added = with(new Row(0, List.of()), byColumn(table, rows, new TreeMap<>(cells)));
        rows.add(end(table, row -> row.filled() > 2), added);
        return new PlantBook(name, grid.with(title, rows));
    }

    /** With the downtime of a machine or a crew that is under way at a time ending then. */
    public PlantBook withDowntimeOver(String subject, long time) throws IOException, TableException {
        Sheet sheet = sheet(file, "Downtime")
                .filter(own -> grid.sheets().containsKey(own.name()))
                .orElse(null);
        if (sheet != null) {
            Table table = sheet.table(Heading.MACHINE);
            var times = new TimeCells(table, settings(), new Remarks(table));
            int from = table.column(Heading.FROM);
            int to = table.column(Heading.TO);
            List<List<Cell>> rows = grid.rows(sheet.name());
            for (Row row : table.rows()) {
                try {
                    long start = times.from(row.cell(from), row, from);
                    if (Names.key(row.cell(table.column(Heading.MACHINE)).name())
                                    .equals(Names.key(subject))
                            && start <= time
                            && time < times.until(row.cell(to), row, to)) {
                        rows.remove(row.number() - 1);
                        if (start < time) {
                            rows.add(
                                    row.number() - 1,
                                    row.with(to, Cell.of(clock().format(time))).cells());
                        }
                        return new PlantBook(name, grid.with(sheet.name(), rows));
                    }
                } catch (BadValue footnote) {
                    // It is no row of downtime.
                }
            }
        }
        throw new IllegalArgumentException(
                "The sheet Downtime has no row for " + Wording.quote(subject) + " alone that is under way then.");
    }

    public PlantBook withObjective(String objective) throws IOException, TableException {
        return new PlantBook(name, withSettings(grid, file, Map.of("Objective", objective)));
    }

    /** The {@code .xlsx} file, with a plan's now, progress and pins in place of its own. */
    public byte[] workbook(Logbook logbook) throws IOException, TableException {
        return withFloor(logbook).workbook();
    }

    private Grid withFloor(Logbook logbook) throws TableException {
        Function<@Nullable Long, String> time = each -> each == null ? "" : clock().format(each);
        Function<@Nullable Object, String> text = each -> each == null ? "" : TextGuard.on(each.toString());
        var progress = new ArrayList<>(List.of(Grid.row(
                "Order", "Step", "Machine", "Status", "Actual start", "Actual end", "Remaining", "Source", "Variant")));
        for (News.Entry entry : logbook.news().progress()) {
            Progress said = entry.progress();
            progress.add(Grid.row(
                    text.apply(entry.at().job()),
                    text.apply(said.step()),
                    text.apply(said.machine()),
                    said.state().name().toLowerCase(Locale.ROOT),
                    time.apply(said.start()),
                    time.apply(said.end()),
                    text.apply(said.remaining()),
                    entry.assumed() ? "assumed" : "reported",
                    text.apply(said.variant())));
        }
        var pins = new ArrayList<>(List.of(Grid.row("Order", "Step", "Machine", "Start")));
        logbook.news()
                .pins()
                .forEach((at, given) -> given.ifPresent(pin -> pins.add(Grid.row(
                        text.apply(at.job()),
                        text.apply(pin.step()),
                        text.apply(pin.machine()),
                        time.apply(pin.start())))));
        return withSettings(grid, file, Map.of("Now", logbook.now() > 0 ? time.apply(logbook.now()) : ""))
                .with(floorSheet("Progress"), progress)
                .with(floorSheet("Pins"), pins);
    }

    /** The orders themselves may stand on a sheet of that name. */
    private String floorSheet(String title) {
        return sheet(file, title)
                .map(Sheet::name)
                .map(own -> own.equals(ordersSheet.name()) ? title + " 2" : own)
                .orElse(title);
    }

    /** The grid of this file, with settings in place of those that it has under any of their names. */
    static Grid withSettings(Grid grid, TableFile file, Map<String, String> settings) throws TableException {
        Sheet sheet = sheet(file, "Settings")
                .filter(own -> grid.sheets().containsKey(own.name()))
                .orElse(null);
        Table table = sheet == null ? null : sheet.glance(Heading.SETTING).orElse(null);
        int names = table == null ? 0 : table.column(Heading.SETTING);
        int values = table == null ? 1 : table.column(Heading.VALUE);
        List<List<Cell>> rows =
                sheet == null ? new ArrayList<>(List.of(Grid.row("Setting", "Value"))) : grid.rows(sheet.name());
        new TreeMap<>(settings).forEach((setting, value) -> {
            String spellings = Names.key(setting)
                            .replace("start", "start( date| time)?|origin")
                            .replace("time zone", "(time ?)?zone")
                    + "s?";
            int index = IntStream.range(0, rows.size())
                    .filter(each -> Heading.key(file.glossary()
                                    .meaning(new Row(0, rows.get(each))
                                            .cell(names)
                                            .text()))
                            .matches(spellings))
                    .findFirst()
                    .orElse(rows.size());
            if (index == rows.size()) {
                rows.add(with(new Row(0, List.of()), Map.of(names, Cell.of(setting))));
            }
            rows.set(index, with(new Row(0, rows.get(index)), Map.of(values, Cell.of(value))));
        });
        return grid.with(sheet == null ? "Settings" : sheet.name(), rows);
    }

    static Optional<Sheet> sheet(TableFile file, String title) {
        UnaryOperator<String> singular = name -> Names.key(name).replaceAll("[-_ ]|s$", "");
        return file.sheets().stream()
                .filter(sheet ->
                        singular.apply(sheet.glossary().meaning(sheet.name())).equals(singular.apply(title)))
                .findFirst();
    }

    /** A word would not count beside weights, or among priorities in numbers. */
    private Map<Heading, Cell> withPriorityAsWeight(Map<Heading, Cell> cells) {
        var changed = new TreeMap<>(cells);
        if (changed.containsKey(Heading.PRIORITY)
                && (orders.has(Heading.PRIORITY_WEIGHT)
                        || orders.columns(Heading.PRIORITY).stream().anyMatch(orders::hasNumbers))) {
            try {
                changed.put(
                        Heading.PRIORITY_WEIGHT,
                        Cell.of(Long.toString(Priorities.weight(
                                changed.remove(Heading.PRIORITY).text()))));
            } catch (BadValue bad) {
                throw new IllegalArgumentException("That " + bad.getMessage(), bad);
            }
        }
        return changed;
    }

    private List<Row> rowsOf(String id) {
        return orders.rows().stream()
                .filter(row -> Names.key(idIn(row)).equals(Names.key(Names.clean(id))))
                .toList();
    }

    private String idIn(Row row) {
        return TextGuard.off(row.cell(orders.columns(Heading.JOB).get(0)).text());
    }

    /** Where a row is added: after the last of its kind, and so above totals and footnotes. */
    private static int end(Table table, Predicate<Row> isOfItsKind) {
        return table.rows().stream()
                .filter(isOfItsKind)
                .mapToInt(Row::number)
                .max()
                .orElse(table.header().number());
    }

    /** Adds to the rows the headings that the table lacks. */
    private static Map<Integer, Cell> byColumn(Table table, List<List<Cell>> rows, Map<Heading, Cell> cells) {
        var values = new HashMap<Integer, Cell>();
        cells.forEach((heading, cell) -> {
            int column = table.columns(heading).stream().findFirst().orElse(Table.ABSENT);
            if (column == Table.ABSENT && !cell.isEmpty()) {
                column = rows.stream().mapToInt(List::size).max().orElse(0);
                int header = table.header().number() - 1;
                String title = heading.word().substring(0, 1).toUpperCase(Locale.ROOT)
                        + heading.word().substring(1);
                rows.set(header, with(new Row(0, rows.get(header)), Map.of(column, Cell.of(title))));
            }
            if (column != Table.ABSENT) {
                values.put(column, cell);
            }
        });
        return values;
    }

    private static List<Cell> with(Row row, Map<Integer, Cell> values) {
        Row changed = row;
        for (var value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return changed.cells();
    }
}
