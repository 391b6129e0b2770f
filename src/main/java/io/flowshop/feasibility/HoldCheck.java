package io.flowshop.feasibility;

import io.flowshop.model.Hold;
import io.flowshop.model.Option;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out until when each job keeps its machine, and checks what the schedule says of that. */
final class HoldCheck {
    /** A job that has a machine without working on it. */
    record Held(String job, long until) {}

    private final Plant plant;
    private final Violations violations;
    private final boolean keepsOldHolds;
    private final Map<Integer, Long> leaves = new HashMap<>();
    private final Map<String, Held> byDoneWork = new HashMap<>();

    HoldCheck(Plant plant, Violations violations, boolean keepsOldHolds) {
        this.plant = plant;
        this.violations = violations;
        this.keepsOldHolds = keepsOldHolds;
    }

    /** Takes the visit at this step of its route, and the one at the step before, unless that is done. */
    void note(Visit visit, int step, @Nullable Visit previous) {
        if (previous != null
                && previous.option().holdsUntil() != null
                && previous.option().duration() > 0
                && !isDropped(previous)) {
            long until = until(previous.option(), previous.machine(), visit);
            leaves.put(previous.index(), Math.max(previous.end(), until));
        } else if (keepsOldHolds && step > 0 && plant.floor().isHolding(visit.job(), step - 1)) {
            Fact done = Objects.requireNonNull(plant.floor().fact(visit.job(), step - 1));
            String machine = Objects.requireNonNull(done.machine());
            var held = new Held(visit.job().id(), until(done.option(), machine, visit));
            byDoneWork.merge(machine, held, (one, other) -> one.until() < other.until() ? other : one);
        }
    }

    /** Running work cannot make way either, so its hold may have to go with those of done work. */
    private boolean isDropped(Visit visit) {
        return !keepsOldHolds && visit.isRunning() && visit.operation().leaves() == null;
    }

    private static long until(Option option, String machine, Visit next) {
        if (machine.equals(next.machine())) {
            return Long.MIN_VALUE;
        }
        return option.holdsUntil() == Hold.NEXT_END ? next.end() : next.neededAt();
    }

    long leaves(Visit visit) {
        return leaves.isEmpty() ? visit.end() : leaves.getOrDefault(visit.index(), visit.end());
    }

    @Nullable
    Held byDoneWork(Station station) {
        return byDoneWork.get(station.name());
    }

    void check(Visit visit) {
        Long given = visit.operation().leaves();
        long listed = given == null ? visit.end() : given;
        if (listed != leaves(visit)) {
            violations.add(Violation.WRONG_LEAVES, visit, listed, leaves(visit));
        }
    }
}
