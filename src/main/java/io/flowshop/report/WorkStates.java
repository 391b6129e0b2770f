package io.flowshop.report;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the work that is done or under way from that which is still to do. Without the request, all is to do. */
public final class WorkStates {
    public enum WorkState {
        OPEN,
        DONE,
        RUNNING,
        INTERRUPTED,
        PINNED,
        FIXED;

        /** Empty for ordinary work. */
        public String word() {
            return this == OPEN ? "" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** Work that is in no schedule any more. */
    public record Finished(
            Job job, @Nullable Integer step, @Nullable Long start, long end) {}

    private final Plant plant;

    public WorkStates(Answer answer) {
        this(Plant.of(answer.shop()));
    }

    public WorkStates(Plant plant) {
        this.plant = plant;
    }

    public WorkState of(Operation operation) {
        Route route = plant.findRoute(operation.job());
        if (route == null) {
            return WorkState.OPEN;
        }
        int index = route.indexOf(operation);
        Fact fact = plant.floor().fact(route.job(), index);
        long now = plant.shop().now();
        if (fact != null) {
            return fact.isRunning() ? WorkState.RUNNING : WorkState.INTERRUPTED;
        }
        if (plant.floor().pin(route.job(), index) != null) {
            return WorkState.PINNED;
        }
        if (operation.start() < now) {
            return operation.end() <= now ? WorkState.DONE : WorkState.RUNNING;
        }
        return route.job().fixed().stream().anyMatch(fixed -> route.indexOf(fixed.machine(), fixed.step()) == index)
                ? WorkState.FIXED
                : WorkState.OPEN;
    }

    /** Its setup. Running work has none of its own, but has more left than its whole run while its setup is under way. */
    public long setup(Operation operation) {
        Fact fact = plant.floor().fact(operation);
        if (fact == null || !fact.isRunning() || fact.left() == null) {
            return operation.setup();
        }
        Station station = plant.station(operation.machine());
        long now = plant.shop().now();
        long rest = fact.left() - fact.option().duration();
        // Work that is merely slow has been going for longer than any setup.
        double spent =
                fact.start() == null ? 0 : plant.open(station).area(Math.max(plant.earliestTime(), fact.start()), now);
        long longest = station.setups().longestBefore(operation.demands());
        return rest > 0 && spent + rest <= longest ? rest : 0;
    }

    /** By machine, as far as the reports say where and when; the oldest first. */
    public Map<String, List<Finished>> finished() {
        var byMachine = new HashMap<String, List<Finished>>();
        for (Route route : plant.routes()) {
            for (int index = 0; index < route.size(); index++) {
                Fact fact = plant.floor().fact(route.job(), index);
                if (fact != null && fact.machine() != null && fact.end() != null) {
                    byMachine
                            .computeIfAbsent(fact.machine(), unused -> new ArrayList<>())
                            .add(new Finished(route.job(), fact.option().step(), fact.start(), fact.end()));
                }
            }
        }
        byMachine.values().forEach(queue -> queue.sort(Comparator.comparingLong(Finished::end)));
        return byMachine;
    }
}
