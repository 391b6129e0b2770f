package io.flowshop.tables.workbook;

import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Stage;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Changeovers. The rows of one machine or stage make one setup, with one crew. */
final class ChangeoverSheet {
    /** What the rows of one machine or stage have said so far. */
    private static final class Rule {
        private final Row first;
        private final Map<List<String>, Row> rows = new HashMap<>();
        private final List<Changeover> pairs = new ArrayList<>();
        private @Nullable Long standard;
        private @Nullable Map<String, Long> crew;
        private @Nullable Boolean ahead;

        Rule(Row first) {
            this.first = first;
        }

        Setup setup() {
            return new Setup(Objects.requireNonNullElse(standard, 0L), 0, pairs, crew, Boolean.TRUE.equals(ahead));
        }
    }

    private static final Pattern COUNT_FIRST = Pattern.compile("(?<count>\\d{1,9}) (?:[x\\u00d7] )?(?<crew>.+)");
    private static final Pattern COUNT_LAST = Pattern.compile("(?<crew>.+?) ?[:=] ?(?<count>\\d{1,9})");

    private final PlantDraft plant;
    private final SheetRows sheet;
    private final Vocabulary owners = new Vocabulary();
    private final Vocabulary crews;
    private final Map<String, Rule> rules = new HashMap<>();

    /** By machine, the name that it shares with its like. */
    private final Map<String, String> groups = new HashMap<>();

    private ChangeoverSheet(Table table, PlantDraft plant) throws TableException {
        this.plant = plant;
        sheet = new SheetRows(
                table,
                List.of(Heading.MACHINE, Heading.DURATION),
                List.of(Heading.FROM, Heading.TO, Heading.CREW, Heading.AHEAD));
        crews = Vocabulary.of(plant.shop().resources().stream().map(Resource::name));
        plant.shop().stages().forEach(stage -> stage.machines().forEach(machine -> owners.add(machine.name())));
        plant.fleet().groups().forEach((group, machines) -> {
            owners.add(group);
            machines.forEach(machine -> groups.put(machine, group));
        });
    }

    static void read(Table table, PlantDraft plant) throws TableException {
        var changeovers = new ChangeoverSheet(UnitColumns.applied(table), plant);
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
        plant.warn(changeovers.sheet.finish());
    }

    private void read(Row row) throws TableException {
        List<String> listed = sheet.required(
                row,
                Heading.MACHINE,
                cell -> owners.requireEach(cell.name(), "a machine or a stage", "to the sheet Machines"));
        String from = family(row, Heading.FROM);
        String to = family(row, Heading.TO);
        Long length = sheet.required(
                row,
                Heading.DURATION,
                sheet.length(Heading.DURATION, plant.shop().timeUnit()));
        if (listed != null && length != null) {
            for (String owner : listed) {
                add(rules.computeIfAbsent(owner, unused -> new Rule(row)), row, from, to, length);
            }
        }
    }

    private void add(Rule rule, Row row, @Nullable String from, @Nullable String to, long length)
            throws TableException {
        rule.crew = agreed(rule.crew, row, Heading.CREW, this::crew);
        rule.ahead = agreed(rule.ahead, row, Heading.AHEAD, Cell::yes);
        Row earlier = rule.rows.putIfAbsent(Arrays.asList(from, to), row);
        if ((from == null) != (to == null)) {
            sheet.error(
                    row,
                    from == null ? Heading.FROM : Heading.TO,
                    "The row names only one family. Fill in both From and To, or neither for the standard time.");
        } else if (earlier != null) {
            sheet.remarks()
                    .error(row, Table.ABSENT, "Row " + earlier.number() + " has this changeover already. Keep one.");
        } else if (from == null || to == null) {
            rule.standard = length;
        } else {
            rule.pairs.add(new Changeover(from, to, length));
        }
    }

    /** Null where the cell stands for any family. */
    private @Nullable String family(Row row, Heading heading) throws TableException {
        boolean any = row.cell(sheet.column(heading)).text().matches("(?i)\\*|any|all");
        return any ? null : sheet.optional(row, heading, plant::family);
    }

    private <T> @Nullable T agreed(@Nullable T known, Row row, Heading heading, Remarks.Reading<T> reading)
            throws TableException {
        T value = sheet.optional(row, heading, reading);
        if (known != null && value != null && !known.equals(value)) {
            sheet.error(
                    row,
                    heading,
                    Wording.quote(row.cell(sheet.column(heading)).text())
                            + " differs from a row above, but holds for all changeovers of a machine or stage. Make them agree, or fill in only one.");
        }
        return known != null ? known : value;
    }

    /** Reads {@code Setters}, {@code 2 Setters} or {@code Setters: 2, Crane}. */
    private Map<String, Long> crew(Cell cell) throws BadValue {
        var demands = new HashMap<String, Long>();
        for (String part : crews.split(cell.name())) {
            Matcher parts = COUNT_FIRST.matcher(part);
            boolean counted = crews.find(part) == null
                    && (parts.matches() || parts.usePattern(COUNT_LAST).matches());
            demands.merge(
                    crews.require(counted ? parts.group("crew") : part, "a crew", "to the sheet Crews"),
                    counted ? Long.parseLong(parts.group("count")) : 1,
                    Long::sum);
        }
        return demands;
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
            for (int pair = 0; pair < rule.pairs.size(); pair++) {
                Changeover each = rule.pairs.get(pair);
                plant.place(
                        path + ".pairs[" + pair + "]",
                        sheet.table().place(rule.rows.getOrDefault(List.of(each.from(), each.to()), rule.first)));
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
            if (own != null && shared != null && shared.standard != null && own.standard == null) {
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
