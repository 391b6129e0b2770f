package io.flowshop.solver.search.lns;

import io.flowshop.solver.construct.Replay;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Justification;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;

/**
 * The general method, which takes every problem. It frees a few tasks or jobs, inserts them again greedily and with noise, and accepts
 * the result as annealing would (Schrimpf and others, 2000). A cursor sweeps the schedule from front to back, or the other way, and
 * each sweep begins with a {@link Justification}.
 */
public final class RuinAndRecreate extends Improver {
    /** A run longer than this many times what cooling needs does worse than two. */
    private static final int COOLINGS_PER_RUN = 10;

    /** The share of sweeps that go from back to front. */
    private static final double BACKWARDS = 0.3;

    /** The unit of temperature for the makespan, in what a task adds to it. */
    private static final double MAKESPAN_HEAT = 0.3;

    /** News strikes at the front of a plan in force, so the cursor's place goes with this power of the time. */
    private static final double FRONT_FIRST = 1.3;

    /** There are far more ways to make a change than to take one back, so past this many the search returns to its best plan. */
    private static final int MOST_STRAY_CHANGES = 10;

    private static final int STEPS_PER_DRAW = 10;

    /** A first guess at what a try takes, for each task that runs at once. */
    private static final int STEPS_PER_TRY = 30;

    private final RuinParameters tuned;
    private final Incumbent incumbent;
    private final Ruin ruin;
    private final Ruins ruins;
    private final Recreation recreation;
    private final Justification justification;
    private final Replay replay;
    private final RuinKind[] kinds;

    public RuinAndRecreate(Setting setting) {
        super(setting);
        tuned = RuinParameters.of(problem);
        var choices = new TrialGuide(layout, costs, tuned, random);
        incumbent = choices.incumbent;
        ruin = choices.ruin;
        ruins = new Ruins(incumbent, ruin, costs, tuned, random);
        recreation = new Recreation(choices, costs, tuned, random);
        justification = new Justification(layout);
        replay = new Replay(layout);
        kinds = Stream.of(RuinKind.values())
                .flatMap(kind -> Collections.nCopies(kind.lots(problem), kind).stream())
                .toArray(RuinKind[]::new);
    }

    @Override
    public long longestUsefulRun() {
        return (long) (COOLINGS_PER_RUN * tuned.triesToCool() * stepsForOneTryEach());
    }

    private double stepsForOneTryEach() {
        return (double) STEPS_PER_TRY * RuinParameters.width(problem) * problem.tasks();
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        double heat = Math.min(1, budget.stepsLeft() / stepsForOneTryEach() / tuned.triesToCool());
        Plan best = start;
        incumbent.load(Pools.assignMachines(layout, start).timing());
        while (!goal.isMetBy(best.score()) && !budget.isOver()) {
            if (hasStrayedFrom(best)) {
                incumbent.load(Pools.assignMachines(layout, best).timing());
            }
            var cost = new WeightedCost(problem, goal.focus(best.score()));
            Plan tidied = problem.isProcess() ? replayed(budget) : justified(cost, budget);
            incumbent.load(tidied.timing());
            recreation.measure(cost);
            best = sweep(keep(best.orBetter(tidied)), cost, heat, budget);
        }
        return best;
    }

    private boolean hasStrayedFrom(Plan best) {
        return problem.has(Feature.PLANNED)
                && incumbent.changes
                        > MOST_STRAY_CHANGES
                                + problem.planned().changes(best.activityList(), best.timing(), task -> {});
    }

    private Plan justified(WeightedCost cost, Budget budget) {
        var justified = new Plan(problem, justification.of(incumbent.timing, cost));
        budget.spend(justification.takeSteps() + 4L * problem.tasks());
        boolean isWorse =
                problem.objectives().score(incumbent.timing, incumbent.changes).beats(justified.score());
        return isWorse ? new Plan(problem, incumbent.timing) : justified;
    }

    /** Even a worse one is taken: were the incumbent not what its own turns give, every trial would be charged the difference. */
    private Plan replayed(Budget budget) {
        Timing timing = incumbent.timing;
        var same = new Plan(problem, timing);
        Plan replayed = replay.like(timing).byTurns(timing.turn).orElse(null);
        if (replayed == null || same.score().beats(replayed.score())) {
            long[] takes = new long[problem.tasks()];
            Arrays.setAll(takes, task -> problem.takesJob(task, timing));
            replayed = Stream.concat(Stream.ofNullable(replayed), replay.byTurns(replay.keepingQueues(takes)).stream())
                    .reduce(Plan::orBetter)
                    .orElse(same);
        }
        budget.spend(replay.takeSteps());
        return replayed;
    }

    private Plan sweep(Plan start, WeightedCost cost, double heat, Budget budget) {
        int size = problem.tasks();
        double steps = Math.max(1, Math.min(budget.stepsLeft(), tuned.tries() * stepsForOneTryEach()));
        double unit = cost.makespanWeight() == 1
                ? MAKESPAN_HEAT * costs.jobCost() * problem.jobs() / size
                : costs.meanLength() / RuinParameters.width(problem);
        double temperature = unit * heat * tuned.cooling().at(budget.used());
        boolean backwards = random.fraction() < BACKWARDS;
        Plan best = start;
        long began = budget.steps();
        for (int gone = 0;
                gone < size && budget.spend(incumbent.schedule.takeSteps() + STEPS_PER_DRAW);
                gone = (int) ((double) (budget.steps() - began) / steps * size)) {
            int place = backwards ? size - 1 - gone : gone;
            incumbent.moveTo(
                    problem.has(Feature.PLANNED)
                            ? (int) (size * StrictMath.pow((double) place / size, FRONT_FIRST))
                            : place);
            ruins.make(kinds[random.below(kinds.length)], cost);
            double allowance = temperature * Math.sqrt(recreation.slope()) * random.exponential();
            if (ruin.size() > 0 && recreation.attempt(allowance) <= allowance) {
                budget.spend(size / 4);
                if (problem.objectives()
                        .score(incumbent.timing, incumbent.changes)
                        .beats(best.score())) {
                    best = keep(new Plan(problem, incumbent.timing));
                    if (goal.isMetBy(best.score())) {
                        break;
                    }
                }
            }
        }
        return best;
    }
}
