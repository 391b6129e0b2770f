package io.flowshop.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.flowshop.calendar.Availability;
import io.flowshop.calendar.Level;
import io.flowshop.calendar.Openings;
import io.flowshop.model.Breach;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shop as a CP-SAT model, built from the request alone: the variables, and the jobs' routes. It takes no progress. */
final class ShopModel {
    final Shop shop;
    final long horizon;
    final CpModel model = new CpModel();
    final IntVar makespan;
    final boolean isProcess;

    /** The summed breaches of each kind. */
    final Map<Breach.Kind, LinearExprBuilder> breaches = new EnumMap<>(Breach.Kind.class);

    final Map<String, MachineModes> stations = new LinkedHashMap<>();

    /** By the id of the job. */
    final Map<String, List<Task>> routes = new LinkedHashMap<>();

    private final Availability availability;
    private final Map<String, Resource> resources = new HashMap<>();
    private final Map<List<Object>, OpenTime> workingTimeByNeeds = new HashMap<>();
    private final Map<List<Window>, OpenTime> workingTimeByGaps = new HashMap<>();

    /** Nothing ends after the horizon, by which some schedule must. */
    ShopModel(Shop shop, long horizon) {
        this.shop = shop;
        this.horizon = horizon;
        if (Floor.isReported(shop.jobs())) {
            throw new IllegalArgumentException("The model has no place for progress.");
        }
        isProcess = Plant.isProcessPlant(shop);
        availability = Availability.of(shop);
        makespan = model.newIntVar(0, horizon, "makespan");
        shop.resources().forEach(resource -> resources.put(resource.name(), resource));
        for (int number = 0; number < shop.stages().size(); number++) {
            Stage stage = shop.stages().get(number);
            for (Machine machine : stage.machines()) {
                stations.put(machine.name(), new MachineModes(machine, stage, number));
            }
        }
        for (Job job : shop.jobs()) {
            job.options().forEach(option -> station(option).offer(job, option));
        }
        shop.jobs().forEach(this::addRoute);
        shop.jobs().forEach(this::addPrecedences);
        model.addMaxEquality(
                makespan,
                Stream.concat(
                                Stream.of(model.newConstant(0)),
                                shop.jobs().stream().map(job -> last(job.id()).end))
                        .toList());
        if (isProcess) {
            new ProcessConstraints(this).add();
        }
        stations.values().forEach(station -> new MachineConstraints(this, station).add());
        List<Mode.Hold> holds = modes().filter(Mode::takesTime)
                .flatMap(mode -> mode.holds().stream())
                .toList();
        shop.resources().forEach(resource -> new ResourceConstraints(this, resource, holds).add());
    }

    List<Resource> tools(Map<String, Long> demands) {
        return shop.resources().stream()
                .filter(resource -> resource.mounting() != null && demands.getOrDefault(resource.name(), 0L) > 0)
                .toList();
    }

    /** Counts what lies above 0. */
    void addBreach(Breach.Kind kind, LinearArgument excess) {
        IntVar by = model.newIntVar(0, Integer.MAX_VALUE, "");
        model.addMaxEquality(by, List.of(LinearExpr.constant(0), excess));
        breaches.computeIfAbsent(kind, unused -> LinearExpr.newBuilder()).add(by);
    }

    Task last(String job) {
        List<Task> route = routes.get(job);
        return route.get(route.size() - 1);
    }

    Stream<Task> tasks() {
        return routes.values().stream().flatMap(List::stream);
    }

    Stream<Mode> modes() {
        return tasks().flatMap(task -> task.modes.stream());
    }

    /** Where an entry stands on its job's route. Null if it has no step, and its machine is unknown. */
    @Nullable
    Integer place(String machine, @Nullable Integer step) {
        return step != null || !stations.containsKey(machine) ? step : (Integer) stations.get(machine).stageNumber;
    }

    List<Level.Segment> presence(Resource resource) {
        return availability.present(resource).segments(0, horizon);
    }

    /** The same object for all who can work at the same times. */
    OpenTime workingTime(Machine machine, Map<String, Long> demands) {
        return workingTimeByNeeds.computeIfAbsent(List.of(machine.name(), demands), unused -> {
            var closed = new ArrayList<>(availability.open(machine).gaps(0, horizon));
            demands.forEach((name, units) -> presence(resources.get(name)).stream()
                    .filter(present -> present.units() < units)
                    .forEach(lacking -> closed.add(new Window(lacking.start(), lacking.end()))));
            return workingTimeByGaps.computeIfAbsent(Openings.merged(closed), gaps -> new OpenTime(gaps, horizon));
        });
    }

    List<Operation> operations(CpSolver solved) {
        var pauses = new HashMap<List<Object>, List<Window>>();
        var operations = new ArrayList<Operation>();
        modes().filter(mode -> solved.booleanValue(mode.chosen))
                .sorted(Comparator.comparing(mode -> mode.follows))
                .forEach(mode -> {
                    Operation operation = mode.operation(solved::value);
                    operations.add(
                            mode.option.duration() == 0
                                    ? operation
                                    : operation.withPauses(pauses.computeIfAbsent(
                                            List.of(operation.machine(), operation.start()),
                                            unused -> operation.pauses())));
                });
        return Transfer.withLeaves(Plant.of(shop), operations);
    }

    private MachineModes station(Option option) {
        return stations.get(option.machine());
    }

