package io.flowshop.replan;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.EditedOperations;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import io.flowshop.replan.News.At;
import io.flowshop.validation.Code;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches the rows of a plan with a plant's operations, and notes those that it cannot keep. */
final class PlanReader {
    private final Plant plant;
    private final List<Diagnostic> notes;
    private final Map<At, Operation> plan = new LinkedHashMap<>();

    PlanReader(Plant plant, List<Diagnostic> notes) {
        this.plant = plant;
        this.notes = notes;
    }

    Map<At, Operation> read(List<Operation> rows, List<String> places) {
        List<Operation> operations = EditedOperations.completed(plant.shop(), rows);
        var cancelled = new LinkedHashSet<String>();
        for (int row = 0; row < operations.size(); row++) {
            // A report that names no variant must not overrule the plan's.
            String variant = rows.get(row).variant();
            Operation operation =
                    variant == null ? operations.get(row) : operations.get(row).withVariant(variant);
            Route route = plant.findRoute(operation.job());
            if (route == null) {
                cancelled.add(operation.job());
            } else {
                take(route, operation, places.get(row));
            }
        }
        if (!cancelled.isEmpty()) {
            String message = "No longer among the orders, and so left out: " + quoteSome(cancelled) + ".";
            notes.add(new Diagnostic("JOBS_CANCELLED", "", message));
        }
        plant.routes().forEach(route -> route.job().fixed().forEach(fixed -> take(route, fixed)));
        return plan;
    }

    private void take(Route route, Operation operation, String place) {
        int index = route.indexOf(operation);
        String obstacle = obstacle(route, index, operation);
        if (obstacle != null) {
            notes.add(Code.ROW_NOT_KEPT.at(place, "The row is not kept: " + obstacle));
            return;
        }
        // A planner who moves a start seldom retypes the end.
        Option option = route.closestOption(index, operation.machine(), operation.variant());
        boolean isStale = operation.start() >= 0 && operation.end() <= operation.start() && option.duration() > 0;
        Station station = plant.station(operation.machine());
        long end = isStale
                ? plant.work(station, option, operation.start(), operation.setup())
                        .end()
                : operation.end();
        plan.put(new At(operation.job(), index), operation.withEnd(end));
    }

    private @Nullable String obstacle(Route route, int index, Operation operation) {
        String machine = operation.machine();
        String job = "order " + quote(operation.job());
        if (plant.findStation(machine) == null) {
            return "the plant has no machine " + quote(machine) + "."
                    + didYouMean(machine, plant.stations().keySet());
        } else if (index == Route.NONE) {
            return job + " has no "
                    + (operation.step() == null ? "operation on " + quote(machine) : "step " + operation.step()) + ".";
        } else if (route.option(index, machine) == null && operation.start() >= plant.now()) {
            return route.whyNotOn(index, machine);
        }
        return plan.containsKey(new At(operation.job(), index))
                ? "an earlier row has " + route.name(index) + " of " + job + " already."
                : null;
    }

    /** Where the request fixes work elsewhere than the plan has it, the request is the later word. */
    private void take(Route route, FixedOperation fixed) {
        var at = new At(route.id(), route.indexOf(fixed.machine(), fixed.step()));
        Option option = route.option(at.index(), fixed.machine());
        Operation planned = plan.get(at);
        // A process plant's plan may have started such work late, since it counts as a pin, which can be breached.
        boolean agrees = planned != null
                && planned.machine().equals(fixed.machine())
                && (planned.start() == fixed.start() || (plant.isProcessPlant() && planned.start() > fixed.start()));
        if (option != null && !agrees) {
            Work work = plant.work(option, fixed.start(), fixed.setup());
            Operation given = work.asOperation(route.job(), plant.station(fixed.machine()), option, fixed.setup());
            plan.put(at, given.withPauses(List.of()));
        }
    }
}
