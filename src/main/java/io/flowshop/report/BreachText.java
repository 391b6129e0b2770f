package io.flowshop.report;

import io.flowshop.analysis.Figures;
import io.flowshop.analysis.HeldTime;
import io.flowshop.model.Breach;
import io.flowshop.model.Cause;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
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
        schedule = answer.result().scheduleOrThrow();
    }

    /** For example {@code WO-7 ends 2 h after its deadline}. */
    String inShort(Breach breach) {
        String by = quantities.length(breach.by());
        return switch (breach.kind()) {
            case MAX_WAIT -> breach.job() + " waits " + by + " too long for " + breach.machine();
            case DEADLINE -> breach.job() + " ends " + by + " after its deadline";
            case PIN ->
                breach.job() + (breach.step() == null ? "" : ", step " + breach.step() + ",") + " starts on "
                        + breach.machine() + " " + by + " after its pin";
        };
    }

    String of(Breach breach) {
        Operation operation = schedule.operations().stream()
                .filter(each -> each.job().equals(breach.job())
                        && each.machine().equals(breach.machine())
                        && Objects.equals(each.step(), breach.step()))
                .findFirst()
                .orElse(null);
        Request request = answer.request();
        if (operation == null || (request == null && breach.kind() == Breach.Kind.MAX_WAIT)) {
            return inShort(breach) + ". " + proof(breach);
        }
        Plant plant = request == null ? null : Plant.of(request.shop());
        long start = operation.start() - breach.by();
        String limit = switch (breach.kind()) {
            case MAX_WAIT ->
                ", which should take it by "
                        + quantities.time(takenAt(Objects.requireNonNull(plant), operation) - breach.by());
            case PIN -> " of " + quantities.time(start);
            case DEADLINE -> " of " + quantities.time(operation.end() - breach.by());
        };
        String obstacles = plant == null
                ? ""
                : breach.kind() == Breach.Kind.DEADLINE
                        ? beforeDeadline(plant.shop(), breach)
                        : beforeStart(plant, operation, start);
        return inShort(breach) + limit + ". " + (obstacles.isEmpty() ? "" : obstacles + " ") + proof(breach);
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

    private String beforeDeadline(Shop shop, Breach breach) {
        if (causes.isEmpty()) {
            Shop strict = shop.withJobs(
                    shop.jobs().stream().map(job -> job.withDue(job.deadline())).toList());
            Figures.of(strict, schedule.operations())
                    .lateJobsWithCauses()
                    .forEach(late -> causes.put(late.job(), late.causes()));
        }
        return CauseText.of(causes.getOrDefault(breach.job(), List.of()), quantities);
    }

    /** What holds between the time at which an operation should start and its start. */
    private String beforeStart(Plant plant, Operation operation, long wanted) {
        var obstacles = new ArrayList<String>();
        Station station = plant.station(operation.machine());
        if (wanted < plant.shop().now()) {
            obstacles.add("that time had passed when this plan began");
        }
        long ready = ready(plant, operation);
        if (ready - (station.setups().isAhead() ? operation.setup() : 0) > wanted) {
            obstacles.add((arrivesInPortions(plant, operation)
                            ? "the order's last portion is not there until "
                            : "the order is not ready until ")
                    + quantities.time(ready));
        }
        // Work that cannot pause must also wait for what would cut it short.
        long from = Math.max(wanted, plant.shop().now());
        long until = station.machine().pausable()
                ? operation.start()
                : Math.min(operation.start(), from + operation.end() - operation.start());
        Window down = station.downtime().stream()
                .filter(window -> window.start() < until && from < window.end())
                .findFirst()
                .orElse(null);
        if (down != null) {
            obstacles.add(operation.machine() + " is down until " + quantities.time(down.end()));
        }
        long closed = plant.availability().shifts(station.machine()).firstBelow(1, from, until);
        if (closed < until) {
            obstacles.add(operation.machine() + " is closed at " + quantities.time(closed));
        }
        schedule.operations().stream()
                .filter(other -> other.machine().equals(operation.machine())
                        && other.start() < operation.start()
                        && other.end() > wanted
                        && other.end() > other.start())
                .max(Comparator.comparingLong(Operation::end))
                .ifPresent(other -> obstacles.add(
                        other.job() + " has " + other.machine() + " until " + quantities.time(other.end())));
        HeldTime.byMachine(plant, schedule.operations()).getOrDefault(operation.machine(), List.of()).stream()
                .filter(held -> held.start() < operation.start() && held.end() > wanted)
                .reduce((earlier, later) -> later)
                .ifPresent(held -> obstacles.add(
                        held.job() + " holds " + operation.machine() + " until " + quantities.time(held.end())));
        Transfer.of(plant, schedule.operations()).stream()
                .filter(next -> operation.equals(next.from())
                        && next.option().maxWait() != null
                        && next.takenAt() - next.option().maxWait() > operation.end() - (operation.start() - from))
                .forEach(next -> obstacles.add(
                        "it would then wait too long for " + next.to().machine()));
        if (obstacles.isEmpty()) {
            schedule.operations().stream()
                    .filter(other -> other.machine().equals(operation.machine())
                            && other.start() == operation.start()
                            && other.end() > other.start()
                            && operation.end() > operation.start()
                            && !other.job().equals(operation.job()))
                    .findFirst()
                    .ifPresent(other -> obstacles.add("it shares a load with " + other.job()));
        }
        Set<String> needs = new LinkedHashSet<>(operation.demands().keySet());
        needs.addAll(
                operation.setup() > 0
                        ? station.setups().demands(operation.demands()).keySet()
                        : Set.of());
        if (obstacles.isEmpty() && !needs.isEmpty()) {
            obstacles.add("the machine is free, but the work also needs " + String.join(" and ", needs));
        }
        return obstacles.isEmpty() ? "" : "In the way: " + String.join("; ", obstacles) + ".";
    }

    private boolean arrivesInPortions(Plant plant, Operation operation) {
        Route route = plant.routes().get(plant.indexOfJob(operation.job()));
        int before = route.indexOf(operation.machine(), operation.step()) - 1;
        return before >= 0 && plant.floor().options(route, before).stream().anyMatch(option -> option.portions() > 1);
    }

    private long ready(Plant plant, Operation operation) {
        Route route = plant.routes().get(plant.indexOfJob(operation.job()));
        int index = route.indexOf(operation.machine(), operation.step());
        if (index > 0) {
            return handover(plant, route, index - 1);
        }
        return plant.floor().hasStarted(route.job())
                ? 0
                : route.job().after().stream()
                        .map(id -> plant.routes().get(plant.indexOfJob(id)))
                        .mapToLong(before -> handover(plant, before, before.size() - 1))
                        .reduce(route.job().release(), Math::max);
    }

    private long handover(Plant plant, Route route, int index) {
        Fact fact = plant.floor().fact(route.job(), index);
        if (fact != null && fact.isDone()) {
            return fact.end() == null ? 0 : fact.end() + fact.option().waitTime();
        }
        return schedule.operations().stream()
                .filter(each ->
                        each.job().equals(route.job().id()) && route.indexOf(each.machine(), each.step()) == index)
                .mapToLong(each -> each.end()
                        + route.closestOption(index, each.machine(), each.variant())
                                .waitTime())
                .findFirst()
                .orElse(0);
    }
}
