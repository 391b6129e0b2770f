package io.flowshop.solver;

import io.flowshop.solver.portfolio.Methods;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Budget;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How hard {@code AUTO} tries.
 *
 * @param timeLimitMs as in the request
 * @param began by the clock, which is in nanoseconds
 */
record Effort(@Nullable Long timeLimitMs, LongSupplier clock, long began, int threads, Watch watch) {
    /** About 0.1 s, with construction. Changing it changes the schedules that requests without a time limit get. */
    private static final long DEFAULT_STEPS = 1_700_000;

    private static final long CONSTRUCTION_STEPS = 500_000;

    /** Prices and a choice of first schedules pay on a large shop too, where they take more steps. */
    private static final long OPTIONS_THAT_DOUBLE_STEPS = 40_000;

    /** Kept back from a time limit for writing the schedule down and checking it. */
    private static final long CLOSING_NANOS_PER_OPERATION = 2_500;

    /** The same with calendars, which both the check and the causes of lateness walk through. */
    private static final long CLOSING_NANOS_WITH_CALENDARS = 30_000;

    /** Enough to dispatch a plant with calendars and crews by an order of jobs, which is often several times as good. */
    private static final long ORDER_STEPS_PER_TASK = 600;

    boolean searches() {
        return timeLimitMs == null || timeLimitMs > 0;
    }

    /** A search of fixed steps has one thread, so that it is repeatable. */
    int searchThreads() {
        return timeLimitMs == null ? 1 : threads;
    }

    /**
     * For the prices and first schedules that every request gets, so that no limit gives less than a limit of 0. A large shop is
     * dispatched just once.
     */
    Budget construction(Start start) {
        return unlessLarge(start, scaled(CONSTRUCTION_STEPS, start.problem()));
    }

    /** The same, for the first orders of jobs. */
    Budget firstOrders(Start start) {
        return unlessLarge(start, Math.max(CONSTRUCTION_STEPS / 2, orderSteps(start.problem())));
    }

    private Budget unlessLarge(Start start, long steps) {
        boolean isDone = start.bestRuleMakespan() == null && start.problem().tasks() > Methods.MOST_TO_DISPATCH_AGAIN;
        return Budget.ofSteps(isDone ? 0 : steps, this::mustEnd);
    }

    private static long orderSteps(Problem problem) {
        return ORDER_STEPS_PER_TASK * Math.min(problem.tasks(), 2 * Methods.MOST_TO_DISPATCH_AGAIN);
    }

    /** For what follows construction. */
    Budget search(Problem problem) {
        if (timeLimitMs == null) {
            return Budget.ofSteps(Math.max(scaled(DEFAULT_STEPS, problem), orderSteps(problem)), this::mustEnd);
        }
        long nanos = TimeUnit.MILLISECONDS.toNanos(timeLimitMs);
        long closing = problem.tasks()
                * (problem.has(Feature.DOWNTIME) ? CLOSING_NANOS_WITH_CALENDARS : CLOSING_NANOS_PER_OPERATION);
        return Budget.until(began + nanos - Math.min(closing, nanos / 2), clock, this::mustEnd);
    }

    private static long scaled(long steps, Problem problem) {
        return steps + steps * problem.modes() / OPTIONS_THAT_DOUBLE_STEPS;
    }

    void throwIfCancelled() {
        if (watch.cancelled().getAsBoolean()) {
            throw new CancellationException("The search was cancelled.");
        }
    }

    private boolean mustEnd() {
        return watch.cancelled().getAsBoolean() || watch.finishNow().getAsBoolean();
    }
}
