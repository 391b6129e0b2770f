package io.flowshop.model;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a job. It ends at {@code start} + setup + the chosen option's duration + pauses.
 *
 * @param step null for a job without steps
 * @param pauses when it rests, in order
 */
public record Operation(
        String job,
        String stage,
        String machine,
        long start,
        long end,
        long setup,
        Map<String, Long> demands,
        @Nullable Integer step,
        List<Window> pauses) {
    public Operation {
        demands = SortedArrayMap.copyOf(demands);
        pauses = List.copyOf(pauses);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Operation(
            String job, String stage, String machine, long start, long end, long setup, Map<String, Long> demands) {
        this(job, stage, machine, start, end, setup, demands, null, List.of());
    }

    public Operation withStage(String stage) {
        return with(draft -> draft.stage = stage);
    }

    public Operation withDemands(Map<String, Long> demands) {
        return with(draft -> draft.demands = demands);
    }

    public Operation withStep(@Nullable Integer step) {
        return with(draft -> draft.step = step);
    }

    public Operation withPauses(List<Window> pauses) {
        return with(draft -> draft.pauses = pauses);
    }

    private Operation with(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new Operation(
                draft.job,
                draft.stage,
                draft.machine,
                draft.start,
                draft.end,
                draft.setup,
                draft.demands,
                draft.step,
                draft.pauses);
    }

    private final class Draft {
        String job = job();
        String stage = stage();
        String machine = machine();
        long start = start();
        long end = end();
        long setup = setup();
        Map<String, Long> demands = demands();

        @Nullable
        Integer step = step();

        List<Window> pauses = pauses();
    }
}
