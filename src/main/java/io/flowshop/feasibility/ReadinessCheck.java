package io.flowshop.feasibility;

import io.flowshop.model.Job;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** No operation needs its job before that is ready, and only fixed work starts in the past. */
final class ReadinessCheck {
    private final long now;
    private final Floor floor;
    private final Violations violations;

    ReadinessCheck(Plant plant, Violations violations) {
        now = plant.shop().now();
        floor = plant.floor();
        this.violations = violations;
    }

    /** Takes the visit at this step of its route, and the one at the step before, unless that is done. */
    void check(Visit visit, int step, @Nullable Visit previous) {
        long release =
                floor.hasStarted(visit.job()) ? Long.MIN_VALUE : visit.job().release();
        long handover = floor.handover(visit.job(), step - 1);
        long earliest = visit.fixed() == null ? now : 0;
        Portions portions = previous == null ? null : Portions.between(previous, visit, floor, now);
        Portions.Portion late = portions == null ? null : portions.latest();
        if (portions != null && late != null) {
            violations.add(
                    "STAGE_ORDER",
                    visit,
                    () -> "Job %s needs portion %s of %s at %s, before it arrives from '%s' at %s. Start it later."
                            .formatted(
                                    visit.name(),
                                    late.number(),
                                    portions.count(),
                                    violations.time(late.needed()),
                                    portions.source().operation().machine(),
                                    violations.time(late.arrives())));
        } else if (previous != null && portions == null && isTooSoonAfter(previous, visit)) {
            report("STAGE_ORDER", visit, () -> "it " + leaving(previous));
        } else if (handover > now && visit.neededAt() < handover) {
            report("STAGE_ORDER", visit, () -> "the wait after its last step is over, at " + violations.time(handover));
        } else if (visit.neededAt() < release) {
            report("BEFORE_RELEASE", visit, () -> "its release at " + violations.time(release));
        } else if (visit.start() < earliest) {
            violations.add(
                    "BEFORE_NOW",
                    visit,
                    () -> "Job %s starts at %s, but it is %s by now. Start it then or later, or fix it in the request."
                            .formatted(visit.name(), violations.time(visit.start()), violations.time(earliest)));
        }
    }

    /** Open work keeps its order, even where a step between has begun without the earlier. */
    void checkInTurn(Visit visit, Visit earlier) {
        if (visit.neededAt() < earlier.end()) {
            report(
                    "STAGE_ORDER",
                    visit,
                    () -> "it leaves '%s' at %s"
                            .formatted(earlier.operation().machine(), violations.time(earlier.end())));
        }
    }

    /** Takes a job's first operation, and the last of a job that it comes after. */
    void checkAfter(Visit first, Visit predecessor) {
        if (isTooSoonAfter(predecessor, first)) {
            report(
                    "JOB_ORDER",
                    first,
                    () -> "'" + predecessor.job().id() + "', which it comes after, " + leaving(predecessor));
        }
    }

    /** Takes a job's first operation, and a time before which the job that it comes after is not done. */
    void checkAfter(Visit first, Job predecessor, long done) {
        if (first.neededAt() < done) {
            report(
                    "JOB_ORDER",
                    first,
                    () -> "'" + predecessor.id() + "', which it comes after, is done at " + violations.time(done));
        }
    }

    private static boolean isTooSoonAfter(Visit earlier, Visit visit) {
        long needed = visit.neededAt();
        return needed < earlier.end() || needed - earlier.option().waitTime() < earlier.end();
    }

    private String leaving(Visit visit) {
        long wait = visit.option().waitTime();
        String machine = visit.operation().machine();
        return wait == 0
                ? "leaves '%s' at %s".formatted(machine, violations.time(visit.end()))
                : "has waited %s after '%s', at %s".formatted(wait, machine, violations.time(visit.end() + wait));
    }

    private void report(String code, Visit visit, Supplier<String> event) {
        String what = visit.neededAt() == visit.start() ? "" : " its run";
        violations.add(
                code,
                visit,
                () -> "Job %s starts%s at %s, before %s. Start%s then or later."
                        .formatted(
                                visit.name(),
                                what,
                                violations.time(visit.neededAt()),
                                event.get(),
                                what.isEmpty() ? " it" : what));
    }
}
