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

/** Joins each operation to what the request says of it. */
final class Bars {
    private final Plant plant;
    private final Map<String, Job> jobs = new HashMap<>();
    private final Set<String> late;
    private final WorkStates states;
    private final Map<String, List<WorkStates.Finished>> finished;
    private final Map<Operation, PlannedOperation> moved = new HashMap<>();
    private final Map<Operation, Bar.Load> loads = new HashMap<>();
    private final List<Bar> all;
    private final Map<String, List<Bar>> byMachine;

    Bars(Plant plant, Answer answer) {
        this.plant = plant;
        states = new WorkStates(answer);
        finished = states.finished();
        plant.shop().jobs().forEach(job -> jobs.put(job.id(), job));
        late = answer.result().scheduleOrThrow().lateJobs().stream()
                .map(LateJob::job)
                .collect(Collectors.toSet());
        answer.changes()
                .ifPresent(changes -> changes.moved().forEach(move -> moved.put(move.operation(), move.planned())));
        List<Operation> operations = answer.result().scheduleOrThrow().operations();
        operations.stream()
                .filter(operation -> operation.end() > operation.start())
                .filter(operation ->
                        plant.station(operation.machine()).machine().loadCapacity() != null)
                .collect(Collectors.groupingBy(operation -> Map.entry(operation.machine(), operation.start())))
                .values()
                .forEach(this::addLoad);
        all = operations.stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .map(this::bar)
                .toList();
        byMachine = all.stream()
                .collect(Collectors.groupingBy(bar -> bar.operation().machine()));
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
        Route route = plant.route(last.job());
        long free = on(machine).isEmpty()
                ? Long.MAX_VALUE
                : on(machine).get(0).operation().start();
        return last.job().options().stream()
                .filter(option -> option.machine().equals(machine) && Objects.equals(option.step(), last.step()))
                .flatMap(option -> Optional.ofNullable(option.holdsUntil()).stream())
                .limit(1)
                .flatMap(hold -> all.stream()
                        .filter(bar -> bar.operation().job().equals(last.job().id()))
                        .filter(bar -> route.indexOf(
                                        bar.operation().machine(),
                                        bar.operation().step())
                                == route.indexOf(machine, last.step()) + 1)
                        .map(next -> hold == Hold.NEXT_END ? next.operation().end() : takesJobAt(next)))
                .filter(until -> until > plant.shop().now() && until <= free)
                .map(until -> new Held(last.job().id(), new Window(plant.shop().now(), until)))
                .findFirst();
    }

    private long takesJobAt(Bar bar) {
        return plant.station(bar.operation().machine()).setups().isAhead()
                ? bar.runStart()
                : bar.operation().start();
    }

    private void addLoad(List<Operation> together) {
        var demands = new HashMap<String, Long>();
        together.forEach(
                operation -> operation.demands().forEach((name, units) -> demands.merge(name, units, Math::max)));
        var load = new Bar.Load(
                together,
                together.stream()
                        .mapToLong(
                                operation -> option(operation).map(Option::size).orElse(1L))
                        .sum(),
                Objects.requireNonNull(
                        plant.station(together.get(0).machine()).machine().loadCapacity()),
                demands);
        together.forEach(operation -> loads.put(operation, load));
    }

    private Bar bar(Operation operation) {
        Job job = jobs.getOrDefault(operation.job(), Job.of(operation.job()));
        Optional<Option> option = option(operation);
        return new Bar(
                operation,
                states.setup(operation),
                option.map(Option::family).orElse(job.family()),
                option.map(Option::waitTime).orElse(0L),
                plant.station(operation.machine()).setups().demands(operation.demands()),
                states.of(operation),
                late.contains(job.id()),
                moved.get(operation),
                loads.containsKey(operation) ? 1 : option.map(Option::portions).orElse(1),
                loads.get(operation));
    }

    private Optional<Option> option(Operation operation) {
        return Optional.ofNullable(jobs.get(operation.job()))
                .flatMap(job -> job.options().stream().filter(operation::takes).findFirst());
    }
}
