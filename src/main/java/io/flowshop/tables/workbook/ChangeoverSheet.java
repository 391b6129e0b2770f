package io.flowshop.tables.workbook;

import static io.flowshop.tables.context.ChangeoverRules.ANY;
import static io.flowshop.tables.context.ChangeoverRules.FAMILY;

import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Setup;
import io.flowshop.model.Stage;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.Teams;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Changeovers. The rows of one machine or stage make one setup, with one crew. */
final class ChangeoverSheet {
    /** What the rows of one machine or stage have said so far. */
    private static final class Rule {
        private final Row first;

        /** By attribute, From and To. */
        private final Map<List<String>, Row> rows = new HashMap<>();

        private final ChangeoverRules.Rule times;
        private final List<Changeover> pairs = new ArrayList<>();

        /** Whether a request can hold the rows as they are. */
        private boolean isPlain = true;

        private @Nullable Map<String, Long> crew;
        private @Nullable Boolean ahead;

        Rule(Row first, String place) {
            this.first = first;
            times = new ChangeoverRules.Rule(new LinkedHashMap<>(), place);
        }

        boolean hasStandard() {
            return rows.keySet().stream()
                    .anyMatch(row -> row.get(1).equals(ANY) && row.get(2).equals(ANY));
        }

        Setup setup() {
            return new Setup(times.standard(), 0, isPlain ? pairs : List.of(), crew, Boolean.TRUE.equals(ahead));
        }
    }

    private final PlantDraft plant;
    private final SheetRows sheet;
    private final @Nullable ProductSheet products;
    private final Vocabulary owners = new Vocabulary();
    private final Teams crews;
    private final Map<String, Rule> rules = new HashMap<>();
    private final Map<String, ChangeoverRules.Rule> byMachine = new LinkedHashMap<>();

    /** By attribute, the first row that names each value. */
    private final Map<String, Map<String, Row>> values = new LinkedHashMap<>();

    /** By machine, the name that it shares with its like. */
    private final Map<String, String> groups = new HashMap<>();

    private ChangeoverSheet(Table table, @Nullable ProductSheet products, PlantDraft plant) throws TableException {
        this.plant = plant;
        this.products = products;
        sheet = new SheetRows(
                table,
                List.of(Heading.MACHINE, Heading.DURATION),
                List.of(Heading.FROM, Heading.TO, Heading.CREW, Heading.AHEAD));
        sheet.takeIfReadable(Heading.ATTRIBUTE, this::attribute);
        crews = new Teams(plant.shop());
        StageDraft.machines(plant.shop()).forEach(machine -> owners.add(machine.name()));
        plant.fleet().groups().forEach((group, machines) -> {
            owners.add(group);
            machines.forEach(machine -> groups.put(machine, group));
        });
    }

    /** Gives the plant its setups, and returns the rules for the pairs that depend on its orders. */
    static ChangeoverRules read(Table table, @Nullable ProductSheet products, PlantDraft plant) throws TableException {
        var changeovers = new ChangeoverSheet(UnitColumns.applied(table), products, plant);
        Set<String> machines = Set.copyOf(changeovers.owners.names());
        plant.shop().stages().forEach(stage -> changeovers.owners.add(stage.name()));
        for (Row row : changeovers.sheet.rows()) {
            changeovers.read(row);
        }
        plant.set(plant.shop()
                .withStages(plant.shop().stages().stream()
                        .map(stage -> changeovers.withSetups(stage, machines))
                        .toList()));
        changeovers.notePlaces();
        var rules = new ChangeoverRules(changeovers.byMachine, changeovers.products());
        plant.changeMachines(machine -> changeovers.setUp(machine, rules));
        plant.warn(changeovers.sheet.finish());
        return rules;
    }

    private String attribute(Cell cell) throws BadValue {
        if (products == null) {
            throw new BadValue("is not an attribute. Add a sheet Products, with the columns Product and this one.");
        }
        return products.attribute(cell);
    }

