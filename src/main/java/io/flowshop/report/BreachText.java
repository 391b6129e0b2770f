package io.flowshop.report;

import io.flowshop.analysis.Figures;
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
        if (operation == null) {
            return inShort(breach) + ". " + proof(breach);
        }
        boolean isPin = breach.kind() == Breach.Kind.PIN;
        long limit = (isPin ? operation.start() : operation.end()) - breach.by();
        String obstacles = request == null
                ? ""
                : isPin
                        ? beforePin(Plant.of(request.shop()), operation, limit)
                        : beforeDeadline(request.shop(), breach);
        return inShort(breach) + " of " + quantities.time(limit) + ". " + (obstacles.isEmpty() ? "" : obstacles + " ")
                + proof(breach);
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

    /** What holds between the pin and the start. */
    private String beforePin(Plant plant, Operation pinned, long pin) {
        var obstacles = new ArrayList<String>();
        Station station = plant.station(pinned.machine());
        long ready = ready(plant, pinned);
        if (ready - (station.setups().isAhead() ? pinned.setup() : 0) > pin) {
            obstacles.add("the order is not ready until " + quantities.time(ready));
        }
        // Work that cannot pause must also wait for what would cut it short.
        long until = station.machine().pausable()
                ? pinned.start()
                : Math.min(pinned.start(), pin + pinned.end() - pinned.start());
        Window down = station.downtime().stream()
                .filter(window -> window.start() < until && pin < window.end())
                .findFirst()
                .orElse(null);
        if (down != null) {
            obstacles.add(pinned.machine() + " is down until " + quantities.time(down.end()));
        }
        long closed = plant.availability().shifts(station.machine()).firstBelow(1, pin, until);
        if (closed < until) {
            obstacles.add(pinned.machine() + " is closed at " + quantities.time(closed));
        }
        schedule.operations().stream()
                .filter(other -> other.machine().equals(pinned.machine())
                        && other.start() < pinned.start()
                        && other.end() > pin
                        && other.end() > other.start())
                .max(Comparator.comparingLong(Operation::end))
                .ifPresent(other -> obstacles.add(
                        other.job() + " has " + other.machine() + " until " + quantities.time(other.end())));
        Set<String> needs = new LinkedHashSet<>(pinned.demands().keySet());
        needs.addAll(
                pinned.setup() > 0 ? station.setups().demands(pinned.demands()).keySet() : Set.of());
        if (obstacles.isEmpty() && !needs.isEmpty()) {
            obstacles.add("the machine is free, but the work also needs " + String.join(" and ", needs));
        }
        return obstacles.isEmpty() ? "" : "In the way: " + String.join("; ", obstacles) + ".";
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
                        + Objects.requireNonNullElse(route.option(index, each.machine()), route.option(index, 0))
                                .waitTime())
                .findFirst()
                .orElse(0);
    }
}
