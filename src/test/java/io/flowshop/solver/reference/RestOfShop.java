package io.flowshop.solver.reference;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Shop;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * What is left of a shop with {@linkplain RandomFloor#orderly orderly} progress, by the checker's reading, in the form that
 * {@link StartTimeSearch} and {@link Costs} take: each job has only its open options, running work as fixed work, and one
 * entry of progress, whose end is when it is first ready.
 */
public final class RestOfShop {
    private static final int NO_STEP = -1;

    private RestOfShop() {}

    public static Shop of(Shop shop) {
        var plant = Plant.of(shop);
        if (!plant.isReported()) {
            return shop;
        }
        return Plant.withEachMachine(
                        shop, machine -> machine.withInitialFamily(plant.floor().family(plant.station(machine.name()))))
                .withJobs(plant.routes().stream()
                        .filter(route -> !plant.floor().isDone(route))
                        .map(route -> rest(plant, route))
                        .toList());
    }

    private static Job rest(Plant plant, Route route) {
        Floor floor = plant.floor();
        Job job = route.job();
        var options = new ArrayList<Option>();
        var running = new ArrayList<FixedOperation>();
        var pins = new ArrayList<Pin>();
        long ready = floor.hasStarted(job) ? 0 : job.release();
        for (int index = 0; index < route.size(); index++) {
            List<Option> left = floor.options(route, index);
            options.addAll(left);
            if (floor.isRunning(job, index)) {
                running.add(new FixedOperation(
                        left.get(0).machine(),
                        plant.shop().now(),
                        0,
                        left.get(0).step()));
            } else if (floor.pin(job, index) != null) {
                pins.add(floor.pin(job, index));
            }
            ready = floor.isDone(job, index) ? floor.handover(job, index) : ready;
        }
        var after = new ArrayList<String>();
        for (String id : floor.hasStarted(job) ? List.<String>of() : job.after()) {
            Route other = plant.routes().get(plant.indexOfJob(id));
            ready = Math.max(ready, floor.handover(other.job(), other.size() - 1));
            if (!floor.isDone(other)) {
                after.add(id);
            }
        }
        return job.withOptions(options)
                .withFixed(running)
                .withPinned(pins)
                .withAfter(after)
                .withProgress(List.of(Progress.of(Progress.State.DONE, null, null)
                        .withEnd(running.isEmpty() ? Math.max(0, ready) : 0)))
                .withPlanned(job.planned().stream()
                        .map(entry -> floor.isRunning(job, route.indexOf(entry.machine(), entry.step()))
                                ? new PlannedOperation(
                                        entry.machine(), entry.start(), NO_STEP, entry.end(), entry.variant())
                                : entry)
                        .toList());
    }
}
