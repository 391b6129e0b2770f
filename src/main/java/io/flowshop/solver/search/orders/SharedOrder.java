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

    /** The share of the cooling to leave out, for an order that is good already. */
    final double cooled;

    SharedOrder(int[] order) {
        this(order, 0);
    }

    SharedOrder(int[] order, double cooled) {
        this.cooled = cooled;
        this.order = new AtomicReference<>(order);
    }

    int[] order() {
        return Objects.requireNonNull(order.get());
    }

    /** Does nothing if another thread has moved on from that order first. Returns the new one either way. */
    int[] advance(int[] from, int[] to) {
        order.compareAndSet(from, to);
        return to;
    }
}
