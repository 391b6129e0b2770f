package io.flowshop.replan;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.Route;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import org.jspecify.annotations.Nullable;

/**
 * An operation that has started, or that the request fixes.
 *
 * @param work how it works, with all that is known by now
 * @param plannedEnd when the schedule has it end
 */
record Commitment(Route route, Option option, Station station, long setup, Work work, long plannedEnd) {
    String machine() {
        return option.machine();
    }

    long start() {
        return work.start();
    }

    long end() {
        return work.end();
    }

    /** When the job can go on. */
    long handover() {
        return end() + option.waitTime();
    }

    long needsJobAt() {
        return work.needsJobAt(station);
    }

    boolean takesTime() {
        return end() > start();
    }

    boolean isDelayed() {
        return end() > plannedEnd;
    }

    /** Whether the job has been at the machine by now. */
    boolean hasTakenJob(long now) {
        return needsJobAt() < now || end() <= now;
    }

    /** Whether the setup has begun without the job. */
    boolean isSetupAhead(long now) {
        return start() < now && !hasTakenJob(now);
    }

    @Nullable
    String family() {
        return SetupRule.family(route.job(), option);
    }

    Commitment with(Work work) {
        return new Commitment(route, option, station, setup, work, plannedEnd);
    }

    FixedOperation asFixed() {
        return new FixedOperation(machine(), start(), setup, option.step());
    }

    Operation asOperation() {
        return work.asOperation(route.job(), station, option, setup);
    }

    String name() {
        return "Job " + quote(route.id()) + " on " + quote(machine());
    }
}
