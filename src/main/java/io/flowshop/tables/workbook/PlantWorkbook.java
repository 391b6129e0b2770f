package io.flowshop.tables.workbook;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Calendar;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.report.Cautions;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.routing.RoutingTable;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Numbers;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The standing data of a workbook that holds a whole plant. Its orders are read as any table of jobs is. */
public final class PlantWorkbook {
    private final TableFile file;
    private final Map<PlantSheet, Sheet> sheets;
    private final PlantDraft plant;
    private final @Nullable Sheet orders;
    private Catalogue catalogue = Catalogue.empty(Fleet.PLAIN);

    /** Reads the plant for the orders on one of its sheets, or without one for those of another file. */
    public PlantWorkbook(TableFile file, @Nullable Sheet orders, TableChoices choices) throws TableException {
        this.file = file;
        this.orders = orders;
        sheets = PlantSheet.in(file);
        plant = new PlantDraft(choices);
        try {
            read(choices);
        } catch (TableException e) {
            throw e.after(warnings());
        }
    }

    /** Whether the file has a sheet Machines or Routings with the headings of a plant. */
    public static boolean isPlant(TableFile file) throws TableException {
        Predicate<Table> describesMachines = table -> saysWhenMachinesRun(table)
                || table.has(Heading.STAGE, Heading.COUNT, Heading.EFFICIENCY, Heading.LOAD_CAPACITY);
        Sheet.Check isOfAPlant = sheet -> PlantSheet.MACHINES.names(sheet)
                ? PlantSheet.MACHINES.isStandingData(sheet, describesMachines)
                : PlantSheet.ROUTINGS.names(sheet) && PlantSheet.ROUTINGS.isStandingData(sheet, WorkColumns::areIn);
        return file.find(sheet -> sheet.isVisible() && isOfAPlant.passes(sheet)).isPresent();
    }

    /** Whether it has a sheet Routings for products, with whatever headings. */
    public static boolean hasRoutings(TableFile file) throws TableException {
        return PlantSheet.in(file).containsKey(PlantSheet.ROUTINGS);
    }

    /** Whether the plant says no more than a routing table does: which machines there are, and at which stages. */
    public static boolean onlyListsMachines(TableFile file) throws TableException {
        Map<PlantSheet, Sheet> sheets = PlantSheet.in(file);
        sheets.keySet().removeIf(role -> role == PlantSheet.ORDERS || role.hasACommonName());
        Sheet machines = sheets.remove(PlantSheet.MACHINES);
        return machines != null
                && sheets.isEmpty()
                && machines.hasHeader(Heading.MACHINE, table -> !saysWhenMachinesRun(table));
    }

    private static boolean saysWhenMachinesRun(Table machines) {
        return machines.has(Heading.SHIFTS, Heading.PAUSES, Heading.SET_UP_FOR);
    }

    /** Whether the sheet lists orders that name products but no machines. */
    public static boolean needsRoutings(Sheet orders) throws TableException {
        return orders.hasHeader(Heading.JOB, table -> table.has(Heading.PRODUCT) && !table.saysWhere());
    }

    /** The sheet of this name, or else Orders, or else the one other sheet that has a table of jobs. */
    public static Sheet orders(TableFile file, @Nullable String name) throws TableException {
        Map<PlantSheet, Sheet> sheets = PlantSheet.in(file);
        Sheet orders = sheets.get(PlantSheet.ORDERS);
        if (name == null && orders != null) {
            return orders;
        }
        String remedy = "Add a sheet Orders with a column Order, or give this file as --shop for a table of orders.";
        return file.findSheetOfJobs(name, Sheet.filter(file.sheets(), sheet -> !sheets.containsValue(sheet)))
                .orElseThrow(() -> file.refusal("The plant has no orders. " + remedy));
    }

    /** What a table of jobs is read against. */
    public TableSettings settings() {
        return TableSettings.of(plant.request(), plant.choices(), catalogue);
    }

    /** Those of the standing data, and one that names the sheets that are not read. */
    public List<Diagnostic> warnings() throws TableException {
        var read = new ArrayList<>(sheets.values());
        read.remove(sheets.get(PlantSheet.ORDERS));
        read.add(orders);
        read.addAll(Sheet.filter(file.sheets(), PlantWorkbook::isTheTemplatesHelp));
        String titles = Stream.of(PlantSheet.values()).map(PlantSheet::title).collect(Collectors.joining(", "));
        String remedy = orders == null && has(PlantSheet.ORDERS)
                ? "With --shop, the orders come from the other file."
                : "A plant's sheets are " + titles + ", with the headings that 'flowshop template' writes."
                        + PlantSheet.advice(file);
        return Stream.concat(plant.warnings().stream(), file.unread(read, remedy).stream())
                .toList();
    }

