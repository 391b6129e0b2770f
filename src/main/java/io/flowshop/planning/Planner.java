package io.flowshop.planning;

import io.flowshop.advise.Advice;
import io.flowshop.advise.Advisor;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.replan.Carry;
import io.flowshop.replan.NextRequest;
import io.flowshop.solver.Solver;
import io.flowshop.wire.Versions;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes a plan, the request for the next one, and advice on it. A {@link SavedPlan} checks and shows one. */
public final class Planner {
    private Planner() {}

    /** Every request gets a result: if the solver crashes, a {@code FAILED} one. */
    public static Result plan(Solver solver, Request request) {
        return Crash.guard(request.requestId(), () -> solver.solve(request), failed -> failed);
    }

    /**
     * The request that carries a plan on from now. It is answered in the same version as the plan's own.
     *
     * @param changed the plan's request with what has happened since, such as a breakdown or a rush order
     * @param keepsPlan whether the solver is to make only those changes to the plan that pay
     * @throws IllegalArgumentException if the request is invalid, or the plan is not one of it
     */
    public static NextRequest replan(SavedPlan plan, Request changed, long now, boolean keepsPlan) {
        Carry carry = Carry.of(keepsPlan, Versions.of(changed) == Versions.FIRST);
        NextRequest next = NextRequest.at(now, changed, plan.operations(), carry, plan.clock());
        return new NextRequest(
                Versions.answeredIn(Versions.ofResult(plan.request()), next.request()), next.tally(), next.notes());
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
