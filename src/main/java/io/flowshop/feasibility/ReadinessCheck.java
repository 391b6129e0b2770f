package io.flowshop.feasibility;

import io.flowshop.model.Job;
import io.flowshop.plant.Plant;
import org.jspecify.annotations.Nullable;

/** No operation needs its job before that is ready, and only fixed work starts in the past. */
record ReadinessCheck(Plant plant, Violations violations) {
    /** Takes the visit at this step of its route, and the one at the step before, unless that is done. */
    void check(Visit visit, int step, @Nullable Visit previous) {
        long now = plant.now();
        long release = visit.job().release();
        long handover = plant.floor().handover(visit.job(), step - 1);
        long earliest = visit.fixed() == null ? now : 0;
        boolean inPortions = previous != null && Portion.applies(previous, visit);
        Portion late = previous != null && inPortions ? Portion.latest(previous, visit, plant) : null;
        if (previous != null && late != null) {
            int count = previous.option().portions();
            violations.add(
                    Violation.PORTION_LATE,
                    visit,
                    late.number(),
                    count,
                    late.needed(),
                    previous.machine(),
                    late.arrives());
        } else if (previous != null && !inPortions && isTooSoonAfter(previous, visit)) {
            report(
                    Violation.STAGE_ORDER,
                    visit,
                    "it " + leaving(previous, previous.option().waitTime()));
        } else if (handover > now && visit.neededAt() < handover) {
            report(
                    Violation.STAGE_ORDER,
                    visit,
                    "the wait after its last step is over, at " + violations.time(handover));
        } else if (visit.neededAt() < release && !plant.floor().hasStarted(visit.job())) {
            report(Violation.BEFORE_RELEASE, visit, "its release at " + violations.time(release));
        } else if (visit.start() < earliest) {
            violations.add(Violation.BEFORE_NOW, visit, earliest);
        }
    }

    /** Open work keeps its order, even where a step between has begun without the earlier. */
    void checkInTurn(Visit visit, Visit earlier) {
        if (visit.neededAt() < earlier.end()) {
            report(Violation.STAGE_ORDER, visit, "it " + leaving(earlier, 0));
        }
    }

    /** Takes a job's first operation and, of a job that it comes after, the last one and a time before which that job is not done. */
    void checkAfter(Visit first, Job predecessor, @Nullable Visit last, long done) {
        if (last != null && isTooSoonAfter(last, first)) {
            reportAfter(first, predecessor, leaving(last, last.option().waitTime()));
        }
        if (plant.floor().hasStarted(predecessor) && (last == null || done > last.end()) && first.neededAt() < done) {
            reportAfter(first, predecessor, "is done at " + violations.time(done));
        }
    }

    private static boolean isTooSoonAfter(Visit earlier, Visit visit) {
        long needed = visit.neededAt();
        return needed < earlier.end() || needed - earlier.option().waitTime() < earlier.end();
    }

    private String leaving(Visit visit, long wait) {
        String machine = "'" + visit.machine() + "'";
        String what = wait == 0 ? "leaves " + machine : "has waited " + wait + " after " + machine + ",";
        return what + " at " + violations.time(visit.end() + wait);
    }

    private void reportAfter(Visit first, Job predecessor, String event) {
        report(Violation.JOB_ORDER, first, "'" + predecessor.id() + "', which it comes after, " + event);
    }

    private void report(Violation violation, Visit visit, String event) {
        boolean isAhead = visit.neededAt() != visit.start();
        violations.add(
                violation, visit, isAhead ? " its run" : "", visit.neededAt(), event, isAhead ? "its run" : "it");
    }
}