    private void addRoute(Job job) {
        List<List<Option>> steps = steps(job);
        long head = job.release();
        long[] tails = new long[steps.size()];
        for (int i = steps.size() - 2; i >= 0; i--) {
            boolean mayOverlap = steps.get(i).stream().anyMatch(option -> option.portions() > 1);
            tails[i] = tails[i + 1]
                    + least(steps.get(i), Option::waitTime)
                    + (mayOverlap ? 0 : least(steps.get(i + 1), Option::duration));
        }
        long longestMounting = shop.resources().stream()
                .filter(resource -> resource.mounting() != null)
                .mapToLong(Resource::mounting)
                .max()
                .orElse(0);
        var route = new ArrayList<Task>();
        for (List<Option> options : steps) {
            FixedOperation fixed = fixed(job, options.get(0));
            long longestSetup = options.stream()
                    .mapToLong(option ->
                            station(option).possibleSetups(job, option).last())
                    .reduce(longestMounting, Math::max);
            var task = new Task(
                    model,
                    job,
                    fixed,
                    new Task.Limits(shop.now(), head, tails[route.size()], horizon, longestSetup),
                    isProcess);
            options.forEach(option -> addModes(task, option));
            Pin pin = pin(job, options.get(0));
            if (pin != null && pin.start() != null) {
                long pinned = Math.max(shop.now(), pin.start());
                model.addGreaterOrEqual(task.start, pinned);
                addBreach(Breach.Kind.PIN, LinearExpr.affine(task.start, 1, -pinned));
            }
            task.modes.stream().filter(Mode::takesTime).forEach(mode -> mode.station.modes.add(mode));
            model.addExactlyOne(
                    task.modes.stream().<Literal>map(mode -> mode.chosen).toList());
            LinearExprBuilder leastEnd = LinearExpr.newBuilder().add(task.start).add(task.setup);
            task.modes.forEach(mode -> leastEnd.addTerm(mode.chosen, mode.option.duration()));
            if (task.modes.stream().anyMatch(mode -> mode.station.machine.pausable() || mode.follows)) {
                model.addGreaterOrEqual(task.end, leastEnd);
            } else {
                model.addEquality(task.end, leastEnd);
            }
            route.add(task);
            head += least(options, option -> option.portions() > 1 ? 0 : option.duration())
                    + least(options, Option::waitTime);
        }
        routes.put(job.id(), route);
        if (job.deadline() != null) {
            addBreach(Breach.Kind.DEADLINE, LinearExpr.affine(last(job.id()).end, 1, -job.deadline()));
        }
    }

    private void addModes(Task task, Option option) {
        MachineModes station = station(option);
        var own = new Mode(this, task, option, station, option.demands(), station.takesLoad(option));
        task.modes.add(own);
        if (own.follows) {
            station.followers.add(own);
            station.loadDemands.stream()
                    .filter(demands ->
                            MachineModes.highest(demands, option.demands()).equals(demands))
                    .forEach(demands -> task.modes.add(new Mode(this, task, option, station, demands, false)));
        }
    }

    private @Nullable Pin pin(Job job, Option option) {
        return job.pinned().stream()
                .filter(pin -> place(pin.machine(), pin.step()).equals(place(option.machine(), option.step())))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The options of each operation, less those that exceed a capacity or that fixed work or a pin rules out. */
    private List<List<Option>> steps(Job job) {
        var steps = new TreeMap<Integer, List<Option>>();
        for (Option option : job.options()) {
            FixedOperation fixed = fixed(job, option);
            boolean fits = option.demands().entrySet().stream()
                    .allMatch(demand ->
                            demand.getValue() <= resources.get(demand.getKey()).capacity());
            Pin pin = pin(job, option);
            if (fixed == null
                    ? fits && (pin == null || pin.machine().equals(option.machine()))
                    : fixed.machine().equals(option.machine())) {
                steps.computeIfAbsent(place(option.machine(), option.step()), unused -> new ArrayList<>())
                        .add(option);
            }
        }
        return List.copyOf(steps.values());
    }

    private @Nullable FixedOperation fixed(Job job, Option option) {
        return job.fixed().stream()
                .filter(fixed -> place(fixed.machine(), fixed.step()).equals(place(option.machine(), option.step())))
                .findAny()
                .orElse(null);
    }

    private static long least(List<Option> options, ToLongFunction<Option> time) {
        return options.stream().mapToLong(time).min().orElseThrow();
    }

    private void addPrecedences(Job job) {
        List<Task> route = routes.get(job.id());
        addReady(route.get(0), LinearExpr.constant(job.release()));
        job.after().forEach(awaited -> addReady(route.get(0), handover(last(awaited))));
        for (int i = 1; i < route.size() && !isProcess; i++) {
            addReady(route.get(i), handover(route.get(i - 1)));
        }
    }

    static LinearExpr handover(Task task) {
        long wait = task.modes.stream()
                .mapToLong(mode -> mode.option.waitTime())
                .min()
                .orElseThrow();
        LinearExprBuilder handover = LinearExpr.newBuilder().add(task.end).add(wait);
        task.modes.forEach(mode -> handover.addTerm(mode.chosen, mode.option.waitTime() - wait));
        return handover.build();
    }

    private void addReady(Task task, LinearExpr ready) {
        if (isProcess || task.modes.stream().noneMatch(mode -> mode.station.setsUpAhead())) {
            model.addGreaterOrEqual(task.takenAt, ready);
            return;
        }
        task.modes.forEach(
                mode -> model.addGreaterOrEqual(mode.needsJobAt(), ready).onlyEnforceIf(mode.chosen));
        // Redundant, but it holds before a mode is chosen.
        long shortest = task.modes.stream()
                .mapToLong(mode -> mode.option.duration())
                .min()
                .orElseThrow();
        model.addGreaterOrEqual(LinearExpr.affine(task.end, 1, -shortest), ready);
    }
}
