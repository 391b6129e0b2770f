package io.flowshop.solver.schedule;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.flat.SetupTimes;
import io.flowshop.solver.schedule.profile.Usage;
import java.util.Arrays;

/**
 * A schedule into which tasks can be inserted, and from which they can be removed. A task goes into the first gap that holds it,
 * and moves nothing else. Where setups depend on the sequence it goes last on its machine, since its follower's would change.
 * So it does under a plan in force, where passing another task would be a change.
 *
 * <p>It can also run backwards, in negated time, on the setups that it is told.
 */
public final class PartialSchedule {
    /** How many of a machine's last tasks a new one may go before. Work comes roughly by start, so older gaps are seldom of use. */
    private static final int MOST_TO_PASS = 4;

    private static final int STEPS_PER_TRY = 4;

    private final Problem problem;

    private final Usages usages;
    private final Placement placement;
    private final Timing timing;

    // By machine.
    private final int[] last;
    private final boolean[] appendsOnly;

    // By task: its neighbours on its machine.
    private final int[] before;
    private final int[] after;

    /** The tasks inserted since the mark. */
    private final int[] trail;

    private int trailSize;

    /** The task that the last try would go before. */
    private int follower;

    private long origin;
    private long tries;
    private long stepsTaken;

    private PartialSchedule(StateLayout layout, boolean forwards) {

        problem = layout.problem();
        usages = new Usages(layout.holds);
        placement = new Placement(problem, usages, forwards, false);
        timing = new Timing(problem);
        last = new int[problem.machines()];
        appendsOnly = new boolean[last.length];
        for (int machine = 0; machine < last.length; machine++) {
            SetupTimes setups = problem.setups(machine);
            appendsOnly[machine] = (setups != null && !setups.isConstant()) || problem.has(Feature.PLANNED);
        }
        before = new int[problem.tasks()];
        after = new int[problem.tasks()];
        trail = new int[problem.tasks()];
        clear(problem.now());
    }

    public static PartialSchedule forwards(StateLayout layout) {
        return new PartialSchedule(layout, true);
    }

    public static PartialSchedule backwards(StateLayout layout) {
        return new PartialSchedule(layout, false);
    }

    /** Empties the schedule, with everything free from this time. */
    public void clear(long time) {
        origin = time;
        Arrays.fill(last, NONE);
        usages.forEach(Usage::clear);
        trailSize = 0;
    }

    /** Of the tasks that are in it. */
    public Timing timing() {
        return timing;
    }

    /** Inserts a task, whose predecessors are all in, at the earliest on this mode. */
    public void insert(int task, int mode) {
        tryInsert(mode, problem.ready(task, timing));
        insert(task);
    }

    /** Finds where the mode would go for a job that is ready at this time, and gives its end. It changes nothing. */
    public long tryInsert(int mode, long ready) {
        return tryInsert(mode, ready, setupFor(mode));
    }

    /** The mode on which a task, whose predecessors are all in, would end first. */
    public int firstToEnd(int task) {
        return firstToEnd(task, false);
    }

    /** The same, by {@link #tryFill} if it may fill any gap. */
    public int firstToEnd(int task, boolean fills) {
        long ready = problem.ready(task, timing);
        int best = problem.firstMode(task);
        int end = problem.firstMode(task + 1);
        long least = Long.MAX_VALUE;
        for (int mode = best; end - problem.firstMode(task) > 1 && mode < end; mode++) {
            long ends = fills ? tryFill(mode, ready) : tryInsert(mode, ready);
            if (ends < least) {
                least = ends;
                best = mode;
            }
        }
        return best;
    }

    /** The setup that the mode would get at the end of its machine's queue. */
    public long setupFor(int mode) {
        return setupAfter(last[problem.machineOf(mode)], mode);
    }

    private long setupAfter(int leader, int mode) {
        int machine = problem.machineOf(mode);
        SetupTimes setups = problem.setups(machine);
        if (setups == null || problem.duration(mode) == 0) {
            return 0;
        }
        return setups.between(
                leader == NONE ? problem.openingFamily(machine) : problem.family(timing.mode[leader]),
                problem.family(mode));
    }

