package io.flowshop.tables.workbook;

import io.flowshop.model.Machine;
import io.flowshop.model.Stage;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Machines. A machine without a stage is a stage of its own, unless the orders' table gives it one. */
final class MachineSheet {
    private static final BigDecimal LEAST_EFFICIENCY = new BigDecimal("0.01");
    private static final BigDecimal MOST_EFFICIENCY = BigDecimal.valueOf(3);

    /** A bare number from here on can only be a percentage. */
    private static final BigDecimal LEAST_PERCENTAGE = BigDecimal.TEN;

    private static final BigDecimal SMALL_LOAD = BigDecimal.valueOf(100);
    private static final String COUNT = " If it is the number of like machines, call it 'Count'.";

    private MachineSheet() {}

    /**
     * Gives the plant its stages and its fleet.
     *
     * @param ofOrders the stages of the orders' table, in its order; none if this sheet has its own
     * @param sizesHaveFractions whether any size in the routings has one
     */
    static void read(
            Table table, PlantCalendars shifts, List<Stage> ofOrders, boolean sizesHaveFractions, PlantDraft plant)
            throws TableException {
        var sheet = new SheetRows(table, plant, Heading.MACHINE);
        sheet.mayHave(Heading.STAGE, Heading.SHIFTS, Heading.PAUSES, Heading.SET_UP_FOR);
        sheet.takeIfReadable(Heading.COUNT, MachineSheet::count);
        sheet.takeIfReadable(Heading.EFFICIENCY, MachineSheet::efficiency);
        sheet.takeIfReadable(Heading.LOAD_CAPACITY, Cell::amount);
        Vocabulary listed = Vocabulary.of(sheet.of(Heading.MACHINE).cells().map(Cell::text));
        var fleet = new Fleet(new LinkedHashMap<>(), new HashMap<>(), new HashMap<>());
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
            boolean pauses = sheet.optional(row, Heading.PAUSES, Cell::yes, calendar != null);
            String family = sheet.optional(row, Heading.SET_UP_FOR, plant::family);
            Row earlier = name == null ? null : rows.putIfAbsent(Names.key(name), row);
            if (earlier != null) {
                String remedy = "Give it one row, with commas between its shifts.";
                sheet.at(row, Heading.MACHINE)
                        .error("The machine stands in row " + earlier.number() + " already. " + remedy);
            } else if (name != null) {
                stage = stageNames.learn(stage != null ? stage : stageOf.getOrDefault(Names.key(name), name));
                int room = Limits.MAX_MACHINES - (rows.size() - fleet.groups().size() - 1);
                List<String> names = names(name, sheet.at(row, Heading.COUNT), listed, room);
                BigDecimal efficiency = sheet.optional(row, Heading.EFFICIENCY, MachineSheet::efficiency);
                Fleet.Load load = load(sheet.at(row, Heading.LOAD_CAPACITY), sizesHaveFractions);
                Long capacity = load == null ? null : load.capacity();
                for (String each : names) {
                    var machine = new Machine(each, List.of(), family, calendar, pauses, null, capacity);
                    stages.computeIfAbsent(stage, unused -> new ArrayList<>()).add(machine);
                    rows.putIfAbsent(Names.key(each), row);
                    if (load != null) {
                        fleet.loads().put(each, load);
                    }
                    if (efficiency != null) {
                        fleet.efficiencies().put(each, efficiency);
                    }
                }
                if (names.size() > 1) {
                    fleet.groups().put(name, names);
                }
            }
        }
        sheet.finish(List.of(), MachineSheet::advice);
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
        plant.set(fleet);
        plant.set(plant.shop().withStages(flow));
    }

    /** A request counts whole numbers, so where rounding would waste much of a load, it counts thousandths. */
    private static Fleet.@Nullable Load load(TableCell cell, boolean sizesHaveFractions) throws TableException {
        BigDecimal capacity = cell.optional(Cell::amount);
        if (capacity == null || capacity.signum() == 0) {
            return null;
        }
        boolean isFine = capacity.compareTo(SMALL_LOAD) < 0 && (sizesHaveFractions || Numbers.hasFraction(capacity));
        if (isFine) {
            String message = "Fractions matter in a load of " + cell.text()
                    + ", so the request and its reports count such loads in thousandths.";
            cell.assume("load", message);
        }
        int decimals = isFine ? 3 : 0;
        long whole = Math.max(1, capacity.movePointRight(decimals).longValue());
        return new Fleet.Load(whole, decimals, Heading.inBrackets(cell.column().title()));
    }

    private static String advice(Column column) {
        if (column.key().equals("capacity")) {
            return COUNT + " If it is how much runs together in one load, call it 'Load capacity'.";
        }
        return column.is(Heading.QUANTITY) || Suggestions.resembled(column) == Heading.QUANTITY ? COUNT : "";
    }

    /** The machines of one row: {@code Bench}, or {@code Bench 1} to {@code Bench 3}. */
    private static List<String> names(String name, TableCell counted, Vocabulary listed, int room)
            throws TableException {
        Integer count = counted.optional(MachineSheet::count);
        if (count == null || count == 1) {
            return List.of(name);
        }
        if (count > room) {
            String message = "The counts make more than %s machines. Lower them.";
            throw TableException.beyond(Limits.MAX_MACHINES, counted.place(), message);
        }
        // A number is skipped if another row has that name.
        return Stream.iterate(1, number -> number + 1)
                .map(number -> name + " " + number)
                .filter(each -> !listed.has(each))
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
}
