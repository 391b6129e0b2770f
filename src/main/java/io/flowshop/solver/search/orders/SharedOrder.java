package io.flowshop.solver.search.orders;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The order at which annealing stands. Threads share one: most moves fail, so trying several at once is nearly as good as trying
 * them in turn.
 */
final class SharedOrder {
    /** Nobody changes the array. */
    private final AtomicReference<int[]> order;

    // The part of the cooling that a run goes through, in shares of the whole.
    private final double from;
    private final double to;

    SharedOrder(int[] order) {
        this(order, 0, 1);
    }

    SharedOrder(int[] order, double from, double to) {
        this.order = new AtomicReference<>(order);
        this.from = from;
        this.to = to;
    }

    /** How far the cooling is, at this share of a run. */
    double progress(double used) {
        return from + (to - from) * used;
    }

    int[] order() {
        return Objects.requireNonNull(order.get());
    }

    /** Does nothing if another thread has moved on from that order first. Returns the new one either way. */
    int[] advance(int[] old, int[] next) {
        order.compareAndSet(old, next);
        return next;
    }
}
