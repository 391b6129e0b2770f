package io.flowshop.analysis;

import io.flowshop.analysis.PlanInForce.PlannedRoute;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The plan in force as a schedule, which may not be feasible. Setups, pauses and ends follow from its machines and starts. */
public final class PlanAsGiven {
    /** Its option is null on a machine that it cannot run on. */
    private record Entry(
            Job job,
            PlannedOperation at,
            @Nullable Option option,
            @Nullable FixedOperation fixed,
            boolean isRunning) {}

    private final Plant plant;
    private final Map<String, @Nullable String> families = new HashMap<>();

    private PlanAsGiven(Plant plant) {
        this.plant = plant;
        plant.stations()
                .forEach((name, station) -> families.put(name, plant.floor().family(station)));
    }

    /** By start. Done work is left out, running work goes on whatever was planned, and fixed work need not be listed. */
    public static List<Operation> operations(Plant plant) {
        var entries = new ArrayList<Entry>();
        for (PlannedRoute route : new PlanInForce(plant).routes()) {
            addEntries(plant, route, entries);
        }
        entries.sort(Comparator.comparingLong((Entry entry) -> entry.at().start())
                .thenComparing(entry -> !entry.isRunning()));
        return entries.stream().map(new PlanAsGiven(plant)::run).toList();
    }

    private static void addEntries(Plant plant, PlannedRoute planned, List<Entry> entries) {
        Floor floor = plant.floor();
        Route route = planned.route();
        @Nullable FixedOperation[] fixedWork = route.fixedWork();
        for (int index = 0; index < route.size(); index++) {
            PlannedOperation at = planned.entries().get(index);
            FixedOperation fixed = fixedWork[index];
            boolean isRunning = floor.isRunning(route.job(), index);
            if (isRunning) {
                Option rest = floor.options(route, index).get(0);
                at = new PlannedOperation(rest.machine(), plant.shop().now(), rest.step(), null, null);
            } else if (at == null && fixed != null) {
                at = new PlannedOperation(fixed.machine(), fixed.start(), fixed.step(), null, null);
            }
            if (at != null && !floor.isDone(route.job(), index)) {
                entries.add(new Entry(route.job(), at, floor.option(route, index, at.machine()), fixed, isRunning));
            }
        }
    }

    private Operation run(Entry entry) {
        PlannedOperation at = entry.at();
        Option option = entry.option();
        if (option == null) {
            return new Operation(
                    entry.job().id(),
                    "",
                    at.machine(),
                    at.start(),
                    at.start(),
                    0,
                    Map.of(),
                    at.step(),
                    List.of(),
                    null,
                    null);
        }
        Station station = plant.station(at.machine());
        long setup = 0;
        if (option.duration() > 0) {
            String family = SetupRule.family(entry.job(), option);
            long needed = station.setups().between(families.put(at.machine(), family), family);
            setup = entry.isRunning()
                    ? 0
                    : entry.fixed() == null ? needed : entry.fixed().setup();
        }
        Work work = entry.isRunning() ? plant.rest(option) : plant.work(station, option, at.start(), setup);
        return new Operation(
                entry.job().id(),
                station.stage().name(),
                at.machine(),
                at.start(),
                work.end(),
                setup,
                option.demands(),
                at.step(),
                work.pauses(),
                null,
                null);
    }
}
