package io.flowshop.solver.problem;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.solver.support.Score;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a problem minimises: a cost for each job's end, a cost for each setup, and a ranking.
 *
 * <p>The ranks of a {@link Score} are the request's objectives. With a plan in force, the first includes the price of the
 * changes, their number comes second, and the slip of promised ends third. Needless setups come last, where the request does not rank them itself.
 */
public final class Objectives {
    /** Where slip stands in a score, if some end was promised. */
    public static final int SLIP_RANK = 2;

    private final Problem problem;
    private final List<Objective> ranking;

    /** The ranking, and needless setups. */
    private final List<Objective> scored;

    private final int extraRanks;
    private final double changeCost;

    /** By objective, what the fixed work adds. */
    private final Map<Objective, Double> settled = new EnumMap<>(Objective.class);

    Objectives(Problem problem) {
        this.problem = problem;
        ranking = problem.request().ranking();
        boolean setupsVary = Feature.any(problem.machines(), problem::setupsVary);
        scored = setupsVary
                ? Stream.concat(ranking.stream(), Stream.of(Objective.SETUP_TIME))
                        .distinct()
                        .toList()
                : ranking;
        extraRanks = (problem.has(Feature.PLANNED) ? 1 : 0) + (problem.planned().hasPromises() ? 1 : 0);
        changeCost = Objects.requireNonNullElse(problem.request().changeCost(), 0.0);
        if (problem.has(Feature.FIXED_WORK)) {
            settle();
        }
    }

    private void settle() {
        var ends = new HashMap<String, Long>();
        var starts = new HashMap<String, Long>();
        for (Operation operation : problem.fixed()) {
            ends.merge(operation.job(), operation.end(), Math::max);
            starts.merge(operation.job(), operation.start(), Math::min);
            settled.merge(Objective.SETUP_TIME, (double) operation.setup(), Double::sum);
        }
        IntStream.range(0, problem.jobs())
                .forEach(job -> ends.remove(problem.job(job).id()));
        for (Job job : problem.shop().jobs()) {
            Long end = ends.get(job.id());
            if (end != null) {
                settled.merge(
                        Objective.HOLDING_TIME, holding(job, starts.getOrDefault(job.id(), end), end), Double::sum);
                for (Objective objective : Objective.values()) {
                    settled.merge(
                            objective,
                            cost(objective, job, problem.scale().at(end), end),
                            (total, more) -> join(objective, total, more));
                }
            }
        }
    }

    /** Takes the job's end on the problem's clock, for the makespan, and in real time. */
    private static double cost(Objective objective, Job job, long end, long realEnd) {
        Long due = job.due();
        long late = due == null ? 0 : Math.max(0, realEnd - due);
        return switch (objective) {
            case MAKESPAN -> (double) end;
            case TOTAL_TARDINESS -> (double) job.weight() * (double) late;
            case LATE_JOBS -> late > 0 ? (double) job.weight() : 0;
            case FLOW_TIME -> (double) job.weight() * (double) (realEnd - job.release());
            case SETUP_TIME, HOLDING_TIME -> 0;
        };
    }

    private double holding(Job job, long start, long end) {
        Long due = job.due();
        return (double) job.weight()
                * (double) (end
                        - start
                        + (due == null ? 0 : Math.abs(due - problem.request().margin() - end)));
    }

    /** When just in time would have the job end; {@link Problem#NEVER_DUE} if it has no due date. */
    public long target(int job) {
        return problem.due(job) == Problem.NEVER_DUE
                ? Problem.NEVER_DUE
                : problem.due(job) - problem.request().margin();
    }

    /** The least, if it ends no sooner than this. */
    private double leastHolding(int job, long end) {
        if (problem.settledStart(job) != Long.MAX_VALUE) {
            return holding(problem.job(job), Math.min(end, problem.settledStart(job)), end);
        }
        int first = problem.firstTask(job);
        long span = problem.shortest(first) + problem.tail(first) - problem.tail(problem.lastTask(job));
        return (double) problem.weight(job) * (double) (span + (end > target(job) ? end - target(job) : 0));
    }

