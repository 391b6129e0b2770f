package io.flowshop.solver.schedule.process;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.model.Hold;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.schedule.PlainSchedule;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.schedule.process.Inserter.Reach;
import io.flowshop.solver.schedule.profile.Usage;
import java.util.Arrays;

/**
 * The partial schedule of a process plant. A task brings its {@linkplain Chains chain} in with it. Where it needs a machine that another
 * job still holds, that job moves on first; and jobs that wait for each other in a ring swap machines at one instant, if they can.
 */
public final class ProcessSchedule implements PartialSchedule {
    private static final int STEPS_PER_TRY = 12;

    /** How many instants a swap is tried at. */
    private static final int SWAP_TRIES = 12;

    private final Problem problem;
    private final Guide guide;
    private final Lanes lanes;
    private final Inserter inserter;
    private final Chains chains;

    // The tasks that are on their way in. Each waits for the next, with a wish for a mode and the one that it found
    // held.
    private final int[] waiting;
    private final int[] wished;
    private int depth;

    private int mark;
    private long stepsTaken;

    private ProcessSchedule(StateLayout layout, Guide guide) {
        this.guide = guide;
        problem = layout.problem();
        lanes = new Lanes(layout);
        inserter = new Inserter(lanes, guide);
        chains = new Chains(lanes, inserter, guide);
        waiting = new int[problem.jobs() + 1];
        wished = new int[waiting.length];
    }

    /** One of these, or the quicker plain one where that will do. */
    public static PartialSchedule orPlain(StateLayout layout, Guide guide) {
        return layout.problem().isProcess()
                ? new ProcessSchedule(layout, guide)
                : PlainSchedule.forwards(layout, guide);
    }

    @Override
    public void clear() {
        lanes.clear();
        mark = 0;
    }

    @Override
    public Timing timing() {
        return lanes.timing;
    }

    @Override
    public boolean has(int task) {
        return lanes.isIn[task];
    }

    /** A held machine gives the end of the horizon. */
    @Override
    public long tryInsert(int task, int mode) {
        inserter.reach = Reach.NEAR;
        askFrom(0);
        return Math.min(inserter.tryMode(task, mode), Math.min(problem.horizon(), Long.MAX_VALUE / 4));
    }

    private void askFrom(long time) {
        inserter.notBefore = time;
        inserter.nextTake = 0;
        inserter.endsChain = true;
    }

    @Override
    public boolean insert(int task, int mode) {
        return insert(task, mode, Reach.NEAR);
    }

    @Override
    public boolean fill(int task, int mode) {
        return insert(task, mode, Reach.ALL);
    }

    @Override
    public boolean append(int task, int mode) {
        return insert(task, mode, Reach.END);
    }

    private boolean insert(int task, int mode, Reach reach) {
        inserter.reach = reach;
        depth = 0;
        await(task, mode);
        while (depth > 0) {
            int top = depth - 1;
            int awaited =
                    lanes.isIn[waiting[top]] ? NONE : firstMissing(chains.insert(waiting[top], wished[top], false));

            int ring = awaited == NONE ? NONE : placeOf(awaited);
            if (awaited == NONE) {
                depth--;
            } else if (ring == NONE) {
                await(awaited, guide.mode(awaited));
            } else if (cut(ring) || swap(ring)) {
                depth = ring + 1;
            } else {
                return false;
            }
        }
        return true;
    }

    /** Running work can hold its machine for a step that also waits for an earlier one, which was interrupted. */
    private int firstMissing(int awaited) {
        int task = awaited;
        while (task != NONE && problem.previous(task) != NONE && !lanes.isIn[task - 1]) {
            task--;
        }
        return task;
    }

    private void await(int task, int mode) {
        waiting[depth] = task;
        wished[depth++] = mode;
    }

    private int placeOf(int task) {
        int at = depth - 1;
        while (at >= 0 && waiting[at] != task) {
            at--;
        }
        return at;
    }

    /** A ring is broken if one of its jobs can move on, though not through its whole chain. */
    private boolean cut(int ring) {
        for (int at = ring; at < depth; at++) {
            if (chains.insert(waiting[at], wished[at], true) == NONE) {
                return true;
            }
        }
        return false;
    }

    private boolean swap(int ring) {
        int[] tasks = Arrays.copyOfRange(waiting, ring, depth);
        Timing timing = lanes.timing;
        int size = lanes.size();
        long instant = 0;
        for (int tries = 0; tries < SWAP_TRIES && couldSwap(tasks); tries++) {
            setLeaving(tasks, true);
            boolean isFree = true;
            for (int at = ring; isFree && at < depth; at++) {
                askFrom(instant);
                isFree = inserter.insert(waiting[at], wished[at]) == NONE;
            }
            setLeaving(tasks, false);
            boolean isInTime = isFree;
            for (int at = 0; isFree && at < tasks.length; at++) {
                int task = tasks[at];
                instant = Math.max(instant, problem.takesJob(task, timing));
                isInTime &= lanes.freesInTime(task);
            }
            if (isInTime) {
                lanes.shareTurn(size);
                return true;
            }
            lanes.popTo(size, true);
            if (!isFree) {
                break;
            }
        }
        return false;
    }

    private boolean couldSwap(int[] tasks) {
        for (int task : tasks) {
            if (problem.previous(task) != NONE && lanes.links.hold(lanes.timing.mode[task - 1]) == Hold.NEXT_END) {
                return false;
            }
        }
        return true;
    }

    private void setLeaving(int[] tasks, boolean isLeaving) {
        for (int task : tasks) {
            lanes.isLeaving[task] = isLeaving;
        }
    }

    /** After an insertion has failed, the tasks that wait for each other, and those that wait for them. */
    public int[] stuck() {
        return Arrays.copyOf(waiting, depth);
    }

    @Override
    public void insertAsIn(Timing other, int task) {
        inserter.insertAsIn(other, task);
    }

    @Override
    public void remove(int task) {
        lanes.popTo(lanes.size() - 1, true);
        mark();
    }

    @Override
    public void mark() {
        mark = lanes.size();
        lanes.usages.forEach(Usage::mark);
    }

    @Override
    public int sinceMark() {
        return lanes.size() - mark;
    }

    @Override
    public int inserted(int number) {
        return lanes.taskAt(mark + number);
    }

    @Override
    public void undo() {
        lanes.popTo(mark, false);
        lanes.usages.forEach(Usage::undo);
    }

    @Override
    public int lastOn(int machine) {
        return lanes.owner(lanes.last(machine));
    }

    @Override
    public long takeSteps() {
        long steps = STEPS_PER_TRY * inserter.tries + lanes.placement.looks() - stepsTaken;
        stepsTaken += steps;
        return steps;
    }
}
