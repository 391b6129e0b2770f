package io.flowshop.feasibility;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongFunction;

/**
 * The one check that judges every schedule. It knows only the model, so it cannot share a mistake with a solver.
 *
 * <p>It takes O(n log n) time in the size of the shop, its portions, its schedule and the shifts that this spans.
 */
public final class Feasibility {
    /** The most violations that one check reports. */
    public static final int MOST_VIOLATIONS = 100;

    /** The code of a violation that a resource's capacity or calendar causes. */
    public static final String OVER_CAPACITY = "OVER_CAPACITY";

    private Feasibility() {}

    /** The place in the schedule of the operation that a violation is about, unless it is about a missing one. */
    public static OptionalInt operationOf(Diagnostic violation) {
        return Violations.operationIn(violation.path());
    }

    /**
     * What the operations break; nothing if they can be run. A path is {@code operations[i]}, or {@code jobs[j]} where
     * an operation is missing. Done work holds its machines, unless those holds block each other for good.
     *
     * @param shop one that has passed validation
     * @param operations in any order, and with any values
     */
    public static List<Diagnostic> violations(Shop shop, List<Operation> operations) {
        return violations(shop, operations, Long::toString);
    }

    /** The same, with each point in time spelt by {@code clock}. */
    public static List<Diagnostic> violations(Shop shop, List<Operation> operations, LongFunction<String> clock) {
        return violations(Plant.of(shop), operations, clock);
    }

    /** The same, for a caller who has the shop's plant at hand. */
    public static List<Diagnostic> violations(Plant plant, List<Operation> operations, LongFunction<String> clock) {
        boolean isStuck = plant.isReported() && plant.isProcessPlant() && Gridlock.exists(plant);
        return violations(plant, operations, clock, !isStuck);
    }

    /** The same for a result's operations, whose warnings tell whether the holds by done work were dropped. */
    public static List<Diagnostic> violations(
            Plant plant, List<Operation> operations, LongFunction<String> clock, List<Diagnostic> warnings) {
        return warnings.stream().anyMatch(warning -> warning.code().equals("HOLD_BROKEN"))
                ? violations(plant, operations, clock, false)
                : violations(plant, operations, clock);
    }

    /** The same, for a caller who knows whether done work still holds its machines. */
    public static List<Diagnostic> violations(
            Plant plant, List<Operation> operations, LongFunction<String> clock, boolean keepsOldHolds) {
        var violations = new Violations(operations, clock);
        var holds = new HoldCheck(plant, violations, keepsOldHolds);
        var timeline = new ArrayList<Visit>(operations.size());
        for (Visit visit : new RouteCheck(plant, operations, holds, violations).check()) {
            if (visit != null) {
                holds.check(visit);
                if (visit.end() > visit.start() && isInReach(visit, plant)) {
                    timeline.add(visit);
                }
            }
        }
        timeline.sort((one, other) -> one.start() == other.start()
                ? Boolean.compare(other.isRunning(), one.isRunning())
                : Long.compare(one.start(), other.start()));
        List<Visit> loads = new MachineCheck(plant, holds, violations).check(timeline);
        if (!plant.shop().resources().isEmpty()) {
            new ResourceCheck(plant, violations).check(loads);
        }
        return violations.found();
    }

    /** Calendars cannot be asked about other times, such as those of work whose end has overflowed. */
    private static boolean isInReach(Visit visit, Plant plant) {
        Work work = visit.work();
        return plant.shop().calendars().isEmpty()
                || (visit.start() >= plant.earliestTime()
                        && work.end() >= work.start()
                        && work.end() <= plant.latestTime());
    }
}
