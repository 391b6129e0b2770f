package io.flowshop.tables.editing;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.report.Cautions;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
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
import io.flowshop.tables.workbook.PlantSheet;
import io.flowshop.tables.workbook.PlantWorkbook;
import io.flowshop.tables.workbook.SettingsSheet.Setting;
import io.flowshop.tables.writing.Layout;
import io.flowshop.text.ClockTimes;
import io.flowshop.validation.Code;
import java.io.IOException;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A planner's file as a plant's workbook that needs no options to be read: the choices are written into it, and a routing table
 * gets the sheets that it lacks.
 *
 * @param warnings of reading the file itself
 */
public record PlantCopy(PlantBook book, List<Diagnostic> warnings) {
    /** The usual start is for a file that does not say when its plan starts, unless the choices do. */
    public static PlantCopy of(TableFile given, TableChoices choices, WrittenTime usualStart)
            throws IOException, TableException {
        TableFile file = given.under(choices);
        var warnings = new ArrayList<Diagnostic>();
        TableRequest read = choices.origin() != null
                ? TableRequest.of(given, choices, request -> request)
                : withOwnStart(given, choices);
        if (read == null) {
            read = TableRequest.of(given, choices.startingAt(usualStart), request -> request);
            String assumed = "The file does not say when the plan starts, so it starts on " + usualStart.date() + " at "
                    + usualStart.time() + ".";
            warnings.add(Code.TABLE_ASSUMPTION.at(
                    file.source(), hasDues(read.request().shop()) ? Cautions.of(assumed) : assumed));
        }
        warnings.addAll(read.withFloor().warnings());
        Shop shop = read.request().shop();
        ZoneId zone = read.settings().zone();
        var settings = new LinkedHashMap<Setting, String>();
        boolean isTable = !read.settings().isWorkbook();
        if (isTable) {
            settings.put(Setting.OBJECTIVE, hasDues(shop) ? "total tardiness" : "makespan");
        }
        settings.put(
                Setting.START, new ClockTimes(Objects.requireNonNull(shop.origin()), TimeUnit.MINUTES, zone).format(0));
        settings.put(Setting.TIME_ZONE, zone.getId());
        Grid grid = isTable ? ofTable(file, choices, shop, warnings) : Grid.of(file);
        if (isTable || PlantBook.sheet(file, PlantSheet.CREWS).isEmpty()) {
            var crews = new Layout<>(shop.resources())
                    .column("crew", Resource::name)
                    .column("people", Resource::capacity);
            grid = grid.withUnlessEmpty("Crews", crews);
        }
        grid = PlantBook.withSettings(dated(grid, choices.dateOrder()), file, settings);
        return new PlantCopy(new PlantBook(file.source(), grid), warnings);
    }

    /** The plant with a file's orders in place of its own. Empty unless the file only lists orders of products. */
    public static Optional<PlantCopy> ofOrders(TableFile given, TableChoices choices, PlantBook plant)
            throws IOException, TableException {
        TableFile file = given.under(choices);
        Sheet sheet = plant.products().isEmpty() || PlantWorkbook.isPlant(file) || PlantWorkbook.hasRoutings(file)
                ? null
                : file.findSheetOfJobs(choices.sheet(), file.sheets()).orElse(null);
        if (sheet == null || !PlantWorkbook.needsRoutings(sheet)) {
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
        List<Map.Entry<Machine, Stage>> machines = new ArrayList<>();
        shop.stages().forEach(stage -> stage.machines().forEach(machine -> machines.add(Map.entry(machine, stage))));
        var layout = new Layout<>(machines)
                .column("machine", each -> TextGuard.on(each.getKey().name()))
                .column("stage", each -> TextGuard.on(each.getValue().name()));
        return Grid.EMPTY
                .with("Orders", Grid.rowsOf(table))
                .withHeadingsOf(file)
                .withUnlessEmpty("Machines", layout);
    }

    /** A table with a column for each machine has its times under any heading but those that mean something else. */
    private static Table inWholeMinutes(Table given) {
        Table table = given.has(Heading.DURATION) ? UnitColumns.applied(given) : given;
        Set<Column> times = table.columns()
                .filter(column -> column.is(Heading.DURATION, Heading.RELEASE, Heading.DUE, Heading.DEADLINE)
                        || !(table.saysWhere() || Heading.anyFits(column.key())))
                .collect(Collectors.toSet());
        return table.withCells(
                (row, column) -> times.contains(column) ? roundedUp(row.cell(column), column) : row.cell(column));
    }

    private static Cell roundedUp(Cell cell, Column column) {
        return BadValue.ifGood(() -> cell.seconds(column.unit().orElse(TimeUnit.MINUTES)))
                .filter(seconds -> !Lengths.isWhole(seconds, TimeUnit.MINUTES))
                .map(seconds ->
                        Cell.of(seconds.divide(Lengths.seconds(TimeUnit.MINUTES), 0, RoundingMode.CEILING) + " min"))
                .orElse(cell);
    }

    private static Cell unambiguous(Cell cell, DateOrder order) {
        return cell.dateIfAny(order)
                .map(time -> time.date()
                        + (time.time() == null ? "" : " " + time.time())
                        + Objects.toString(time.offset(), ""))
                .map(Cell::of)
                .orElse(cell);
    }
}
