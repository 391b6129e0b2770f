package io.flowshop.solver.search.orders;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;

/** A random shift or swap in an order of jobs, which can be undone. */
final class OrderMove {
    /** The mean distance of a move that is not far. */
    private static final double NEARBY = 8;

    private static final double SWAPS = 0.6;

    /** The share of moves that take a job to one of its family, where that saves a setup. */
    private static final double JOINS = 0.3;

    private final Problem problem;
    private final SplitMix random;
    private final OrderWindow window;
    private final double far;
    private final int[] order;
    private final int[] before;

    // The places that have changed.
    int from;
    int to;

    OrderMove(Problem problem, int[] order, OrderWindow window, double far, SplitMix random) {
        this.problem = problem;
        this.order = order;
        this.window = window;
        this.far = far;
        this.random = random;
        before = new int[order.length];
    }

    /** Says whether the draw has changed the order. */
    boolean make() {
        int place = window.from() + random.below(window.to() - window.from());
        int target = random.fraction() < far
                ? window.from() + random.below(window.reach() - window.from())
                : place + (random.flip() ? 1 : -1) * (1 + (int) (NEARBY * random.exponential()));
        boolean joins = problem.has(Feature.SETUPS) && random.fraction() < JOINS;
        if (joins) {
            target = besideFamily(place, target);
        }
        if (!isPlace(target) || target == place) {
            return false;
        }
        from = Math.min(place, target);
        to = Math.max(place, target) + 1;
        System.arraycopy(order, from, before, from, to - from);
        int job = order[place];
        if (target >= window.to() || (!joins && random.fraction() < SWAPS)) {
            order[place] = order[target];
        } else if (target > place) {
            System.arraycopy(order, place + 1, order, place, target - place);
        } else {
            System.arraycopy(order, target, order, target + 1, place - target);
        }
        order[target] = job;
        return true;
    }

    /** Goes on past the target to the next job of the same family. */
    private int besideFamily(int place, int target) {
        int direction = target > place ? 1 : -1;
        int found = target;
        while (isPlace(found) && family(found) != family(place)) {
            found += direction;
        }
        return found - random.below(2) * direction;
    }

    private boolean isPlace(int place) {
        return place >= window.from() && place < window.reach();
    }

    private int family(int place) {
        return problem.family(problem.firstMode(problem.firstTask(order[place])));
    }

    void undo() {
        System.arraycopy(before, from, order, from, to - from);
    }

    /** Changes the order into another. Says whether they differed. */
    boolean turnInto(int[] other) {
        from = Arrays.mismatch(order, other);
        if (from < 0) {
            return false;
        }
        to = order.length;
        while (order[to - 1] == other[to - 1]) {
            to--;
        }
        System.arraycopy(other, from, order, from, to - from);
        return true;
    }
}
