package io.flowshop.solver.construct;

import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.PlannedQueues;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.StateLayout;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Makes the plan in force feasible again, and fits new work in. It replays the plan by insertion, so a delayed task holds up only its
 * own job and its own queue.
 */
public final class Repair {
    /** Later planned starts than this are only an order. */
    private static final long LATEST_KEPT_START = 1L << 50;

    private static final long ENDLESS = Long.MAX_VALUE / 4;

    /** How long a machine may wait for its next task, or a task for its machine, in mean lengths of a task. Each is tried. */
    private static final double[] PATIENCE = {4, 2, 1, 0.5, 0.25};

    /** At how many points of the plan new work is tried. */
    private static final int ENTRIES = 12;

    /** Past this many tasks, only the plainest replays are tried. */
    private static final int MOST_TO_VARY = 10_000;

    private final Problem problem;
    private final PlannedQueues planned;
    private final PartialSchedule schedule;
    private final WorkingClock clock;

    private Repair(StateLayout layout) {
        problem = layout.problem();
        planned = problem.planned();
        schedule = PartialSchedule.forwards(layout);
        clock = new WorkingClock(problem);
    }

    /** The best of several ways to do it. A plan that is still feasible comes out no worse. */
    public static Plan of(StateLayout layout) {
        return new Repair(layout).best();
    }

    /** Planned work keeps its times where it can. Other work then takes the gaps, the enquiries last. */
    public static Plan intoGaps(StateLayout layout) {
        return new Repair(layout).intoGaps();
    }

    private Plan best() {
        long[] turns = turns(task -> ENDLESS);
        Plan best = replay(turns, ENDLESS, ENDLESS);
        long span = best.makespan() - problem.now();
        int entries = problem.tasks() > MOST_TO_VARY ? 1 : ENTRIES;
        for (int entry = -1; entry < entries && planned.tasks() < problem.tasks(); entry++) {
            double share = (double) entry * entry / (ENTRIES * ENTRIES);
            long[] tried =
                    turns(entry < 0 ? this::justInTime : task -> problem.head(task) + (long) (share * (double) span));
            Plan plan = replay(tried, ENDLESS, ENDLESS);
            turns = plan.score().beats(best.score()) ? tried : turns;
            best = best.orBetter(plan);
        }
        double meanLength = IntStream.range(0, problem.tasks())
                .mapToLong(problem::shortest)
                .average()
                .orElse(0);
        for (int level = 0; level < PATIENCE.length && problem.tasks() <= MOST_TO_VARY; level++) {
            long patience = 1 + (long) (PATIENCE[level] * meanLength);
            best = best.orBetter(replay(turns, patience, ENDLESS)).orBetter(replay(turns, patience, patience));
        }
        return best.orBetter(intoGaps());
    }

    private long justInTime(int task) {
        long due = Math.min(
                problem.due(problem.jobOf(task)), problem.limits().latestEnd(problem.lastTask(problem.jobOf(task))));
        return Math.max(problem.head(task), Math.min(ENDLESS, due) - 2 * (problem.shortest(task) + problem.tail(task)));
    }

    /** A pinned task has its turn at its pin, and what it waits for no later. */
    private long[] turns(IntToLongFunction ofNewWork) {
        long[] turn = new long[problem.tasks()];
        long[] latest = new long[turn.length];
        for (int task = turn.length - 1; task >= 0; task--) {
            turn[task] = ofNewWork.applyAsLong(task);
            latest[task] = Math.min(ENDLESS, problem.limits().latestStart(task));
            for (int next : problem.successors(task)) {
                turn[task] = Math.min(turn[task], turn[next]);
                latest[task] = latest[next] == ENDLESS
                        ? latest[task]
                        : Math.min(latest[task], latest[next] - 2 * problem.shortest(task));
            }
            turn[task] = planned.has(task) ? Math.max(-ENDLESS, Math.min(ENDLESS, planned.start(task))) : turn[task];
            turn[task] = problem.limits().latestStart(task) == HardLimits.NO_LIMIT
                    ? Math.min(turn[task], latest[task])
                    : latest[task];
        }
        return turn;
    }

    /**
     * Takes the tasks by their turns, as far as the arcs allow.
     *
     * @param ofMachine how long it stands idle for a late job, before later tasks go first
     * @param ofTask how much later it may end on its planned machine, before it takes another
     */
    private Plan replay(long[] turns, long ofMachine, long ofTask) {
        long[] turn = turns.clone();
        var eligible = new EligibleTasks(problem, turn);
        Timing timing = schedule.timing();
        schedule.clear(problem.now());
        while (!eligible.isEmpty()) {
            int task = eligible.poll();
            int mode = planned.mode(task) == Problem.NONE ? schedule.firstToEnd(task) : planned.mode(task);
            long ready = problem.ready(task, timing);
            int leader = schedule.lastOn(problem.machineOf(mode));
            long free = Math.max(Math.max(problem.now(), turn[task]), leader == Problem.NONE ? 0 : timing.end[leader]);
            if (ready > free && clock.at(ready) - clock.at(free) > ofMachine) {
                turn[task] += ready - free;
                eligible.putBack(task);
            } else {
                schedule.insert(task, ofTask == ENDLESS ? mode : unlessMuchLater(task, mode, ofTask));
                eligible.done(task);
            }
        }
        return new Plan(problem, timing);
    }

    private int unlessMuchLater(int task, int mode, long patience) {
        long ready = problem.ready(task, schedule.timing());
        int quickest = schedule.firstToEnd(task);
        long lost = clock.at(schedule.tryInsert(mode, ready)) - clock.at(schedule.tryInsert(quickest, ready));
        return lost > 2 * patience ? quickest : mode;
    }

    private Plan intoGaps() {
        long[] turn = turns(task -> ENDLESS);
        Arrays.setAll(turn, task -> problem.job(problem.jobOf(task)).enquiry() ? ENDLESS + 1 : turn[task]);
        var eligible = new EligibleTasks(problem, turn);
        schedule.clear(problem.now());
        while (!eligible.isEmpty()) {
            int task = eligible.poll();
            if (turn[task] < Math.min(problem.horizon(), LATEST_KEPT_START) && planned.mode(task) != Problem.NONE) {
                schedule.appendFrom(Math.max(0, turn[task]), task, planned.mode(task));
            } else {
                int mode = planned.mode(task) == Problem.NONE || turn[task] > ENDLESS
                        ? schedule.firstToEnd(task, true)
                        : planned.mode(task);
                schedule.tryFill(mode, problem.ready(task, schedule.timing()));
                schedule.insert(task);
            }
            eligible.done(task);
        }
        return new Plan(problem, schedule.timing());
    }
}
