package io.flowshop.analysis;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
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
            Route route,
            int index,
            PlannedOperation at,
            @Nullable Option option,
            boolean isRunning) {}

    private final Plant plant;
    private final Batches loads;
    private final SetupsInTurn setups;
    private final List<Entry> entries = new ArrayList<>();

    private PlanAsGiven(Plant plant) {
        this.plant = plant;
        loads = new Batches(plant);
        setups = new SetupsInTurn(plant, /* fromNow= */ true);
    }

    /** By start. Done work is left out, running work goes on whatever was planned, and fixed work need not be listed. */
    public static List<Operation> operations(Plant plant) {
        var plan = new PlanAsGiven(plant);
        plant.routes().forEach(plan::read);
        plan.entries.sort(Comparator.comparingLong((Entry entry) -> entry.at().start())
                .thenComparing(entry -> !entry.isRunning()));
        return Transfer.withLeaves(plant, plan.entries.stream().map(plan::run).toList());
    }

    private void read(Route route) {
        Floor floor = plant.floor();
        for (int index = 0; index < route.size(); index++) {
            PlannedOperation at = PlanInForce.entry(route, index);
            boolean isRunning = floor.isRunning(route.job(), index);
            if (isRunning) {
                Option rest = floor.options(route, index).get(0);
                at = new PlannedOperation(rest.machine(), plant.now(), rest.step(), null, null);
            }
            if (at != null && !floor.isDone(route.job(), index)) {
                // A plan that names no variant means the machine's first.
                String first = route.closestOption(index, at.machine(), null).variant();
                Option option = floor.option(route, index, at.machine(), at.variant() == null ? first : at.variant());
                entries.add(new Entry(route, index, at, option, isRunning));
                if (option != null) {
                    loads.add(option, at.start());
                }
            }
        }
    }

    private Operation run(Entry entry) {
        Job job = entry.route().job();
        PlannedOperation at = entry.at();
        long start = at.start();
        Option option = entry.option();
        if (option == null) {
            return new Operation(
                    job.id(), "", at.machine(), start, start, 0, Map.of(), at.step(), List.of(), at.variant(), null);
        }
        Option load = loads.of(option, start);
        long needed = option.duration() > 0 ? setups.next(entry.route(), entry.index(), option, load, start) : 0;
        long setup = entry.isRunning() ? 0 : needed;
        Work work = entry.isRunning() ? plant.rest(load) : plant.work(load, start, setup);
        return work.asOperation(job, plant.station(at.machine()), option, setup);
    }
}
