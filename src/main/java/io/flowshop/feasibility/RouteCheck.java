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
import org.jspecify.annotations.Nullable;

/** Each job takes each step of its route that is not done once, on a machine that it lists. */
final class RouteCheck {
    private static final int MOST_NAMED = 8;

    private final Plant plant;
    private final Floor floor;
    private final List<Operation> operations;
    private final Violations violations;
    private final OperationCheck operationCheck;
    private final ReadinessCheck readinessCheck;
    private final HoldCheck holds;
    private final Batches loads;
    private final @Nullable Visit[] visits;

    // By job.
    private final @Nullable Visit[] firstVisits;
    private final @Nullable Visit[] lastVisits;

    /** Of a job that has started, whose steps may overlap: the latest end, or when the wait after its done last step is over. */
    private final long[] doneAt;

    RouteCheck(Plant plant, List<Operation> operations, HoldCheck holds, Violations violations) {
        this.plant = plant;
        this.holds = holds;
        loads = new Batches(plant);
        floor = plant.floor();
        this.operations = new ArrayList<>(operations);
        this.violations = violations;
        operationCheck = new OperationCheck(plant, violations);
        readinessCheck = new ReadinessCheck(plant, violations);
        visits = new Visit[operations.size()];
        firstVisits = new Visit[plant.shop().jobs().size()];
        lastVisits = new Visit[firstVisits.length];
        doneAt = new long[firstVisits.length];
    }

    /** Returns each operation's visit, or null for one that has no place on its job's route. */
    @Nullable
    Visit[] check() {
        List<Route> routes = plant.routes();
        // For each job, the index of the operation at each step of its route.
        int[][] arranged = new int[routes.size()][];
        for (int job = 0; job < arranged.length; job++) {
            arranged[job] = new int[routes.get(job).size()];
            Arrays.fill(arranged[job], Route.NONE);
        }
        for (int index = 0; index < operations.size(); index++) {
            String id = operations.get(index).job();
            int job = plant.indexOfJob(id);
            if (job == Route.NONE) {
                violations.add(
                        "UNKNOWN_JOB",
                        Violations.pathOf(index),
                        () -> "The request has no job '" + id + "'. Correct the id, or add the job to the request.");
            } else {
                arrange(index, routes.get(job), arranged[job]);
            }
        }
        for (int job = 0; job < arranged.length; job++) {
            walk(job, routes.get(job), arranged[job]);
        }
        checkPrecedence(plant.shop().jobs());
        return visits;
    }

    private void checkPrecedence(List<Job> jobs) {
        for (Visit first : firstVisits) {
            if (first == null || floor.hasStarted(first.job())) {
                continue;
            }
            for (String id : first.job().after()) {
                int other = plant.indexOfJob(id);
                Visit last = lastVisits[other];
                if (last != null) {
                    readinessCheck.checkAfter(first, last);
                }
                if (floor.hasStarted(jobs.get(other)) && (last == null || doneAt[other] > last.end())) {
                    readinessCheck.checkAfter(first, jobs.get(other), doneAt[other]);
                }
            }
        }
    }

    private void arrange(int index, Route route, int[] arranged) {
        Operation operation = operations.get(index);
        int step = route.indexOf(operation.machine(), operation.step());
        if (step == Route.NONE && (route.job().hasSteps() || operation.step() != null)) {
            reportWrongStep(index, route);
        } else if (step == Route.NONE) {
            reportNotAnOption(index, route.job().options());
        } else if (floor.isDone(route.job(), step)) {
            violations.add(
                    "ALREADY_DONE",
                    Violations.pathOf(index),
                    () -> "Job '%s' is done at %s, yet the schedule has it on '%s'. Remove it, or correct the progress."
                            .formatted(operation.job(), route.name(step), operation.machine()));
        } else if (arranged[step] == Route.NONE) {
            arranged[step] = index;
            Option option = plant.takesLoads() ? floor.option(operation) : null;
            if (option != null) {
                loads.add(option, operation.start());
            }
        } else {
            reportRepeated(index, operations.get(arranged[step]), route.name(step));
        }
    }

