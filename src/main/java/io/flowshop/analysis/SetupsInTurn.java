package io.flowshop.analysis;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Option;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the setups of a plan's operations, which it is given by start. The first of a load settles that of all. */
final class SetupsInTurn {
    private record Last(long start, long setup, @Nullable String family) {}

    private final Plant plant;
    private final boolean fromNow;
    private final Map<String, Last> lasts = new HashMap<>();
    private final Map<String, String> toolPlaces = new HashMap<>();

    /** From now, machines and tools are as done work has left them. Otherwise they are as at time 0. */
    SetupsInTurn(Plant plant, boolean fromNow) {
        this.plant = plant;
        this.fromNow = fromNow;
    }

    /** Takes the operation's own option, which has a duration, and that of its whole load. Fixed work has the setup that it names. */
    long next(Route route, int index, Option option, Option load, long start) {
        Station station = plant.station(option.machine());
        Last last = lasts.get(station.name());
        if (last == null || last.start() != start || !station.takesLoads()) {
            SetupRule rule = station.setups();
            String initial =
                    fromNow ? plant.floor().family(station) : station.machine().initialFamily();
            String family = SetupRule.family(route.job(), option);
            long change = rule.between(last == null ? initial : last.family(), family);
            last = new Last(
                    start, Math.max(change, rule.mounting(load.demands(), tool -> isElsewhere(tool, station))), family);
            lasts.put(station.name(), last);
            rule.tools(load.demands()).forEach(tool -> toolPlaces.put(tool, station.name()));
        }
        FixedOperation fixed = route.fixed(index);
        return fixed == null ? last.setup() : fixed.setup();
    }

    private boolean isElsewhere(String tool, Station station) {
        String place = toolPlaces.getOrDefault(tool, fromNow ? plant.floor().placeOf(tool) : null);
        return place != null && !place.equals(station.name());
    }
}
