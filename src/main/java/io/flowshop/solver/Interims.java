package io.flowshop.solver;

import io.flowshop.model.Result;
import io.flowshop.solver.problem.Plan;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a {@link Watch}'s listener of the first plan at once, and of a better one when its time has come. */
final class Interims {
    /** How often in an interval it looks for a better plan, once one may be told. */
    private static final int LOOKS = 4;

    /** Checking a large plan takes a while, so search then gets this many times as long. */
    private static final int SEARCH_PER_CHECK = 10;

    private final @Nullable Consumer<Result> listener;
    private final long every;
    private final LongSupplier clock;
    private final Function<Plan, Result> results;

    // Written under this object's lock.
    private volatile @Nullable Plan told;
    private volatile long nextLook;

    Interims(Watch watch, LongSupplier clock, Function<Plan, Result> results) {
        listener = watch.listener();
        every = watch.every().toNanos();
        this.clock = clock;
        this.results = results;
    }

    /** Any thread may call this, and often: the supplier is asked only now and then. */
    void lookAt(Supplier<Plan> best) {
        if (listener != null && isDue()) {
            tell(listener, best);
        }
    }

    private boolean isDue() {
        return told == null || clock.getAsLong() - nextLook >= 0;
    }

    private synchronized void tell(Consumer<Result> to, Supplier<Plan> best) {
        if (!isDue()) {
            return;
        }
        long began = clock.getAsLong();
        Plan last = told;
        Plan plan = best.get();
        boolean isNews = last == null || plan.score().beats(last.score());
        if (isNews) {
            told = plan;
            Result result = results.apply(plan);
            if (result.schedule() != null) {
                to.accept(result);
            }
        }
        long now = clock.getAsLong();
        long pause = isNews ? every : every / LOOKS;
        // The first check is slow for want of compiled code, which says nothing of the next.
        nextLook = now + (last == null ? pause : Math.max(pause, SEARCH_PER_CHECK * (now - began)));
    }

    /** The final plan must be no worse than one that was told. */
    Plan orTold(Plan plan) {
        Plan last = told;
        return last == null ? plan : plan.orBetter(last);
    }
}
