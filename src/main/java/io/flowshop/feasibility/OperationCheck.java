package io.flowshop.feasibility;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Operation;
import io.flowshop.model.Pin;
import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What can be judged of an operation by itself. */
final class OperationCheck {
    static final String RUNNING_WORK_MOVED = "RUNNING_WORK_MOVED";

    private static final int PAUSES_NAMED = 4;

    private final Violations violations;
    private final Plant plant;

    OperationCheck(Plant plant, Violations violations) {
        this.violations = violations;
        this.plant = plant;
    }

    /** Returns the fixed work if the operation carries it out, and reports it if it has moved. */
    @Nullable
    FixedOperation keptInPlace(@Nullable FixedOperation fixed, int index, Operation operation) {
        if (fixed == null
                || (fixed.start() == operation.start() && fixed.machine().equals(operation.machine()))) {
            return fixed;
        }
        violations.add(
                "FIXED_WORK_MOVED",
                Violations.pathOf(index),
                () ->
                        "Job '%s' is fixed on '%s' at %s, but the schedule has it on '%s' at %s. Move it back, or free it in the request."
                                .formatted(
                                        operation.job(),
                                        fixed.machine(),
                                        violations.time(fixed.start()),
                                        operation.machine(),
                                        violations.time(operation.start())));
        return null;
    }

    void check(Visit visit, @Nullable Pin pin) {
        if (pin != null) {
            checkPin(visit, pin);
        }
        checkLength(visit);
        checkLabels(visit);
        if (visit.end() <= visit.start()) {
            checkOptionFits(visit);
        }
    }

    /** To start later is a breach, which a schedule may have. */
    private void checkPin(Visit visit, Pin pin) {
        Long start = pin.start();
        if (!pin.machine().equals(visit.operation().machine()) || (start != null && visit.start() < start)) {
            violations.add(
                    "OFF_PIN",
                    visit,
                    () -> "Job %s starts at %s, but is pinned to '%s'%s. Move it there, or change the pin."
                            .formatted(
                                    visit.name(),
                                    violations.time(visit.start()),
                                    pin.machine(),
                                    start == null ? "" : " at " + violations.time(start)));
        }
    }

    private void checkLength(Visit visit) {
        long setup = visit.operation().setup();
        long duration = visit.option().duration();
        FixedOperation fixed = visit.fixed();
        if (fixed != null && setup != fixed.setup()) {
            violations.add(
                    "WRONG_SETUP",
                    visit,
                    () -> "Job %s is fixed with a setup of %s, but has %s. Restore it."
                            .formatted(visit.name(), fixed.setup(), setup));
        } else if (visit.isRunning()
                && (setup != 0 || visit.start() != plant.shop().now())) {
            violations.add(
                    RUNNING_WORK_MOVED,
                    visit,
                    () ->
                            "Job %s is running, so its rest starts at %s and has no setup. Put it back, or report it as interrupted."
                                    .formatted(
                                            visit.name(),
                                            violations.time(plant.shop().now())));
        } else if (setup < 0 || (fixed == null && duration == 0 && setup != 0)) {
            violations.add(
                    "WRONG_SETUP",
                    visit,
                    () -> "Job %s has a setup of %s, but %s. Correct the setup."
                            .formatted(
                                    visit.name(),
                                    setup,
                                    setup < 0 ? "none can be negative" : "takes no time and needs none"));
        } else {
            checkEnd(visit);
        }
    }

    private void checkEnd(Visit visit) {
        Operation operation = visit.operation();
        Work work = visit.work();
        List<Window> pauses = work.pauses();
        if (work.end() > plant.latestTime()) {
            violations.add(
                    "TOO_FAR_AHEAD",
                    visit,
                    () -> "Job %s would end after %s, the latest time for a shop with calendars. Start it earlier."
                            .formatted(visit.name(), violations.time(plant.latestTime())));
        } else if (visit.end() < visit.start() || visit.end() != work.end()) {
            violations.add(
                    "WRONG_LENGTH",
                    visit,
                    () -> "Job %s runs %s, but takes %s after a setup of %s%s. End it at %s."
                            .formatted(
                                    visit.name(),
                                    violations.span(visit.start(), visit.end()),
                                    visit.load().duration()
                                            + (visit.load().duration()
                                                            > visit.option().duration()
                                                    ? ", like the longest of its load,"
                                                    : ""),
                                    operation.setup(),
                                    pauses.isEmpty() ? "" : ", and pauses " + describe(pauses),
                                    violations.time(work.end())));
        } else if (!operation.pauses().equals(pauses)) {
            violations.add(
                    "WRONG_PAUSES",
                    visit,
                    () -> "Job %s is listed as pausing %s, but pauses %s. Correct the pauses."
                            .formatted(visit.name(), describe(operation.pauses()), describe(pauses)));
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
            violations.add(
                    "WRONG_STAGE",
                    visit,
                    () -> "Job %s is listed under stage '%s', but that machine belongs to '%s'. Correct the stage."
                            .formatted(visit.name(), operation.stage(), stage));
        }
        Map<String, Long> demands = visit.option().demands();
        if (!operation.demands().equals(demands)
                && !withoutZeros(operation.demands()).equals(withoutZeros(demands))) {
            violations.add(
                    "WRONG_DEMANDS",
                    visit,
                    () -> "Job %s is listed with the demands %s, but needs %s. Correct the demands."
                            .formatted(visit.name(), operation.demands(), demands));
        }
    }

    /** An operation of no length holds nothing, yet an option above a capacity is no option at all. */
    private void checkOptionFits(Visit visit) {
        Map<String, Long> demands = visit.option().demands();
        Resource exceeded = plant.exceededBy(demands);
        if (exceeded != null) {
            violations.add(
                    Feasibility.OVER_CAPACITY,
                    visit,
                    () -> "Job %s needs %s of '%s', whose capacity is %s. Put it on another machine."
                            .formatted(
                                    visit.name(), demands.get(exceeded.name()), exceeded.name(), exceeded.capacity()));
        }
    }

    private static Map<String, Long> withoutZeros(Map<String, Long> demands) {
        var kept = new HashMap<>(demands);
        kept.values().removeIf(units -> units == 0);
        return kept;
    }
}
