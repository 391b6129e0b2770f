package io.flowshop.report;

import io.flowshop.analysis.Figures;
import io.flowshop.analysis.HeldTime;
import io.flowshop.model.Breach;
import io.flowshop.model.Cause;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Schedule;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Transfer;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Says which hard limit a schedule passes, by how much, what stands in the way, and whether that is proven unavoidable. */
final class BreachText {
    private final Answer answer;
    private final Quantities quantities;
    private final Schedule schedule;

    /** By job, where the time went until it ended past its deadline. Worked out when it is first needed. */
    private final Map<String, List<Cause>> causes = new HashMap<>();

    BreachText(Answer answer, Quantities quantities) {
        this.answer = answer;
        this.quantities = quantities;
        schedule = answer.schedule();
    }

    /** For example {@code WO-7 ends 2 h after its deadline}. */
    String inShort(Breach breach) {
        String by = quantities.length(breach.by());
        return switch (breach.kind()) {
            case MAX_WAIT -> breach.job() + " waits " + by + " too long for " + breach.machine();
            case DEADLINE -> breach.job() + " ends " + by + " after its deadline";
            case PIN ->
                breach.job() + (breach.step() == null ? "," : ", step " + breach.step()) + " on " + breach.machine()
                        + ", starts " + by + " after its pin";
        };
    }

    String of(Breach breach) {
        Operation operation = on(breach.machine())
                .filter(each -> each.job().equals(breach.job()) && Objects.equals(each.step(), breach.step()))
                .findFirst()
                .orElse(null);
        if (operation == null || (answer.request() == null && breach.kind() == Breach.Kind.MAX_WAIT)) {
            return inShort(breach) + ". " + proof(breach);
        }
        Plant plant = Plant.of(answer.shop());
        long start = operation.start() - breach.by();
        String limit = switch (breach.kind()) {
            case MAX_WAIT -> ", which should take it by " + quantities.time(takenAt(plant, operation) - breach.by());
            case PIN -> " of " + quantities.time(start);
            case DEADLINE -> " of " + quantities.time(operation.end() - breach.by());
        };
        String obstacles = answer.request() == null
                ? ""
                : breach.kind() == Breach.Kind.DEADLINE ? beforeDeadline(breach) : beforeStart(plant, operation, start);
        return inShort(breach) + limit + ". " + (obstacles.isEmpty() ? "" : obstacles + " ") + proof(breach);
    }

    private Stream<Operation> on(String machine) {
        return schedule.operations().stream().filter(each -> each.machine().equals(machine));
    }

    private static long takenAt(Plant plant, Operation operation) {
        return new Work(operation.start(), plant.spans(operation)).needsJobAt(plant.station(operation.machine()));
    }

    private String proof(Breach breach) {
        if (breach.lowerBound() >= breach.by()) {
            return "That is proven unavoidable.";
        }
        String floor = breach.lowerBound() > 0
                ? "At least " + quantities.length(breach.lowerBound()) + " of that is proven unavoidable"
                : "";
        if (schedule.leastBreach()) {
            return (floor.isEmpty() ? "It is proven that" : floor + ", and")
                    + " no schedule passes its limits by less in all.";
        }
        return floor.isEmpty() ? "It is not proven unavoidable." : floor + ".";
    }

    private String beforeDeadline(Breach breach) {
        if (causes.isEmpty()) {
            List<Job> strict = answer.jobs().stream()
                    .map(job -> job.withDue(job.deadline()))
                    .toList();
            Figures figures = Figures.of(answer.shop().withJobs(strict), schedule.operations());
            figures.lateJobsWithCauses().forEach(late -> causes.put(late.job(), late.causes()));
        }
        return CauseText.of(causes.getOrDefault(breach.job(), List.of()), quantities);
    }

