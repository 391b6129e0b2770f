package io.flowshop.solver.search.tasks;

import io.flowshop.model.Objective;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Score;
import org.jspecify.annotations.Nullable;

/** Simulated annealing over the activity list, which is justified after every few moves for each task. */
public final class TaskAnnealer extends Improver {
    /** A move's cost grows with the shop, so past this many tasks the general method does as well. */
    private static final int MOST_TASKS = 2_000;
    /** For each task, the steps that it takes to rebuild a schedule that has melted. */
    private static final double STEPS_TO_REBUILD = 30_000;
    /** A run of this share of the longest useful one has time to try dear modes. */
    private static final double AMPLE = 0.3;

    private static final int MOST_TO_REHEAT = 48;
    private static final int MOVES_PER_TASK = 8;
    private static final int MOVES_PER_BATCH = 64;

    private final int size;

    private final ActivityList list;
    private final Slack slack;
    private final Move move;
    private final Picker picker;

    private final MoveGenerator generator;
    private final MoveEvaluator evaluator;

    private boolean reheat;
    private @Nullable Run run;

    public TaskAnnealer(Setting setting) {
        super(setting);
        size = problem.tasks();

        list = new ActivityList(layout);
        slack = new Slack(list);
        move = new Move(list);
        picker = new Picker(list, costs, random);

        generator = new MoveGenerator(list, move, picker, random);
        evaluator = new MoveEvaluator(list, slack, costs);
    }

    /** From now on, only the order changes. */
    public TaskAnnealer keepingModes() {
        picker.keepModes();
        return this;
    }

    /** It counts no changes to a plan in force, and sees only those breaches that depend on ends. */
    public static boolean handles(Problem problem) {
        return problem.tasks() <= MOST_TASKS && !problem.has(Feature.PLANNED);
    }

    @Override
    public long longestUsefulRun() {
        return 2_000L * size * size * layout.stepsPerTask();
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        double steps = budget.stepsLeft();
        double heat = Math.min(1, steps / size / layout.stepsPerTask() / STEPS_TO_REBUILD);
        boolean diversify = steps > AMPLE * (double) longestUsefulRun();
        reheat = diversify && size <= MOST_TO_REHEAT && !reheat;
        run = new Run(start, new CoolingSchedule(costs, heat, diversify, reheat, random), budget);
        return run.complete();
    }

    @Override
    public Plan orBestSoFar(Plan known) {
        return run == null || !run.bestScore.beats(known.score()) ? known : new Plan(problem, run.best);
    }

    /** One descent from hot to cold. */
    private final class Run {
        private final CoolingSchedule cooling;
        private final Budget budget;
        private final Timing best;
        private Score bestScore;

        /** The rank that the cost is weighted for. */
        private int focus;

        private WeightedCost cost;
        private MoveType[] wheel;

        /** Set when a better schedule has met a bound, which calls for other weights. */
        private boolean outdated;

        Run(Plan start, CoolingSchedule cooling, Budget budget) {
            this.cooling = cooling;
            this.budget = budget;
            list.load(start);
            best = start.timing();
            bestScore = start.score();
            focus = goal.focus(bestScore);
            cost = new WeightedCost(problem, focus);
            wheel = MoveType.wheel(layout, cost);
        }

        Plan complete() {
            long makespan = SerialScheme.forwards(layout)
                    .decode(list.order, list.timing)
                    .makespan();
            keepIfBest();
            adapt();
            while (!goal.isMetBy(bestScore) && budget.spend(3L * size * layout.stepsPerTask())) {
                if (outdated) {
                    focus = goal.focus(bestScore);
                    cost = new WeightedCost(problem, focus);
                    wheel = MoveType.wheel(layout, cost);
                    adapt();
                }
                slack.justify(makespan, cost);
                evaluator.load(cost);
                anneal();
                makespan = evaluator.makespan();
            }
            return new Plan(problem, best);
        }

        private void anneal() {
            keepIfPromising();
            for (int left = MOVES_PER_TASK * size; left > 0 && !outdated; left -= MOVES_PER_BATCH) {
                if (!budget.spend((long) evaluator.takeDecoded() * layout.stepsPerTask() + 4 * MOVES_PER_BATCH)) {
                    return;
                }
                double temperature = cooling.temperature(budget.used());
                picker.setSpread(cooling.modeSpread(temperature));
                evaluator.beginBatch(cooling.modeCostWeight());
                for (int i = 0; i < MOVES_PER_BATCH; i++) {
                    generator.propose(wheel[random.below(wheel.length)], cost);
                    if (move.size() > 0 && evaluator.attempt(move, temperature * random.exponential())) {
                        keepIfPromising();
                    }
                }
            }
        }

        private void keepIfPromising() {
            if (cost.hasSums() || (double) evaluator.makespan() < bestScore.at(0)) {
                keepIfBest();
            }
        }

        private void keepIfBest() {
            Score score = problem.objectives().score(list.timing);
            if (score.beats(bestScore)) {
                best.copyFrom(list.timing);
                bestScore = score;
                adapt();
            }
        }

        private void adapt() {
            outdated = goal.focus(bestScore) != focus;
            double slope = 0;
            for (int job = 0; cost.makespanWeight() < 1 && job < problem.jobs(); job++) {
                slope += cost.slope(problem.lastTask(job), best.end[problem.lastTask(job)]);
            }
            cooling.scaleTo(slope);
            evaluator.aimAt((long) problem.objectives().value(Objective.MAKESPAN, best) - 1);
        }
    }
}
