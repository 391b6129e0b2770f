package io.flowshop.solver.problem.flat;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.plant.NameTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers for a shop's machines, resources and families, in request order. */
public final class Numbering {
    public final List<Machine> machines = new ArrayList<>();

    /** For each machine. */
    public final List<Stage> stages = new ArrayList<>();

    private final NameTable<Integer> machineNumbers = new NameTable<>();
    private final NameTable<Integer> resourceNumbers = new NameTable<>();
    private final Map<String, Integer> familyNumbers = new HashMap<>();
    private final List<Integer> stageNumbers = new ArrayList<>();
    private final Set<String> tools = new HashSet<>();

    public Numbering(Shop shop) {
        for (int stage = 0; stage < shop.stages().size(); stage++) {
            for (Machine machine : shop.stages().get(stage).machines()) {
                stageNumbers.add(stage);
                machineNumbers.putIfAbsent(machine.name(), machines.size());
                machines.add(machine);
                stages.add(shop.stages().get(stage));
                family(machine.initialFamily());
            }
        }
        for (Resource resource : shop.resources()) {
            resourceNumbers.putIfAbsent(resource.name(), resourceNumbers.size());
            if (resource.mounting() != null) {
                tools.add(resource.name());
            }
        }
    }

    public int machine(String name) {
        return Objects.requireNonNull(machineNumbers.get(name));
    }

    /** Null if the shop has no such machine. */
    public @Nullable Integer findMachine(@Nullable String name) {
        return name == null ? null : machineNumbers.get(name);
    }

    /** Where something stands on a job's route: at its step, or else at its machine's stage. Null if it has no such place. */
    public @Nullable Integer place(Job job, @Nullable String machine, @Nullable Integer step) {
        if (job.hasSteps()) {
            return step;
        }
        Integer number = findMachine(machine);
        return step != null || number == null ? null : stageNumbers.get(number);
    }

    public int stageOf(int machine) {
        return stageNumbers.get(machine);
    }

    public int resource(String name) {
        return Objects.requireNonNull(resourceNumbers.get(name));
    }

    /** Those of its demands that must be mounted. */
    public List<String> tools(Option option) {
        return tools.isEmpty()
                ? List.of()
                : option.demands().keySet().stream()
                        .filter(name -> tools.contains(name) && option.demands().getOrDefault(name, 0L) > 0)
                        .toList();
    }

    /** Gives a family the next number when it is first met. */
    public int family(@Nullable String name) {
        return name == null
                ? SetupTimes.NO_FAMILY
                : familyNumbers.computeIfAbsent(name, unused -> familyNumbers.size() + 1);
    }

    public int family(Job job, Option option) {
        return family(option.family() == null ? job.family() : option.family());
    }

    /** The machine's own, or else its stage's. */
    public @Nullable Setup setup(int machine) {
        Setup own = machines.get(machine).setup();
        return own == null ? stages.get(machine).setup() : own;
    }

    /** For each machine. Call it once all families have been met. */
    public @Nullable SetupTimes[] setups() {
        // Hashing a rule reads all of its pairs, so a stage's is hashed only once.
        var known = new IdentityHashMap<Setup, SetupTimes>();
        var equal = new HashMap<Setup, SetupTimes>();
        var setups = new SetupTimes[machines.size()];
        for (int machine = 0; machine < setups.length; machine++) {
            Setup setup = setup(machine);
            if (setup != null) {
                setups[machine] = known.computeIfAbsent(
                        setup, rule -> equal.computeIfAbsent(rule, unused -> new SetupTimes(rule, familyNumbers)));
            }
        }
        return setups;
    }
}
