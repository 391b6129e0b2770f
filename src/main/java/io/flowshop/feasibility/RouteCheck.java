package io.flowshop.feasibility;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each job takes each step of its route that is not done once, on a machine that it lists. */
final class RouteCheck {
    private static final int MOST_NAMED = 8;

    /** One job's way through the schedule. */
    private static final class Trip {
        /** For each step of its route, the index of the operation. */
        final int[] arranged;

        @Nullable
        Visit first;

        @Nullable
        Visit last;

        /** Of a job that has started, whose steps may overlap: the latest end, or when the wait after its done last step is over. */
        long doneAt;

        Trip(Route route) {
            arranged = new int[route.size()];
            Arrays.fill(arranged, Route.NONE);
        }
    }

    private final Plant plant;
    private final Floor floor;
    private final List<Operation> operations;
    private final Violations violations;
    private final OperationCheck operationCheck;
    private final ReadinessCheck readinessCheck;
    private final HoldCheck holds;
    private final Batches loads;
    private final @Nullable Visit[] visits;

    RouteCheck(Plant plant, List<Operation> operations, HoldCheck holds, Violations violations) {
        this.plant = plant;
        this.operations = new ArrayList<>(operations);
        this.holds = holds;
        this.violations = violations;
        floor = plant.floor();
        loads = new Batches(plant);
        operationCheck = new OperationCheck(plant, violations);
        readinessCheck = new ReadinessCheck(plant, violations);
        visits = new Visit[operations.size()];
    }

    /** Returns each operation's visit, or null for one that has no place on its job's route. */
    @Nullable
    Visit[] check() {
        List<Route> routes = plant.routes();
        var trips = new Trip[routes.size()];
        Arrays.setAll(trips, job -> new Trip(routes.get(job)));
        for (int index = 0; index < operations.size() && !violations.isFull(); index++) {
            Route route = plant.findRoute(operations.get(index).job());
            if (route == null) {
                violations.add(Violation.UNKNOWN_JOB, index);
            } else {
                arrange(index, route, trips[route.number()].arranged);
            }
        }
        routes.forEach(route -> walk(route, trips[route.number()]));
        for (Trip trip : trips) {
            Visit first = trip.first;
            if (first != null && !floor.hasStarted(first.job()) && !violations.isFull()) {
                for (String id : first.job().after()) {
                    int other = plant.indexOfJob(id);
                    readinessCheck.checkAfter(first, routes.get(other).job(), trips[other].last, trips[other].doneAt);
                }
            }
        }
        return visits;
    }

    private void arrange(int index, Route route, int[] arranged) {
        Operation operation = operations.get(index);
        int step = route.indexOf(operation);
        if (step == Route.NONE && (route.job().hasSteps() || operation.step() != null)) {
            String given = operation.step() == null ? "no step" : "step " + operation.step();
            String steps = either(IntStream.range(0, route.size()).mapToObj(route::name));
            String remedy = route.job().hasSteps() ? "Give it " + steps : "The job has no steps, so leave that out";
            violations.add(Violation.WRONG_STEP, index, given, remedy);
        } else if (step == Route.NONE) {
            reportOffOptions(index, route.job().options());
        } else if (floor.isDone(route.job(), step)) {
            violations.add(Violation.ALREADY_DONE, index, route.name(step));
        } else if (arranged[step] == Route.NONE) {
            arranged[step] = index;
            Option option = plant.takesLoads() ? floor.option(operation) : null;
            if (option != null) {
                loads.add(option, operation.start());
            }
        } else {
            Operation earlier = operations.get(arranged[step]);
            violations.add(Violation.REPEATED_OPERATION, index, route.name(step), earlier.machine(), earlier.start());
        }
    }

    private void walk(Route route, Trip trip) {
        Job job = route.job();
        Visit lastOpen = null;
        for (int step = 0; step < route.size() && !violations.isFull(); step++) {
            if (floor.isDone(job, step)) {
                trip.last = null;
                trip.doneAt = step == route.size() - 1 ? floor.handover(job, step) : trip.doneAt;
                continue;
            }
            Visit visit = visit(route, step, trip.arranged[step]);
            if (visit == null) {
                continue;
            }
            holds.note(visit, step, trip.last);
            if (!visit.isRunning()) {
                readinessCheck.check(visit, step, trip.last);
                if (lastOpen != null && (trip.last == null || trip.last.index() != lastOpen.index())) {
                    readinessCheck.checkInTurn(visit, lastOpen);
                }
                lastOpen = visit;
            }
            operationCheck.check(visit, floor.pin(route, step));
            visits[visit.index()] = visit;
            trip.doneAt = Math.max(trip.doneAt, visit.end());
            trip.first = step == 0 ? visit : trip.first;
            trip.last = visit;
        }
    }

    /** Null if the operation is missing, or takes none of the step's options. */
    private @Nullable Visit visit(Route route, int step, int index) {
        if (index == Route.NONE) {
            violations.addMissing(route, step, machinesOf(floor.options(route, step)));
            return null;
        }
        Operation operation = operations.get(index);
        Option option = floor.option(route, step, operation.machine(), operation.variant());
        boolean isRunning = floor.isRunning(route.job(), step);
        if (option == null) {
            if (isRunning) {
                violations.add(Violation.RUNNING_WORK_MOVED, index, machinesOf(floor.options(route, step)));
            } else {
                reportOffOptions(index, route.options(step));
            }
            return null;
        }
        Station station = plant.station(option.machine());
        FixedOperation kept = operationCheck.keptInPlace(route.fixed(step), index, operation);
        Option load = loads.of(option, operation.start());
        Work work = isRunning ? plant.rest(load) : plant.work(station, load, operation.start(), operation.setup());
        return new Visit(index, operation, route.job(), station, option, load, kept, isRunning, work);
    }

    private void reportOffOptions(int index, List<Option> options) {
        Operation operation = operations.get(index);
        String variants = either(options.stream()
                .filter(option -> option.machine().equals(operation.machine()))
                .map(option -> variant(option.variant())));
        if (plant.findStation(operation.machine()) == null) {
            violations.add(Violation.UNKNOWN_MACHINE, index, machinesOf(options));
        } else if (variants.isEmpty()) {
            violations.add(Violation.NOT_AN_OPTION, index, machinesOf(options));
        } else {
            violations.add(Violation.WRONG_VARIANT, index, variant(operation.variant()), variants);
        }
    }

    private static String variant(@Nullable String name) {
        return name == null ? "no variant" : "variant '" + name + "'";
    }

    private static String machinesOf(List<Option> options) {
        return either(
                options.stream().map(option -> "'" + option.machine() + "'").distinct());
    }

    private static String either(Stream<String> choices) {
        return choices.limit(MOST_NAMED).collect(Collectors.joining(" or "));
    }
}