    private void walk(int number, Route route, int[] arranged) {
        Job job = route.job();
        @Nullable FixedOperation[] fixed = route.fixedWork();
        Visit lastOpen = null;
        for (int step = 0; step < route.size() && !violations.isFull(); step++) {
            int index = arranged[step];
            if (floor.isDone(job, step)) {
                lastVisits[number] = null;
                doneAt[number] = step == route.size() - 1 ? floor.handover(job, step) : doneAt[number];
                continue;
            }
            if (index == Route.NONE) {
                reportMissing(number, job, route, step);
                continue;
            }
            Operation operation = operations.get(index);
            Option option = floor.option(route, step, operation.machine(), operation.variant());
            boolean isRunning = floor.isRunning(job, step);
            if (option == null) {
                reportOffOptions(index, isRunning, isRunning ? floor.options(route, step) : route.options(step));
                continue;
            }
            Station station = plant.station(option.machine());
            FixedOperation kept = operationCheck.keptInPlace(fixed[step], index, operation);
            Option load = loads.of(option, operation.start());
            Work work = isRunning ? plant.rest(load) : plant.work(station, load, operation.start(), operation.setup());
            var visit = new Visit(index, operation, job, station, option, load, kept, isRunning, work);
            holds.note(visit, step, lastVisits[number]);
            if (!isRunning) {
                readinessCheck.check(visit, step, lastVisits[number]);
                if (lastOpen != null && !lastOpen.equals(lastVisits[number])) {
                    readinessCheck.checkInTurn(visit, lastOpen);
                }
                lastOpen = visit;
            }
            operationCheck.check(visit, floor.pin(job, step));
            doneAt[number] = Math.max(doneAt[number], visit.end());
            visits[index] = visit;
            firstVisits[number] = step == 0 ? visit : firstVisits[number];
            lastVisits[number] = visit;
        }
    }

    private void reportRepeated(int index, Operation earlier, String step) {
        Operation again = operations.get(index);
        violations.add(
                "REPEATED_OPERATION",
                Violations.pathOf(index),
                () -> "Job '%s' visits %s twice: on '%s' at %s and on '%s' at %s. Remove one of them."
                        .formatted(
                                again.job(),
                                step,
                                earlier.machine(),
                                violations.time(earlier.start()),
                                again.machine(),
                                violations.time(again.start())));
    }

    private void reportWrongStep(int index, Route route) {
        Operation operation = operations.get(index);
        violations.add("WRONG_STEP", Violations.pathOf(index), () -> {
            String given = operation.step() == null ? "no step" : "step " + operation.step();
            String steps = IntStream.range(0, route.size())
                    .limit(MOST_NAMED)
                    .mapToObj(route::name)
                    .collect(Collectors.joining(" or "));
            String remedy = route.job().hasSteps() ? "Give it " + steps : "The job has no steps, so leave that out";
            return "Job '%s' on '%s' is listed with %s. %s."
                    .formatted(operation.job(), operation.machine(), given, remedy);
        });
    }

    private void reportMissing(int number, Job job, Route route, int step) {
        violations.add(
                "MISSING_OPERATION",
                "jobs[" + number + "]",
                () -> "Job '%s' has no operation at %s. Add one on %s."
                        .formatted(job.id(), route.name(step), machinesOf(floor.options(route, step))));
    }

    private void reportOffOptions(int index, boolean isRunning, List<Option> options) {
        Operation operation = operations.get(index);
        if (isRunning) {
            violations.add(
                    OperationCheck.RUNNING_WORK_MOVED,
                    Violations.pathOf(index),
                    () ->
                            "Job '%s' is running on %s, but the schedule has it on '%s'. Put it back, or report it as interrupted."
                                    .formatted(operation.job(), machinesOf(options), operation.machine()));
        } else if (options.stream().anyMatch(option -> option.machine().equals(operation.machine()))) {
            violations.add(
                    "NOT_AN_OPTION",
                    Violations.pathOf(index),
                    () -> "Job '%s' on '%s' is listed with %s. Give it %s."
                            .formatted(
                                    operation.job(),
                                    operation.machine(),
                                    variant(operation.variant()),
                                    options.stream()
                                            .filter(option -> option.machine().equals(operation.machine()))
                                            .limit(MOST_NAMED)
                                            .map(option -> variant(option.variant()))
                                            .collect(Collectors.joining(" or "))));
        } else {
            reportNotAnOption(index, options);
        }
    }

    private void reportNotAnOption(int index, List<Option> options) {
        Operation operation = operations.get(index);
        boolean unknown = plant.findStation(operation.machine()) == null;
        String why = unknown ? "is not a machine of this shop" : "it cannot run on";
        violations.add(
                unknown ? "UNKNOWN_MACHINE" : "NOT_AN_OPTION",
                Violations.pathOf(index),
                () -> "Job '%s' is on '%s', which %s. Put it on %s."
                        .formatted(operation.job(), operation.machine(), why, machinesOf(options)));
    }

    private static String variant(@Nullable String name) {
        return name == null ? "no variant" : "variant '" + name + "'";
    }

    private static String machinesOf(List<Option> options) {
        return options.stream()
                .map(option -> "'" + option.machine() + "'")
                .distinct()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(" or "));
    }
}
