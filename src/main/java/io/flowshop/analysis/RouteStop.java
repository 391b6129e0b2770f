package io.flowshop.analysis;

import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.Batches;
import java.util.List;

/**
 * An operation of a feasible schedule, matched with its job.
 *
 * @param alternatives all options of its step
 * @param ready when the job could have gone on to it, were it not for {@code now}
 * @param setsEnd whether the job's end waits for it; it may not, where several of the job's steps have begun
 */
record RouteStop(Operation operation, Option option, List<Option> alternatives, long ready, boolean setsEnd) {
    /** What the operations of a load do together. It is ready when the last of them is. */
    static RouteStop ofLoad(List<RouteStop> members) {
        RouteStop first = members.get(0);
        if (members.size() == 1) {
            return first;
        }
        Option load = members.stream().map(RouteStop::option).reduce(first.option, Batches::together);
        long ready = members.stream().mapToLong(RouteStop::ready).reduce(first.ready, Math::max);
        return new RouteStop(first.operation.withDemands(load.demands()), load, List.of(), ready, false);
    }

    String machine() {
        return operation.machine();
    }

    long start() {
        return operation.start();
    }

    long end() {
        return operation.end();
    }
}
