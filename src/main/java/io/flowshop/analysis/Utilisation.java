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
import io.flowshop.plant.Work;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * The share of what is open or present that a schedule uses: from 0 to 1, by name, in the shop's order. It counts from
 * {@code now}, or from the start of work that is running by then, up to the makespan. A pause is not use, a held machine is, and a load counts once.
 */
public record Utilisation(Map<String, Double> machines, Map<String, Double> resources) {
    public static Utilisation of(Shop shop, List<Operation> operations) {
        var plant = Plant.of(shop);
        var busy = new Sums();
        var held = new Sums();
        long from = shop.now();
        long makespan = 0;
        for (Operation operation : Batches.asOne(plant, operations)) {
            for (Work.Span span : plant.spans(operation)) {
                double length = (double) (span.end() - span.start());
                busy.add(operation.machine(), length);
                span.demands().forEach((name, units) -> held.add(name, units * length));
                from = Math.min(from, span.start());
            }
            makespan = Math.max(makespan, operation.end());
        }
        HeldTime.byMachine(plant, operations)
                .forEach((machine, times) -> times.forEach(time ->
                        busy.add(machine, plant.open(plant.station(machine)).area(time.start(), time.end()))));
        var period = new Window(from, makespan);
        return new Utilisation(ofMachines(plant, busy, period), ofResources(plant, held, period));
    }

    private static Map<String, Double> ofMachines(Plant plant, Sums busy, Window period) {
        var shares = new LinkedHashMap<String, Double>();
        var openTimes =
                new IdentityHashMap<Level, Double>(); // Machines that are never down share their calendar's level.
        plant.stations()
                .forEach((name, station) -> shares.put(
                        name,
                        share(
                                busy.of(name),
                                () -> openTimes.computeIfAbsent(
                                        plant.open(station), open -> open.area(period.start(), period.end())))));
        return Collections.unmodifiableMap(shares);
    }

    /** A tool is there all night, but of no use while no machine is on a shift. */
    private static Map<String, Double> ofResources(Plant plant, Sums held, Window period) {
        Periods closed = held.isEmpty() ? new Periods() : allClosed(plant, period);
        var shares = new LinkedHashMap<String, Double>();
        for (String name : plant.resources().keySet()) {
            shares.put(name, share(held.of(name), () -> {
                double present = 0;
                for (Segment part : plant.present(name).segments(period.start(), period.end())) {
                    present += (double) part.units()
                            * (double) (part.end() - part.start() - closed.within(part.start(), part.end()));
                }
                return present;
            }));
        }
        return Collections.unmodifiableMap(shares);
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

    /** The calendar of what is not used is not worked out. */
    private static double share(double used, DoubleSupplier supply) {
        double available = used == 0 ? 0 : supply.getAsDouble();
        return available == 0 ? 0 : Math.min(1, used / available);
    }

    /** Running sums by name, which box nothing. */
    private static final class Sums {
        private final Map<String, double[]> sums = new HashMap<>();

        void add(String name, double amount) {
            double[] sum = sums.get(name);
            if (sum == null) {
                sums.put(name, new double[] {amount});
            } else {
                sum[0] += amount;
            }
        }

        boolean isEmpty() {
            return sums.isEmpty();
        }

        double of(String name) {
            double[] sum = sums.get(name);
            return sum == null ? 0 : sum[0];
        }
    }
}
