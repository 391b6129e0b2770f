package io.flowshop.model;

import org.jspecify.annotations.Nullable;

/**
 * What the floor has reported of one operation. It is never a reason to reject a request.
 *
 * @param step null for a job without steps, whose operation the machine names
 * @param remaining run time still to do, with the rest of a setup that is under way
 * @param variant of the option that it runs by
 */
public record Progress(
        State state,
        @Nullable Integer step,
        @Nullable String machine,
        @Nullable Long start,
        @Nullable Long end,
        @Nullable Long remaining,
        @Nullable String variant) {
    /** How far an operation has come. */
    public enum State {
        /** It is in no further schedule. */
        DONE,
        /** Its rest goes on from {@code now}, on the same machine and without a setup. */
        RUNNING,
        /** Its rest is open again, on any of its options and with a setup. */
        INTERRUPTED
    }

    public static Progress of(State state, @Nullable Integer step, @Nullable String machine) {
        return new Progress(state, step, machine, null, null, null, null);
    }

    public Progress withStart(@Nullable Long start) {
        return Copy.with(this, "start", start);
    }

    public Progress withEnd(@Nullable Long end) {
        return Copy.with(this, "end", end);
    }

    public Progress withRemaining(@Nullable Long remaining) {
        return Copy.with(this, "remaining", remaining);
    }

    public Progress withMachine(@Nullable String machine) {
        return Copy.with(this, "machine", machine);
    }

    public Progress withVariant(@Nullable String variant) {
        return Copy.with(this, "variant", variant);
    }
}
