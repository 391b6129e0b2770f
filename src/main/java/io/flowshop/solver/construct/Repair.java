package io.flowshop.solver.construct;

import static io.flowshop.solver.construct.Replay.ENDLESS;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.HardLimits;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.PlannedQueues;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.StateLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the plan in force feasible again, and fits new work in. It replays the plan by insertion, so a delayed task holds up only its
 * own job and its own queue.
 */
public final class Repair {
    /** Later planned starts than this are only an order. */
    private static final long LATEST_KEPT_START = 1L << 50;

    /** How long a machine may wait for its next task, or a task for its machine, in mean lengths of a task. Each is tried. */
    private static final double[] PATIENCE = {4, 2, 1, 0.5, 0.25};

    /** At how many points of the plan new work is tried. */
    private static final int ENTRIES = 12;

    /** Past this many tasks, only the plainest replays are tried. */
    private static final int MOST_TO_VARY = 10_000;

    private final Problem problem;
    private final PlannedQueues planned;
    private final StateLayout layout;
    private final Replay replay;
    private @Nullable Plan anyhow;

    private Repair(StateLayout layout) {
        problem = layout.problem();
        planned = problem.planned();
        this.layout = layout;
        replay = new Replay(layout);
        Arrays.setAll(replay.modes, planned::mode);
        if (problem.has(Feature.LOADS)) {
            keepLoads();
        }
    }

    /** The best of several ways to do it. A plan that is still feasible comes out no worse. */
    public static Plan of(StateLayout layout) {
        return new Repair(layout).best();
    }

    /** Planned work keeps its times where it can. Other work then takes the gaps, the enquiries last. */
    public static Plan intoGaps(StateLayout layout) {
        return new Repair(layout).intoGaps();
    }

    /** A planned load of several tasks waits for them until its planned start. */
    private void keepLoads() {
        IntStream.range(0, problem.tasks())
                .filter(task -> keepsTime(task, planned.start(task))
                        && problem.equipment().runsInLoads(planned.mode(task)))
                .boxed()
                .collect(Collectors.groupingBy(
                        task -> List.of(problem.machineOf(planned.mode(task)), planned.start(task))))
                .values()
                .stream()
                .filter(load -> load.size() > 1)
                .forEach(load -> load.forEach(task -> replay.loadCloses[task] = planned.start(task)));
    }

    private Plan best() {
        long[] turns = replay.keepingQueues(turns(task -> ENDLESS));
        Plan best = replay(turns, ENDLESS, ENDLESS);
        long span = best.makespan() - problem.now();
        int entries = problem.tasks() > MOST_TO_VARY ? 1 : ENTRIES;
        for (int entry = -1; entry < entries && planned.tasks() < problem.tasks(); entry++) {
            double share = (double) entry * entry / (ENTRIES * ENTRIES);
            long[] tried = replay.keepingQueues(
                    turns(entry < 0 ? this::justInTime : task -> problem.head(task) + (long) (share * (double) span)));
            Plan plan = replay(tried, ENDLESS, ENDLESS);
            turns = plan.score().beats(best.score()) ? tried : turns;
            best = best.orBetter(plan);
        }
        double meanLength = problem.meanShortest();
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

    /** Where planned queues would leave jobs blocking each other, those move on at once. */
    private Plan replay(long[] turns, long ofMachine, long ofTask) {
        return replay.freeingAtOnce(false)
                .byTurns(turns, ofMachine, ofTask)
                .or(() -> replay.freeingAtOnce(true).byTurns(turns, ofMachine, ofTask))
                .orElseGet(this::anyhow);
    }

    private Plan anyhow() {
        if (anyhow == null) {
            anyhow = new ProcessWayBack(layout).surely(turns(task -> ENDLESS));
        }
        return anyhow;
    }

    private boolean keepsTime(int task, long turn) {
        return turn < Math.min(problem.horizon(), LATEST_KEPT_START) && planned.mode(task) != Problem.NONE;
    }

    private Plan intoGaps() {
        long[] turn = turns(task -> ENDLESS);
        Arrays.setAll(turn, task -> problem.job(problem.jobOf(task)).enquiry() ? ENDLESS + 1 : turn[task]);
        var exact = new Replay(layout);
        Arrays.setAll(exact.modes, task -> turn[task] > ENDLESS ? PartialSchedule.ANY_MODE : planned.mode(task));
        Arrays.setAll(exact.notBefore, task -> keepsTime(task, turn[task]) ? Math.max(0, turn[task]) : 0);
        return exact.intoGaps(turn, task -> keepsTime(task, turn[task]))
                .flatMap(plan -> problem.isProcess()
                        ? exact.exactly(plan.timing()).or(() -> Optional.of(plan))
                        : Optional.of(plan))
                .orElseGet(() -> replay(replay.keepingQueues(turn), ENDLESS, ENDLESS));
    }
}
