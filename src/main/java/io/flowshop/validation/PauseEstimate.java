package io.flowshop.validation;

import static java.util.Objects.requireNonNull;

import io.flowshop.model.Option;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.OrdinaryWeek;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often the open work of a valid shop pauses, judged before there is a schedule. A result lists every pause. */
final class PauseEstimate {
    private final Plant plant;
    private final Map<@Nullable String, Long> longestOpenings = new HashMap<>();

    /** By resource, in order. */
    private final Map<String, long[]> withdrawalStarts = new HashMap<>();

    PauseEstimate(Plant plant) {
        this.plant = plant;
    }

    /**
     * Each operation counts by the option that pauses least: after each of its machine's longest ordinary openings, or at each
     * withdrawal that it would meet if it began at its job's release.
     */
    long total() {
        long pauses = 0;
        for (Route route : plant.routes()) {
            long start = Math.max(plant.now(), route.job().release());
            for (int index = route.fixedCount(); index < route.size(); index++) {
                List<Option> options = plant.floor().options(route, index);
                pauses += options.stream()
                        .mapToLong(option -> pauses(option, start))
                        .min()
                        .orElse(0);
            }
        }
        return pauses;
    }

    private long pauses(Option option, long start) {
        Station station = plant.station(option.machine());
        if (!station.isPausable() || option.duration() == 0) {
            return 0;
        }
        long most = station.machine().calendar() == null ? 0 : (option.duration() - 1) / longestOpening(station);
        for (var demand : option.demands().entrySet()) {
            if (demand.getValue() > 0) {
                long[] starts = withdrawalStarts.computeIfAbsent(demand.getKey(), this::withdrawalStarts);
                most = Math.max(most, before(starts, start + option.duration()) - before(starts, start));
            }
        }
        return most;
    }

    private long longestOpening(Station station) {
        OrdinaryWeek week = requireNonNull(plant.ordinaryWeek());
        return longestOpenings.computeIfAbsent(
                station.machine().calendar(), unused -> Math.max(1, week.longestOpening(station, Map.of())));
    }

    private long[] withdrawalStarts(String resource) {
        return plant.resource(resource).unavailable().stream()
                .mapToLong(Withdrawal::start)
                .sorted()
                .distinct()
                .toArray();
    }

    private static int before(long[] times, long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }
}
