package io.flowshop.feasibility;

import static java.util.Objects.requireNonNull;

import io.flowshop.model.Hold;
import io.flowshop.model.Option;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.SetupRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether the jobs that done work has left on their machines wait for each other for good. */
final class Gridlock {
    /** A job on a machine, with the options of its next operation. */
    private record Holder(String machine, Hold hold, List<Option> next) {}

    private Gridlock() {}

    /** Lets each job move on that has somewhere to go. Those that are left wait in circles, and only a swap can free them. */
    static boolean exists(Plant plant) {
        Set<Holder> stuck = Collections.newSetFromMap(new IdentityHashMap<>());
        var holders = new HashMap<String, Integer>();
        var waitingFor = new HashMap<String, List<Holder>>();
        for (Holder holder : holders(plant)) {
            stuck.add(holder);
            holders.merge(holder.machine(), 1, Integer::sum);
            for (Option option : holder.next()) {
                waitingFor
                        .computeIfAbsent(option.machine(), unused -> new ArrayList<>())
                        .add(holder);
            }
        }
        var free = new ArrayDeque<>(waitingFor.keySet());
        free.removeIf(holders::containsKey);
        while (!free.isEmpty()) {
            for (Holder holder : waitingFor.getOrDefault(free.remove(), List.of())) {
                if (stuck.remove(holder) && holders.merge(holder.machine(), -1, Integer::sum) == 0) {
                    free.add(holder.machine());
                }
            }
        }
        return !stuck.stream().allMatch(holder -> canSwap(plant, holder));
    }

    private static List<Holder> holders(Plant plant) {
        Floor floor = plant.floor();
        var holders = new ArrayList<Holder>();
        for (Route route : plant.routes()) {
            for (int index = 0; index < route.size(); index++) {
                Fact done = floor.fact(route.job(), index);
                if (done != null && floor.isHolding(route.job(), index) && !floor.isRunning(route.job(), index + 1)) {
                    String machine = requireNonNull(done.machine());
                    List<Option> next = floor.options(route, index + 1);
                    Hold hold = requireNonNull(done.option().holdsUntil());
                    if (next.stream().noneMatch(way -> way.duration() <= 0 || machine.equals(way.machine()))) {
                        holders.add(new Holder(machine, hold, next));
                    }
                }
            }
        }
        return holders;
    }

    /** Whether it frees its machine at the instant at which it takes the next, and needs nothing that the others might. */
    private static boolean canSwap(Plant plant, Holder holder) {
        return holder.hold() == Hold.NEXT_START
                && holder.next().stream().anyMatch(option -> {
                    SetupRule setups = plant.station(option.machine()).setups();
                    return !setups.isAhead()
                            && option.demands().isEmpty()
                            && setups.demands(Map.of()).isEmpty();
                });
    }
}
