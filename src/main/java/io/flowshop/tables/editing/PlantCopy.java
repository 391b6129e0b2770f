package io.flowshop.tables.editing;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.report.Cautions;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.tables.workbook.PlantWorkbook;
import io.flowshop.text.ClockTimes;
import io.flowshop.validation.Code;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planner's file as a plant's workbook that needs no options to be read: the choices are written into it, and a routing table
 * gets the sheets that it lacks.
 *
 * @param warnings of reading the file itself
 */
public record PlantCopy(PlantBook book, List<Diagnostic> warnings) {
    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);

    /** The usual start is for a file that does not say when its plan starts, unless the choices do. */
    public static PlantCopy of(TableFile given, TableChoices choices, WrittenTime usualStart)
            throws IOException, TableException {
        TableFile file = given.with(choices.headings().or(given.glossary()));
        var warnings = new ArrayList<Diagnostic>();
        TableRequest read = withOwnStart(given, choices);
        if (read == null) {
            read = TableRequest.of(
                    given, choices.origin() == null ? startingAt(usualStart, choices) : choices, request -> request);
            if (choices.origin() == null) {
                String assumed = "The file does not say when the plan starts, so it starts on " + usualStart.date()
                        + " at " + usualStart.time() + ".";
                warnings.add(Code.TABLE_ASSUMPTION.at(
                        file.source(), hasDues(read.request().shop()) ? Cautions.of(assumed) : assumed));
            }
        }
        warnings.addAll(read.withFloor().warnings());
        Shop shop = read.request().shop();
        ZoneId zone = Objects.requireNonNullElse(shop.zone(), choices.zone());
        var settings = new HashMap<>(Map.of(
                "Start",
                new ClockTimes(Objects.requireNonNull(shop.origin()), TimeUnit.MINUTES, zone).format(0),
                "Time zone",
                zone.getId()));
        Grid grid;
        if (read.settings().catalogue() == null) {
            grid = ofTable(file, choices, shop, warnings);
            settings.put("Objective", hasDues(shop) ? "total tardiness" : "makespan");
        } else {
            grid = Grid.of(file);
        }
        if (PlantBook.sheet(file, "Crews").isEmpty() || read.settings().catalogue() == null) {
            grid = withSheet(
                    grid,
                    "Crews",
                    Grid.row("Crew", "People"),
                    shop.resources().stream().map(crew -> Grid.row(crew.name(), crew.capacity())));
        }
        grid = PlantBook.withSettings(dated(grid, choices.dateOrder()), file, settings);
        return new PlantCopy(new PlantBook(file.source(), grid), warnings);
    }

    /** The plant with a file's orders in place of its own. Empty unless the file only lists orders of products. */
    public static Optional<PlantCopy> ofOrders(TableFile given, TableChoices choices, PlantBook plant)
            throws IOException, TableException {
        TableFile file = given.with(choices.headings().or(given.glossary()));
        Sheet sheet = plant.products().isEmpty() || PlantWorkbook.isPlant(file) || PlantWorkbook.hasRoutings(file)
                ? null
                : file.findSheetOfJobs(choices.sheet(), file.sheets()).orElse(null);
        if (sheet == null
                || sheet.glance(Heading.JOB)
                        .filter(top -> top.has(Heading.PRODUCT) && !top.saysWhere())
                        .isEmpty()) {
            return Optional.empty();
        }
        Grid orders = dated(Grid.EMPTY.with("", Grid.rowsOf(sheet.table(Heading.JOB))), choices.dateOrder());
        PlantBook book = plant.withOrders(orders.rows(""), file);
        return Optional.of(new PlantCopy(book, book.read().warnings()));
    }

    private static Grid dated(Grid grid, @Nullable DateOrder order) {
        return order == null ? grid : grid.withEachCell(cell -> unambiguous(cell, order));
    }

    private static boolean hasDues(Shop shop) {
        return shop.jobs().stream().anyMatch(job -> job.due() != null);
    }

    /** Null unless the file can be read as it is, and has a start. */
    private static @Nullable TableRequest withOwnStart(TableFile file, TableChoices choices) {
        try {
            TableRequest read = TableRequest.of(file, choices, request -> request);
            return read.request().shop().origin() == null ? null : read;
        } catch (TableException saidWhenItIsReadAgain) {
            return null;
        }
    }

    private static TableChoices startingAt(WrittenTime start, TableChoices choices) {
        return new TableChoices(
                choices.sheet(),
                choices.codePage(),
                choices.dateOrder(),
                choices.columns(),
                choices.headings(),
                choices.capacities(),
                choices.timeUnit(),
                start,
                choices.zone(),
                choices.zoneChosen());
    }

    private static Grid ofTable(TableFile file, TableChoices choices, Shop shop, List<Diagnostic> warnings)
            throws TableException {
        Sheet sheet = PlantWorkbook.isPlant(file)
                ? PlantWorkbook.orders(file, choices.sheet())
                : file.sheetOfJobs(choices.sheet(), file.sheets());
        Table table = sheet.table(Heading.JOB);
        if (shop.timeUnit() == TimeUnit.SECONDS) {
            table = inWholeMinutes(table);
            warnings.add(Code.TABLE_ASSUMPTION.at(
                    file.source(), "The board counts whole minutes, so times with a fraction are rounded up."));
        }
        return withSheet(
                Grid.EMPTY.with("Orders", Grid.rowsOf(table)).withHeadingsOf(file),
                "Machines",
                Grid.row("Machine", "Stage"),
                shop.stages().stream()
                        .flatMap(stage -> stage.machines().stream()
                                .map(machine -> Grid.row(TextGuard.on(machine.name()), TextGuard.on(stage.name())))));
    }

    private static Grid withSheet(Grid grid, String name, List<Cell> header, Stream<List<Cell>> rows) {
        List<List<Cell>> all = Stream.concat(Stream.of(header), rows).toList();
        return all.size() == 1 ? grid : grid.with(name, all);
    }

    /** A table with a column for each machine has its times under any heading but those that mean something else. */
    private static Table inWholeMinutes(Table given) throws TableException {
        Table table = given.has(Heading.DURATION) ? UnitColumns.applied(given) : given;
        var rows = new ArrayList<>(table.rows());
        for (int column = 0; column < table.header().width(); column++) {
            int at = column;
            TimeUnit unit = table.unit(column).orElse(TimeUnit.MINUTES);
            if (Stream.of(Heading.DURATION, Heading.RELEASE, Heading.DUE, Heading.DEADLINE)
                            .anyMatch(heading -> table.is(heading, at))
                    || (!table.saysWhere()
                            && Stream.of(Heading.values()).noneMatch(heading -> table.is(heading, at)))) {
                rows.replaceAll(row -> row.with(at, roundedUp(row.cell(at), unit)));
            }
        }
        return table.withRows(table.above(), table.header(), rows);
    }

    private static Cell roundedUp(Cell cell, TimeUnit bare) {
        try {
            BigDecimal seconds = cell.seconds(bare);
            return Lengths.isWhole(seconds, TimeUnit.MINUTES)
                    ? cell
                    : Cell.of(seconds.divide(MINUTE, 0, RoundingMode.CEILING) + " min");
        } catch (BadValue noLength) {
            return cell;
        }
    }

    private static Cell unambiguous(Cell cell, DateOrder order) {
        try {
            return WrittenTime.parse(cell.text(), order)
                    .map(time -> Cell.of(time.date()
                            + (time.time() == null ? "" : " " + time.time())
                            + Objects.toString(time.offset(), "")))
                    .orElse(cell);
        } catch (BadValue noDate) {
            return cell;
        }
    }
}
