package io.flowshop.solver.search.orders;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.FlowLine;
import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.ParallelSearch;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.Optional;
import java.util.function.Supplier;

/** Search over the order of jobs: finds a decoder that suits the shop and an order to start from, and anneals it. */
public abstract sealed class OrderSearch permits LineOrders, DispatchOrders {
    final StateLayout layout;
    final Problem problem;
    final SplitMix random;

    OrderSearch(StateLayout layout, SplitMix random) {
        this.layout = layout;
        this.random = random;
        problem = layout.problem();
    }

    /** Empty where machines and resources decide, as in a short line by makespan, or where the plan in force sets the order. */
    public static Optional<OrderSearch> of(StateLayout layout, ModeCosts costs, SplitMix random) {
        Problem problem = layout.problem();
        if (problem.jobs() < 2 || 2 * problem.planned().tasks() > problem.tasks()) {
            return Optional.empty();
        }
        boolean byEnds = problem.request().objective() != Objective.MAKESPAN;
        Optional<FlowLine> line = FlowLine.of(problem).filter(found -> byEnds || found.stages > 1);
        if (line.isPresent()) {
            return Optional.of(new LineOrders(layout, line.get(), costs, random));
        }
        return byEnds || problem.tasks() > 2L * problem.jobs()
                ? Optional.of(new DispatchOrders(layout, costs, random))
                : Optional.empty();
    }

    /** The better of this plan and the best that the standard orders give within the budget. A second call goes on with what is left to do. */
    public abstract Plan construct(Plan start, Budget budget);

    /** Whether it fills the stages one after another, as a line with parallel machines, which is quick but leaves single tasks some room. */
    public abstract boolean fillsStages();

    /** The shop as a flow line, if it is one. */
    public abstract Optional<FlowLine> line();

    /** Spends the budget, unless it meets the goal. */
    public abstract Plan search(Plan start, Goal goal, int threads, Budget budget);

    final Plan anneal(
            SharedOrder shared,
            Supplier<OrderEvaluator> evaluators,
            OrderWindow window,
            Plan start,
            Goal goal,
            int threads,
            Budget budget) {
        return new ParallelSearch(goal, start)
                .search(
                        threads,
                        budget,
                        () -> new OrderAnnealer(shared, evaluators.get(), window, goal, random.split()));
    }
}
