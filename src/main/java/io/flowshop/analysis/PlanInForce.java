package io.flowshop.analysis;

import io.flowshop.analysis.PlanChanges.Moved;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The jobs' {@code planned} entries, and which operations of a schedule have moved from them. */
final class PlanInForce {
    private PlanInForce() {}

    static boolean isGiven(Shop shop) {
        for (Job job : shop.jobs()) {
            if (!job.planned().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** What it has for an operation. Fixed work is part of the plan, also where that does not list it. */
    static @Nullable PlannedOperation entry(Route route, int index) {
        FixedOperation fixed = route.fixed(index);
        PlannedOperation listed = route.planned(index);
        return listed != null || fixed == null
                ? listed
                : new PlannedOperation(fixed.machine(), fixed.start(), fixed.step(), null, null);
    }

    /** By start. Running work is no change, wherever it runs. */
    static List<Moved> moved(Plant plant, List<Operation> operations) {
        var moved = new ArrayList<Moved>();
        var queues = new LinkedHashMap<String, List<Moved>>();
        for (Operation operation : operations) {
            Route route = plant.route(operation.job());
            PlannedOperation entry = route.planned(route.indexOf(operation));
            if (entry != null
                    && operation.end() > operation.start()
                    && !plant.floor().isRunning(operation)) {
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

    /** What lies outside a longest subsequence whose planned starts never fall, found by patience sorting. */
    private static List<Moved> outOfOrder(List<Moved> queue) {
        // The operations of a load have no order among themselves.
        queue.sort(Comparator.comparingLong((Moved move) -> move.operation().start())
                .thenComparingLong(move -> move.planned().start()));
        long[] starts = queue.stream().mapToLong(move -> move.planned().start()).toArray();
        // At k, the last place of the subsequence of length k + 1 that ends lowest.
        int[] tails = new int[starts.length];
        int[] previous = new int[starts.length];
        int longest = 0;
        for (int place = 0; place < starts.length; place++) {
            int low = 0;
            for (int high = longest; low < high; ) {
                int middle = (low + high) >>> 1;
                if (starts[tails[middle]] <= starts[place]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[place] = low == 0 ? -1 : tails[low - 1];
            tails[low] = place;
            longest = Math.max(longest, low + 1);
        }
        var kept = new BitSet();
        for (int place = tails[longest - 1]; place >= 0; place = previous[place]) {
            kept.set(place);
        }
        return IntStream.range(0, queue.size())
                .filter(place -> !kept.get(place))
                .mapToObj(queue::get)
                .toList();
    }
}
