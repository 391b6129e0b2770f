package io.flowshop.solver;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.FlowLine;
import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.ParallelSearch;
import io.flowshop.solver.search.dispatch.DispatchTuner;
import io.flowshop.solver.search.flow.IteratedGreedy;
import io.flowshop.solver.search.loads.LoadBalancer;
import io.flowshop.solver.search.orders.OrderSearch;
import io.flowshop.solver.search.paths.TabuSearch;
import io.flowshop.solver.search.planned.MatchUp;
import io.flowshop.solver.search.tasks.TaskAnnealer;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the search among the improvers that suit a shop. They go from coarse to fine, each from the best plan so far: first
 * the order of jobs or the style of dispatching, and then single tasks.
 */
final class Portfolio {
    private final StateLayout layout;
    private final Problem problem;
    private final ModeCosts costs;
    private final Goal goal;
    private final SplitMix random;
    private final int threads;

    Portfolio(StateLayout layout, ModeCosts costs, Goal goal, SplitMix random, int threads) {
        this.layout = layout;
        this.costs = costs;
        this.goal = goal;
        this.random = random;
        this.threads = threads;
        problem = layout.problem();
    }

    Plan search(@Nullable OrderSearch orders, Plan first, Budget budget) {
        if (orders == null) {
            return anneal(matchUp(tuneDispatching(first, budget), budget), budget);
        }
        Optional<FlowLine> plain = orders.line().filter(line -> IteratedGreedy.handles(problem, line));
        Plan plan;
        if (plain.isPresent()) {
            plan = orders.construct(first, budget);
            plan = run(
                    goal.ofFirstRank(),
                    () -> new IteratedGreedy(layout, plain.get(), goal, random.split()),
                    plan,
                    budget.part(0.8));
            plan = searchPaths(plan, budget);
        } else if (problem.has(Feature.OWN_ROUTES) && TabuSearch.handles(problem)) {
            plan = searchPaths(orders.search(first, goal, threads, budget.part(0.03)), budget);
        } else {
            plan = orders.search(first, goal, threads, budget.part(share(orders)));
        }
        return anneal(plan, budget);
    }

    /** Single tasks are worth the most where they can all be moved at once, and the least in a plain flowshop. */
    private double share(OrderSearch orders) {
        if (orders.fillsStages()) {
            return 0.8;
        }
        return orders.line().isEmpty() && TaskAnnealer.takesWhole(layout) ? 0.3 : 0.9;
    }

    private Plan tuneDispatching(Plan first, Budget budget) {
        boolean annealsWell =
                TaskAnnealer.takesWhole(layout) || LoadBalancer.handles(problem) || problem.has(Feature.PLANNED);
        return run(
                goal,
                () -> new DispatchTuner(layout, costs, goal, random.split()),
                first,
                budget.part(annealsWell ? 0.04 : 0.35));
    }

    private Plan matchUp(Plan first, Budget budget) {
        return problem.has(Feature.PLANNED)
                ? run(goal, () -> new MatchUp(layout, costs, goal, random.split()), first, budget.part(0.45))
                : first;
    }

    /** It leaves time over only if the makespan meets its bound. */
    private Plan searchPaths(Plan first, Budget budget) {
        return TabuSearch.handles(problem)
                ? run(goal.ofFirstRank(), () -> new TabuSearch(layout, goal, random.split()), first, budget)
                : first;
    }

    Plan anneal(Plan first, Budget budget) {
        return run(
                goal,
                () -> LoadBalancer.handles(problem)
                        ? new LoadBalancer(layout, costs, goal, random.split())
                        : new TaskAnnealer(layout, costs, goal, random.split()),
                first,
                budget);
    }

    private Plan run(Goal until, Supplier<Improver> improvers, Plan first, Budget budget) {
        return new ParallelSearch(until, first).search(threads, budget, improvers);
    }
}
