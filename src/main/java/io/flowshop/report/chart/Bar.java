package io.flowshop.report.chart;

import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Window;
import io.flowshop.report.WorkStates;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An operation as a chart draws it.
 *
 * @param setup its own, or what is left of one that is under way
 * @param waitTime how long the job must rest afterwards
 * @param crew what the setup holds
 * @param movedFrom where the plan in force had it, if it counts as a change
 */
public record Bar(
        Operation operation,
        long setup,
        @Nullable String family,
        long waitTime,
        Map<String, Long> crew,
        WorkStates.WorkState state,
        boolean late,
        @Nullable PlannedOperation movedFrom) {
    /** When the setup is over and the run starts. */
    public long runStart() {
        long time = operation.start() + setup;
        for (Window pause : operation.pauses()) {
            time += pause.start() <= time ? pause.end() - pause.start() : 0;
        }
        return time;
    }

    /** The run's length, without its pauses. */
    public long duration() {
        return working(runStart(), operation.end()).stream()
                .mapToLong(piece -> piece.end() - piece.start())
                .sum();
    }

    /** The parts of {@code [from, until)} that are no pause. */
    List<Window> working(long from, long until) {
        return TimeAxis.without(new Window(from, until), operation.pauses());
    }
}
