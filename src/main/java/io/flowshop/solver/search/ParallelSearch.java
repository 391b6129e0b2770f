package io.flowshop.solver.search;

import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.support.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs improvers on one or more threads, which share the best plan so far and stop together when it meets the goal. */
public final class ParallelSearch {
    /** A first short run ends easy shops early, and tells how many steps the budget holds. */
    private static final double FIRST_RUN = 0.05;

    private final Goal goal;
    private final Consumer<Supplier<Plan>> lookout;
    private final AtomicReference<Plan> best;
    private final AtomicReference<Throwable> fault = new AtomicReference<>();
    private volatile boolean done;

    /** An improver has thrown. The best plan that was known by then is not lost. */
    public static final class Fault extends RuntimeException {
        private final transient Plan best;

        private Fault(Throwable cause, Plan best) {
            super(cause);
            this.best = best;
        }

        public Plan best() {
            return best;
        }
    }

    ParallelSearch(Goal goal, Plan first, Consumer<Supplier<Plan>> lookout) {
        this.lookout = lookout;
        this.goal = goal;
        best = new AtomicReference<>(first);
        done = goal.isMetBy(first.score());
    }

    /**
     * Returns the best plan of all threads.
     *
     * @throws Fault once all threads have ended
     */
    Plan search(int threads, Budget budget, Supplier<Improver> improvers) {
        if (done || budget.isOver()) {
            return best();
        }
        List<Improver> all = Stream.generate(improvers).limit(threads).toList();
        var others = new ArrayList<CompletableFuture<Void>>();
        try {
            for (Improver improver : all.subList(1, threads)) {
                Budget theirs = fork(budget, improver);
                others.add(CompletableFuture.runAsync(() -> work(improver, theirs), ParallelSearch::startThread));
            }
            Budget own = fork(budget, all.get(0));
            work(all.get(0), own);
            budget.spend(own.steps());
            others.forEach(CompletableFuture::join);
        } finally {
            done = true;
        }
        Throwable thrown = fault.get();
        if (thrown != null) {
            throw new Fault(thrown, best());
        }
        return best();
    }

    /** A budget asks on its improver's own thread whether to stop, so that is a safe moment to look at its work. */
    private Budget fork(Budget budget, Improver improver) {
        Supplier<Plan> soFar = () -> improver.orBestSoFar(best());
        return budget.fork(() -> {
            lookout.accept(soFar);
            return done;
        });
    }

    private static void startThread(Runnable task) {
        var thread = new Thread(task, "flowshop-search");
        thread.setDaemon(true);
        thread.start();
    }

    private void work(Improver improver, Budget budget) {
        try {
            if (improver.longestUsefulRun() == Long.MAX_VALUE) {
                runOnce(improver, budget);
            } else {
                runOften(improver, budget);
            }
        } catch (RuntimeException | AssertionError | VirtualMachineError e) {
            fault.compareAndSet(null, e);
            done = true;
        }
    }

    /** It runs again only if an objective has met its bound, which calls for other weights. */
    private void runOnce(Improver improver, Budget budget) {
        for (int focus = -1; focus != goal.focus(best().score()) && !budget.isOver(); ) {
            Plan start = best();
            focus = goal.focus(start.score());
            offer(improver.run(start, budget));
        }
    }

    private void runOften(Improver improver, Budget budget) {
        double longest = (double) improver.longestUsefulRun();
        if (budget.stepsLeft() > FIRST_RUN * longest) {
            offer(improver.run(best(), budget.part(Math.min(FIRST_RUN, longest / budget.stepsLeft()))));
        }
        while (!budget.isOver()) {
            offer(improver.run(best(), budget.part(1 / Math.max(1, Math.rint(budget.stepsLeft() / longest)))));
        }
    }

    private void offer(Plan plan) {
        if (goal.isMetBy(best.accumulateAndGet(plan, Plan::orBetter).score())) {
            done = true;
        }
    }

    private Plan best() {
        return Objects.requireNonNull(best.get());
    }
}