    private static boolean isTheTemplatesHelp(Sheet sheet) throws TableException {
        return sheet.name().equals("Help")
                && sheet.top().stream().anyMatch(row -> row.cell(1).text().equals("What goes there"));
    }

    /** The same finding about the plant, with a sheet and row for its path where one is behind it. */
    public Diagnostic locate(Diagnostic finding) {
        return plant.locate(finding);
    }

    /** Each sheet is read after those that it refers to, and the first with errors ends the reading, so that none follows from another. */
    private void read(TableChoices choices) throws TableException {
        Duration dueTime = null;
        if (has(PlantSheet.SETTINGS)) {
            dueTime = new SettingsSheet(table(PlantSheet.SETTINGS), plant).read();
        } else {
            plant.set(choices.withClock(plant.shop()));
        }
        var shifts = new ShiftSheet();
        if (has(PlantSheet.SHIFTS)) {
            shifts.read(table(PlantSheet.SHIFTS), plant);
        }
        var holidays = new HolidaySheet();
        var calendars = new PlantCalendars(shifts, holidays);
        if (has(PlantSheet.CREWS)) {
            ResourceSheets.readCrews(table(PlantSheet.CREWS), calendars, plant);
        }
        if (has(PlantSheet.TOOLS)) {
            readTools(table(PlantSheet.TOOLS));
        }
        plant.set(choices.withCapacities(plant.shop()));
        if (has(PlantSheet.MACHINES)) {
            Table machines = table(PlantSheet.MACHINES);
            List<Stage> stages = machines.has(Heading.STAGE) || has(PlantSheet.ROUTINGS) ? List.of() : stagesOfOrders();
            MachineSheet.read(machines, calendars, stages, sizesHaveFractions(), plant);
        }
        Map<String, List<Catalogue.Line>> routings =
                has(PlantSheet.ROUTINGS) ? new RoutingSheet(table(PlantSheet.ROUTINGS), plant).read() : Map.of();
        if (has(PlantSheet.HOLIDAYS)) {
            holidays.read(table(PlantSheet.HOLIDAYS), shifts, plant);
        }
        calendars.addTo(plant, file.source());
        settleClock(holidays);
        catalogue = new Catalogue(routings, dueTime, plant.fleet(), changeovers(), file.glossary(), floorSheets());
        if (has(PlantSheet.DOWNTIME)) {
            DowntimeSheet.read(table(PlantSheet.DOWNTIME), new TimeCells(settings()), plant);
        }
        if (!routings.isEmpty()) {
            warnOfUnused();
        }
    }

    /** Earlier releases did not read this sheet, so a fault in it is no reason to refuse the plant. */
    private void readTools(Table table) {
        try {
            ResourceSheets.readTools(table, plant);
        } catch (TableException fault) {
            Diagnostic first = fault.errors().get(0);
            plant.warn(Code.SHEET_IGNORED.at(
                    first.path(), Cautions.of("The sheet Tools is not read. " + first.message())));
        }
    }

    private ChangeoverRules changeovers() throws TableException {
        ChangeoverRules rules = ChangeoverRules.NONE;
        if (has(PlantSheet.CHANGEOVERS)) {
            ProductSheet products = has(PlantSheet.PRODUCTS) ? new ProductSheet(table(PlantSheet.PRODUCTS)) : null;
            rules = new ChangeoverSheet(table(PlantSheet.CHANGEOVERS), products, plant).read();
        }
        if (has(PlantSheet.PRODUCTS) && rules.products().isEmpty()) {
            String message =
                    "The sheet Products is not read, since no row of Changeovers has one of its columns as Attribute.";
            plant.warn(Code.SHEET_IGNORED.at(file.source(), message));
        }
        return rules;
    }

