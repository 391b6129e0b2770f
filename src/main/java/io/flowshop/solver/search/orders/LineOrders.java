package io.flowshop.solver.search.orders;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.BottleneckOrder;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.construct.Permutation;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.FlowLine;
import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.WeightedCost;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Job orders of a {@link FlowLine}, which have quick decoders of their own. */
final class LineOrders extends OrderSearch {
    private static final int SHORTEST_WINDOW = 26;
    private static final int LONGEST_REACH = 200;

    private final FlowLine line;
    private final boolean byMakespan;
    private SharedOrder shared;
    private boolean mirrored;
    private boolean isConstructed;

    LineOrders(StateLayout layout, FlowLine line, ModeCosts costs, SplitMix random) {
        super(layout, random);
        this.line = line;
        byMakespan = problem.request().objective() == Objective.MAKESPAN;
        shared = new SharedOrder(
                new BottleneckOrder(problem, costs, new WorkingClock(problem)).order(BottleneckOrder.Guess.USUAL));
    }

    @Override
    public Optional<FlowLine> line() {
        return Optional.of(line);
    }

    @Override
    public boolean fillsStages() {
        return !line.isPlain();
    }

    @Override
    public Plan construct(Plan start, Budget budget) {
        if (isConstructed || budget.isOver()) {
            return start;
        }
        if (byMakespan && !problem.has(Feature.RELEASES)) {
            Permutation.neh(line, budget).ifPresent(order -> shared = new SharedOrder(order));
        }
        isConstructed = !budget.isOver();
        OrderDecoder decoder = decoder(false);
        decoder.load(shared.order(), new WeightedCost(problem, 0));
        return start.orBetter(decoder.plan());
    }

    @Override
    public Plan search(Plan start, Goal goal, int threads, Budget budget) {
        Plan plan = construct(start, budget);
        int settled = 0;
        if (byMakespan && !line.isPlain() && !goal.isMetBy(plan.score())) {
            plan = chooseDirection(plan, goal, threads, budget.part(0.1));
            settled = roll(plan, goal, threads, budget.part(0.7));
        }
        return anneal(
                shared, () -> decoder(mirrored), OrderWindow.onwards(settled, line.jobs), plan, goal, threads, budget);
    }

    /** Parallel machines are filled from the first stage on, which suits some shops far better from the other end. */
    private Plan chooseDirection(Plan start, Goal goal, int threads, Budget budget) {
        if (budget.isOver()
                || problem.has(Feature.RELEASES)
                || problem.objectives().claimedRanks() > 1) {
            return start;
        }
        int[] order = shared.order();
        var backwards = new SharedOrder(IntStream.range(0, order.length)
                .map(place -> order[order.length - 1 - place])
                .toArray());
        OrderWindow whole = OrderWindow.onwards(0, line.jobs);
        Plan plan = anneal(shared, () -> decoder(false), whole, start, goal, threads, budget.part(0.5));
        plan = anneal(backwards, () -> decoder(true), whole, plan, goal, threads, budget);
        var cost = new WeightedCost(problem, 0);
        mirrored = decoder(true).load(backwards.order(), cost) < decoder(false).load(shared.order(), cost);
        shared = mirrored ? backwards : shared;
        return plan;
    }

    /**
     * A rolling horizon: settles the order from the front, half a window at a time, and returns how many places that is. The
     * last jobs are kept for the end, which would otherwise get those that fit nowhere.
     */
    private int roll(Plan plan, Goal goal, int threads, Budget budget) {
        int length =
                Math.max(SHORTEST_WINDOW, 4 * Arrays.stream(line.machines).max().orElse(1));
        int end = line.jobs - Math.min(length, line.jobs / 3);
        int from = 0;
        for (int windows = Math.floorDiv(end - length, length / 2) + 1; windows > 0 && !budget.isOver(); windows--) {
            var window = new OrderWindow(from, from + length, Math.min(end, from + length + LONGEST_REACH));
            anneal(
                    shared,
                    () -> new PrefixEvaluator(line, mirrored, window),
                    window,
                    plan,
                    goal,
                    threads,
                    budget.part(1.0 / windows));
            from += length / 2;
        }
        return from;
    }

    private OrderDecoder decoder(boolean backwards) {
        return line.isPlain() ? new PermutationDecoder(layout, line) : new StageDecoder(layout, line, backwards);
    }
}
