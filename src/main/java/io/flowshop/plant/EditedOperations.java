package io.flowshop.plant;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills in what follows from an operation's job, machine and start, so that a planner who moves it need not retype that. */
public final class EditedOperations {
    private EditedOperations() {}

    /**
     * Takes each stage and demands from a valid shop. So it does a missing step, where only one can be meant, and
     * missing variant and missing pauses, where they lead to the given end, and when each job leaves. What matches no option is left for the check to report.
     */
    public static List<Operation> completed(Shop shop, List<Operation> operations) {
        var plant = Plant.of(shop);
        var completed = new ArrayList<>(operations);
        var loads = new Batches(plant);
        // By end, since a setup ahead may start before the step that it follows.
        Comparator<Operation> inTurn = Comparator.comparingLong(Operation::end).thenComparingLong(Operation::start);
        Map<String, List<Integer>> byJob = IntStream.range(0, operations.size())
                .boxed()
                .sorted(Comparator.comparing(completed::get, inTurn))
                .collect(Collectors.groupingBy(row -> completed.get(row).job()));
        for (Route route : plant.routes()) {
            Job job = route.job();
            Map<String, List<Option>> byMachine =
                    job.options().stream().collect(Collectors.groupingBy(Option::machine));
            int[] open = IntStream.range(0, route.size())
                    .filter(index -> !plant.floor().isDone(job, index))
                    .toArray();
            List<Integer> rows = byJob.getOrDefault(job.id(), List.of());
            for (int rank = 0; rank < rows.size(); rank++) {
                Operation given = completed.get(rows.get(rank));
                int byRank = rows.size() == open.length ? open[rank] : Route.NONE;
                int index = indexOf(route, byMachine.getOrDefault(given.machine(), List.of()), given, byRank);
                Option option = optionOf(plant, route, index, given);
                if (option != null) {
                    loads.add(option, given.start());
                    String stage = plant.station(given.machine()).stage().name();
                    Operation filled = given.withStage(stage).withDemands(option.demands());
                    completed.set(rows.get(rank), filled.withStep(option.step()).withVariant(option.variant()));
                }
            }
        }
        completed.replaceAll(operation -> withPauses(plant, loads, operation));
        return Transfer.withLeaves(plant, completed);
    }

    /** Results before version 3 name no variant. Then it is the first with the listed demands and length, or else with that length. */
    private static @Nullable Option optionOf(Plant plant, Route route, int index, Operation given) {
        Option named = plant.floor().option(route, index, given.machine(), given.variant());
        if (index == Route.NONE || given.variant() != null || !plant.isProcessPlant()) {
            return named;
        }
        return plant.floor().options(route, index).stream()
                .filter(option -> option.machine().equals(given.machine()))
                .min(Comparator.comparing((Option option) -> !endsAsGiven(plant, option, given))
                        .thenComparing(option -> !option.demands().equals(given.demands()))
                        .thenComparing(option -> option.variant() != null))
                .orElse(named);
    }

    /** In a load it may end with a longer one. */
    private static boolean endsAsGiven(Plant plant, Option option, Operation given) {
        long end = plant.work(option, given.start(), given.setup()).end();
        return end == given.end()
                || (end < given.end() && plant.station(option.machine()).takesLoads());
    }

    /** Where a machine serves several steps, an operation's rank among all of its job's tells which. */
    private static int indexOf(Route route, List<Option> onMachine, Operation given, int byRank) {
        if (given.step() != null || !route.job().hasSteps()) {
            return route.indexOf(given);
        }
        return onMachine.stream().map(Option::step).distinct().count() == 1
                ? route.indexOf(given.machine(), onMachine.get(0).step())
                : byRank;
    }

    private static Operation withPauses(Plant plant, Batches loads, Operation given) {
        Option option = plant.floor().option(given);
        if (option == null
                || !given.pauses().isEmpty()
                || given.end() - given.start() <= given.setup() + option.duration()) {
            return given;
        }
        Option load = loads.of(option, given.start());
        Work work = plant.floor().isRunning(given) ? plant.rest(load) : plant.work(load, given.start(), given.setup());
        return work.end() == given.end() ? given.withPauses(work.pauses()) : given;
    }
}
