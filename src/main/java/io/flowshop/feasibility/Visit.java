package io.flowshop.feasibility;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.SetupRule;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import org.jspecify.annotations.Nullable;

/**
 * An operation, matched with what the shop says of it.
 *
 * @param index its place in the schedule
 * @param option with the duration that is left
 * @param load the option by which it works together with the others of its load; its own, if it is alone
 * @param fixed the fixed work that it carries out, if any
 * @param isRunning whether it is the rest of work that is under way
 * @param work how it would work from its start, with its setup, whatever end and pauses it lists
 */
record Visit(
        int index,
        Operation operation,
        Job job,
        Station station,
        Option option,
        Option load,
        @Nullable FixedOperation fixed,
        boolean isRunning,
        Work work) {

    String machine() {
        return operation.machine();
    }

    long start() {
        return operation.start();
    }

    long end() {
        return operation.end();
    }

    @Nullable
    String family() {
        return SetupRule.family(job, option);
    }

    /** When it takes its job. */
    long neededAt() {
        return isRunning ? work.start() : work.needsJobAt(station);
    }
}