    /** What holds between the time at which an operation should start and its start. */
    private String beforeStart(Plant plant, Operation operation, long wanted) {
        var obstacles = new ArrayList<String>();
        String machine = operation.machine();
        Station station = plant.station(machine);
        long start = operation.start();
        long length = operation.end() - start;
        if (wanted < plant.shop().now()) {
            obstacles.add("that time had passed when this plan began");
        }
        Route route = plant.route(operation.job());
        int before = route.indexOf(machine, operation.step()) - 1;
        long ready = before >= 0 ? handover(plant, route, before) : release(plant, route.job());
        if (ready - (station.setups().isAhead() ? operation.setup() : 0) > wanted) {
            boolean inPortions = before >= 0
                    && plant.floor().options(route, before).stream().anyMatch(option -> option.portions() > 1);
            String wait = inPortions ? "the order's last portion is not there until " : "the order is not ready until ";
            obstacles.add(wait + quantities.time(ready));
        }
        // Work that cannot pause must also wait for what would cut it short.
        long from = Math.max(wanted, plant.shop().now());
        long until = station.machine().pausable() ? start : Math.min(start, from + length);
        station.downtime().stream()
                .filter(down -> down.start() < until && from < down.end())
                .findFirst()
                .ifPresent(down -> obstacles.add(machine + " is down until " + quantities.time(down.end())));
        long closed = plant.availability().shifts(station.machine()).firstBelow(1, from, until);
        if (closed < until) {
            obstacles.add(machine + " is closed at " + quantities.time(closed));
        }
        on(machine)
                .filter(other -> other.start() < start && other.end() > Math.max(wanted, other.start()))
                .max(Comparator.comparingLong(Operation::end))
                .ifPresent(other ->
                        obstacles.add(other.job() + " has " + machine + " until " + quantities.time(other.end())));
        HeldTime.byMachine(plant, schedule.operations()).getOrDefault(machine, List.of()).stream()
                .filter(held -> held.start() < start && held.end() > wanted)
                .reduce((earlier, later) -> later)
                .ifPresent(held ->
                        obstacles.add(held.job() + " holds " + machine + " until " + quantities.time(held.end())));
        for (Transfer next : Transfer.of(plant, schedule.operations())) {
            Long maxWait = operation.equals(next.from()) ? next.option().maxWait() : null;
            if (maxWait != null && next.takenAt() - maxWait > from + length) {
                obstacles.add("it would then wait too long for " + next.to().machine());
            }
        }
        if (obstacles.isEmpty() && length > 0) {
            on(machine)
                    .filter(other -> other.start() == start && other.end() > start)
                    .filter(other -> !other.job().equals(operation.job()))
                    .findFirst()
                    .ifPresent(other -> obstacles.add("it shares a load with " + other.job()));
        }
        Set<String> needs = new LinkedHashSet<>(operation.demands().keySet());
        if (operation.setup() > 0) {
            needs.addAll(station.setups().demands(operation.demands()).keySet());
        }
        if (obstacles.isEmpty() && !needs.isEmpty()) {
            obstacles.add("the machine is free, but the work also needs " + String.join(" and ", needs));
        }
        return obstacles.isEmpty() ? "" : "In the way: " + String.join("; ", obstacles) + ".";
    }

    /** When a job's first operation may start. */
    private long release(Plant plant, Job job) {
        if (plant.floor().hasStarted(job)) {
            return 0;
        }
        return job.after().stream()
                .map(plant::route)
                .mapToLong(before -> handover(plant, before, before.size() - 1))
                .reduce(job.release(), Math::max);
    }

    private long handover(Plant plant, Route route, int index) {
        Fact fact = plant.floor().fact(route.job(), index);
        if (fact != null && fact.isDone()) {
            return fact.end() == null ? 0 : fact.end() + fact.option().waitTime();
        }
        for (Operation each : schedule.operations()) {
            if (each.job().equals(route.id()) && route.indexOf(each) == index) {
                return each.end()
                        + route.closestOption(index, each.machine(), each.variant())
                                .waitTime();
            }
        }
        return 0;
    }
}
