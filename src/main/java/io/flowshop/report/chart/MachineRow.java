package io.flowshop.report.chart;

import io.flowshop.model.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One machine's row of a chart, or a tool's. Its lists are by start and within the chart, and no two windows of one list overlap.
 *
 * @param bars one for each operation; see {@link Bar#isDrawn}
 * @param closed nights, breaks and holidays
 * @param downtime breakdowns and maintenance
 * @param busy the share of its open time that it works, from 0 to 1; null when the request is not at hand
 */
public record MachineRow(
        String stage,
        String machine,
        List<Bar> bars,
        List<Held> held,
        List<Window> closed,
        List<Window> downtime,
        @Nullable Double busy) {
    /** A job's work here is over, but it keeps the machine until its next step lets it go. */
    public record Held(String job, Window time) {}
}
