package io.flowshop.tables.workbook;

import static io.flowshop.tables.context.ChangeoverRules.ANY;
import static io.flowshop.tables.context.ChangeoverRules.FAMILY;
import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Setup;
import io.flowshop.model.Stage;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.Teams;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Changeovers. The rows of one machine or stage make one setup, with one crew. */
final class ChangeoverSheet {
    private record Change(String attribute, String from, String to) {
        boolean isStandard() {
            return from.equals(ANY) && to.equals(ANY);
        }

        /** Whether a request can hold it as it is. */
        boolean isPlain() {
            return attribute.equals(FAMILY) && from.equals(ANY) == to.equals(ANY);
        }
    }

    /** What the rows of one machine or stage have said so far. */
    private static final class Rule {
        private final TableCell first;
        private final Map<Change, Row> rows = new LinkedHashMap<>();
        private final ChangeoverRules.Rule times;
        private boolean isPlain = true;
        private boolean hasStandard;
        private @Nullable Map<String, Long> crew;
        private @Nullable Boolean ahead;

        Rule(TableCell first) {
            this.first = first;
            times = new ChangeoverRules.Rule(new LinkedHashMap<>(), first.place());
        }
    }

    private final PlantDraft plant;
    private final SheetRows sheet;
    private final @Nullable ProductSheet products;
    private final Vocabulary owners;
    private final Teams crews;
    private final Map<String, Rule> rules = new HashMap<>();
    private final Map<String, ChangeoverRules.Rule> byMachine = new LinkedHashMap<>();

    /** By attribute, the first row that names each value. */
    private final Map<String, Map<String, TableCell>> values = new LinkedHashMap<>();

    /** By the name of a machine or of like machines, the name that these share. */
    private final Map<String, String> groups = new LinkedHashMap<>();

    ChangeoverSheet(Table table, @Nullable ProductSheet products, PlantDraft plant) throws TableException {
        this.plant = plant;
        this.products = products;
        sheet = new SheetRows(UnitColumns.applied(table), plant, Heading.MACHINE, Heading.DURATION);
        sheet.mayHave(Heading.FROM, Heading.TO, Heading.CREW, Heading.AHEAD);
        sheet.takeIfReadable(Heading.ATTRIBUTE, this::attribute);
        crews = new Teams(plant.shop());
        StageDraft.machines(plant.shop()).forEach(machine -> groups.put(machine.name(), machine.name()));
        plant.fleet().groups().forEach((group, machines) -> {
            groups.putIfAbsent(group, group);
            machines.forEach(machine -> groups.put(machine, group));
        });
        owners = Vocabulary.of(groups.keySet().stream());
        plant.shop().stages().forEach(stage -> owners.add(stage.name()));
    }

    /** Gives the plant its setups, and returns the rules for the pairs that depend on its orders. */
    ChangeoverRules read() throws TableException {
        for (Row row : sheet.rows()) {
            read(row);
        }
        var stages = new ArrayList<Stage>();
        plant.shop().stages().forEach(stage -> stages.add(withSetups(stage, "stages[" + stages.size() + "]")));
        plant.set(plant.shop().withStages(stages));
        var all = new ChangeoverRules(byMachine, products());
        plant.changeMachines(machine -> setUp(machine, all));
        sheet.finish();
        return all;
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
        String attribute = sheet.optional(row, Heading.ATTRIBUTE, this::attribute, FAMILY);
        String from = value(sheet.at(row, Heading.FROM), attribute);
        String to = value(sheet.at(row, Heading.TO), attribute);
        Long length = sheet.required(row, Heading.DURATION, plant::length);
        var change = new Change(attribute, from == null ? ANY : from, to == null ? ANY : to);
        if ((from == null || to == null) && !change.isStandard()) {
            String remedy = "Fill in both From and To, with * for any, or neither for the standard time.";
            sheet.at(row, from == null ? Heading.FROM : Heading.TO).error("The row names only one family. " + remedy);
        } else if (listed != null && length != null) {
            for (String owner : listed) {
                Rule rule = rules.computeIfAbsent(owner, unused -> new Rule(sheet.at(row, Column.ABSENT)));
                add(rule, row, change, length);
            }
        }
    }

