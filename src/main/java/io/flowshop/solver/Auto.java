package io.flowshop.solver;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.solver.bounds.Bound;
import io.flowshop.solver.bounds.QuickBound;
import io.flowshop.solver.bounds.StrongBound;
import io.flowshop.solver.bounds.TardinessBound;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.Plan;
import io.flowshop.solver.rules.Rules;
import io.flowshop.solver.search.Goal;
import io.flowshop.solver.search.Search;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One request's way through {@code AUTO}. Each step runs only while the best plan is not yet proven optimal. */
final class Auto {
    /** Shops of up to this many open operations are always solved exactly. */
    private static final int TINY = 8;

    private static final long TINY_STEPS = 40_000_000;

    // Past these many, trying every sequence, or every choice of options, rarely ends in time.
    private static final int MOST_TO_ENUMERATE = 16;
    private static final int MOST_TO_ALLOCATE = 64;

    private static final int MOST_TO_DISPATCH_AGAIN = 10_000;

    private final Request request;
    private final Instance instance;
    private final Effort effort;
    private final OpenWork work;

    private @Nullable Search search;
    private Bound bound;
    private long tardinessBound;
    private boolean exhausted;

    Auto(Request request, Instance instance, Effort effort) {
        this.request = request;
        this.instance = instance;
        this.effort = effort;
        work = new OpenWork(instance);
        bound = QuickBound.of(work);
        tardinessBound = TardinessBound.of(work);
    }

    Answer solve() {
        Optional<Plan> byRule = bestRule();
        Plan plan = byRule.or(() -> search().firstPlan(goal(), effort.untilCancelled()))
                .orElseThrow(CancellationException::new);
        Budget budget = effort.budget(instance);
        // Without search, a large shop is dispatched just once.
        boolean dispatchedEnough = !effort.searches() && byRule.isEmpty() && work.size() > MOST_TO_DISPATCH_AGAIN;
        if (!isProven(plan) && !dispatchedEnough && !budget.isOver()) {
            plan = improve(plan, budget);
        }
        effort.throwIfCancelled();
        return new Answer(
                instance,
                plan,
                bound,
                tardinessBound,
                exhausted,
                byRule.map(Plan::makespan).orElse(null));
    }

    private Optional<Plan> bestRule() {
        return Arrays.stream(Algorithm.values())
                .filter(rule -> rule != Algorithm.AUTO
                        && Rules.misfit(instance, rule, request.objective()).isEmpty())
                .map(rule -> Rules.schedule(instance, rule, request.seed()))
                .reduce(goal()::better);
    }

    private Plan improve(Plan first, Budget budget) {
        StrongBound strong = StrongBound.of(work, bound, budget.part(effort.searches() ? 0.25 : 0.5));
        bound = strong.bound();
        if (isProven(first) || budget.isOver()) {
            return first;
        }
        Search.Guided guided = search().guidedBy(strong.prices(), goal());
        if (!effort.searches()) {
            return guided.construct(first, budget);
        }
        int threads = effort.isTimed() ? effort.threads() : 1;
        boolean small = work.size() <= MOST_TO_ALLOCATE;
        Budget dispatching = budget.part(guided.dispatchShare());
        Plan plan = small ? guided.construct(first, dispatching) : guided.redispatch(first, dispatching, threads);
        if (small) {
            plan = attemptProof(guided, plan, budget);
        }
        if (isProven(plan)) {
            return plan;
        }
        if (small && request.objective() == Objective.TOTAL_TARDINESS) {
            // A small shop's tardiness soon stops falling, mostly above its bound. The rest goes to the tie-break.
            plan = guided.anneal(plan, budget.part(0.8), threads);
            return guided.towards(new Goal(request.objective(), bound.makespan(), plan.tardiness()))
                    .anneal(plan, budget, threads);
        }
        return guided.towards(goal()).anneal(plan, budget, threads);
    }

    /** Exact methods cut off more the better the plan that they must beat, so some annealing comes first. */
    private Plan attemptProof(Search.Guided guided, Plan start, Budget budget) {
        if (work.size() <= TINY) {
            Plan plan = guided.anneal(start, budget.partOfSteps(20_000), 1);
            return enumerate(
                    guided,
                    plan,
                    effort.isTimed()
                            ? budget.part(0.8)
                            : effort.untilCancelled().partOfSteps(TINY_STEPS));
        }
        Plan plan = guided.anneal(start, budget.part(0.25).partOfSteps(1_000_000), 1);
        if (!isProven(plan) && request.objective() == Objective.MAKESPAN) {
            Search.Allocation allocation = guided.allocate(plan, budget.part(0.2));
            plan = allocation.best();
            bound = new Bound(allocation.bound(), bound.bottleneck());
        }
        return work.size() <= MOST_TO_ENUMERATE ? enumerate(guided.towards(goal()), plan, budget.part(0.2)) : plan;
    }

    private Plan enumerate(Search.Guided guided, Plan plan, Budget budget) {
        if (isProven(plan)) {
            return plan;
        }
        Search.Enumeration enumeration = guided.enumerate(plan, budget);
        Plan best = enumeration.best();
        exhausted = enumeration.complete();
        if (exhausted && request.objective() == Objective.MAKESPAN) {
            bound = new Bound(best.makespan(), bound.bottleneck());
        } else if (exhausted) {
            tardinessBound = best.tardiness();
        }
        return best;
    }

    private boolean isProven(Plan plan) {
        return exhausted || goal().isMetBy(plan);
    }

    /** Made on demand, since a rule's plan may be all that is needed, or all that there is time for. */
    private Search search() {
        if (search == null) {
            search = new Search(work, request.seed());
        }
        return search;
    }

    private Goal goal() {
        return new Goal(request.objective(), bound.makespan(), tardinessBound);
    }
}