    private double holding(Timing timing) {
        double total = settled.getOrDefault(Objective.HOLDING_TIME, 0.0);
        for (int job = 0; job < problem.jobs(); job++) {
            long start = problem.settledStart(job);
            for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
                start = Math.min(start, timing.start[task]);
            }
            total += holding(
                    problem.job(job), start, Math.max(timing.end[problem.lastTask(job)], problem.settledEnd(job)));
        }
        return total;
    }

    private static double join(Objective objective, double total, double cost) {
        return objective == Objective.MAKESPAN ? Math.max(total, cost) : total + cost;
    }

    /** The request's, the most important first. */
    public List<Objective> ranking() {
        return ranking;
    }

    /** How many ranks a score has. */
    public int ranks() {
        return scored.size() + extraRanks;
    }

    /** How many of them {@code OPTIMAL} speaks of. */
    public int claimedRanks() {
        return ranking.size() + extraRanks;
    }

    /** Where the objective stands in a score; negative if it does not count. */
    public int rankOf(Objective objective) {
        int place = scored.indexOf(objective);
        return place > 0 ? place + extraRanks : place;
    }

    /** In units of the first objective. */
    public double changeCost() {
        return changeCost;
    }

    /** The job's least part of an objective if it ends at this time. It never falls as the time rises. */
    public double cost(Objective objective, int job, long end) {
        long ofAll = Math.max(end, problem.settledEnd(job));
        if (objective == Objective.MAKESPAN) {
            return (double) ofAll;
        }
        return objective == Objective.HOLDING_TIME
                ? leastHolding(job, ofAll)
                : cost(objective, problem.job(job), ofAll, problem.scale().realEnd(ofAll));
    }

    /** How much later than promised the jobs with a task end in all, if each ends at this time. */
    public double slip(IntToLongFunction endOfJob) {
        double slip = 0;
        for (int job = 0; problem.planned().hasPromises() && job < problem.jobs(); job++) {
            long end = Math.max(endOfJob.applyAsLong(job), problem.settledEnd(job));
            slip += end > problem.planned().promisedEnd(job)
                    ? (double) (end - problem.planned().promisedEnd(job))
                    : 0;
        }
        return slip;
    }

    /**
     * The objective's value if each job ends at this time, and only fixed work has setups. Lower bounds on the ends give a
     * lower bound on it.
     */
    public double value(Objective objective, IntToLongFunction endOfJob) {
        double total = settled.getOrDefault(objective, 0.0);
        for (int job = 0; job < problem.jobs(); job++) {
            total = join(objective, total, cost(objective, job, endOfJob.applyAsLong(job)));
        }
        return total;
    }

    public double value(Objective objective, Timing timing) {
        if (objective == Objective.HOLDING_TIME) {
            return holding(timing);
        }
        double total = value(objective, job -> timing.end[problem.lastTask(job)]);
        for (int task = 0; objective == Objective.SETUP_TIME && task < problem.tasks(); task++) {
            total += (double) timing.setup[task];
        }
        return total;
    }

    /** A schedule that runs past the compiled calendars may be infeasible, so it loses to all others. */
    public Score score(Timing timing) {
        return score(
                timing,
                problem.has(Feature.PLANNED)
                        ? problem.planned().changes(timing.activityList(), timing, task -> {})
                        : 0);
    }

    /** The same, with the changes counted already. */
    public Score score(Timing timing, int changes) {
        boolean fits = problem.isWithinHorizon(timing);
        double[] breaches = problem.limits().breaches(problem, timing);
        if (!fits) {
            Arrays.fill(breaches, Double.POSITIVE_INFINITY);
        }
        return score(
                breaches,
                objective -> fits ? value(objective, timing) : Double.POSITIVE_INFINITY,
                changes,
                slip(job -> timing.end[problem.lastTask(job)]));
    }

    /** The score of a schedule with these values. */
    public Score score(double[] breaches, ToDoubleFunction<Objective> values, int changes, double slip) {
        double[] figures = new double[ranks()];
        Arrays.fill(figures, changes);
        if (problem.planned().hasPromises()) {
            figures[SLIP_RANK] = slip;
        }
        for (Objective objective : scored) {
            figures[rankOf(objective)] = values.applyAsDouble(objective);
        }
        figures[0] += changeCost * changes;
        return new Score(breaches, figures);
    }
}
