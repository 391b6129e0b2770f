package io.flowshop.solver.schedule;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.profile.Usage;
import java.util.Arrays;

/**
 * The partial schedule of a problem with plain features only. A task goes into the first gap that holds it.
 * Where setups depend on the sequence it goes last on its machine, since its follower's would change.
 * So it does under a plan in force, where passing another task would be a change.
 *
 * <p>It can also run backwards, in negated time, on the setups that it is told.
 */
public final class PlainSchedule implements PartialSchedule {
    /** How many of a machine's last tasks a new one may go before. Work comes roughly by start, so older gaps are seldom of use. */
    private static final int MOST_TO_PASS = 4;

    private static final int STEPS_PER_TRY = 4;

    private final Problem problem;
    private final Guide guide;
    private final Usages usages;
    private final Placement placement;
    private final Timing timing;

    // By machine.
    private final int[] last;
    private final boolean[] appendsOnly;

    // By task: whether it is in, and its neighbours on its machine.
    private final boolean[] isIn;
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

    private PlainSchedule(StateLayout layout, Guide guide, boolean forwards) {
        this.guide = guide;
        problem = layout.problem();
        usages = new Usages(layout);
        placement = new Placement(problem, usages, forwards, false);
        timing = new Timing(problem);
        last = new int[problem.machines()];
        appendsOnly = new boolean[last.length];
        for (int machine = 0; machine < last.length; machine++) {
            appendsOnly[machine] = problem.setupsVary(machine) || problem.has(Feature.PLANNED);
        }
        isIn = new boolean[problem.tasks()];
        before = new int[problem.tasks()];
        after = new int[problem.tasks()];
        trail = new int[problem.tasks()];
        clear(problem.now());
    }

    public static PlainSchedule forwards(StateLayout layout, Guide guide) {
        return new PlainSchedule(layout, guide, true);
    }

    static PlainSchedule backwards(StateLayout layout) {
        return new PlainSchedule(layout, Guide.GREEDY, false);
    }

    @Override
    public void clear() {
        clear(problem.now());
    }

    /** Empties the schedule, with everything free from this time. */
    void clear(long time) {
        Arrays.fill(isIn, false);
        origin = time;
        Arrays.fill(last, NONE);
        usages.forEach(Usage::clear);
        trailSize = 0;
    }

    @Override
    public Timing timing() {
        return timing;
    }

    @Override
    public boolean has(int task) {
        return isIn[task];
    }

    @Override
    public long tryInsert(int task, int mode) {
        return tryInsert(mode, problem.ready(task, timing), setupFor(mode));
    }

    @Override
    public boolean insert(int task, int mode) {
        tryInsert(task, mode == ANY_MODE ? cheapest(task, false) : mode);
        insert(task);
        return true;
    }

    @Override
    public boolean fill(int task, int mode) {
        tryFill(mode == ANY_MODE ? cheapest(task, true) : mode, problem.ready(task, timing));
        insert(task);
        return true;
    }

    private int cheapest(int task, boolean fills) {
        long ready = problem.ready(task, timing);
        int best = problem.firstMode(task);
        int end = problem.firstMode(task + 1);
        double least = Double.POSITIVE_INFINITY;
        for (int mode = best; end - problem.firstMode(task) > 1 && mode < end; mode++) {
            long ends = fills ? tryFill(mode, ready) : tryInsert(mode, ready, setupFor(mode));
            double cost = guide.cost(mode, ends, placement.setup, false);
            if (cost < least) {
                least = cost;
                best = mode;
            }
        }
        return best;
    }

    /** The setup that the mode would get at the end of its machine's queue. */
    private long setupFor(int mode) {
        return setupAfter(last[problem.machineOf(mode)], mode);
    }

    private long setupAfter(int leader, int mode) {
        return problem.setupAfter(leader == NONE ? NONE : timing.mode[leader], mode);
    }

    private long tryFill(int mode, long ready) {
        int leader = last[problem.machineOf(mode)];
        for (follower = NONE; leader != NONE && timing.start[leader] >= ready; leader = before[leader]) {
            follower = leader;
        }

        for (; ; leader = follower, follower = after[follower]) {
            tries++;
            placement.place(mode, ready, setupAfter(leader, mode), leader == NONE ? origin : timing.end[leader]);
            if (follower == NONE
                    || (placement.end <= timing.start[follower]
                            && (problem.duration(mode) == 0
                                    || problem.setupAfter(mode, timing.mode[follower]) == timing.setup[follower]))) {
                return placement.end;
            }
        }
    }

    @Override
    public boolean append(int task, int mode) {
        long time = guide.notBefore(task);
        int leader = last[problem.machineOf(mode)];
        follower = NONE;
        long free = Math.max(time, leader == NONE ? origin : timing.end[leader]);
        placement.place(mode, Math.max(time, problem.ready(task, timing)), setupFor(mode), free);
        insert(task);
        return true;
    }

    /** Finds where the mode would go, for a job that is ready at this time and a setup of this length, and gives its end. */
    long tryInsert(int mode, long ready, long setup) {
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
    void insert(int task) {
        isIn[task] = true;
        placement.writeTo(timing, task);
        trail[trailSize++] = task;
        if (placement.end > placement.start) {
            int machine = problem.machineOf(placement.mode);
            link(machine, follower == NONE ? last[machine] : before[follower], task);
            link(machine, task, follower);
            placement.hold();
        }
    }

    @Override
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

    @Override
    public void remove(int task) {
        if (unlink(task)) {
            placement.readFrom(timing, task);
            usages.release(placement);
        }
        mark();
    }

    @Override
    public void mark() {
        trailSize = 0;
        usages.forEach(Usage::mark);
    }

    @Override
    public int sinceMark() {
        return trailSize;
    }

    @Override
    public int inserted(int number) {
        return trail[number];
    }

    @Override
    public void undo() {
        while (trailSize > 0) {
            unlink(trail[--trailSize]);
        }
        usages.forEach(Usage::undo);
    }

    /** Work that takes no time is on no machine. */
    private boolean unlink(int task) {
        isIn[task] = false;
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

    @Override
    public int lastOn(int machine) {
        return last[machine];
    }

    @Override
    public long takeSteps() {
        long steps = STEPS_PER_TRY * tries + placement.looks() - stepsTaken;
        stepsTaken += steps;
        return steps;
    }
}
