package io.flowshop.solver.objective;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Objectives;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.TimeScale;
import io.flowshop.solver.problem.Timing;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** The ranking as one smooth number, in units of time, which is what annealing needs. */
public final class WeightedCost {
    /** The weight of a rank beside the one before it, while that can still fall. */
    private static final double TIE_BREAK = 0.05;

    /** A unit of the lightest breach costs as much as delaying this many jobs, and each graver kind that many times more. */
    private static final double BREACH = 10;

    private final Problem problem;
    private final TimeScale scale;
    private final Objectives objectives;
    private final int focus;

    /** The mean time that a job takes alone, which is what a late job and a change cost. */
    private final double jobLength;

    private final double makespan;
    private final double tardiness;
    private final double lateJob;
    private final double flowTime;
    private final double setupTime;
    private final double change;
    private final double breach;
    private final boolean hasSums;
    private final boolean hasLimits;

    // By task. Only a job's last has a due date, and a weight, which is 1 on average.
    private final long[] due;
    private final long[] realDue;
    private final double[] weight;

    /** Takes the rank that search is working on. */
    public WeightedCost(Problem problem, int focus) {
        this.problem = problem;
        this.focus = focus;
        scale = problem.scale();
        objectives = problem.objectives();
        double meanWeight = Math.max(
                1e-9,
                IntStream.range(0, problem.jobs())
                        .mapToLong(problem::weight)
                        .average()
                        .orElse(1));
        jobLength = 1 + problem.meanShortest() * problem.tasks() / Math.max(1, problem.jobs());
        makespan = weight(Objective.MAKESPAN);
        tardiness = weight(Objective.TOTAL_TARDINESS);
        lateJob = weight(Objective.LATE_JOBS) * jobLength;
        flowTime = weight(Objective.FLOW_TIME);
        setupTime = weight(Objective.SETUP_TIME);
        hasLimits = !problem.limits().isEmpty();
        breach = BREACH * Math.sqrt(problem.jobs());
        hasSums = hasLimits || tardiness + lateJob + flowTime + setupTime > 0;
        double unitOfFirst = switch (objectives.ranking().get(0)) {
            case MAKESPAN, SETUP_TIME, HOLDING_TIME -> 1;
            case TOTAL_TARDINESS, FLOW_TIME -> 1 / meanWeight;
            case LATE_JOBS -> jobLength / meanWeight;
        };
        change = problem.has(Feature.PLANNED) ? objectives.changeCost() * unitOfFirst + weight(1) * jobLength / 4 : 0;
        due = new long[problem.tasks()];
        realDue = new long[due.length];
        weight = new double[problem.tasks()];
        Arrays.fill(due, Problem.NEVER_DUE);
        for (int job = 0; job < problem.jobs(); job++) {
            due[problem.lastTask(job)] = problem.weight(job) == 0 ? Problem.NEVER_DUE : problem.due(job);
            realDue[problem.lastTask(job)] =
                    Objects.requireNonNullElse(problem.job(job).due(), Problem.NEVER_DUE);
            weight[problem.lastTask(job)] = (double) problem.weight(job) / meanWeight;
        }
    }

    private double weight(Objective objective) {
        int rank = objectives.rankOf(objective);
        return rank < 0 || (rank >= objectives.claimedRanks() && rank > focus) ? 0 : weight(rank);
    }

    private double weight(int rank) {
        return StrictMath.pow(TIE_BREAK, Math.max(0, rank - focus));
    }

    public double makespanWeight() {
        return makespan;
    }

    /** What one change to the plan in force costs. */
    public double changeWeight() {
        return change;
    }

    /** Whether any objective but the makespan counts. */
    public boolean hasSums() {
        return hasSums;
    }

    /** Of a whole schedule, without its changes to the plan in force. */
    public double of(Timing timing) {
        long last = 0;
        double sums = 0;
        for (int task = 0; task < due.length; task++) {
            last = Math.max(last, timing.end[task]);
            sums += hasSums ? of(task, timing) : 0;
        }
        return sums + makespan * (double) last;
    }

    /** What the task adds to the objectives that are sums. */
    public double of(int task, long end, long setup) {
        return ofEnd(task, end) + setupTime * (double) setup;
    }

    /** The same, without its setup. A count of late jobs is flat, so here a job costs up to twice as much the later it is. */
    public double ofEnd(int task, long end) {
        double cost = flowTime == 0 || weight[task] == 0 ? 0 : flowTime * (double) scale.realEnd(end);
        if (end > due[task]) {
            double late = (double) (scale.realEnd(end) - realDue[task]);
            cost += tardiness * late + (lateJob == 0 ? 0 : lateJob * (1 + late / (late + jobLength)));
        }
        boolean overruns = hasLimits && end > problem.limits().latestEnd(task);
        return weight[task] * cost
                + (overruns ? breach * (double) (end - problem.limits().latestEnd(task)) : 0);
    }

    /** What {@link #of(int, long, long)} gives, and the breaches that depend on the task's start. Its predecessors must be timed. */
    public double of(int task, Timing timing) {
        double cost = of(task, timing.end[task], timing.setup[task]);
        if (hasLimits) {
            HardLimits limits = problem.limits();
            cost += breach
                    * BREACH
                    * ((double) limits.breach(HardLimits.Kind.LATEST_START, problem, task, timing)
                            + BREACH * (double) limits.breach(HardLimits.Kind.GREATEST_LAG, problem, task, timing));
        }
        return cost;
    }

    /** What {@link #ofEnd} comes to on average, given the mean end, the mean lateness and the chance of any. */
    public double expected(int task, double end, double lateness, double chance) {
        return weight[task]
                * (flowTime * end + tardiness * lateness + lateJob * (chance + lateness / (lateness + jobLength)));
    }

    /** What it would save by ending one unit sooner. */
    public double slope(int task, long end) {
        double slope = flowTime;
        if (end > due[task]) {
            double past = (double) (end - due[task]) + jobLength;
            slope += tardiness + (lateJob == 0 ? 0 : lateJob * jobLength / (past * past));
        }
        return weight[task] * slope + (hasLimits && end > problem.limits().latestEnd(task) ? breach : 0);
    }

    /** How late the task could end at no more cost. */
    public long deadline(int task, long end) {
        if (flowTime * weight[task] > 0 || (hasLimits && problem.limits().latestStart(task) != HardLimits.NO_LIMIT)) {
            return end;
        }
        return Math.max(
                end, Math.min(problem.limits().latestEnd(task), tardiness + lateJob > 0 ? due[task] : Long.MAX_VALUE));
    }
}
