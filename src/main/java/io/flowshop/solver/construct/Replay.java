package io.flowshop.solver.construct;

import static io.flowshop.solver.problem.Problem.NONE;
import static io.flowshop.solver.schedule.PartialSchedule.ANY_MODE;

import io.flowshop.model.Operation;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.schedule.process.ProcessSchedule;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a plan by inserting each task at its turn, as far as the arcs allow. It gives none if jobs come to block each other for good. */
public final class Replay implements Guide {
    /** A patience that never ends, or a turn after all others. */
    public static final long ENDLESS = Long.MAX_VALUE / 4;

    /** Turns settle after a pass or two, unless chains overtake each other. */
    private static final int MOST_PASSES = 6;

    // By task, for the caller to fill in.
    public final int[] modes;
    public final long[] notBefore;

    /** A load that the task opens waits for others until then. */
    public final long[] loadCloses;

    private final Problem problem;
    private final PartialSchedule schedule;
    private final WorkingClock clock;

    /** By task. A load needs its longest and most demanding task first. */
    private int[] rank;

    private boolean freesAtOnce;

    public Replay(StateLayout layout) {
        problem = layout.problem();
        schedule = ProcessSchedule.orPlain(layout, this);
        clock = new WorkingClock(problem);
        modes = new int[problem.tasks()];
        Arrays.fill(modes, ANY_MODE);
        notBefore = new long[modes.length];
        loadCloses = new long[modes.length];
        rank = Sorting.upTo(modes.length);
    }

    @Override
    public int mode(int task) {
        return modes[task];
    }

    @Override
    public long notBefore(int task) {
        return notBefore[task];
    }

    @Override
    public long loadCloses(int task, long ready) {
        return Math.max(ready, loadCloses[task]);
    }

    @Override
    public boolean freesAtOnce() {
        return freesAtOnce;
    }

    public Replay freeingAtOnce(boolean does) {
        freesAtOnce = does;
        return this;
    }

    /** Takes a schedule's modes, and keeps its loads together. */
    public Replay like(Timing timing) {
        System.arraycopy(timing.mode, 0, modes, 0, modes.length);
        Arrays.fill(loadCloses, 0);
        for (int task = 0; task < modes.length; task++) {
            if (timing.leaderOf(task) != task) {
                loadCloses[timing.leaderOf(task)] = problem.takesJob(task, timing);
            }
        }
        return this;
    }

    public Optional<Plan> byTurns(long[] turns) {
        return byTurns(turns, ENDLESS, ENDLESS);
    }

    /**
     * Takes some patience.
     *
     * @param ofMachine how long it stands idle for a late job, before later tasks go first
     * @param ofTask how much later it may end on its own mode, before it takes another
     */
    public Optional<Plan> byTurns(long[] turns, long ofMachine, long ofTask) {
        long[] turn = turns.clone();
        EligibleTasks eligible = begin(turn);
        Timing timing = schedule.timing();
        while (!eligible.isEmpty()) {
            int task = eligible.poll();
            long ready = schedule.has(task) || ofMachine == ENDLESS ? 0 : problem.firstReady(task, timing);
            if (ready > turn[task] + ofMachine) {
                int machine = problem.machineOf(modes[task] == ANY_MODE ? firstToEnd(task) : modes[task]);
                int leader = schedule.lastOn(machine);
                long free = Math.max(Math.max(problem.now(), turn[task]), leader == NONE ? 0 : timing.end[leader]);
                if (ready > free && clock.at(ready) - clock.at(free) > ofMachine) {
                    turn[task] += ready - free;
                    eligible.putBack(task);
                    continue;
                }
            }
            if (!schedule.has(task) && !schedule.insert(task, unlessMuchLater(task, turns[task], ofTask))) {
                return Optional.empty();
            }
            eligible.done(task);
        }
        return Optional.of(new Plan(problem, timing));
    }

    /** Tasks that pass the test keep their times, which are {@link #notBefore}, where they can. The others take any gap. */
    public Optional<Plan> intoGaps(long[] turns, IntPredicate keepsTime) {
        EligibleTasks eligible = begin(turns);
        while (!eligible.isEmpty()) {
            int task = eligible.poll();
            if (!schedule.has(task)
                    && !(keepsTime.test(task)
                            ? schedule.append(task, modes[task])
                            : schedule.fill(task, modes[task]))) {
                return Optional.empty();
            }
            eligible.done(task);
        }
        return Optional.of(new Plan(problem, schedule.timing()));
    }

