package io.flowshop.analysis;

import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import java.util.List;

/**
 * An operation of a feasible schedule, matched with its job.
 *
 * @param alternatives all options of its step
 * @param ready when the job could have gone on to it, were it not for {@code now}
 * @param setsEnd whether the job's end waits for it; it may not, where several of the job's steps have begun
 */
record RouteStop(Operation operation, Option option, List<Option> alternatives, long ready, boolean setsEnd) {
    long start() {
        return operation.start();
    }

    long end() {
        return operation.end();
    }
}