    /** Like {@link #tryInsert(int, long)}, but it looks at every gap, and takes one if the follower's setup stays as it is. */
    public long tryFill(int mode, long ready) {
        int leader = last[problem.machineOf(mode)];
        for (follower = NONE; leader != NONE && timing.start[leader] >= ready; leader = before[leader]) {
            follower = leader;
        }
        SetupTimes setups = problem.duration(mode) == 0 ? null : problem.setups(problem.machineOf(mode));
        for (; ; leader = follower, follower = after[follower]) {
            tries++;
            placement.place(mode, ready, setupAfter(leader, mode), leader == NONE ? origin : timing.end[leader]);
            if (follower == NONE
                    || (placement.end <= timing.start[follower]
                            && (setups == null
                                    || setups.between(problem.family(mode), problem.family(timing.mode[follower]))
                                            == timing.setup[follower]))) {
                return placement.end;
            }
        }
    }

    /** Like {@link #insert(int, int)}, but last on its machine, and with nothing of it before this time. */
    public void appendFrom(long time, int task, int mode) {
        int leader = last[problem.machineOf(mode)];
        follower = NONE;
        long free = Math.max(time, leader == NONE ? origin : timing.end[leader]);
        placement.place(mode, Math.max(time, problem.ready(task, timing)), setupFor(mode), free);
        insert(task);
    }

    /** Like {@link #tryInsert(int, long)}, with a setup of this length. */
    public long tryInsert(int mode, long ready, long setup) {
        int machine = problem.machineOf(mode);
        long duration = problem.duration(mode);
        int leader = last[machine];
        follower = NONE;
        for (int passed = appendsOnly[machine] ? MOST_TO_PASS : 0;
                passed < MOST_TO_PASS && leader != NONE && timing.start[leader] >= ready + duration;
                passed++) {
            follower = leader;
            leader = before[leader];
        }
        for (long free = leader == NONE ? origin : timing.end[leader]; ; follower = after[follower]) {
            long room = follower == NONE ? Long.MAX_VALUE : timing.start[follower];
            if (free + setup + duration <= room) {
                tries++;
                placement.place(mode, ready, setup, free);
                if (placement.end <= room) {
                    return placement.end;
                }
            }
            free = timing.end[follower];
        }
    }

    /** Inserts the task as last tried. */
    public void insert(int task) {
        placement.writeTo(timing, task);
        trail[trailSize++] = task;
        if (placement.end > placement.start) {
            int machine = problem.machineOf(placement.mode);
            link(machine, follower == NONE ? last[machine] : before[follower], task);
            link(machine, task, follower);
            placement.hold();
        }
    }

    /** Inserts a task at the times that it has in a schedule that agrees with this one. */
    public void insertAsIn(Timing other, int task) {
        placement.readFrom(other, task);
        follower = NONE;
        for (int leader = last[problem.machineOf(placement.mode)];
                leader != NONE && timing.start[leader] > placement.start;
                leader = before[leader]) {
            follower = leader;
        }
        insert(task);
    }

    /** Takes a task out for good, and sets the mark. Where setups depend on the sequence, it must be its machine's last. */
    public void remove(int task) {
        if (unlink(task)) {
            placement.readFrom(timing, task);
            usages.release(placement);
        }
        mark();
    }

    /** Sets the point that {@link #undo} goes back to. */
    public void mark() {
        trailSize = 0;
        usages.forEach(Usage::mark);
    }

    /** Takes out all that was inserted since the mark. */
    public void undo() {
        while (trailSize > 0) {
            unlink(trail[--trailSize]);
        }
        usages.forEach(Usage::undo);
    }

    /** Work that takes no time is on no machine. */
    private boolean unlink(int task) {
        boolean takesTime = timing.end[task] > timing.start[task];
        if (takesTime) {
            link(problem.machineOf(timing.mode[task]), before[task], after[task]);
        }
        return takesTime;
    }

    private void link(int machine, int leader, int next) {
        if (leader != NONE) {
            after[leader] = next;
        }
        if (next == NONE) {
            last[machine] = leader;
        } else {
            before[next] = leader;
        }
    }

    /** The machine's last task, or {@link Problem#NONE}. */
    public int lastOn(int machine) {
        return last[machine];
    }

    /** The work since the last call, in the steps of a budget. */
    public long takeSteps() {
        long steps = STEPS_PER_TRY * tries + placement.looks() - stepsTaken;
        stepsTaken += steps;
        return steps;
    }
}