    /** The same schedule, with turns that follow its queues. */
    public Optional<Plan> exactly(Timing timing) {
        System.arraycopy(timing.mode, 0, modes, 0, modes.length);
        System.arraycopy(timing.start, 0, notBefore, 0, modes.length);
        return intoGaps(timing.start, task -> true);
    }

    /** The schedule of a result. Empty too if that is of other jobs. */
    public Optional<Plan> exactly(List<Operation> operations) {
        Map<String, List<Operation>> byJob = operations.stream().collect(Collectors.groupingBy(Operation::job));
        var timing = new Timing(problem);
        Arrays.fill(timing.start, -1);
        for (int task = 0; task < modes.length; task++) {
            for (Operation operation :
                    byJob.getOrDefault(problem.job(problem.jobOf(task)).id(), List.of())) {
                for (int mode = problem.firstMode(task); mode < problem.firstMode(task + 1); mode++) {
                    if (operation.takes(problem.option(mode))) {
                        timing.set(task, mode, Math.min(problem.horizon(), operation.start()), 0);
                    }
                }
            }
        }
        return Arrays.stream(timing.start).allMatch(start -> start >= 0) ? exactly(timing) : Optional.empty();
    }

    private EligibleTasks begin(long[] turns) {
        schedule.clear();
        if (problem.has(Feature.LOADS)) {
            int[] order = Sorting.ranked(modes.length, task -> modes[task] == ANY_MODE ? 0 : -demands(modes[task]));
            Sorting.byKey(
                    order, task -> -(modes[task] == ANY_MODE ? problem.shortest(task) : problem.duration(modes[task])));
            rank = Sorting.places(order);
        }
        return new EligibleTasks(problem, turns, rank);
    }

    private long demands(int mode) {
        return IntStream.range(problem.firstDemand(mode), problem.firstDemand(mode + 1))
                .mapToLong(problem::units)
                .sum();
    }

    private int unlessMuchLater(int task, long turn, long patience) {
        if (patience == ENDLESS || modes[task] == ANY_MODE) {
            return modes[task];
        }
        int quickest = firstToEnd(task);
        // Planned work that is on time has no cause to leave, however idle another machine is.
        long onTime =
                problem.has(Feature.PLANNED) ? Math.min(problem.horizon(), turn + problem.duration(modes[task])) : 0;
        long lost = clock.at(schedule.tryInsert(task, modes[task]))
                - clock.at(Math.max(onTime, schedule.tryInsert(task, quickest)));
        return lost > 2 * patience ? quickest : modes[task];
    }

    private int firstToEnd(int task) {
        int best = problem.firstMode(task);
        long least = Long.MAX_VALUE;
        for (int mode = best; mode < problem.firstMode(task + 1); mode++) {
            long end = schedule.tryInsert(task, mode);
            best = end < least ? mode : best;
            least = Math.min(least, end);
        }
        return best;
    }

    /** A chain comes in as a whole, so it must wait for all that precedes any of its tasks. This gives turns that keep the modes' queues so. */
    public long[] keepingQueues(long[] starts) {
        if (!problem.has(Feature.LONGEST_WAITS)) {
            return starts;
        }
        long[] turn = starts.clone();
        int[] head = new int[turn.length];
        Arrays.setAll(
                head,
                task -> problem.previous(task) != NONE && problem.links().isTight(task - 1) ? head[task - 1] : task);
        int[] order = Sorting.ranked(turn.length, task -> starts[task]);
        int[] last = new int[problem.machines()];
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Arrays.fill(last, NONE);
            for (int task : order) {
                if (modes[task] != ANY_MODE && problem.duration(modes[task]) > 0) {
                    int before = last[problem.machineOf(modes[task])];
                    if (before != NONE && head[before] != head[task]) {
                        int freeing = problem.links().hold(modes[before]) == null ? before : before + 1;
                        long after = turn[head[before]] + (starts[before] < starts[task] ? 1 : 0);
                        turn[head[task]] = Math.max(turn[head[task]], Math.max(after, turn[head[freeing]]));
                    }
                    last[problem.machineOf(modes[task])] = task;
                }
            }
        }
        return turn;
    }

    /** The jobs that the last replay found to block each other. */
    IntStream stuck() {
        return schedule instanceof ProcessSchedule process
                ? Arrays.stream(process.stuck()).map(problem::jobOf)
                : IntStream.empty();
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        return schedule.takeSteps() + 4L * modes.length;
    }
}
