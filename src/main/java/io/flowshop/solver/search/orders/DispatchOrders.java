package io.flowshop.solver.search.orders;

import io.flowshop.solver.construct.BottleneckOrder;
import io.flowshop.solver.construct.ListDispatcher;
import io.flowshop.solver.construct.ListParameters;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.FlowLine;
import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Job orders of any shop. Looks for the guesses behind a {@link BottleneckOrder} and the {@link ListParameters} that suit it best. */
final class DispatchOrders extends OrderSearch {
    private static final int FIRST_TRIES = 8;

    /** Up to this many, a try gains more than the same work in annealing. */
    private static final int PAYING_TRIES = 120;

    private static final int MOST_TRIES = 300;

    private final ModeCosts costs;
    private final WorkingClock clock;
    private final BottleneckOrder orders;
    private final ListDispatcher dispatcher;
    private final boolean fillsStages;

    // The best so far.
    private BottleneckOrder.Guess guess = BottleneckOrder.Guess.USUAL;
    private ListParameters parameters;
    private int[] order;
    private @Nullable Plan dispatched;

    private int attempts;

    DispatchOrders(StateLayout layout, ModeCosts costs, SplitMix random) {
        super(layout, random);
        this.costs = costs;
        fillsStages = SerialStageDecoder.handles(layout);
        clock = new WorkingClock(problem);
        orders = new BottleneckOrder(problem, costs, clock);
        dispatcher = new ListDispatcher(layout, costs, clock);
        parameters = ListParameters.usual(problem);
        order = orders.order(guess);
    }

    @Override
    public Optional<FlowLine> line() {
        return Optional.empty();
    }

    @Override
    public boolean fillsStages() {
        return fillsStages;
    }

    @Override
    public Plan construct(Plan start, Budget budget) {
        return attempt(FIRST_TRIES, start, budget);
    }

    @Override
    public Plan search(Plan start, Goal goal, int threads, Budget budget) {
        Plan plan = construct(start, budget);
        if (dispatched == null || goal.isMetBy(plan.score())) {
            return plan;
        }
        plan = attempt(PAYING_TRIES, plan, budget.part(0.8));
        plan = attempt(MOST_TRIES, plan, budget.part(0.1));
        Supplier<OrderEvaluator> decoders = fillsStages
                ? () -> new SerialStageDecoder(layout, costs)
                : () -> new DispatchDecoder(layout, costs, clock, parameters);
        return anneal(
                new SharedOrder(order), decoders, OrderWindow.onwards(0, order.length), plan, goal, threads, budget);
    }

    private Plan attempt(int until, Plan start, Budget budget) {
        for (; attempts < until && !budget.isOver(); attempts++) {
            if (dispatched == null) {
                attempt(guess, parameters, budget);
            } else if (random.flip()) {
                attempt(guess, parameters.varied(problem, random), budget);
            } else {
                attempt(guess.varied(random), random.flip() ? parameters : parameters.varied(problem, random), budget);
            }
        }
        return dispatched == null ? start : start.orBetter(dispatched);
    }

    private void attempt(BottleneckOrder.Guess tried, ListParameters style, Budget budget) {
        int[] jobs = tried.equals(guess) ? order : orders.order(tried);
        budget.spend(8L * jobs.length);
        Plan plan = dispatcher.dispatch(jobs, style, budget).orElse(null);
        if (plan != null && (dispatched == null || plan.score().beats(dispatched.score()))) {
            guess = tried;
            parameters = style;
            order = jobs;
            dispatched = plan;
        }
    }
}
