package io.flowshop.report.chart;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.report.Answer;
import io.flowshop.report.WorkStates;
import io.flowshop.report.chart.MachineRow.Held;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins each operation to what the request says of it. */
final class Bars {
    private final Plant plant;
    private final Set<String> late;
    private final WorkStates states;
    private final Map<String, List<WorkStates.Finished>> finished;
    private final Map<Operation, PlannedOperation> moved = new HashMap<>();
    private final Map<Operation, Bar.Load> loads = new HashMap<>();
    private final List<Bar> all;
    private final Map<String, List<Bar>> byMachine;

    Bars(Plant plant, Answer answer) {
        this.plant = plant;
        states = new WorkStates(plant);
        finished = states.finished();
        late = answer.schedule().lateJobs().stream().map(LateJob::job).collect(Collectors.toSet());
        answer.changes()
                .ifPresent(changes -> changes.moved().forEach(move -> moved.put(move.operation(), move.planned())));
        List<Operation> operations = answer.schedule().operations();
        operations.stream()
                .filter(operation -> operation.end() > operation.start() && loadCapacity(operation) != null)
                .collect(Collectors.groupingBy(operation -> Map.entry(operation.machine(), operation.start())))
                .values()
                .forEach(this::addLoad);
        all = operations.stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .map(this::bar)
                .toList();
        byMachine = all.stream().collect(Collectors.groupingBy(Bar::machine));
    }

    /** By start. */
    List<Bar> all() {
        return all;
    }

    List<Bar> on(String machine) {
        return byMachine.getOrDefault(machine, List.of());
    }

    /** A load is held until the last of its jobs leaves. */
    List<Held> held(String machine) {
        var held = new ArrayList<Held>();
        heldByDoneWork(machine).ifPresent(held::add);
        for (Bar bar : on(machine)) {
            Operation operation = bar.operation();
            long from = held.isEmpty() ? 0 : held.get(held.size() - 1).time().end();
            if (operation.leaves() != null && operation.leaves() > Math.max(from, operation.end())) {
                held.add(new Held(operation.job(), new Window(Math.max(from, operation.end()), operation.leaves())));
            }
        }
        return held;
    }

    /** Such work is in no schedule, yet its tank is still full. A hold that the schedule had to drop is not shown. */
    private Optional<Held> heldByDoneWork(String machine) {
        List<WorkStates.Finished> done = finished.getOrDefault(machine, List.of());
        if (done.isEmpty()) {
            return Optional.empty();
        }
        WorkStates.Finished last = done.get(done.size() - 1);
        Hold hold = last.job().options().stream()
                .filter(option -> option.machine().equals(machine) && Objects.equals(option.step(), last.step()))
                .map(Option::holdsUntil)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (hold == null) {
            return Optional.empty();
        }
        Route route = plant.route(last.job());
        int next = route.indexOf(machine, last.step()) + 1;
        long now = plant.shop().now();
        long free = on(machine).isEmpty() ? Long.MAX_VALUE : on(machine).get(0).start();
        return all.stream()
                .filter(bar -> bar.job().equals(last.job().id()))
                .filter(bar -> route.indexOf(bar.machine(), bar.operation().step()) == next)
                .map(bar -> hold == Hold.NEXT_END ? bar.end() : takesJobAt(bar))
                .filter(until -> until > now && until <= free)
                .map(until -> new Held(last.job().id(), new Window(now, until)))
                .findFirst();
    }

    private long takesJobAt(Bar bar) {
        return plant.station(bar.machine()).setups().isAhead() ? bar.runStart() : bar.start();
    }

    private @Nullable Long loadCapacity(Operation operation) {
        return plant.station(operation.machine()).machine().loadCapacity();
    }

    private void addLoad(List<Operation> together) {
        var demands = new HashMap<String, Long>();
        long size = 0;
        for (Operation operation : together) {
            operation.demands().forEach((name, units) -> demands.merge(name, units, Math::max));
            size += option(operation).size();
        }
        var load = new Bar.Load(together, size, Objects.requireNonNull(loadCapacity(together.get(0))), demands);
        together.forEach(operation -> loads.put(operation, load));
    }

    private Bar bar(Operation operation) {
        Option option = option(operation);
        return new Bar(
                operation,
                states.setup(operation),
                option.family() == null ? job(operation).family() : option.family(),
                option.waitTime(),
                plant.station(operation.machine()).setups().demands(operation.demands()),
                states.of(operation),
                late.contains(operation.job()),
                moved.get(operation),
                loads.containsKey(operation) ? 1 : option.portions(),
                loads.get(operation));
    }

    /** A blank one without the request, as is its option. */
    private Job job(Operation operation) {
        Route route = plant.findRoute(operation.job());
        return route == null ? Job.of(operation.job()) : route.job();
    }

    private Option option(Operation operation) {
        return job(operation).options().stream()
                .filter(operation::takes)
                .findFirst()
                .orElseGet(() -> Option.of(operation.machine(), 0));
    }
}
