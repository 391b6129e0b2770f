package io.flowshop.solver.support;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How much work one thread may still do: a count of steps, which is repeatable, or a span of time.
 *
 * <p>A step is about the work of decoding one task. Whoever works reports it through {@link #spend}.
 */
public final class Budget {
    private static final long STEPS_BETWEEN_LOOKS = 4_000;
    private static final double USUAL_NANOS_PER_STEP = 20;

    private final @Nullable Budget whole;
    /** In nanoseconds; null for a budget of steps. */
    private final @Nullable LongSupplier clock;

    private final BooleanSupplier stop;
    private final long begin;
    private final long length;

    private long steps;
    private long nextLook;
    private double used;

    private Budget(
            @Nullable Budget whole, @Nullable LongSupplier clock, long begin, long length, BooleanSupplier stop) {
        this.whole = whole;
        this.clock = clock;
        this.begin = begin;
        this.length = length;
        this.stop = stop;
    }

    public static Budget ofSteps(long steps, BooleanSupplier stop) {
        return new Budget(null, null, 0, steps, stop);
    }

    /** Lasts until the clock, in nanoseconds, reaches the deadline. */
    public static Budget until(long deadline, LongSupplier clock, BooleanSupplier stop) {
        long now = clock.getAsLong();
        return new Budget(null, clock, now, deadline - now, stop);
    }

    /** A share of what is left. What it spends is spent here too. */
    public Budget part(double share) {
        long now = now();
        return new Budget(this, clock, now, (long) (Math.min(1, share) * (begin + length - now)), stop);
    }

    /** A part that lasts this many steps, and ends early if this budget does. */
    public Budget partOfSteps(long most) {
        long own = clock == null ? Math.min(most, (long) stepsLeft()) : most;
        return new Budget(
                this, null, steps(), own, clock == null ? stop : () -> stop.getAsBoolean() || now() >= begin + length);
    }

    /** What is left, for another thread, which also stops when told to. */
    public Budget fork(BooleanSupplier alsoStop) {
        long now = now();

        return new Budget(
                null,
                clock,
                clock == null ? 0 : now,
                begin + length - now,
                () -> alsoStop.getAsBoolean() || stop.getAsBoolean());
    }

    /** Reports work done, and says whether more may follow. */
    public boolean spend(long work) {
        Budget root = root();
        root.steps += work;
        return root.steps < nextLook ? used < 1 : !isOver();
    }

    public boolean isOver() {
        nextLook = root().steps + STEPS_BETWEEN_LOOKS;
        used = length <= 0 || stop.getAsBoolean() ? 1 : (double) (now() - begin) / length;
        return used >= 1;
    }

    /** How much is gone, from 0 to 1, as of the last look. */
    public double used() {
        return used;
    }

    /** How many more steps there will be: a guess, from the pace so far, if the budget is one of time. */
    public double stepsLeft() {
        double left = (double) Math.max(0, begin + length - now());
        Budget root = root();
        boolean paceIsKnown = root.clock != null && root.steps > 10 * STEPS_BETWEEN_LOOKS;
        return clock == null
                ? left
                : left
                        / (paceIsKnown
                                ? (double) (root.now() - root.begin) / (double) root.steps
                                : USUAL_NANOS_PER_STEP);
    }

    /** The steps spent here and in every related part. */
    public long steps() {
        return root().steps;
    }

    private long now() {
        return clock == null ? root().steps : clock.getAsLong();
    }

    private Budget root() {
        return whole == null ? this : whole.root();
    }
}
