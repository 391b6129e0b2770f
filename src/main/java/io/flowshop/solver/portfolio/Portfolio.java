package io.flowshop.solver.portfolio;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.search.dispatch.DispatchTuner;
import io.flowshop.solver.support.Budget;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shares out a search among the {@link Methods} that support the problem. Each starts from the best plan so far. It takes and gives plans of the real problem. */
public final class Portfolio {
    /** The share of their time in which the fine methods show whether they pay. */
    private static final double AUDITION = 0.2;

    /** What is left of the share of one that did not. */
    private static final double UNPAID = 0.25;

    /** A method with this share of the rest gets it all. */
    private static final double DOMINANT = 0.9;

    /** A method that would get fewer steps than these hardly gets going, and gives way to those with larger shares. */
    private static final double LEAST_STEPS = 400_000;

    private final List<Method> methods;
    private final SearchSpace space;
    private final SearchLog log;
    private Plan best;

    public Portfolio(List<Method> methods, SearchSpace space, SearchLog log, Plan start) {
        this.methods = methods;
        this.space = space;
        this.log = log;
        best = space.enter(start);
    }

    /** Tries the standard orders of jobs, and then the standard styles of dispatching. The second budget pays for both. */
    public Plan construct(Budget forOrders, Budget budget) {
        Plan first = best;
        Plan ordered = log.run("first-orders", first, forOrders, () -> space.construct(first, forOrders));
        budget.spend(forOrders.steps());
        return space.leave(log.run(
                "first-styles", ordered, budget, () -> new DispatchTuner(space.setting).tryStandard(ordered, budget)));
    }

    public Plan search(Budget budget) {
        shares(Method.Phase.COARSE).forEach((method, share) -> run(method, budget.part(share)));
        return refine(budget);
    }

    /** Only the fine methods. */
    public Plan refine(Budget budget) {
        Map<Method, Double> shares = shares(Method.Phase.FINE);
        double most = shares.values().stream().max(Double::compare).orElse(0.0);
        double least = Math.min(most, sum(shares.values()) * LEAST_STEPS / (budget.stepsLeft() + 1));
        shares.values().removeIf(share -> share < least);
        if (shares.values().stream().noneMatch(share -> share >= DOMINANT * sum(shares.values()))) {
            Set<Method> paying = runEach(shares, budget.part(AUDITION));
            shares.replaceAll((method, share) -> paying.contains(method) ? share : share * UNPAID);
        }
        runEach(shares, budget);
        return space.leave(best);
    }

    private Map<Method, Double> shares(Method.Phase phase) {
        var shares = new LinkedHashMap<Method, Double>();
        for (Method method : methods) {
            double share = method.phase() == phase && Methods.supports(method, space.problem)
                    ? method.share().applyAsDouble(space)
                    : 0;
            if (share > 0) {
                shares.put(method, share);
            }
        }
        return shares;
    }

    /** Returns those that found something better. */
    private Set<Method> runEach(Map<Method, Double> shares, Budget budget) {
        var paying = new HashSet<Method>();
        double left = sum(shares.values());
        for (Map.Entry<Method, Double> entry : shares.entrySet()) {
            if (run(entry.getKey(), budget.part(entry.getValue() / left))) {
                paying.add(entry.getKey());
            }
            left = Math.max(Double.MIN_NORMAL, left - entry.getValue());
        }
        return paying;
    }

    private static double sum(Collection<Double> shares) {
        return shares.stream().mapToDouble(Double::doubleValue).sum();
    }

    private boolean run(Method method, Budget budget) {
        if (budget.isOver() || space.setting.goal().isMetBy(best.score())) {
            return false;
        }
        Plan before = best;
        best = log.run(
                method.name(),
                before,
                budget,
                () -> method.search().apply(space).run(before, budget));
        return best.score().beats(before.score(), 1);
    }
}
