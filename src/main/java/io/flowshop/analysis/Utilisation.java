package io.flowshop.analysis;

import io.flowshop.calendar.Level;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The share of what is open or present that a schedule uses: from 0 to 1, by name, in the shop's order. It counts from
 * {@code now}, or from the start of work that is running by then, up to the makespan. A pause is not use, a held machine is, and a load counts once.
 */
public record Utilisation(Map<String, Double> machines, Map<String, Double> resources) {
    public static Utilisation of(Shop shop, List<Operation> operations) {
        var plant = Plant.of(shop);
        var busy = new Sums();
        var held = new Sums();
        long from = plant.now();
        long makespan = 0;
        for (Operation operation : Batches.asOne(plant, operations)) {
            for (Span span : plant.spans(operation)) {
                double length = (double) (span.end() - span.start());
                busy.add(operation.machine(), length);
                span.demands().forEach((name, units) -> held.add(name, units * length));
                from = Math.min(from, span.start());
            }
            makespan = Math.max(makespan, operation.end());
        }
        HeldTime.byMachine(plant, operations).forEach((machine, times) -> {
            Level open = plant.open(plant.station(machine));
            times.forEach(time -> busy.add(machine, open.area(time.start(), time.end())));
        });
        var period = new Window(from, makespan);
        // Machines that are never down share their calendar's level.
        var openTimes = new IdentityHashMap<Level, Double>();
        ToDoubleFunction<String> openTime = machine -> openTimes.computeIfAbsent(
                plant.open(plant.station(machine)), open -> open.area(period.start(), period.end()));
        Periods closed = held.byName.isEmpty() ? new Periods() : allClosed(plant, period);
        return new Utilisation(
                busy.shares(plant.stations().keySet(), openTime),
                held.shares(plant.resources().keySet(), name -> usable(plant.present(name), closed, period)));
    }

    /** A tool is there all night, but of no use while no machine is on a shift. */
    private static double usable(Level present, Periods closed, Window period) {
        double usable = 0;
        for (Segment part : present.segments(period.start(), period.end())) {
            long open = part.end() - part.start() - closed.within(part.start(), part.end());
            usable += (double) part.units() * (double) open;
        }
        return usable;
    }

    private static Periods allClosed(Plant plant, Window period) {
        var closed = new Periods();
        var byCalendar = new HashMap<String, Level>();
        for (Station station : plant.stations().values()) {
            String calendar = station.machine().calendar();
            if (calendar == null) {
                return closed;
            }
            byCalendar.computeIfAbsent(calendar, unused -> plant.availability().shifts(station.machine()));
        }
        new StepFunction(byCalendar.values().stream()
                        .flatMap(shifts -> shifts.segments(period.start(), period.end()).stream())
                        .filter(part -> part.units() > 0)
                        .toList())
                .gaps(period.start(), period.end())
                .forEach(gap -> closed.add(gap.start(), gap.end()));
        return closed;
    }

    /** Running sums by name, which box nothing. */
    private static final class Sums {
        final Map<String, double[]> byName = new HashMap<>();

        void add(String name, double amount) {
            double[] sum = byName.get(name);
            if (sum == null) {
                byName.put(name, new double[] {amount});
            } else {
                sum[0] += amount;
            }
        }

        /** The supply of what is not used is not worked out. */
        Map<String, Double> shares(Set<String> names, ToDoubleFunction<String> supply) {
            var shares = new LinkedHashMap<String, Double>();
            for (String name : names) {
                double[] sum = byName.get(name);
                double used = sum == null ? 0 : sum[0];
                double available = used == 0 ? 0 : supply.applyAsDouble(name);
                shares.put(name, available == 0 ? 0 : Math.min(1, used / available));
            }
            return Collections.unmodifiableMap(shares);
        }
    }
}
