package io.flowshop.tables.workbook;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.report.Cautions;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.routing.RoutingTable;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Suggestions;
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
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The standing data of a workbook that holds a whole plant. Its orders are read as any table of jobs is. */
public final class PlantWorkbook {
    private final TableFile file;
    private final Map<PlantSheet, Sheet> sheets;
    private final PlantDraft plant;
    private final @Nullable Sheet orders;
    private Catalogue catalogue;

    /** Whether the file has a sheet Machines or Routings with the headings of a plant. */
    public static boolean isPlant(TableFile file) throws TableException {
        for (Sheet sheet : file.sheets()) {
            if (sheet.isVisible() && (listsMachines(sheet) || listsRoutings(sheet))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has a sheet Routings for products, with whatever headings. */
    public static boolean hasRoutings(TableFile file) throws TableException {
        return sheetsByRole(file).containsKey(PlantSheet.ROUTINGS);
    }

    /** The options that would give the plant the sheets that it seems to have. Starts with a space, or is empty. */
    public static String adviceOnSheets(TableFile file) throws TableException {
        var missing = new ArrayList<>(List.of(PlantSheet.values()));
        var unknown = new ArrayList<>(file.sheets());
        // A sheet Products may hold the routings.
        missing.removeIf(role -> role == PlantSheet.PRODUCTS || unknown.removeIf(role::names));
        var options = new ArrayList<String>();
        for (Sheet sheet : file.sheets().size() > 1 ? unknown : List.<Sheet>of()) {
            for (PlantSheet role : missing) {
                if (sheet.isVisible() && role.isLike(sheet)) {
                    options.add(Suggestions.option(sheet.name(), role.title()));
                    missing.remove(role);
                    break;
                }
            }
        }
        return options.isEmpty() ? "" : " If that is what the sheets hold, give " + String.join(" ", options) + ".";
    }

    /** Whether the plant says no more than a routing table does: which machines there are, and at which stages. */
    public static boolean onlyListsMachines(TableFile file) throws TableException {
        Map<PlantSheet, Sheet> sheets = sheetsByRole(file);
        sheets.keySet().removeIf(role -> role == PlantSheet.ORDERS || role.hasACommonName());
        Sheet machines = sheets.remove(PlantSheet.MACHINES);
        return machines != null
                && sheets.isEmpty()
                && machines.glance(Heading.MACHINE)
                        .filter(table -> Stream.of(Heading.SHIFTS, Heading.PAUSES, Heading.SET_UP_FOR)
                                .noneMatch(table::has))
                        .isPresent();
    }

    /** The plant for the orders on one of its sheets. */
    public static PlantWorkbook forOrders(TableFile file, Sheet orders, TableChoices choices) throws TableException {
        return new PlantWorkbook(file, orders, choices);
    }

    /** The plant for the orders of another file. */
    public static PlantWorkbook withoutOrders(TableFile file, TableChoices choices) throws TableException {
        return new PlantWorkbook(file, null, choices);
    }

    private PlantWorkbook(TableFile file, @Nullable Sheet orders, TableChoices choices) throws TableException {
        this.file = file;
        this.orders = orders;
        sheets = sheetsByRole(file);
        plant = new PlantDraft(choices);
        catalogue = new Catalogue(Map.of(), null, Fleet.PLAIN, ChangeoverRules.NONE, file.glossary(), List.of());
        try {
            read(choices);
        } catch (TableException e) {
            throw e.after(warnings());
        }
    }

    /** Each sheet is read after those that it refers to, and the first with errors ends the reading, so that none follows from another. */
    private void read(TableChoices choices) throws TableException {
        Duration dueTime = has(PlantSheet.SETTINGS) ? SettingsSheet.read(table(PlantSheet.SETTINGS), plant) : null;
        plant.set(choices.withClock(plant.shop()));
        plant.settleTimes();
        var shifts = new ShiftSheet();
        var holidays = new HolidaySheet();
        var calendars = new PlantCalendars(shifts, holidays);
        if (has(PlantSheet.SHIFTS)) {
            shifts.read(table(PlantSheet.SHIFTS), plant);
        }
        if (has(PlantSheet.CREWS)) {
            CrewSheet.read(table(PlantSheet.CREWS), calendars, plant);
        }
        if (has(PlantSheet.TOOLS)) {
            readTools();
        }
        plant.set(choices.withCapacities(plant.shop()));
        if (has(PlantSheet.MACHINES)) {
            Table machines = table(PlantSheet.MACHINES);
            MachineSheets.readMachines(
                    machines,
                    calendars,
                    machines.has(Heading.STAGE) || has(PlantSheet.ROUTINGS) ? List.of() : stagesOfOrders(),
                    sizesHaveFractions(),
                    plant);
        }

        Map<String, List<Catalogue.Line>> routings =
                has(PlantSheet.ROUTINGS) ? RoutingSheet.read(table(PlantSheet.ROUTINGS), plant) : Map.of();
        if (has(PlantSheet.HOLIDAYS)) {
            holidays.read(table(PlantSheet.HOLIDAYS), shifts, plant);
        }
        calendars.addTo(plant, file.source());
        settleClock(holidays);
        catalogue = new Catalogue(routings, dueTime, plant.fleet(), changeovers(), file.glossary(), floorSheets());
        if (has(PlantSheet.DOWNTIME)) {
            MachineSheets.readDowntime(table(PlantSheet.DOWNTIME), settings(), plant);
        }
        if (!catalogue.routings().isEmpty()) {
            warnOfUnused();
        }
    }

    /** Earlier releases did not read this sheet, so a fault in it is no reason to refuse the plant. */
    private void readTools() throws TableException {
        Table table = table(PlantSheet.TOOLS);
        try {
            ToolSheet.read(table, plant);
        } catch (TableException fault) {
            Diagnostic first = fault.errors().get(0);
            plant.warn(List.of(Code.SHEET_IGNORED.at(
                    first.path(), Cautions.of("The sheet Tools is not read. " + first.message()))));
        }
    }

    private ChangeoverRules changeovers() throws TableException {
        ProductSheet products = has(PlantSheet.PRODUCTS) && has(PlantSheet.CHANGEOVERS)
                ? new ProductSheet(table(PlantSheet.PRODUCTS))
                : null;
        ChangeoverRules rules = has(PlantSheet.CHANGEOVERS)
                ? ChangeoverSheet.read(table(PlantSheet.CHANGEOVERS), products, plant)
                : ChangeoverRules.NONE;
        if (has(PlantSheet.PRODUCTS) && rules.products().isEmpty()) {
            plant.warn(
                    List.of(
                            Code.SHEET_IGNORED.at(
                                    file.source(),
                                    "The sheet Products is not read, since no row of Changeovers has one of its columns as Attribute.")));
        }
        return rules;
    }

    private boolean sizesHaveFractions() throws TableException {
        Sheet sheet = sheets.getOrDefault(PlantSheet.ROUTINGS, sheets.get(PlantSheet.ORDERS));
        Heading key = has(PlantSheet.ROUTINGS) ? Heading.PRODUCT : Heading.JOB;
        if (sheet == null
                || sheet.glance(key)
                        .filter(top -> top.has(Heading.SIZE) || top.has(Heading.SIZE_PER_PIECE))
                        .isEmpty()) {
            return false;
        }
        Table table = sheet.table(key);
        return Stream.of(Heading.SIZE, Heading.SIZE_PER_PIECE)
                .flatMap(heading -> table.columns(heading).stream())
                .flatMap(table::cells)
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

    /** What a table of jobs is read against. */
    public TableSettings settings() {
        return TableSettings.of(plant.request(), plant.choices(), catalogue);
    }

    /** The sheet of this name, or else Orders, or else the one other sheet that has a table of jobs. */
    public static Sheet orders(TableFile file, @Nullable String name) throws TableException {
        Map<PlantSheet, Sheet> sheets = sheetsByRole(file);
        Sheet orders = sheets.get(PlantSheet.ORDERS);
        if (name == null && orders != null) {
            return orders;
        }
        List<Sheet> others = file.sheets().stream()
                .filter(sheet -> !sheets.containsValue(sheet))
                .toList();
        return file.findSheetOfJobs(name, others)
                .orElseThrow(
                        () -> new TableException(
                                Code.BAD_HEADER,
                                file.source(),
                                "The plant has no orders. Add a sheet Orders with a column Order, or give this file as --shop for a table of orders."));
    }

    /** Those of the standing data, and one that names the sheets that are not read. */
    public List<Diagnostic> warnings() throws TableException {
        var read = new ArrayList<>(sheets.values());
        read.remove(sheets.get(PlantSheet.ORDERS));
        read.add(orders);
        for (Sheet sheet : file.sheets()) {
            if (isTheTemplatesHelp(sheet)) {
                read.add(sheet);
            }
        }
        String remedy = orders == null && has(PlantSheet.ORDERS)
                ? "With --shop, the orders come from the other file."
                : "A plant's sheets are "
                        + Arrays.stream(PlantSheet.values())
                                .map(PlantSheet::title)
                                .collect(Collectors.joining(", "))
                        + ", with the headings that 'flowshop template' writes." + adviceOnSheets(file);
        return Stream.concat(plant.warnings().stream(), file.unread(read, remedy).stream())
                .toList();
    }

    /** The same finding about the plant, with a sheet and row for its path where one is behind it. */
    public Diagnostic locate(Diagnostic finding) {
        return plant.locate(finding);
    }

    /** A table of jobs may name the stages, as it does when it stands alone. */
    private List<Stage> stagesOfOrders() {
        List<Stage> stages;
        try {
            stages = orders == null
                    ? List.of()
                    : RoutingTable.read(orders.table(Heading.JOB), settings())
                            .request()
                            .shop()
                            .stages();
        } catch (TableException reportedWhenTheOrdersAreRead) {
            stages = List.of();
        }
        warn("The sheet Machines has no column Stage, so "
                + (stages.isEmpty()
                        ? "each machine is a stage of its own."
                        : "the stages are those of the orders: "
                                + Wording.quoteSome(
                                        stages.stream().map(Stage::name).toList()) + ".")
                + " Add the column to choose them.");
        return stages;
    }

    private void settleClock(HolidaySheet holidays) throws TableException {
        Shop shop = plant.shop();
        if (!shop.calendars().isEmpty() && shop.origin() == null) {
            throw new TableException(
                    Code.MISSING_FIELD,
                    file.source(),
                    "The plant has shifts, but nothing says when the plan starts. Give a Start on the sheet Settings, such as 2027-03-08 06:00, or --origin.");
        }
        boolean zoneAssumed = shop.zone() == null && shop.origin() != null;
        ZoneId zone = plant.choices().zone();
        if (zoneAssumed && !plant.choices().zoneChosen()) {
            warn("Times are read in this computer's time zone, " + zone + ". Give a Time zone on the sheet Settings.");
        }
        if (!holidays.isEmpty()
                && shop.calendars().stream()
                        .allMatch(calendar -> calendar.closed().isEmpty())) {
            warn("The holidays change nothing, since they cancel shifts and the plant has none. Add the sheet Shifts.");
        }
        plant.set(zoneAssumed ? shop.withZone(zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone) : shop);
    }

    /** A slip in the name of a crew or a stage would quietly take people or a machine out of the plan. */
    private void warnOfUnused() {
        List<Option> options = catalogue.routings().values().stream()
                .flatMap(List::stream)
                .map(Catalogue.Line::option)
                .toList();
        Set<String> crews = plant.shop().resources().stream()
                .filter(resource -> resource.mounting() == null)
                .map(Resource::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        crews.removeAll(StageDraft.setupCrews(plant.shop()));
        options.forEach(option -> crews.removeAll(option.demands().keySet()));
        if (!crews.isEmpty()) {
            warn("No routing or changeover needs " + Wording.quoteSome(crews)
                    + " of the sheet Crews. Check the spelling, or add a column of that name to Routings.");
        }
        List<String> tools = plant.shop().resources().stream()
                .filter(tool -> tool.mounting() != null)
                .map(Resource::name)
                .toList();
        Set<String> needed = options.stream()
                .flatMap(option -> option.demands().keySet().stream())
                .collect(Collectors.toSet());
        if (!tools.isEmpty() && tools.stream().noneMatch(needed::contains)) {
            warn("No routing needs a tool. Name them in a column Tool of Routings.");
        }
        var machines = new LinkedHashSet<>(plant.stages().machines());
        options.forEach(option -> machines.remove(option.machine()));
        if (!machines.isEmpty()) {
            warn("No routing uses " + Wording.quoteSome(machines)
                    + " of the sheet Machines. If it should get work, check its stage, or name it in Routings.");
        }
    }

    private void warn(String message) {
        plant.warn(List.of(Code.TABLE_ASSUMPTION.at(file.source(), message)));
    }

    private boolean has(PlantSheet role) {
        return sheets.containsKey(role);
    }

    private Table table(PlantSheet role) throws TableException {
        Sheet sheet = Objects.requireNonNull(sheets.get(role));
        if (!sheet.isVisible()) {
            warn("The hidden sheet " + Wording.quote(sheet.name())
                    + " is read too. Rename or delete it if it should not count.");
        }
        Optional<Table> headless = role.headless(sheet);
        return headless.isPresent() ? headless.get() : sheet.table(role.key(sheet));
    }

    /** An empty sheet is as good as none, and a table of jobs is no standing data, whatever its sheet is called. */
    private static Map<PlantSheet, Sheet> sheetsByRole(TableFile file) throws TableException {
        var sheets = new EnumMap<PlantSheet, Sheet>(PlantSheet.class);
        for (Sheet sheet : file.sheets()) {
            for (PlantSheet role : PlantSheet.values()) {
                if (!role.names(sheet) || sheet.top().isEmpty() || (role == PlantSheet.ROUTINGS && listsJobs(sheet))) {
                    continue;
                }
                if (role.hasACommonName()
                        && (sheets.containsKey(role)
                                || !role.hasItsHeadings(
                                        sheet, file.sheets().stream().anyMatch(PlantSheet.ORDERS::names)))) {
                    continue;
                }
                Sheet other = sheets.put(role, sheet);
                if (other != null) {
                    throw new TableException(
                            Code.BAD_HEADER,
                            file.source(),
                            "Both " + Wording.quote(other.name()) + " and " + Wording.quote(sheet.name())
                                    + " could be the sheet " + role.title() + ". Rename or delete one.");
                }
            }
        }
        // Beside a table of jobs that stands by itself, a sheet of such a name may hold anything.
        if (!sheets.containsKey(PlantSheet.ROUTINGS)) {
            for (PlantSheet role : List.copyOf(sheets.keySet())) {
                if (!role.isIn(Objects.requireNonNull(sheets.get(role)))) {
                    sheets.remove(role);
                }
            }
        }
        return sheets;
    }

    private static boolean isTheTemplatesHelp(Sheet sheet) throws TableException {
        return sheet.name().equals("Help")
                && sheet.top().stream().anyMatch(row -> row.cell(1).text().equals("What goes there"));
    }

    private static boolean listsMachines(Sheet sheet) throws TableException {
        return PlantSheet.MACHINES.names(sheet)
                && !listsJobs(sheet)
                && sheet.glance(Heading.MACHINE)
                        .filter(table -> Stream.of(
                                        Heading.STAGE,
                                        Heading.SHIFTS,
                                        Heading.PAUSES,
                                        Heading.SET_UP_FOR,
                                        Heading.COUNT,
                                        Heading.EFFICIENCY,
                                        Heading.LOAD_CAPACITY)
                                .anyMatch(table::has))
                        .isPresent();
    }

    private static boolean listsRoutings(Sheet sheet) throws TableException {
        return PlantSheet.ROUTINGS.names(sheet)
                && !listsJobs(sheet)
                && sheet.glance(Heading.PRODUCT).filter(WorkColumns::areIn).isPresent();
    }

    private static boolean listsJobs(Sheet sheet) throws TableException {
        return sheet.glance(Heading.JOB).isPresent();
    }
}
