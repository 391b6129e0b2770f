package io.flowshop.analysis;

import io.flowshop.calendar.Availability;
import io.flowshop.calendar.Level;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The share of what is open or present that a schedule uses: from 0 to 1, by name, in the shop's order. It counts from
 * {@code now}, or from the start of work that is running by then, up to the makespan. A pause is not use.
 */
public record Utilisation(Map<String, Double> machines, Map<String, Double> resources) {
    public static Utilisation of(Shop shop, List<Operation> operations) {
        var plant = Plant.of(shop);
        var busy = new Sums();
        var held = new Sums();
        long from = shop.now();
        long makespan = 0;
        for (Operation operation : operations) {
            for (Work.Span span : plant.spans(operation)) {
                double length = (double) (span.end() - span.start());
                busy.add(operation.machine(), length);
                span.demands().forEach((name, units) -> held.add(name, units * length));
                from = Math.min(from, span.start());
            }
            makespan = Math.max(makespan, operation.end());
        }
        Availability availability = plant.availability();
        var machines = new LinkedHashMap<String, Double>();
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                double open = availability.open(machine).area(from, makespan);
                machines.put(machine.name(), share(busy.of(machine.name()), open));
            }
        }
        List<Window> closed = allClosed(plant, from, makespan);
        var resources = new LinkedHashMap<String, Double>();
        for (Resource resource : shop.resources()) {
            Level level = availability.present(resource);
            double present = level.area(from, makespan);
            for (Window gap : closed) {
                present -= level.area(gap.start(), gap.end());
            }
            resources.put(resource.name(), share(held.of(resource.name()), present));
        }
        return new Utilisation(Collections.unmodifiableMap(machines), Collections.unmodifiableMap(resources));
    }

    /** A tool is there all night, but of no use while no machine is on a shift. */
    private static List<Window> allClosed(Plant plant, long from, long until) {
        var byCalendar = new HashMap<String, Level>();
        for (Station station : plant.stations().values()) {
            String calendar = station.machine().calendar();
            if (calendar == null) {
                return List.of();
            }
            byCalendar.computeIfAbsent(calendar, unused -> plant.availability().shifts(station.machine()));
        }
        return new StepFunction(byCalendar.values().stream()
                        .flatMap(shifts -> shifts.segments(from, until).stream())
                        .toList())
                .gaps(from, until);
    }

    private static double share(double used, double available) {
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

        double of(String name) {
            double[] sum = sums.get(name);
            return sum == null ? 0 : sum[0];
        }
    }
}
