package io.flowshop.solver.search.blocking;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.Replay;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.relax.Loads;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.search.blocking.AlternativeGraph.Solution;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Cooling;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Iterated greedy for a shop in which most tasks hold their machines. Moving one task there nearly always ends in deadlock, so it takes a
 * few whole jobs out, and puts each back at its best. What the graph leaves out comes back in a {@link Replay}.
 */
public final class JobReinsertion extends Improver {
    private static final Set<Feature> UNHANDLED = EnumSet.of(
            Feature.PLANNED,
            Feature.PRECEDENCE,
            Feature.INSTANT_WORK,
            Feature.LONGEST_WAITS,
            Feature.OVERLAP,
            Feature.LOADS,
            Feature.FIXED_WORK);

    /** Its work grows with the square of this. */
    private static final int MOST_TASKS = 1_000;

    private static final int LONGEST_SCHEDULE = 1 << 28;

    /** In mean durations. */
    private static final Cooling COOLING = new Cooling(0.7, 0.2);

    private static final int MOST_REMOVED = 4;

    /** The share of rounds that take jobs which run at about the same time. */
    private static final double NEAR = 0.4;

    private static final int STEPS_PER_NODE = 4;

    /** In one run. */
    private static final long INSERTIONS_PER_JOB = 5_000;

    private final Replay replay;
    private final AlternativeGraph graph;
    private final JobInsertion insertion;
    private final double meanDuration;

    public JobReinsertion(Setting setting) {
        super(setting);
        replay = new Replay(layout);
        graph = new AlternativeGraph(problem);
        insertion = new JobInsertion(graph);
        meanDuration = problem.meanShortest();
    }

    public static boolean handles(Problem problem) {
        return problem.isBy(Objective.MAKESPAN)
                && UNHANDLED.stream().noneMatch(problem::has)
                && problem.tasks() <= MOST_TASKS
                && problem.jobs() > 2
                && Loads.machinesDecide(problem)
                && 3
                                * IntStream.range(0, problem.tasks())
                                        .filter(problem.links()::mayHold)
                                        .count()
                        > problem.tasks()
                && IntStream.range(0, problem.modes())
                                .mapToDouble(mode -> (double) (problem.duration(mode) + problem.lag(mode)))
                                .sum()
                        < LONGEST_SCHEDULE;
    }

    @Override
    public long longestUsefulRun() {
        return INSERTIONS_PER_JOB * problem.jobs() * stepsToMeasure();
    }

    private long stepsToMeasure() {
        return (long) problem.tasks() * (problem.tasks() + 200) / 30;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        if (start.makespan() >= LONGEST_SCHEDULE) {
            return start;
        }
        graph.load(start.timing());
        graph.measure();
        Solution current = graph.save();
        Solution best = current;
        while (best.makespan() > goal.bound(Objective.MAKESPAN) && !budget.isOver()) {
            int allowance = (int) (meanDuration * COOLING.at(budget.used()) * random.exponential());
            if (rebuild(current.makespan() + allowance, budget)) {
                current = graph.save();
                best = current.makespan() < best.makespan() ? current : best;
            } else {
                graph.restore(current);
            }
        }
        graph.restore(best);
        var timing = new Timing(problem);
        graph.writeTo(timing);
        System.arraycopy(timing.mode, 0, replay.modes, 0, replay.modes.length);
        return replay.byTurns(timing.start).map(start::orBetter).orElse(start);
    }

    /** Says whether all jobs came back within the limit. */
    private boolean rebuild(int limit, Budget budget) {
        int tasks = problem.tasks();
        int centre = random.below(tasks);
        int spread = random.fraction() < NEAR ? Math.min(tasks, 4 * problem.machines()) : tasks;
        int[] jobs = IntStream.range(0, 1 + random.below(MOST_REMOVED))
                .map(unused -> problem.jobOf(graph.taskAt((centre + random.below(spread)) % tasks)))
                .distinct()
                .toArray();
        for (int job : jobs) {
            graph.remove(job);
        }
        for (int job : jobs) {
            graph.measure();
            boolean fits = insertion.insert(job, limit);
            budget.spend(stepsToMeasure() + (long) STEPS_PER_NODE * insertion.nodes());
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
