package io.flowshop.analysis;

import io.flowshop.analysis.PlanChanges.Moved;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The jobs' {@code planned} entries, matched with their routes. */
final class PlanInForce {
    /** A job's route, with the entry that counts for each of its operations, if there is one. */
    record PlannedRoute(Route route, List<@Nullable PlannedOperation> entries) {}

    private final Map<String, PlannedRoute> routes = new LinkedHashMap<>();

    private final Floor floor;

    PlanInForce(Plant plant) {
        floor = plant.floor();
        for (Route route : plant.routes()) {
            Job job = route.job();
            var entries = new ArrayList<@Nullable PlannedOperation>(Collections.nCopies(route.size(), null));
            for (PlannedOperation entry : job.planned()) {
                int index = route.indexOf(entry.machine(), entry.step());
                if (index != Route.NONE) {
                    entries.set(index, entry);
                }
            }
            routes.put(job.id(), new PlannedRoute(route, entries));
        }
    }

    static boolean isGiven(Shop shop) {
        for (Job job : shop.jobs()) {
            if (!job.planned().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    Collection<PlannedRoute> routes() {
        return routes.values();
    }

    /** By start. Running work is no change, wherever it runs. */
    List<Moved> moved(List<Operation> operations) {
        var moved = new ArrayList<Moved>();
        var queues = new LinkedHashMap<String, List<Moved>>();
        for (Operation operation : operations) {
            PlannedOperation entry = entryOf(operation);
            if (entry != null && operation.end() > operation.start() && !floor.isRunning(operation)) {
                var candidate = new Moved(operation, entry);
                List<Moved> list = candidate.isOnAnotherMachine()
                        ? moved
                        : queues.computeIfAbsent(operation.machine(), unused -> new ArrayList<>());
                list.add(candidate);
            }
        }
        queues.values().forEach(queue -> moved.addAll(outOfOrder(queue)));
        moved.sort(Comparator.comparingLong(move -> move.operation().start()));
        return moved;
    }

    private @Nullable PlannedOperation entryOf(Operation operation) {
        PlannedRoute planned = Objects.requireNonNull(routes.get(operation.job()));
        return planned.entries().get(planned.route().indexOf(operation.machine(), operation.step()));
    }

    /** What lies outside a longest subsequence whose planned starts never fall. */
    private static List<Moved> outOfOrder(List<Moved> queue) {
        // The operations of a load have no order among themselves.
        queue.sort(Comparator.comparingLong((Moved move) -> move.operation().start())
                .thenComparingLong(move -> move.planned().start()));
        BitSet kept = Subsequences.longestRising(
                queue, Comparator.comparingLong(move -> move.planned().start()));
        return IntStream.range(0, queue.size())
                .filter(place -> !kept.get(place))
                .mapToObj(queue::get)
                .toList();
    }
}
