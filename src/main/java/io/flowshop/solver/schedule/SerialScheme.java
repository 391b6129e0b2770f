package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.flat.SetupTimes;
import io.flowshop.solver.schedule.profile.ResourceProfile;
import io.flowshop.solver.schedule.profile.UnitProfile;
import io.flowshop.solver.support.Times;
import java.util.Arrays;

/**
 * The serial schedule generation scheme: it appends tasks, each at its earliest {@link Placement}, and never allocates. It is the
 * quick way where an activity list says all. Its whole state is a few numbers, which can be saved and compared.
 */
public final class SerialScheme {
    private final StateLayout layout;
    private final Problem problem;
    private final DemandTable holds;
    private final Frontiers frontiers;
    private final Placement last;
    private final int machines;
    private final boolean hasSetups;
    private final long[] state;

    /** For each task that has been booked, when its successors may begin. */
    private final long[] handover;

    private SerialScheme(StateLayout layout, boolean forwards) {
        this.layout = layout;
        problem = layout.problem();
        holds = layout.holds;
        machines = problem.machines();
        hasSetups = problem.has(Feature.SETUPS);
        state = new long[layout.size()];
        frontiers = new Frontiers(layout, state);
        last = new Placement(problem, frontiers, forwards, holds.fillGaps);
        handover = new long[problem.tasks()];
        clear();
    }

    public static SerialScheme forwards(StateLayout layout) {
        return new SerialScheme(layout, true);
    }

    public static SerialScheme backwards(StateLayout layout) {
        return new SerialScheme(layout, false);
    }

    /** Empties the schedule. */
    public void clear() {
        clear(problem.now());
    }

    /** Empties the schedule, with everything free from this time. */
    public void clear(long time) {
        Arrays.fill(state, 0, machines, time);
        state[holds.end] = time;
        for (int machine = 0; hasSetups && machine < machines; machine++) {
            state[machines + machine] = problem.openingFamily(machine);
        }
        for (ResourceProfile profile : holds.profiles) {
            profile.clear(state, time);
        }
    }

    /** Times a whole activity list, on the timing's modes. */
    public Plan decode(int[] order, Timing timing) {
        clear();
        for (int task : order) {
            append(task, timing);
        }
        return new Plan(problem, timing);
    }

    /** Places a task on the timing's mode, and books it. */
    public void append(int task, Timing timing) {
        place(task, timing.mode[task]);
        book(task, timing);
    }

    /** Books the last placement, and notes it in the timing. */
    public void book(int task, Timing timing) {
        book(task);
        last.writeTo(timing, task);
    }

    /** Books a task at the times that it has already. */
    public void rebook(int task, Timing timing) {
        last.readFrom(timing, task);
        book(task);
    }

    /** When the task's job is there for it. Its predecessors must have been booked. */
    public long ready(int task) {
        long ready = problem.release(task);
        for (int before : problem.predecessors(task)) {
            ready = Times.max(ready, handover[before]);
        }
        return ready;
    }

    /** The setup that the mode needs if it comes next on its machine. */
    public long setupFor(int mode) {
        if (!hasSetups || problem.duration(mode) == 0) {
            return 0;
        }
        int machine = layout.station(mode);
        SetupTimes setups = problem.setups(machine);
        return setups == null ? 0 : setups.between((int) state[machines + machine], problem.family(mode));
    }

    /** Finds the task's earliest times on this mode, and gives the start of its last phase. It books nothing. */
    public long place(int task, int mode) {
        return place(mode, ready(task), setupFor(mode));
    }

    /** The same, for a job that is ready at this time and a setup of this length. */
    public long place(int mode, long ready, long setup) {
        return last.place(mode, ready, setup, state[layout.station(mode)]);
    }

    /** Of the last placement. */
    public long setup() {
        return last.setup;
    }

    /** Of the last placement. */
    public long end() {
        return last.end;
    }

    /** Makes the last placement part of the schedule. */
    public void book(int task) {
        long end = last.end;
        handover[task] = end + problem.lag(last.mode);
        if (last.start == end) {
            state[holds.end] = Times.max(state[holds.end], end);
            return;
        }
        int machine = layout.station(last.mode);
        UnitProfile pool = layout.pool[machine];
        if (pool == null) {
            state[machine] = end;
        } else {
            pool.book(state, 1, last.start, end);
        }
        if (hasSetups) {
            state[machines + machine] = problem.family(last.mode);
        }
        last.hold();
    }

    /** When the successors of a booked task may begin. */
    public long handover(int task) {
        return handover[task];
    }

    /** Takes back what a trial booking of the task has told its successors. */
    public void resetHandover(int task, Timing timing) {
        handover[task] = problem.handover(task, timing);
    }

    /** When the machine comes free. In a pool, the machines are ranked by that. */
    public long freeAt(int machine) {
        return state[machine];
    }

    /** No unit of the resource is both there and free before this time. */
    public long firstFree(int resource) {
        return frontiers.firstFree(resource);
    }

    /** When the last machine comes free, or the last work that needs none is done. */
    public long lastEnd() {
        long last = state[holds.end];
        for (int machine = 0; machine < machines; machine++) {
            last = Math.max(last, state[machine]);
        }
        return last;
    }

    /** How many stretches of a calendar it has gone through, which is most of the work where there are any. */
    public long looks() {
        return last.looks();
    }

    public void save(long[] snapshot) {
        System.arraycopy(state, 0, snapshot, 0, state.length);
    }

    public void restore(long[] snapshot) {
        System.arraycopy(snapshot, 0, state, 0, state.length);
    }

    public boolean isAt(long[] snapshot) {
        return Arrays.equals(state, snapshot);
    }
}
