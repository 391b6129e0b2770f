package io.flowshop.planning;

import io.flowshop.advise.Advice;
import io.flowshop.advise.Advisor;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.replan.Changes;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.solver.Solver;
import io.flowshop.solver.Watch;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a plan, the next one, and quotes and advice on it. A {@link SavedPlan} checks and shows one. */
public final class Planner {
    private Planner() {}

    /** Every request gets a result: if the solver crashes, a {@code FAILED} one. */
    public static Result plan(Solver solver, Request request) {
        return Crash.guard(request.requestId(), () -> solver.solve(request), failed -> failed);
    }

    /**
     * The same, until somebody stops it.
     *
     * @param everyMs how often at most the listener hears a better plan; null for never
     */
    public static Result plan(
            Solver solver, Request request, Future<?> stop, @Nullable Long everyMs, Consumer<Result> listener) {
        Watch silent = Watch.of(() -> false, stop::isDone);
        Watch watch = everyMs == null
                ? silent
                : silent.hearing(Duration.ofMillis(Math.min(everyMs, Integer.MAX_VALUE)), listener);
        return Crash.guard(request.requestId(), () -> solver.solve(request, watch), failed -> failed);
    }

    /** Plans what is left after {@link CurrentPlan#at}. What was assumed on the way comes first among the warnings. */
    public static Result replan(Solver solver, CurrentPlan.Sequel sequel) {
        return warnedFirst(sequel.notes(), plan(solver, sequel.request()));
    }

    /** The result with some warnings before its own. */
    public static Result warnedFirst(List<Diagnostic> warnings, Result result) {
        return result.withWarnings(
                Stream.concat(warnings.stream(), result.warnings().stream()).toList());
    }

    /** The request that asks when some more jobs could be finished. They are released now at the earliest. */
    public static Request enquiry(Request request, List<Job> jobs) {
        long now = request.shop().now();
        List<Job> enquiries = jobs.stream()
                .map(job -> job.withEnquiry(true).withRelease(Math.max(job.release(), now)))
                .toList();
        return Changes.moreJobs(request, enquiries).withQuestion(Question.QUOTE);
    }

    /** Ranks what would improve on a feasible plan. Each change is searched for the request's time limit, so many at once. */
    public static Advice advise(Request request, List<Operation> plan, int threads, Advisor.Listener progress) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            return new Advisor(request, new Solver()::solve, pool, progress).advise(plan);
        } finally {
            pool.shutdownNow();
        }
    }
}
