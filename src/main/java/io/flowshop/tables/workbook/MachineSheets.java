package io.flowshop.tables.workbook;

import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the sheets Machines and Downtime. */
final class MachineSheets {
    private static final BigDecimal LEAST_EFFICIENCY = new BigDecimal("0.01");
    private static final BigDecimal MOST_EFFICIENCY = BigDecimal.valueOf(3);

    /** A bare number from here on can only be a percentage. */
    private static final BigDecimal LEAST_PERCENTAGE = BigDecimal.TEN;

    private static final BigDecimal SMALL_LOAD = BigDecimal.valueOf(100);

    private static final String COUNT = " If it is the number of like machines, call it 'Count'.";

    private MachineSheets() {}

    /**
     * A machine without a stage is a stage of its own, unless the orders' table gives it one.
     *
     * @param ofOrders the stages of that table, in its order; none if this sheet has its own
     * @param sizesHaveFractions whether any size in the routings has one
     */
    static void readMachines(
            Table table, PlantCalendars shifts, List<Stage> ofOrders, boolean sizesHaveFractions, PlantDraft plant)
            throws TableException {
        var sheet = new SheetRows(
                table,
                List.of(Heading.MACHINE),
                List.of(Heading.STAGE, Heading.SHIFTS, Heading.PAUSES, Heading.SET_UP_FOR));
        Vocabulary listed = Vocabulary.of(table.cells(sheet.of(Heading.MACHINE)).map(Cell::text));
        sheet.takeIfReadable(Heading.COUNT, MachineSheets::count);
        sheet.takeIfReadable(Heading.EFFICIENCY, MachineSheets::efficiency);
        sheet.takeIfReadable(Heading.LOAD_CAPACITY, Cell::amount);
        var loads = new HashMap<String, Fleet.Load>();
        var groups = new LinkedHashMap<String, List<String>>();
        var efficiencies = new HashMap<String, BigDecimal>();
        var stageNames = new Vocabulary();
        var stages = new LinkedHashMap<String, List<Machine>>();
        var rows = new HashMap<String, Row>();
        var stageOf = new HashMap<String, String>();
        for (Stage stage : ofOrders) {
            stages.put(stageNames.learn(stage.name()), new ArrayList<>());
            stage.machines().forEach(machine -> stageOf.put(Names.key(machine.name()), stage.name()));
        }
        for (Row row : sheet.rows()) {
            String name = sheet.required(row, Heading.MACHINE, Cell::name);
            String stage = sheet.optional(row, Heading.STAGE, Cell::name);
            String calendar = sheet.optional(row, Heading.SHIFTS, shifts::calendar);
            Boolean pauses = sheet.optional(row, Heading.PAUSES, Cell::yes);
            String family = sheet.optional(row, Heading.SET_UP_FOR, plant::family);
            Row earlier = name == null ? null : rows.putIfAbsent(Names.key(name), row);
            if (earlier != null) {
                sheet.error(
                        row,
                        Heading.MACHINE,
                        "The machine stands in row " + earlier.number()
                                + " already. Give it one row, with commas between its shifts.");
            } else if (name != null) {
                List<Machine> ofStage = stages.computeIfAbsent(
                        stageNames.learn(
                                Objects.requireNonNullElse(stage, stageOf.getOrDefault(Names.key(name), name))),
                        unused -> new ArrayList<>());
                List<String> names =
                        names(name, row, sheet, listed, Limits.MAX_MACHINES - (rows.size() - groups.size() - 1));
                BigDecimal efficiency = sheet.optional(row, Heading.EFFICIENCY, MachineSheets::efficiency);
                Fleet.Load load = load(row, sheet, sizesHaveFractions);
                for (String each : names) {
                    if (load != null) {
                        loads.put(each, load);
                    }
                    ofStage.add(new Machine(
                            each,
                            List.of(),
                            family,
                            calendar,
                            pauses == null ? calendar != null : pauses,
                            null,
                            load == null ? null : load.capacity()));
                    rows.putIfAbsent(Names.key(each), row);
                    if (efficiency != null) {
                        efficiencies.put(each, efficiency);
                    }
                }
                if (names.size() > 1) {
                    groups.put(name, names);
                }
            }
        }
        plant.warn(sheet.finish(List.of(), column -> advice(table, column)));
        plant.set(new Fleet(groups, efficiencies, loads));
        var flow = new ArrayList<Stage>();
        stages.forEach((name, machines) -> {
            for (int index = 0; index < machines.size(); index++) {
                Row row = Objects.requireNonNull(
                        rows.get(Names.key(machines.get(index).name())));
                plant.place("stages[" + flow.size() + "]", table.place(row));
                plant.place("stages[" + flow.size() + "].machines[" + index + "]", table.place(row));
            }
            flow.add(new Stage(name, machines, null));
        });
        plant.set(plant.shop().withStages(flow));
    }

    /** A request counts whole numbers, so where rounding would waste much of a load, it counts thousandths. */
    private static Fleet.@Nullable Load load(Row row, SheetRows sheet, boolean sizesHaveFractions)
            throws TableException {
        BigDecimal capacity = sheet.optional(row, Heading.LOAD_CAPACITY, Cell::amount);
        if (capacity == null || capacity.signum() == 0) {
            return null;
        }
        int column = sheet.of(Heading.LOAD_CAPACITY);
        boolean isFine = capacity.compareTo(SMALL_LOAD) < 0 && (sizesHaveFractions || Numbers.hasFraction(capacity));
        if (isFine) {
            sheet.remarks()
                    .assume(
                            "load",
                            row,
                            column,
                            () -> "Fractions matter in a load of "
                                    + row.cell(column).text()
                                    + ", so the request and its reports count such loads in thousandths.");
        }
        int decimals = isFine ? 3 : 0;
        return new Fleet.Load(
                Math.max(1, capacity.movePointRight(decimals).longValue()),
                decimals,
                Heading.inBrackets(sheet.table().title(column)));
    }

