package io.flowshop.report.chart;

import static java.util.function.Predicate.not;

import io.flowshop.analysis.Utilisation;
import io.flowshop.calendar.Level;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.Operation;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import io.flowshop.report.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule arranged for a Gantt chart.
 *
 * @param now null unless the request says that time has passed
 * @param machines stage by stage
 * @param tools those in use, each with the bars of the work that takes it
 * @param resources all that are no tool
 */
public record Timeline(
        TimeAxis axis,
        @Nullable Long now,
        List<MachineRow> machines,
        List<MachineRow> tools,
        List<ResourceRow> resources) {
    /** The timeline of an answer that has a schedule. It starts now, or with the work that is running now. */
    public static Timeline of(Answer answer) {
        List<Operation> operations = answer.schedule().operations();
        Shop shop =
                answer.request() == null ? answer.shop().withStages(Routing.stagesSeenIn(operations)) : answer.shop();
        long end = answer.schedule().makespan();
        long start = operations.stream().mapToLong(Operation::start).reduce(Math.min(shop.now(), end), Math::min);
        var range = new Window(start, end);
        var plant = Plant.of(shop);
        var joined = new Bars(plant, answer);
        Utilisation busy = answer.utilisation();
        List<MachineRow> machines = machines(plant, joined, busy, range);
        List<Bar> bars = joined.all().stream().filter(Bar::isDrawn).toList();
        return new Timeline(
                TimeAxis.of(range, closedTimes(plant, machines, range), bars, shop.timeUnit()),
                shop.now() > 0 && shop.now() <= end ? shop.now() : null,
                machines,
                tools(plant, joined.all(), busy, range),
                resources(plant, bars, busy, range));
    }

    /** Whether no time passes in it, so that there is nothing to draw. */
    public boolean isEmpty() {
        return axis.start() == axis.end();
    }

    /** The time from which the plan looks ahead. Work that is running by then began earlier. */
    public long present() {
        return now == null ? axis.start() : now;
    }

    public Stream<Bar> bars() {
        return machines.stream().flatMap(row -> row.bars().stream());
    }

    private static List<MachineRow> machines(Plant plant, Bars bars, Utilisation busy, Window range) {
        var closures = new Closures(plant.shop(), range);
        var rows = new ArrayList<MachineRow>();
        plant.stations()
                .forEach((name, station) -> rows.add(new MachineRow(
                        station.stage().name(),
                        name,
                        bars.on(name),
                        bars.held(name),
                        closures.closed(station.machine()),
                        closures.downtime(station.machine()),
                        busy.machines().get(name))));
        return rows;
    }

    private static List<MachineRow> tools(Plant plant, List<Bar> bars, Utilisation busy, Window range) {
        var uses = new HashMap<String, List<Bar>>();
        for (Bar bar : bars) {
            var names = new HashSet<>(bar.operation().demands().keySet());
            names.addAll(bar.setup() > 0 ? bar.crew().keySet() : Set.of());
            names.forEach(name ->
                    uses.computeIfAbsent(name, unused -> new ArrayList<>()).add(bar));
        }
        return plant.resources().values().stream()
                .filter(tool -> tool.mounting() != null && uses.containsKey(tool.name()))
                .map(tool -> new MachineRow(
                        "Tools",
                        tool.name(),
                        uses.getOrDefault(tool.name(), List.of()),
                        List.of(),
                        List.of(),
                        plant.present(tool.name()).gaps(range.start(), range.end()),
                        busy.resources().get(tool.name())))
                .toList();
    }

    /** The shop's resources, or without the request those that the operations name. */
    private static List<ResourceRow> resources(Plant plant, List<Bar> bars, Utilisation busy, Window range) {
        var held = new LinkedHashMap<String, List<Segment>>();
        plant.resources().keySet().forEach(name -> held.put(name, new ArrayList<>()));
        for (Bar bar : bars) {
            Operation operation = bar.load() == null
                    ? bar.operation()
                    : bar.operation().withDemands(bar.load().demands());
            for (Work.Span span : plant.spans(operation)) {
                span.demands()
                        .forEach((name, units) -> held.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(new Segment(span.start(), span.end(), units)));
            }
        }
        var rows = new ArrayList<ResourceRow>();
        held.forEach((name, use) -> {
            Resource resource = plant.resources().get(name);
            if (resource != null && resource.mounting() != null) {
                return;
            }
            Level present = resource == null ? null : plant.availability().present(resource);
            rows.add(ResourceRow.of(
                    name, new StepFunction(use), present, busy.resources().get(name), range));
        });
        return rows;
    }

    /** When the machines close; in a plant whose machines never do, when its crews are away. */
    private static Set<List<Window>> closedTimes(Plant plant, List<MachineRow> machines, Window range) {
        Set<List<Window>> closed = machines.stream()
                .map(MachineRow::closed)
                .filter(not(List::isEmpty))
                .collect(Collectors.toSet());
        return !closed.isEmpty()
                ? closed
                : plant.resources().values().stream()
                        .filter(resource -> resource.mounting() == null)
                        .map(resource -> plant.availability().present(resource).gaps(range.start(), range.end()))
                        .filter(not(List::isEmpty))
                        .collect(Collectors.toSet());
    }
}
