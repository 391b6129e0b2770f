package io.flowshop.solver.search.orders;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.BottleneckOrder;
import io.flowshop.solver.construct.Permutation;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Job orders of a {@link FlowLine}, which have quick decoders of their own. */
public final class LineOrders {
    private static final int SHORTEST_WINDOW = 26;
    private static final int LONGEST_REACH = 200;

    /** Annealing cannot rebuild a good order of more jobs than this. */
    public static final int MOST_TO_MELT = 60;

    // Shares of a budget: for choosing a direction, and for the runs on a line's relaxation.
    private static final double DIRECTION = 0.14;
    private static final double RELAXED = 0.8;

    private static final int RELAXED_RUNS = 5;

    // Points of the cooling. Orders freeze between the first two, so short runs spend their time there.
    private static final double MELTED = 0.2;
    private static final double FROZEN = 0.7;
    private static final double SETTING = 0.45;

    private final Setting setting;
    private final Problem problem;
    private final FlowLine line;
    private final OrderWindow whole;
    private SharedOrder shared;
    private int settled;
    private boolean mirrored;
    private @Nullable Plan constructed;

    public LineOrders(Setting setting, FlowLine line) {
        this.setting = setting;
        this.line = line;
        problem = setting.problem();
        whole = OrderWindow.onwards(0, line.jobs);
        shared = new SharedOrder(new BottleneckOrder(problem, setting.costs(), new WorkingClock(problem))
                .order(BottleneckOrder.Guess.USUAL));
    }

    /** The better of this plan and that of a standard order. If the budget ends first, a second call tries again. */
    public Plan construct(Plan start, Budget budget) {
        if (constructed != null || budget.isOver()) {
            return start;
        }
        if (problem.isBy(Objective.MAKESPAN)) {
            Permutation.neh(line, budget).ifPresent(order -> shared = new SharedOrder(order));
        }
        OrderDecoder decoder = decoder(false);
        decoder.load(shared.order(), new WeightedCost(problem, 0));
        Plan plan = decoder.plan();
        constructed = budget.isOver() ? null : plan;
        return start.orBetter(plan);
    }

    /** Anneals the part of the order that is not settled. */
    public Plan anneal(Plan start, Budget budget) {
        Plan plan = construct(start, budget);
        if (line.isPlain() && !line.isRough) {
            if (line.jobs > MOST_TO_MELT && problem.isBy(Objective.FLOW_TIME)) {
                shared = new SharedOrder(plan.jobOrder(), FROZEN, 1);
            } else if (!line.isExact) {
                plan = annealRelaxed(plan, budget.part(RELAXED));
                shared = new SharedOrder(plan.jobOrder(), SETTING, 1);
            }
        }
        return anneal(shared, () -> decoder(mirrored), OrderWindow.onwards(settled, line.jobs), plan, budget);
    }

    /** For the makespan of a line with parallel machines: chooses the end to start from, and settles most of the order. */
    public Plan settle(Plan start, Budget budget) {
        Plan plan = chooseDirection(construct(start, budget), budget.part(DIRECTION));
        settled = roll(plan, budget);
        return plan;
    }

    /** Setups and closed time make decoding slower and the landscape rougher, so a few runs leave them to the way back. */
    private Plan annealRelaxed(Plan start, Budget budget) {
        Plan plan = start;
        shared = new SharedOrder(shared.order(), MELTED, FROZEN);
        for (int runs = RELAXED_RUNS; runs > 0; runs--) {
            plan = anneal(
                    shared,
                    () -> new PermutationDecoder(setting.layout(), line, false),
                    whole,
                    plan,
                    budget.part(1.0 / runs));
        }
        return plan;
    }

    private Plan anneal(
            SharedOrder order, Supplier<OrderEvaluator> evaluators, OrderWindow window, Plan start, Budget budget) {
        return setting.run(start, budget, own -> new OrderAnnealer(own, order, evaluators.get(), window));
    }

    /** Parallel machines are filled from the first stage on, which suits some shops far better from the other end. */
    private Plan chooseDirection(Plan start, Budget budget) {
        if (budget.isOver()
                || problem.has(Feature.RELEASES)
                || problem.objectives().claimedRanks() > 1) {
            return start;
        }
        int[] order = shared.order();
        var backwards = new SharedOrder(IntStream.range(0, order.length)
                .map(place -> order[order.length - 1 - place])
                .toArray());

        Plan plan = anneal(shared, () -> decoder(false), whole, start, budget.part(0.5));
        plan = anneal(backwards, () -> decoder(true), whole, plan, budget);
        var cost = new WeightedCost(problem, 0);
        mirrored = decoder(true).load(backwards.order(), cost) < decoder(false).load(shared.order(), cost);
        shared = mirrored ? backwards : shared;
        return plan;
    }

    /**
     * A rolling horizon: settles the order from the front, half a window at a time, and returns how many places that is. The
     * last jobs are kept for the end, which would otherwise get those that fit nowhere.
     */
    private int roll(Plan plan, Budget budget) {
        int length =
                Math.max(SHORTEST_WINDOW, 4 * Arrays.stream(line.machines).max().orElse(1));
        int end = line.jobs - Math.min(length, line.jobs / 3);
        int from = 0;
        for (int windows = Math.floorDiv(end - length, length / 2) + 1; windows > 0 && !budget.isOver(); windows--) {
            var window = new OrderWindow(from, from + length, Math.min(end, from + length + LONGEST_REACH));
            anneal(shared, () -> new PrefixEvaluator(line, mirrored, window), window, plan, budget.part(1.0 / windows));
            from += length / 2;
        }
        return from;
    }

    private OrderDecoder decoder(boolean backwards) {
        return line.isPlain()
                ? new PermutationDecoder(setting.layout(), line, !line.isExact)
                : new StageDecoder(setting.layout(), line, backwards);
    }
}