    private void read(Row row) throws TableException {
        List<String> listed = sheet.required(
                row,
                Heading.MACHINE,
                cell -> owners.requireEach(cell.name(), "a machine or a stage", "to the sheet Machines"));
        String attribute = Objects.requireNonNullElse(sheet.optional(row, Heading.ATTRIBUTE, this::attribute), FAMILY);
        String from = value(row, Heading.FROM, attribute);
        String to = value(row, Heading.TO, attribute);
        Long length = sheet.required(
                row,
                Heading.DURATION,
                sheet.length(Heading.DURATION, plant.shop().timeUnit()));
        if (from == null ? to != null && !to.equals(ANY) : to == null && !from.equals(ANY)) {
            sheet.error(
                    row,
                    from == null ? Heading.FROM : Heading.TO,
                    "The row names only one family. Fill in both From and To, with * for any, or neither for the standard time.");
        } else if (listed != null && length != null) {
            var pair =
                    new Changeover(Objects.requireNonNullElse(from, ANY), Objects.requireNonNullElse(to, ANY), length);
            for (String owner : listed) {
                add(
                        rules.computeIfAbsent(
                                owner, unused -> new Rule(row, sheet.table().place(row))),
                        row,
                        attribute,
                        pair);
            }
        }
    }

    private void add(Rule rule, Row row, String attribute, Changeover pair) throws TableException {
        rule.crew = agreed(rule.crew, row, Heading.CREW, cell -> crews.one(cell.name(), Heading.CREW));
        rule.ahead = agreed(rule.ahead, row, Heading.AHEAD, Cell::yes);
        Row earlier = rule.rows.putIfAbsent(List.of(attribute, pair.from(), pair.to()), row);
        if (earlier != null) {
            sheet.remarks()
                    .error(row, Table.ABSENT, "Row " + earlier.number() + " has this changeover already. Keep one.");
        }
        rule.times
                .times()
                .computeIfAbsent(attribute, unused -> new LinkedHashMap<>())
                .computeIfAbsent(pair.from(), unused -> new LinkedHashMap<>())
                .put(pair.to(), pair.duration());
        rule.isPlain &=
                attribute.equals(FAMILY) && pair.from().equals(ANY) == pair.to().equals(ANY);
        if (rule.isPlain && !pair.from().equals(ANY)) {
            rule.pairs.add(pair);
        }
    }

    /** Null for an empty cell. Of an attribute, "none" is a value like any other. */
    private @Nullable String value(Row row, Heading heading, String attribute) throws TableException {
        Cell cell = row.cell(sheet.of(heading));
        if (cell.text().matches("(?i)\\*|any|all")) {
            return ANY;
        }
        if (attribute.equals(FAMILY)) {
            return sheet.optional(row, heading, plant::family);
        }
        Map<String, Row> named = values.computeIfAbsent(attribute, unused -> new LinkedHashMap<>());
        String value = cell.text().equals("-")
                ? null
                : sheet.remarks().optional(row, sheet.of(heading), each -> ProductSheet.value(each, plant));
        if (value != null) {
            named.putIfAbsent(value, row);
        }
        return value;
    }

    /** A slip in a value would quietly lose its changeover. */
    private Map<String, Map<String, String>> products() throws TableException {
        Set<String> wanted = new HashSet<>();
        rules.values().forEach(rule -> wanted.addAll(rule.times.times().keySet()));
        wanted.remove(FAMILY);
        if (products == null || wanted.isEmpty()) {
            return Map.of();
        }
        Map<String, Map<String, String>> all = products.read(wanted, plant);
        values.forEach((attribute, named) -> {
            Set<String> known = all.values().stream()
                    .map(each -> each.getOrDefault(attribute, ""))
                    .collect(Collectors.toCollection(TreeSet::new));
            named.keySet().removeAll(known);
            named.entrySet().stream()
                    .findFirst()
                    .ifPresent(first -> sheet.remarks()
                            .assume(
                                    "value " + attribute,
                                    first.getValue(),
                                    Table.ABSENT,
                                    () -> "No product has " + Wording.quoteSome(named.keySet()) + " under "
                                            + Wording.quote(attribute) + ", so such rows never apply."
                                            + Wording.didYouMean(first.getKey(), known)));
        });
        return all;
    }

