package io.flowshop.analysis;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.plant.Plant;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the setups of a plan's operations, which it is given by start. The first of a load settles that of all. */
final class SetupsInTurn {
    private record Last(long start, long setup, @Nullable String family) {}

    private final Plant plant;
    private final Function<Station, @Nullable String> initialFamily;
    private final Map<String, Last> lasts = new HashMap<>();
    private final Map<String, @Nullable String> toolPlaces = new HashMap<>();

    SetupsInTurn(
            Plant plant,
            Function<Station, @Nullable String> initialFamily,
            Function<String, @Nullable String> initialPlace) {
        this.plant = plant;
        this.initialFamily = initialFamily;
        plant.resources().keySet().forEach(name -> toolPlaces.put(name, initialPlace.apply(name)));
    }

    /** Takes the operation's own option, which has a duration, and that of its whole load. */
    long next(Job job, Option option, Option load, long start) {
        String machine = option.machine();
        Station station = plant.station(machine);
        SetupRule rule = station.setups();
        String family = SetupRule.family(job, option);
        Last last = lasts.get(machine);
        if (last != null && last.start() == start && station.takesLoads()) {
            return last.setup();
        }
        long setup = Math.max(
                rule.between(last == null ? initialFamily.apply(station) : last.family(), family),
                rule.mounting(
                        load.demands(),
                        tool -> !machine.equals(Objects.requireNonNullElse(toolPlaces.get(tool), machine))));
        rule.tools(load.demands()).forEach(tool -> toolPlaces.put(tool, machine));
        lasts.put(machine, new Last(start, setup, family));
        return setup;
    }
}
