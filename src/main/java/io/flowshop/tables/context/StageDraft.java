package io.flowshop.tables.context;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Machine;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stages and machines that a table's rows refer to: the plant's if it has any, or else as they first appear. */
public final class StageDraft {
    private record Place(String stage, int stageNumber, String source) {}

    private final List<Stage> given;
    private final Vocabulary stageNames = new Vocabulary();
    private final Vocabulary machineNames = new Vocabulary();
    private final Vocabulary machinesAndStages = new Vocabulary();
    private final Map<String, Integer> stageNumbers = new LinkedHashMap<>();
    private final Map<String, List<String>> machinesByStage = new HashMap<>();
    private final Map<String, Place> places = new LinkedHashMap<>();

    private final Map<String, List<String>> groups;
    private final Vocabulary groupNames;

    public StageDraft(List<Stage> given, Fleet fleet) {
        this.given = given;
        groups = fleet.groups();
        groupNames = Vocabulary.of(groups.keySet().stream());
        for (Stage stage : given) {
            stageNames.add(stage.name());
            machinesByStage.put(
                    stage.name(), stage.machines().stream().map(Machine::name).toList());
            stage.machines().forEach(machine -> add(machine.name(), stage.name(), "the shop"));
        }
        Stream.of(machines(), groupNames.names(), stageNames.names())
                .flatMap(List::stream)
                .forEach(machinesAndStages::add);
    }

    public static Stream<Machine> machines(Shop shop) {
        return shop.stages().stream().flatMap(stage -> stage.machines().stream());
    }

    public static Stream<Setup> setups(Shop shop) {
        return shop.stages().stream()
                .flatMap(stage -> Stream.concat(
                        Stream.of(stage.setup()), stage.machines().stream().map(Machine::setup)))
                .filter(Objects::nonNull);
    }

    public static Set<String> setupCrews(Shop shop) {
        return setups(shop)
                .flatMap(setup -> Objects.requireNonNullElse(setup.demands(), Map.<String, Long>of()).keySet().stream())
                .collect(Collectors.toSet());
    }

    public boolean areGiven() {
        return !given.isEmpty();
    }

    public boolean knows(String machine) {
        return machineNames.has(machine);
    }

    /** Whether it is the name of a machine, of like machines or of a stage. */
    public boolean knowsAny(String name) {
        return knows(name) || machinesAndStages.has(name);
    }

    /** The like machines that a name stands for; none if it is not that of a row with a count. */
    public List<String> group(String typed) {
        String name = groupNames.find(typed);
        return name == null ? List.of() : groups.getOrDefault(name, List.of());
    }

    /** How closely a cell names its machines: 2 one by one, 1 as like machines, and 0 by a stage. */
    public int precision(String typed) {
        return machinesAndStages.split(typed).stream()
                .mapToInt(name -> knows(name) ? 2 : group(name).isEmpty() ? 0 : 1)
                .min()
                .orElse(0);
    }

    public List<String> machines() {
        return machineNames.names();
    }

    public boolean knowsStage(String stage) {
        return stageNames.has(stage);
    }

    /** The machines that a name stands for: itself, or each of a group's or a stage's. Without a plant, a new name is a stage with one machine. */
    public List<String> machinesOf(String typed, Row row) throws BadValue {
        if (knows(typed) || !areGiven()) {
            return List.of(machine(typed, knows(typed) ? null : stage(typed), row));
        }
        if (!group(typed).isEmpty()) {
            return group(typed);
        }
        return knowsStage(typed) ? machinesAt(typed, row) : List.of(machine(typed, null, row));
    }

    /** The same for a cell of a plant's workbook, which may list several machines or stages. */
    public List<String> machinesListed(String typed, Row row) throws BadValue {
        if (!areGiven()) {
            return machinesOf(typed, row);
        }
        var machines = new LinkedHashSet<String>();
        for (String name : machinesAndStages.requireEach(typed, "a machine or a stage", "to the sheet Machines")) {
            machines.addAll(machinesOf(name, row));
        }
        return List.copyOf(machines);
    }

    public List<String> machinesAt(String typedStage, Row row) throws BadValue {
        String stage = stage(typedStage);
        return areGiven() ? machinesOfStage(stage) : List.of(machine(stage, stage, row));
    }

    /** Without a plant, a stage has one machine of the same name. */
    public List<String> machinesOfStage(String stage) {
        return machinesByStage.getOrDefault(stageNames.find(stage), List.of(stage));
    }

    /** The stage's one spelling. */
    public String stage(String typed) throws BadValue {
        return areGiven() ? stageNames.require(typed, "a stage of the shop", "to the shop") : stageNames.learn(typed);
    }

    /**
     * The machine's one spelling.
     *
     * @param stage null if the row does not say
     */
    public String machine(String typed, @Nullable String stage, Row row) throws BadValue {
        String machine = areGiven()
                ? machineNames.require(typed, "a machine of the shop", "to the shop")
                : machineNames.learn(typed);
        Place place = places.get(machine);
        if (place == null && stage != null) {
            add(machine, stage, "row " + row.number());
        } else if (place != null && stage != null && !place.stage().equals(stage)) {
            throw new BadValue("puts machine " + quote(machine) + " at stage " + quote(stage) + ", but "
                    + place.source() + " has it at " + quote(place.stage())
                    + ". Correct the stage, or give the two machines different names.");
        }
        return machine;
    }

    /** The place of a machine's stage in the flow; 0 for a machine whose row was in error. */
    public int stageNumberOf(String machine) {
        Place place = places.get(machine);
        return place == null ? 0 : place.stageNumber();
    }

    public List<Stage> finish() {
        if (areGiven()) {
            return given;
        }
        var machines = new LinkedHashMap<String, List<Machine>>();
        places.forEach((machine, place) -> machines.computeIfAbsent(place.stage(), unused -> new ArrayList<>())
                .add(Machine.named(machine)));
        return machines.entrySet().stream()
                .map(stage -> new Stage(stage.getKey(), stage.getValue(), null))
                .toList();
    }

    private void add(String machine, String stage, String source) {
        machineNames.add(machine);
        int number = stageNumbers.computeIfAbsent(stage, unused -> stageNumbers.size());
        places.put(machine, new Place(stage, number, source));
    }
}