    private static String advice(Table table, int column) {
        if (table.key(column).equals("capacity")) {
            return COUNT + " If it is how much runs together in one load, call it 'Load capacity'.";
        }
        return table.is(Heading.QUANTITY, column)
                        || Suggestions.resembled(table, column).equals(Optional.of(Heading.QUANTITY))
                ? COUNT
                : "";
    }

    /** The machines of one row: {@code Bench}, or {@code Bench 1} to {@code Bench 3}. */
    private static List<String> names(String name, Row row, SheetRows sheet, Vocabulary listed, int room)
            throws TableException {
        int count = Objects.requireNonNullElse(sheet.optional(row, Heading.COUNT, MachineSheets::count), 1);
        if (count > 1 && count > room) {
            throw new TableException(
                    Code.LIMIT_EXCEEDED,
                    sheet.table().place(row, sheet.of(Heading.COUNT)),
                    "The counts make more than " + Wording.number(Limits.MAX_MACHINES) + " machines. Lower them.");
        }
        // A number is skipped if another row has that name.
        return count == 1
                ? List.of(name)
                : IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> name + " " + number)
                        .filter(each -> listed.find(each) == null)
                        .limit(count)
                        .toList();
    }

    private static int count(Cell cell) throws BadValue {
        long count = Numbers.whole(cell.pieces(), " of machines. Round it.");
        if (count < 1 || count > Limits.MAX_MACHINES) {
            throw new BadValue(
                    "is not a number of machines. Write one from 1 to " + Wording.number(Limits.MAX_MACHINES) + ".");
        }
        return (int) count;
    }

    /** Reads {@code 0.75}, {@code 75%} or {@code 75}. */
    private static BigDecimal efficiency(Cell cell) throws BadValue {
        boolean hasSign = cell.text().endsWith("%");
        Cell digits = hasSign ? Cell.of(cell.text().replace("%", "")) : cell;
        BigDecimal number = digits.looksNumeric() || digits.fault() != null ? digits.decimal() : BigDecimal.ZERO;
        BigDecimal factor = hasSign || number.compareTo(LEAST_PERCENTAGE) >= 0 ? number.movePointLeft(2) : number;
        if (factor.compareTo(LEAST_EFFICIENCY) < 0 || factor.compareTo(MOST_EFFICIENCY) > 0) {
            throw new BadValue("is not an efficiency from 1% to 300%. Write it like 0.75 or 75%.");
        }
        return factor;
    }

    /** Downtime that is over by the start is left out, so that old rows can stay. A row may name crews or tools in place of machines. */
    static void readDowntime(Table table, TableSettings settings, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, List.of(Heading.MACHINE, Heading.FROM, Heading.TO), List.of());
        StageDraft stages = plant.stages();
        var times = new TimeCells(table, settings, sheet.remarks());
        var windows = new HashMap<String, List<Window>>();
        var absences = new HashMap<String, List<Withdrawal>>();
        Map<String, Resource> crews = Plant.of(plant.shop()).resources();
        Vocabulary crewNames = Vocabulary.of(crews.keySet().stream());
        Predicate<Cell> namesCrews = cell -> crewNames.split(cell.text()).stream()
                .allMatch(name -> crewNames.find(name) != null
                        && !stages.knows(name)
                        && !stages.knowsStage(name)
                        && stages.group(name).isEmpty());
        if (table.cells(sheet.of(Heading.MACHINE)).anyMatch(namesCrews)) {
            sheet.takeIfReadable(Heading.PEOPLE, CrewSheet::people);
        }
        for (Row row : sheet.rows()) {
            boolean ofCrews = namesCrews.test(row.cell(sheet.of(Heading.MACHINE)));
            List<String> machines = sheet.required(
                    row,
                    Heading.MACHINE,
                    cell -> ofCrews
                            ? crewNames.requireEach(cell.name(), "a crew", "to the sheet Crews")
                            : stages.machinesListed(cell.name(), row));
            Long people = sheet.optional(row, Heading.PEOPLE, CrewSheet::people);
            Long from = sheet.required(row, Heading.FROM, cell -> times.from(cell, row, sheet.of(Heading.FROM)));
            Long to = sheet.required(row, Heading.TO, cell -> times.until(cell, row, sheet.of(Heading.TO)));
            if (machines == null || from == null || to == null) {
                continue;
            }
            if (to <= from) {
                sheet.error(
                        row,
                        Heading.TO,
                        Wording.quote(row.cell(sheet.of(Heading.TO)).text())
                                + " is not after From. Write when the machine is back.");
            } else if (to > 0 && ofCrews) {
                for (String crew : machines) {
                    long all = Objects.requireNonNull(crews.get(crew)).capacity();
                    long away = people == null ? all : Math.min(people, all);
                    if (away > 0) {
                        absences.computeIfAbsent(crew, unused -> new ArrayList<>())
                                .add(new Withdrawal(Math.max(0, from), to, away));
                    }
                }
            } else if (to > 0) {
                machines.forEach(machine -> windows.computeIfAbsent(machine, unused -> new ArrayList<>())
                        .add(new Window(Math.max(0, from), to)));
            }
        }
        plant.warn(sheet.finish());
        plant.changeMachines(machine -> machine.withUnavailable(windows.getOrDefault(machine.name(), List.of())));
        plant.set(plant.shop()
                .withResources(plant.shop().resources().stream()
                        .map(crew -> crew.withUnavailable(absences.getOrDefault(crew.name(), List.of())))
                        .toList()));
    }
}
