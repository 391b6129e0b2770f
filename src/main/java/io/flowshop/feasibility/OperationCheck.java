package io.flowshop.feasibility;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Operation;
import io.flowshop.model.Pin;
import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What can be judged of an operation by itself. */
record OperationCheck(Plant plant, Violations violations) {
    private static final int PAUSES_NAMED = 4;

    /** Returns the fixed work if the operation carries it out, and reports it if it has moved. */
    @Nullable
    FixedOperation keptInPlace(@Nullable FixedOperation fixed, int index, Operation operation) {
        if (fixed == null
                || (fixed.start() == operation.start() && fixed.machine().equals(operation.machine()))) {
            return fixed;
        }
        violations.add(Violation.FIXED_WORK_MOVED, index, fixed.machine(), fixed.start());
        return null;
    }

    void check(Visit visit, @Nullable Pin pin) {
        // To start later than a pin is a breach, which a schedule may have.
        Long start = pin == null ? null : pin.start();
        if (pin != null && (!pin.machine().equals(visit.machine()) || (start != null && visit.start() < start))) {
            violations.add(
                    Violation.OFF_PIN, visit, pin.machine(), start == null ? "" : " at " + violations.time(start));
        }
        checkLength(visit);
        checkLabels(visit);
        // An operation of no length holds nothing, yet an option above a capacity is no option at all.
        Map<String, Long> demands = visit.option().demands();
        Resource exceeded = visit.end() <= visit.start() ? plant.exceededBy(demands) : null;
        if (exceeded != null) {
            long units = demands.getOrDefault(exceeded.name(), 0L);
            violations.add(Violation.DEMAND_TOO_LARGE, visit, units, exceeded.name(), exceeded.capacity());
        }
    }

    private void checkLength(Visit visit) {
        long setup = visit.operation().setup();
        long duration = visit.option().duration();
        long now = plant.now();
        long end = visit.work().end();
        List<Window> pauses = visit.work().pauses();
        List<Window> listed = visit.operation().pauses();
        FixedOperation fixed = visit.fixed();
        if (fixed != null && setup != fixed.setup()) {
            violations.add(Violation.FIXED_SETUP_CHANGED, visit, fixed.setup(), setup);
        } else if (visit.isRunning() && (setup != 0 || visit.start() != now)) {
            violations.add(Violation.REST_MOVED, visit, now);
        } else if (setup < 0 || (fixed == null && duration == 0 && setup != 0)) {
            String why = setup < 0 ? "none can be negative" : "takes no time and needs none";
            violations.add(Violation.IMPOSSIBLE_SETUP, visit, setup, why);
        } else if (end > plant.latestTime()) {
            violations.add(Violation.TOO_FAR_AHEAD, visit, plant.latestTime());
        } else if (visit.end() < visit.start() || visit.end() != end) {
            long ofLoad = visit.load().duration();
            String takes = ofLoad + (ofLoad > duration ? ", like the longest of its load," : "");
            String rests = pauses.isEmpty() ? "" : ", and pauses " + describe(pauses);
            violations.add(Violation.WRONG_LENGTH, visit, takes, setup, rests, end);
        } else if (!listed.equals(pauses)) {
            violations.add(Violation.WRONG_PAUSES, visit, describe(listed), describe(pauses));
        }
    }

    private String describe(List<Window> pauses) {
        String named = pauses.stream()
                .limit(PAUSES_NAMED)
                .map(pause -> violations.span(pause.start(), pause.end()))
                .collect(Collectors.joining(" and "));
        return pauses.isEmpty() ? "at no time" : named + (pauses.size() > PAUSES_NAMED ? " and later" : "");
    }

    /** The stage and the demands only repeat what the shop says, but readers rely on them. */
    private void checkLabels(Visit visit) {
        Operation operation = visit.operation();
        String stage = visit.station().stage().name();
        if (!operation.stage().equals(stage)) {
            violations.add(Violation.WRONG_STAGE, visit, operation.stage(), stage);
        }
        Map<String, Long> demands = visit.option().demands();
        if (!operation.demands().equals(demands)
                && !withoutZeros(operation.demands()).equals(withoutZeros(demands))) {
            violations.add(Violation.WRONG_DEMANDS, visit, operation.demands(), demands);
        }
    }

    private static Map<String, Long> withoutZeros(Map<String, Long> demands) {
        var kept = new HashMap<>(demands);
        kept.values().removeIf(units -> units == 0);
        return kept;
    }
}
