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
 * @param portions in how many parts the lot moves on, so that the next step can overlap with this one
 * @param load null unless its machine takes loads
 */
public record Bar(
        Operation operation,
        long setup,
        @Nullable String family,
        long waitTime,
        Map<String, Long> crew,
        WorkStates.WorkState state,
        boolean late,
        @Nullable PlannedOperation movedFrom,
        int portions,
        @Nullable Load load) {
    /**
     * The operations that start together in a furnace or a washer.
     *
     * @param demands the highest of each
     */
    public record Load(List<Operation> operations, long size, long capacity, Map<String, Long> demands) {}

    public String job() {
        return operation.job();
    }

    public String machine() {
        return operation.machine();
    }

    public long start() {
        return operation.start();
    }

    public long end() {
        return operation.end();
    }

    /** A load is drawn as one bar: that of its first operation. */
    public boolean isDrawn() {
        return load == null || load.operations().get(0).equals(operation);
    }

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