    /** Where changeovers go by attribute, a machine is set up for a product. */
    private Machine setUp(Machine machine, ChangeoverRules rules) {
        String typed = machine.initialFamily();
        if (typed != null && rules.lacks(machine.name(), typed)) {
            plant.warn(
                    List.of(
                            Code.TABLE_ASSUMPTION.at(
                                    sheet.table().source(),
                                    Wording.quote(machine.name()) + " is set up for " + Wording.quote(typed)
                                            + ", which the sheet Products lacks. Its changeovers go by attribute, so name a product.")));
        }
        return typed == null ? machine : machine.withInitialFamily(rules.family(machine.name(), typed, typed));
    }

    private <T> @Nullable T agreed(@Nullable T known, Row row, Heading heading, Remarks.Reading<T> reading)
            throws TableException {
        T value = sheet.optional(row, heading, reading);
        if (known != null && value != null && !known.equals(value)) {
            sheet.error(
                    row,
                    heading,
                    Wording.quote(row.cell(sheet.of(heading)).text())
                            + " differs from a row above, but holds for all changeovers of a machine or stage. Make them agree, or fill in only one.");
        }
        return known != null ? known : value;
    }

    private void notePlaces() {
        List<Stage> stages = plant.shop().stages();
        for (int stage = 0; stage < stages.size(); stage++) {
            notePlace("stages[" + stage + "].setup", stages.get(stage).name());
            List<Machine> machines = stages.get(stage).machines();
            for (int machine = 0; machine < machines.size(); machine++) {
                notePlace(
                        "stages[" + stage + "].machines[" + machine + "].setup",
                        machines.get(machine).name());
            }
        }
    }

    private void notePlace(String path, String owner) {
        Rule rule = ruleOf(owner);
        if (rule != null) {
            plant.place(path, sheet.table().place(rule.first));
            for (int pair = 0; rule.isPlain && pair < rule.pairs.size(); pair++) {
                Changeover each = rule.pairs.get(pair);
                plant.place(
                        path + ".pairs[" + pair + "]",
                        sheet.table()
                                .place(rule.rows.getOrDefault(List.of(FAMILY, each.from(), each.to()), rule.first)));
            }
        }
    }

    private @Nullable Rule ruleOf(String owner) {
        return rules.get(rules.containsKey(owner) ? owner : groups.getOrDefault(owner, owner));
    }

    /** A name that both a machine and a stage have means the machine. */
    private Stage withSetups(Stage stage, Set<String> machineNames) {
        Rule shared = machineNames.contains(stage.name()) ? null : rules.get(stage.name());
        var machines = new ArrayList<Machine>();
        for (Machine machine : stage.machines()) {
            Rule own = ruleOf(machine.name());
            machines.add(own == null ? machine : machine.withSetup(own.setup()));
            Rule rule = own == null ? shared : own;
            if (rule != null && !rule.isPlain) {
                byMachine.put(machine.name(), rule.times);
            }
            if (own != null && shared != null && shared.hasStandard() && !own.hasStandard()) {
                sheet.remarks()
                        .assume(
                                "replaced",
                                own.first,
                                Table.ABSENT,
                                () -> "The rows of " + Wording.quote(machine.name()) + " replace those of its stage, "
                                        + Wording.quote(stage.name())
                                        + ", so its other changeovers take no time. Give it a standard row too, with From and To empty.");
            }
        }
        return new Stage(stage.name(), machines, shared == null ? null : shared.setup());
    }
}
