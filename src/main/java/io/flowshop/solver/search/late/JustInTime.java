package io.flowshop.solver.search.late;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.Replay;
import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.process.RightShift;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * Lowers the holding time. A {@link RightShift} keeps the queues, so a job with time to spare would stay behind whatever it was put
 * before. Such jobs therefore get later releases and turns, first all at once and then a few at a time, and a change stays if the
 * shifted plan is no worse.
 */
public final class JustInTime extends Improver {
    /** The time that all jobs are left to spare in the first rounds, in mean lengths of a job. */
    private static final double[] RESERVES = {3, 1, 8, 0.3};

    private static final int FAILURES_PER_JOB = 40;

    private final WorkingClock clock;
    private final Replay replay;
    private final RightShift rightShift;
    private final double jobLength;

    /** The objectives that come before the holding time. */
    private final List<Objective> graver;

    public JustInTime(Setting setting) {
        super(setting);
        clock = new WorkingClock(problem);
        replay = new Replay(layout);
        rightShift = new RightShift(layout);
        jobLength = problem.meanShortest() * problem.tasks() / problem.jobs();
        List<Objective> ranking = problem.objectives().ranking();
        graver = ranking.subList(0, ranking.indexOf(Objective.HOLDING_TIME));
    }

    /** Whatever the budget, it makes one round. */
    @Override
    public Plan run(Plan start, Budget budget) {
        Plan early = start;
        long[] releases = new long[problem.tasks()];
        Plan best = keep(start.orBetter(shifted(start)));
        double share = 1;
        for (int round = 0, failures = 0;
                failures < FAILURES_PER_JOB * (problem.jobs() + 2) && !goal.isMetBy(best.score());
                round++) {
            boolean isFirst = round < RESERVES.length;
            System.arraycopy(releases, 0, replay.notBefore, 0, releases.length);
            Plan tried = putOff(
                    early, isFirst ? 1 : share, jobLength * (isFirst ? RESERVES[round] : random.exponential() / 2));
            Plan late = shifted(tried);
            boolean isKept = !best.score().beats(late.score());
            failures = late.score().beats(best.score()) ? 0 : failures + 1;
            if (isKept) {
                early = tried;
                best = keep(late);
                System.arraycopy(replay.notBefore, 0, releases, 0, releases.length);
            }
            share = isKept ? Math.min(1, 2 * share) : Math.max(1.0 / problem.jobs(), 0.7 * share);
            if (!budget.spend(replay.takeSteps() + rightShift.takeSteps())) {
                break;
            }
        }
        return best;
    }

    /** A share of the jobs give up their spare time, but for a reserve. Now and then one goes back, to make room for another. */
    private Plan putOff(Plan plan, double share, double reserve) {
        Timing timing = plan.timing();
        long[] latest = latestEnds(plan);
        long[] turns = timing.turn.clone();
        replay.like(timing);
        for (int job = 0; job < problem.jobs(); job++) {
            if (random.fraction() >= share) {
                continue;
            }
            int first = problem.firstTask(job);
            int last = problem.lastTask(job);
            long delay = clock.at(latest[last]) - clock.at(timing.end[last]) - (long) reserve;
            if (delay > 0 || (share < 1 && replay.notBefore[first] > 0 && random.flip())) {
                replay.notBefore[first] = later(timing.start[first], delay);
                for (int task = first; task <= last; task++) {
                    turns[task] = later(turns[task], delay);
                    replay.modes[task] =
                            problem.planned().has(task) || random.flip() ? timing.mode[task] : PartialSchedule.ANY_MODE;
                    replay.loadCloses[task] = 0;
                }
            }
        }
        return replay.byTurns(turns).orElse(plan);
    }

    private long later(long time, long delay) {
        return clock.timeOf(Math.max(0, clock.at(time) + delay));
    }

    private Plan shifted(Plan plan) {
        return new Plan(problem, rightShift.of(plan.timing(), latestEnds(plan)));
    }

    /** By task. A job that has begun gains nothing by waiting, and a pinned task must not. */
    private long[] latestEnds(Plan plan) {
        Timing timing = plan.timing();
        long cap = Math.min(problem.horizon(), graver.contains(Objective.MAKESPAN) ? plan.makespan() : Replay.ENDLESS);
        long[] latest = new long[problem.tasks()];
        for (int job = 0; job < problem.jobs(); job++) {
            int last = problem.lastTask(job);
            boolean mayEndLater = problem.due(job) != Problem.NEVER_DUE
                    && problem.weight(job) > 0
                    && problem.settledStart(job) == Long.MAX_VALUE
                    && !graver.contains(Objective.FLOW_TIME);
            long end = Math.min(
                    Math.min(cap, mayEndLater ? problem.objectives().target(job) : 0),
                    Math.min(problem.limits().latestEnd(last), problem.planned().promisedEnd(job)));
            Arrays.fill(latest, problem.firstTask(job), last + 1, Math.max(end, timing.end[last]));
            for (int task = problem.firstTask(job); task <= last; task++) {
                if (problem.limits().latestStart(task) != HardLimits.NO_LIMIT
                        || problem.settledStart(job) != Long.MAX_VALUE) {
                    latest[task] = timing.end[task];
                }
            }
        }
        return latest;
    }
}
