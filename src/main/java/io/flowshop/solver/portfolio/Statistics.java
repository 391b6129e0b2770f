package io.flowshop.solver.portfolio;

import io.flowshop.Internal;
import java.time.Duration;
import java.util.List;

/** What each method of one search took and gained, in the order in which they first ran. */
@Internal
public record Statistics(String requestId, List<Row> rows) {
    /**
     * All runs of one method.
     *
     * @param steps those of one thread
     * @param gain by how much it lowered the first objective, as a share of what it found; a plan's changes count as part of that
     */
    public record Row(String method, Duration time, long steps, double gain) {
        Row plus(Row more) {
            return new Row(method, time.plus(more.time), steps + more.steps, 1 - (1 - gain) * (1 - more.gain));
        }
    }
}
