package io.flowshop.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a job. It ends at {@code start} + setup + the chosen option's duration + pauses.
 *
 * @param step null for a job without steps
 * @param pauses when it rests, in order
 * @param variant of the option that it takes
 * @param leaves when the job frees the machine; null if that is at its end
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
        List<Window> pauses,
        @Nullable String variant,
        @Nullable Long leaves) {
    public Operation {
        demands = SortedArrayMap.copyOf(demands);
        pauses = List.copyOf(pauses);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Operation(
            String job,
            String stage,
            String machine,
            long start,
            long end,
            long setup,
            Map<String, Long> demands,
            @Nullable Integer step,
            List<Window> pauses) {
        this(job, stage, machine, start, end, setup, demands, step, pauses, null, null);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Operation(
            String job, String stage, String machine, long start, long end, long setup, Map<String, Long> demands) {
        this(job, stage, machine, start, end, setup, demands, null, List.of());
    }

    public Operation withStage(String stage) {
        return Copy.with(this, "stage", stage);
    }

    public Operation withDemands(Map<String, Long> demands) {
        return Copy.with(this, "demands", demands);
    }

    public Operation withStep(@Nullable Integer step) {
        return Copy.with(this, "step", step);
    }

    public Operation withPauses(List<Window> pauses) {
        return Copy.with(this, "pauses", pauses);
    }

    public Operation withEnd(long end) {
        return Copy.with(this, "end", end);
    }

    public Operation withVariant(@Nullable String variant) {
        return Copy.with(this, "variant", variant);
    }

    public Operation withLeaves(@Nullable Long leaves) {
        return Copy.with(this, "leaves", leaves);
    }

    /** Whether it runs by this option of its job. */
    public boolean takes(Option option) {
        return machine.equals(option.machine())
                && Objects.equals(step, option.step())
                && Objects.equals(variant, option.variant());
    }
}
