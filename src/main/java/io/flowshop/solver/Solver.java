package io.flowshop.solver;

import io.flowshop.Internal;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.portfolio.Method;
import io.flowshop.solver.portfolio.Methods;
import io.flowshop.solver.portfolio.SearchLog;
import io.flowshop.solver.portfolio.Statistics;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.rules.Rules;
import io.flowshop.text.Wording;
import io.flowshop.triage.Triage;
import io.flowshop.validation.Code;
import io.flowshop.validation.Findings;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;
import io.flowshop.validation.ResultLimits;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Answers requests. A solver is immutable, and any number of threads may share one.
 *
 * <pre>{@code
 * Result result = new Solver().solve(Request.of("week-52", shop).withTimeLimit(Duration.ofSeconds(1)));
 * }</pre>
 */
public final class Solver {

    private final int threads;
    private final Duration maxTimeLimit;
    private final Workings workings;

    /**
     * What only tests and measurements change.
     *
     * @param clock in nanoseconds
     * @param onFault hears what a search method has thrown, before search goes on without it
     */
    record Workings(
            LongSupplier clock,
            List<Method> methods,
            List<String> leftOut,
            Consumer<Statistics> listener,
            Consumer<Throwable> onFault) {
        /** With assertions enabled, as in tests, a fault is never passed over. */
        static final Workings USUAL =
                new Workings(System::nanoTime, Methods.ALL, List.of(), statistics -> {}, fault -> {
                    assert false : fault;
                });
    }

    /** A solver that searches on the calling thread, and accepts time limits of up to 10 minutes. */
    public Solver() {
        this(1, Limits.DEFAULT_MAX_TIME_LIMIT, Workings.USUAL);
    }

    Solver(int threads, Duration maxTimeLimit, Workings workings) {
        this.threads = threads;
        this.maxTimeLimit = maxTimeLimit;
        this.workings = workings;
    }

    /** Searches each request that has a time limit on this many threads. */
    public Solver withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + ". Use 1 or more.");
        }
        return new Solver(threads, maxTimeLimit, workings);
    }

    /** Rejects requests that ask for a longer search than this. */
    public Solver withMaxTimeLimit(Duration maxTimeLimit) {
        if (maxTimeLimit.isNegative()) {
            throw new IllegalArgumentException("maxTimeLimit is " + maxTimeLimit + ". Use 0 or more.");
        }
        return new Solver(threads, maxTimeLimit, workings);
    }

    /**
     * Tells the listener what each search has done, and leaves some methods out.
     *
     * @throws IllegalArgumentException if there is no method of one of those names
     */
    @Internal
    public Solver measured(Consumer<Statistics> listener, List<String> leftOut) {
        List<String> names = Stream.concat(
                        Auto.OWN_STEPS.stream(), Methods.ALL.stream().map(Method::name))
                .distinct()
                .toList();
        for (String name : leftOut) {
            if (!names.contains(name)) {
                throw new IllegalArgumentException("There is no search method " + Wording.quote(name) + ". Use one of "
                        + String.join(", ", names) + ".");
            }
        }
        List<Method> methods = Methods.ALL.stream()
                .filter(method -> !leftOut.contains(method.name()))
                .toList();
        return new Solver(
                threads, maxTimeLimit, new Workings(workings.clock, methods, leftOut, listener, workings.onFault));
    }

    /**
     * Gives a checked schedule, or the reasons why the request is rejected.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Result solve(Request request) {
        return solve(request, () -> false);
    }

    /**
     * Like {@link #solve(Request)}, but gives up soon after it is told to.
     *
     * @param cancelled asked often, from every search thread
     * @throws java.util.concurrent.CancellationException if it says so, or the thread is interrupted
     */
    public Result solve(Request request, BooleanSupplier cancelled) {
        return solve(request, cancelled, () -> false);
    }

    /** Like {@link #solve(Request, BooleanSupplier)}, but gives the best schedule so far once told to finish. */
    @Internal
    public Result solve(Request request, BooleanSupplier cancelled, BooleanSupplier finishNow) {
        return solve(request, Watch.of(cancelled, finishNow));
    }

    /** The same, under a watch. Only a search for a plan has interim results, or goes on from a saved one. */
    @Internal
    public Result solve(Request request, Watch watch) {
        long began = workings.clock.getAsLong();
        var log = new SearchLog(workings.leftOut, workings.onFault);
        Findings findings = RequestValidator.validate(request, maxTimeLimit);
        if (!findings.errors().isEmpty()) {
            return rejected(request, findings.errors(), findings.warnings());
        }
        var problem = new Problem(findings.request(), findings.plant());
        if (request.algorithm() == Algorithm.AUTO) {
            Thread caller = Thread.currentThread();
            var effort = new Effort(
                    request.timeLimitMs(),
                    workings.clock,
                    began,
                    threads,
                    watch.cancelledBy(
                            () -> caller.isInterrupted() || watch.cancelled().getAsBoolean()));
            Function<Request, Result> trials = trial -> solve(trial, watch.cancelled(), watch.finishNow());
            if (request.question() == Question.CHECK) {
                return PlanCheck.of(request, problem, findings.warnings());
            }
            if (request.question() == Question.ADVISE) {
                return AdvisedPlan.of(request, effort, trials);
            }
            if (request.question() == Question.QUOTE) {
                return new Quoting(request, problem, trials, findings.warnings()).answer(log);
            }
            Start start = Start.of(problem);
            if (start.plan().makespan() > Limits.latestTime(request.shop())) {
                return rejected(request, List.of(ResultLimits.pastLatestTime(request.shop())), findings.warnings());
            }
            Result result = ProvenPlan.toResult(
                    new Auto(start, effort, workings.methods, log, findings.warnings()).solve(),
                    log,
                    findings.warnings());
            workings.listener.accept(new Statistics(request.requestId(), log.rows()));
            return result;
        }
        return Rules.misfit(problem, request.algorithm())
                .map(reason -> rejected(request, List.of(misfit(request, reason)), findings.warnings()))
                .orElseGet(() -> ProvenPlan.toResult(Stream.of(byRule(problem)), log, findings.warnings()));
    }

    /** Whether the request takes about 100 ms or less, going by its time limit and its size. */
    @Internal
    public static boolean isQuick(Request request) {
        return Triage.isQuick(request);
    }

    private static ProvenPlan byRule(Problem problem) {
        Plan plan = Rules.schedule(
                problem, problem.request().algorithm(), problem.request().seed());
        return new ProvenPlan(problem, plan, Bounds.of(problem), false, plan.makespan());
    }

    private static Diagnostic misfit(Request request, String reason) {
        return Code.RULE_DOES_NOT_FIT.at(
                "algorithm",
                request.algorithm() + " does not fit this request: " + reason + ". Use AUTO, which takes any shop.");
    }

    static Result rejected(Request request, List<Diagnostic> errors, List<Diagnostic> warnings) {
        return Result.rejected(request.requestId(), errors)
                .withWarnings(warnings)
                .withClock(request.shop().timeUnit(), request.shop().origin())
                .withZone(request.shop().zone());
    }
}
