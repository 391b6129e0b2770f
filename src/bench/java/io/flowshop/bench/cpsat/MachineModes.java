package io.flowshop.bench.cpsat;

import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A machine, its setup times, and the modes that take time on it. */
final class MachineModes {
    final Machine machine;
    final Stage stage;
    final int stageNumber;
    final @Nullable Setup setup;
    final List<Mode> modes = new ArrayList<>();

    /** Those that only join the load of another. */
    final List<Mode> followers = new ArrayList<>();

    /** What its loads may demand: the highest of each, over any of its options. */
    final Set<Map<String, Long>> loadDemands = new LinkedHashSet<>();

    /** All that it may be set up for, null included. */
    final Set<@Nullable String> families = new HashSet<>();

    private final Map<List<String>, Long> pairs = new HashMap<>();

    MachineModes(Machine machine, Stage stage, int stageNumber) {
        this.machine = machine;
        this.stage = stage;
        this.stageNumber = stageNumber;
        setup = machine.setup() != null ? machine.setup() : stage.setup();
        families.add(machine.initialFamily());
        for (Changeover pair : setup == null ? List.<Changeover>of() : setup.pairs()) {
            pairs.putIfAbsent(List.of(pair.from(), pair.to()), pair.duration());
        }
    }

    static @Nullable String family(Job job, Option option) {
        return option.family() != null ? option.family() : job.family();
    }

    long setupBetween(@Nullable String before, @Nullable String after) {
        if (setup == null) {
            return 0;
        } else if (before == null || after == null) {
            return setup.standard();
        }
        return pairs.getOrDefault(List.of(before, after), before.equals(after) ? setup.sameFamily() : setup.standard());
    }

    void offer(Job job, Option option) {
        families.add(family(job, option));
        if (takesLoad(option)) {
            List.copyOf(loadDemands).forEach(other -> loadDemands.add(highest(other, option.demands())));
            loadDemands.add(highest(option.demands(), Map.of()));
        }
    }

    boolean takesLoad(Option option) {
        return machine.loadCapacity() != null && option.duration() > 0;
    }

    static Map<String, Long> highest(Map<String, Long> one, Map<String, Long> other) {
        var highest = new HashMap<>(one);
        other.forEach((name, units) -> highest.merge(name, units, Math::max));
        highest.values().removeIf(units -> units == 0);
        return highest;
    }

    /** The setups that its family could call for, before new work on this option. */
    SortedSet<Long> possibleSetups(Job job, Option option) {
        var setups = new TreeSet<Long>();
        families.forEach(before -> setups.add(option.duration() == 0 ? 0 : setupBetween(before, family(job, option))));
        return setups;
    }

    Map<String, Long> setupDemands(Map<String, Long> ofRun, List<Resource> tools) {
        var demands = new HashMap<>(setup == null || setup.demands() == null ? ofRun : setup.demands());
        tools.forEach(tool -> demands.put(tool.name(), 1L));
        return demands;
    }

    boolean setsUpAhead() {
        return setup != null && setup.ahead();
    }
}