    private boolean sizesHaveFractions() throws TableException {
        Sheet sheet = sheets.getOrDefault(PlantSheet.ROUTINGS, sheets.get(PlantSheet.ORDERS));
        Heading key = has(PlantSheet.ROUTINGS) ? Heading.PRODUCT : Heading.JOB;
        if (sheet == null || !sheet.hasHeader(key, top -> top.has(Heading.SIZE, Heading.SIZE_PER_PIECE))) {
            return false;
        }
        Stream<Column> sizes = sheet.table(key).columns(Heading.SIZE, Heading.SIZE_PER_PIECE);
        return sizes.flatMap(Column::cells)
                .map(Cell::piecesIfAny)
                .anyMatch(size -> size != null && Numbers.hasFraction(size));
    }

    private List<Catalogue.FloorSheet> floorSheets() throws TableException {
        var tables = new ArrayList<Catalogue.FloorSheet>();
        for (PlantSheet role : sheets.keySet()) {
            if (role.isOfTheFloor() && !Objects.equals(sheets.get(role), orders)) {
                tables.add(new Catalogue.FloorSheet(table(role), role == PlantSheet.PINS));
            }
        }
        return tables;
    }

    /** A table of jobs may name the stages, as it does when it stands alone. */
    private List<Stage> stagesOfOrders() {
        Request alone;
        try {
            alone = orders == null
                    ? plant.request()
                    : RoutingTable.read(orders.table(Heading.JOB), settings()).request();
        } catch (TableException reportedWhenTheOrdersAreRead) {
            alone = plant.request();
        }
        List<String> names = alone.shop().stages().stream().map(Stage::name).toList();
        String effect = names.isEmpty()
                ? "each machine is a stage of its own"
                : "the stages are those of the orders: " + Wording.quoteSome(names);
        warn("The sheet Machines has no column Stage, so " + effect + ". Add the column to choose them.");
        return alone.shop().stages();
    }

    private void settleClock(HolidaySheet holidays) throws TableException {
        Shop shop = plant.shop();
        if (!shop.calendars().isEmpty() && shop.origin() == null) {
            String message =
                    "The plant has shifts, but nothing says when the plan starts. Give a Start on the sheet Settings, such as 2027-03-08 06:00, or --origin.";
            throw new TableException(Code.MISSING_FIELD, file.source(), message);
        }
        boolean zoneAssumed = shop.zone() == null && shop.origin() != null;
        ZoneId zone = plant.choices().zone();
        if (zoneAssumed && !plant.choices().zoneChosen()) {
            warn("Times are read in this computer's time zone, " + zone + ". Give a Time zone on the sheet Settings.");
        }
        if (!holidays.isEmpty()
                && shop.calendars().stream().map(Calendar::closed).allMatch(List::isEmpty)) {
            warn("The holidays change nothing, since they cancel shifts and the plant has none. Add the sheet Shifts.");
        }
        plant.set(zoneAssumed ? shop.withZone(zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone) : shop);
    }

    /** A slip in the name of a crew or a stage would quietly take people or a machine out of the plan. */
    private void warnOfUnused() {
        var crews = new LinkedHashSet<String>();
        var tools = new HashSet<String>();
        plant.shop().resources().forEach(each -> (each.mounting() == null ? crews : tools).add(each.name()));
        var needed = new HashSet<String>();
        catalogue.options().forEach(option -> needed.addAll(option.demands().keySet()));
        crews.removeAll(needed);
        crews.removeAll(StageDraft.setupCrews(plant.shop()));
        if (!crews.isEmpty()) {
            warn("No routing or changeover needs " + Wording.quoteSome(crews)
                    + " of the sheet Crews. Check the spelling, or add a column of that name to Routings.");
        }
        if (!tools.isEmpty() && Collections.disjoint(tools, needed)) {
            warn("No routing needs a tool. Name them in a column Tool of Routings.");
        }
        var machines = new LinkedHashSet<>(plant.stages().machines());
        catalogue.options().forEach(option -> machines.remove(option.machine()));
        if (!machines.isEmpty()) {
            warn("No routing uses " + Wording.quoteSome(machines)
                    + " of the sheet Machines. If it should get work, check its stage, or name it in Routings.");
        }
    }

    private void warn(String message) {
        plant.assume(file.source(), message);
    }

    private boolean has(PlantSheet role) {
        return sheets.containsKey(role);
    }

    private Table table(PlantSheet role) throws TableException {
        Sheet sheet = Objects.requireNonNull(sheets.get(role));
        if (!sheet.isVisible()) {
            warn("The hidden sheet " + quote(sheet.name())
                    + " is read too. Rename or delete it if it should not count.");
        }
        return role.table(sheet);
    }
}
