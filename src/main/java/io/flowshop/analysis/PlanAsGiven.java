package io.flowshop.analysis;

import io.flowshop.analysis.PlanInForce.PlannedRoute;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Transfer;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.Comparator;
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
    private final Batches loads;
    private final SetupsInTurn setups;

    private PlanAsGiven(Plant plant, List<Entry> entries) {
        this.plant = plant;
        setups = new SetupsInTurn(plant, plant.floor()::family, plant.floor()::placeOf);
        loads = new Batches(plant);
        for (Entry entry : entries) {
            if (entry.option() != null) {
                loads.add(entry.option(), entry.at().start());
            }
        }
    }

    /** By start. Done work is left out, running work goes on whatever was planned, and fixed work need not be listed. */
    public static List<Operation> operations(Plant plant) {
        var entries = new ArrayList<Entry>();
        for (PlannedRoute route : new PlanInForce(plant).routes()) {
            addEntries(plant, route, entries);
        }
        entries.sort(Comparator.comparingLong((Entry entry) -> entry.at().start())
                .thenComparing(entry -> !entry.isRunning()));
        return Transfer.withLeaves(
                plant,
                entries.stream().map(new PlanAsGiven(plant, entries)::run).toList());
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
                // A plan that names no variant means the machine's first.
                String variant = at.variant() != null
                        ? at.variant()
                        : route.closestOption(index, at.machine(), null).variant();
                entries.add(new Entry(
                        route.job(), at, floor.option(route, index, at.machine(), variant), fixed, isRunning));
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
                    at.variant(),
                    null);
        }
        Station station = plant.station(at.machine());
        Option load = loads.of(option, at.start());
        long setup = 0;
        if (option.duration() > 0) {
            long needed = setups.next(entry.job(), option, load, at.start());
            setup = entry.isRunning()
                    ? 0
                    : entry.fixed() == null ? needed : entry.fixed().setup();
        }
        Work work = entry.isRunning() ? plant.rest(load) : plant.work(station, load, at.start(), setup);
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
                option.variant(),
                null);
    }
}