    private void add(Rule rule, Row row, Change change, long length) throws TableException {
        rule.crew = agreed(rule.crew, row, Heading.CREW, cell -> crews.one(cell.name(), Heading.CREW));
        rule.ahead = agreed(rule.ahead, row, Heading.AHEAD, Cell::yes);
        Row earlier = rule.rows.putIfAbsent(change, row);
        if (earlier != null) {
            sheet.at(row, Column.ABSENT).error("Row " + earlier.number() + " has this changeover already. Keep one.");
        }
        rule.times.from(change.attribute, change.from).put(change.to, length);
        rule.isPlain &= change.isPlain();
        rule.hasStandard |= change.isStandard();
    }

    private <T> @Nullable T agreed(@Nullable T known, Row row, Heading heading, TableCell.Reading<T> reading)
            throws TableException {
        T value = sheet.optional(row, heading, reading);
        if (known != null && value != null && !known.equals(value)) {
            TableCell cell = sheet.at(row, heading);
            cell.error(
                    cell.quoted()
                            + " differs from a row above, but holds for all changeovers of a machine or stage. Make them agree, or fill in only one.");
        }
        return known != null ? known : value;
    }

    /** Null for an empty cell. Of an attribute, "none" is a value like any other. */
    private @Nullable String value(TableCell cell, String attribute) throws TableException {
        if (cell.text().matches("(?i)\\*|any|all")) {
            return ANY;
        }
        if (attribute.equals(FAMILY)) {
            return cell.saysNone() ? null : cell.optional(plant::family);
        }
        Map<String, TableCell> named = values.computeIfAbsent(attribute, unused -> new LinkedHashMap<>());
        String value = cell.text().equals("-") ? null : cell.optional(plant::attributeValue);
        if (value != null) {
            named.putIfAbsent(value, cell.wholeRow());
        }
        return value;
    }

    /** A name that both a machine and a stage have means the machine. */
    private Stage withSetups(Stage stage, String path) {
        Rule shared = groups.containsKey(stage.name()) ? null : rules.get(stage.name());
        var machines = new ArrayList<Machine>();
        for (Machine machine : stage.machines()) {
            Rule own = rules.getOrDefault(machine.name(), rules.get(groups.get(machine.name())));
            machines.add(machine.withSetup(setup(own, path + ".machines[" + machines.size() + "].setup")));
            Rule rule = own == null ? shared : own;
            if (rule != null && !rule.isPlain) {
                byMachine.put(machine.name(), rule.times);
            }
            if (own != null && shared != null && shared.hasStandard && !own.hasStandard) {
                own.first.assume(
                        "replaced",
                        "The rows of " + quote(machine.name()) + " replace those of its stage, " + quote(stage.name())
                                + ", so its other changeovers take no time. Give it a standard row too, with From and To empty.");
            }
        }
        return new Stage(stage.name(), machines, setup(shared, path + ".setup"));
    }

    private @Nullable Setup setup(@Nullable Rule rule, String path) {
        if (rule == null) {
            return null;
        }
        plant.place(path, rule.first.place());
        var pairs = new ArrayList<Changeover>();
        rule.rows.forEach((change, row) -> {
            if (rule.isPlain && !change.isStandard()) {
                plant.place(path + ".pairs[" + pairs.size() + "]", sheet.table().place(row));
                long length = rule.times.from(FAMILY, change.from).getOrDefault(change.to, 0L);
                pairs.add(new Changeover(change.from, change.to, length));
            }
        });
        return new Setup(rule.times.standard(), 0, pairs, rule.crew, Boolean.TRUE.equals(rule.ahead));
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
            var known = new TreeSet<String>();
            all.values().forEach(product -> known.add(product.getOrDefault(attribute, "")));
            named.keySet().removeAll(known);
            named.entrySet().stream().findFirst().ifPresent(first -> {
                String message = "No product has " + Wording.quoteSome(named.keySet()) + " under " + quote(attribute)
                        + ", so such rows never apply." + Wording.didYouMean(first.getKey(), known);
                first.getValue().assume("value " + attribute, message);
            });
        });
        return all;
    }

    /** Where changeovers go by attribute, a machine is set up for a product. */
    private Machine setUp(Machine machine, ChangeoverRules all) {
        String typed = machine.initialFamily();
        if (typed != null && all.lacks(machine.name(), typed)) {
            String message = quote(machine.name()) + " is set up for " + quote(typed)
                    + ", which the sheet Products lacks. Its changeovers go by attribute, so name a product.";
            plant.assume(sheet.table().source(), message);
        }
        return typed == null ? machine : machine.withInitialFamily(all.family(machine.name(), typed, typed));
    }
}
