package io.flowshop.plant;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills in what follows from an operation's job, machine and start, so that a planner who moves it need not retype that. */
public final class EditedOperations {
    private EditedOperations() {}

    /**
     * Takes each stage and demands from a valid shop. So it does a missing step, where only one can be meant, and
     * missing pauses, where they lead to the given end. What matches no option is left for the check to report.
     */
    public static List<Operation> completed(Shop shop, List<Operation> operations) {
        var plant = Plant.of(shop);
        var byJob = new HashMap<String, List<Integer>>();
        for (int index = 0; index < operations.size(); index++) {
            byJob.computeIfAbsent(operations.get(index).job(), unused -> new ArrayList<>())
                    .add(index);
        }
        var completed = new ArrayList<>(operations);
        for (Job job : shop.jobs()) {
            Route route = plant.route(job);
            Map<String, List<Option>> byMachine =
                    job.options().stream().collect(Collectors.groupingBy(Option::machine));
            var indices = new ArrayList<>(byJob.getOrDefault(job.id(), List.of()));
            // By end, since a setup ahead may start before the step that it follows.
            indices.sort(Comparator.comparing(
                    completed::get, Comparator.comparingLong(Operation::end).thenComparingLong(Operation::start)));
            for (int rank = 0; rank < indices.size(); rank++) {
                Operation given = completed.get(indices.get(rank));
                Option option = option(
                        route,
                        byMachine.getOrDefault(given.machine(), List.of()),
                        given,
                        indices.size() == route.size() ? rank : Route.NONE);
                if (option != null) {
                    completed.set(indices.get(rank), completed(plant, given, option));
                }
            }
        }
        return completed;
    }

    /** Where a machine serves several steps, an operation's rank among all of its job's tells which. */
    private static @Nullable Option option(Route route, List<Option> onMachine, Operation given, int rank) {
        if (given.step() != null || !route.job().hasSteps()) {
            return route.option(route.indexOf(given.machine(), given.step()), given.machine());
        }
        return onMachine.size() == 1 ? onMachine.get(0) : route.option(rank, given.machine());
    }

    private static Operation completed(Plant plant, Operation given, Option option) {
        List<Window> pauses = given.pauses();
        if (pauses.isEmpty() && given.end() - given.start() > given.setup() + option.duration()) {
            Work work = plant.work(option, given.start(), given.setup());
            pauses = work.end() == given.end() ? work.pauses() : pauses;
        }
        String stage = plant.station(given.machine()).stage().name();
        return given.withStage(stage)
                .withDemands(option.demands())
                .withStep(option.step())
                .withPauses(pauses);
    }
}
