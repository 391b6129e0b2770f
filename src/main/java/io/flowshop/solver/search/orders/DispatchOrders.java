package io.flowshop.solver.search.orders;

import io.flowshop.solver.construct.BottleneckOrder;
import io.flowshop.solver.construct.ListDispatcher;
import io.flowshop.solver.construct.ListParameters;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.search.orders.beam.DispatchBeam;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Job orders of any shop, which a {@link ListDispatcher} turns into schedules. Each of its searches goes on from the one before. */
public final class DispatchOrders {

    private static final int FIRST_TRIES = 8;
    /** Past this many, a try gains less than the same work elsewhere. */
    private static final int MOST_TRIES = 400;

    /** A wider beam than these steps pay for gains less than another pass. */
    private static final double STEPS_PER_TASK_OF_PASS = 15_000;

    private static final int MOST_PASSES = 8;

    /** A pass shows nothing until it ends, so in a long search each is at most this many times as long as the one before. */
    private static final double GROWTH = 4;

    /** What the end of a job costs beside the objectives, which tells apart styles that leave as many late. */
    private static final double FLOW_WEIGHT = 0.05;

    private final Setting setting;
    private final Problem problem;
    private final WorkingClock clock;
    private final BottleneckOrder orders;
    private final StyleSearch styles = new StyleSearch();

    /** A way to order and to dispatch the jobs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Style(ListParameters parameters, int[] order) {}

    public DispatchOrders(Setting setting) {
        this.setting = setting;
        problem = setting.problem();
        clock = new WorkingClock(problem);
        orders = new BottleneckOrder(problem, setting.costs(), clock);
    }

    /** Whether its annealing fills the stages one after another, which is quick but leaves single tasks some room. */
    public boolean fillsStages() {
        return SerialStageDecoder.handles(setting.layout());
    }

    /** The usual style. */
    public Plan first(Plan start, Budget budget) {
        return tune(1, setting.random(), start, budget);
    }

    /** A few styles, on this thread. */
    public Plan construct(Plan start, Budget budget) {
        return tune(FIRST_TRIES, setting.random(), start, budget);
    }

    /** Looks for the guesses behind a {@link BottleneckOrder} and the {@link ListParameters} that suit the shop best. */
    public Plan tune(Plan start, Budget budget) {
        return setting.run(start, budget, own -> new Improver(own) {
            @Override
            public Plan run(Plan from, Budget share) {
                return tune(MOST_TRIES, random, from, share);
            }
        });
    }

    private Plan tune(int until, SplitMix random, Plan start, Budget budget) {
        var dispatcher = new ListDispatcher(setting.layout(), setting.costs(), clock);
        var cost = new WeightedCost(problem, 0);

        Plan plan = start;
        while (!budget.isOver() && !setting.goal().isMetBy(plan.score()) && styles.samples() < until) {
            double[] drawn = styles.draw(random);
            Style style = style(drawn);
            budget.spend(8L * problem.jobs());
            Plan dispatched =
                    dispatcher.dispatch(style.order, style.parameters, budget).orElse(null);
            if (dispatched != null) {
                Timing timing = dispatcher.timing();
                double ends = IntStream.range(0, problem.jobs())
                        .mapToDouble(job -> (double) clock.at(timing.end[problem.lastTask(job)]))
                        .sum();
                styles.add(
                        drawn,
                        cost.of(timing) + FLOW_WEIGHT * (cost.makespanWeight() < 1 ? ends : ends / problem.jobs()));

                plan = plan.orBetter(dispatched);
            }
        }
        return plan;
    }

    private Style style(double[] logarithms) {
        DoubleSupplier factors = StyleSearch.factors(logarithms);
        return new Style(
                ListParameters.usual(problem).scaled(factors),
                orders.order(BottleneckOrder.Guess.USUAL.scaled(factors)));
    }

    /** Only for a shop whose stages can be filled one after another. */
    public Plan anneal(Plan start, Budget budget) {
        var shared = new SharedOrder(style(styles.centre()).order);
        return setting.run(
                start,
                budget,
                own -> new OrderAnnealer(
                        own,
                        shared,
                        new SerialStageDecoder(own.layout(), own.costs()),
                        OrderWindow.onwards(0, problem.jobs())));
    }

    /** Each thread makes a few passes. They start in turn from the tuned style, and from the order of the best plan so far. */
    public Plan beam(Plan start, Budget budget) {
        return setting.run(start, budget, BeamPasses::new);
    }

    private final class BeamPasses extends Improver {
        private final Style tuned = style(styles.centre());

        BeamPasses(Setting own) {
            super(own);
        }

        @Override
        public Plan run(Plan start, Budget budget) {
            double most = STEPS_PER_TASK_OF_PASS * problem.tasks();
            int passes = (int) Math.max(1, Math.min(MOST_PASSES, budget.stepsLeft() / most));
            Plan plan = start;
            for (int pass = 0; pass < passes && !budget.isOver() && !goal.isMetBy(plan.score()); pass++) {
                most *= GROWTH;
                int[] order = pass % 2 == 0 ? tuned.order : byMiddles(plan);
                Plan found = new DispatchBeam(setting, clock, order, tuned.parameters, plan, random)
                        .search(budget.part(Math.min(1.0 / (passes - pass), most / budget.stepsLeft())))
                        .orElse(plan);
                plan = keep(plan.orBetter(found));
            }
            return plan;
        }
    }

    private int[] byMiddles(Plan plan) {
        Timing timing = plan.timing();
        return Sorting.ranked(
                problem.jobs(),
                job -> clock.at(timing.start[problem.firstTask(job)]) + clock.at(timing.end[problem.lastTask(job)]));
    }
}
