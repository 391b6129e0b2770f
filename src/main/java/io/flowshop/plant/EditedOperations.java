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
import java.util.stream.IntStream;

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
            int[] open = IntStream.range(0, route.size())
                    .filter(index -> !plant.floor().isDone(job, index))
                    .toArray();
            var indices = new ArrayList<>(byJob.getOrDefault(job.id(), List.of()));
            // By end, since a setup ahead may start before the step that it follows.
            indices.sort(Comparator.comparing(
                    completed::get, Comparator.comparingLong(Operation::end).thenComparingLong(Operation::start)));
            for (int rank = 0; rank < indices.size(); rank++) {
                Operation given = completed.get(indices.get(rank));
                int index = indexOf(
                        route,
                        byMachine.getOrDefault(given.machine(), List.of()),
                        given,
                        indices.size() == open.length ? open[rank] : Route.NONE);
                Option option = plant.floor().option(route, index, given.machine());
                if (option != null) {
                    completed.set(
                            indices.get(rank),
                            completed(plant, given, option, plant.floor().isRunning(job, index)));
                }
            }
        }
        return completed;
    }

    /** Where a machine serves several steps, an operation's rank among all of its job's tells which. */
    private static int indexOf(Route route, List<Option> onMachine, Operation given, int byRank) {
        if (given.step() != null || !route.job().hasSteps()) {
            return route.indexOf(given.machine(), given.step());
        }
        return onMachine.size() == 1
                ? route.indexOf(given.machine(), onMachine.get(0).step())
                : byRank;
    }

    private static Operation completed(Plant plant, Operation given, Option option, boolean isRunning) {
        List<Window> pauses = given.pauses();
        if (pauses.isEmpty() && given.end() - given.start() > given.setup() + option.duration()) {
            Work work = isRunning ? plant.rest(option) : plant.work(option, given.start(), given.setup());
            pauses = work.end() == given.end() ? work.pauses() : pauses;
        }
        String stage = plant.station(given.machine()).stage().name();
        return given.withStage(stage)
                .withDemands(option.demands())
                .withStep(option.step())
                .withPauses(pauses);
    }
}
