package io.flowshop.solver.search.blocking;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.model.Hold;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The machines' queues of a shop with holds, and the longest path between any two starts (after Mascis and Pacciarelli, 2002). A task's
 * follower waits for its <em>freer</em>: the task itself, or the next of its job if it holds its machine. Only durations, lags and releases
 * count.
 */
final class AlternativeGraph {
    /** Lengths are added to it, and it stays negative. */
    private static final int NO_PATH = Integer.MIN_VALUE / 2;

    final Problem problem;

    // By task.
    final int[] mode;
    final int[] freer;
    final int[] after;
    final int[] start;

    /** From the freer's start until the machine is free. */
    final int[] delay;

    /** From each task to each other, and in the last column to the end of all. */
    final int[][] path;

    /** By machine. */
    final int[] first;

    /** The tasks that are in, by start. */
    private final int[] order;

    private final int[] nothing;
    private final int[] chain;
    private final int[] lastOn;
    private final boolean[] isMeasured;
    private final int end;
    private int size;

    int makespan;

    AlternativeGraph(Problem problem) {
        this.problem = problem;
        end = problem.tasks();
        mode = new int[end];
        freer = new int[end];
        after = new int[end];
        start = new int[end];
        delay = new int[end];
        order = new int[end];
        chain = new int[end];
        isMeasured = new boolean[end];
        path = new int[end][end + 1];
        nothing = new int[end + 1];
        Arrays.fill(nothing, NO_PATH);
        first = new int[problem.machines()];
        lastOn = new int[first.length];
    }

    /** Takes the modes and queues of a whole schedule. */
    void load(Timing timing) {
        size = end;
        System.arraycopy(Sorting.ranked(end, task -> problem.takesJob(task, timing)), 0, order, 0, end);
        System.arraycopy(timing.mode, 0, mode, 0, end);
        Arrays.setAll(start, task -> (int) Math.min(Integer.MAX_VALUE, problem.takesJob(task, timing)));
    }

    void writeTo(Timing timing) {
        for (int task = 0; task < end; task++) {
            timing.set(task, mode[task], start[task], start[task] + duration(task));
        }
    }

    /** A whole schedule. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Solution(int[] order, int[] mode, int[] start, int makespan) {}

    void restore(Solution saved) {
        size = end;
        System.arraycopy(saved.order, 0, order, 0, end);
        System.arraycopy(saved.mode, 0, mode, 0, end);
        System.arraycopy(saved.start, 0, start, 0, end);
    }

    Solution save() {
        return new Solution(order.clone(), mode.clone(), start.clone(), makespan);
    }

    int taskAt(int place) {
        return order[place];
    }

    int duration(int task) {
        return (int) problem.duration(mode[task]);
    }

    int tail(int task) {
        return task == NONE ? NO_PATH : path[task][end];
    }

    void remove(int job) {
        int kept = 0;
        for (int at = 0; at < size; at++) {
            order[kept] = order[at];
            kept += problem.jobOf(order[at]) == job ? 0 : 1;
        }
        size = kept;
    }

    /** The job's modes and starts must be filled in. */
    void add(int job) {
        for (int task = problem.firstTask(job); task <= problem.lastTask(job); task++) {
            order[size++] = task;
            makespan = Math.max(makespan, start[task] + duration(task));
        }
        sort();
    }

    /** Lets a task start no sooner than this, with all that follows from it. */
    void raise(int task, int time) {
        if (task != NONE && time > start[task]) {
            raise(start, path[task], time);
            makespan = Math.max(makespan, time + tail(task));
        }
    }

    private static void raise(int[] times, int[] lengths, int from) {
        for (int task = 0; task < times.length; task++) {
            times[task] = Math.max(times[task], lengths[task] + from);
        }
    }

    private void sort() {
        for (int next = 1; next < size; next++) {
            int task = order[next];
            int at = next;
            for (; at > 0 && start[order[at - 1]] > start[task]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = task;
        }
    }

    /** Works out the queues and paths from the order, and starts every task at its earliest. */
    void measure() {
        Arrays.fill(lastOn, NONE);
        for (int at = size - 1; at >= 0; at--) {
            int task = order[at];
            int machine = problem.machineOf(mode[task]);
            after[task] = lastOn[machine];
            lastOn[machine] = task;
            Hold hold = holdOf(mode[task], problem.next(task) == NONE ? NONE : mode[task + 1]);
            freer[task] = hold == null ? task : task + 1;
            delay[task] = hold == Hold.NEXT_START ? 0 : duration(freer[task]);
            isMeasured[task] = false;
        }
        System.arraycopy(lastOn, 0, first, 0, first.length);
        for (int at = size - 1; at >= 0; at--) {
            if (!isMeasured[order[at]]) {
                measureChain(order[at]);
            }
        }
        Arrays.fill(start, -1);
        makespan = 0;
        for (int at = 0; at < size; at++) {
            raise(order[at], (int) problem.release(order[at]));
        }
        sort();
    }

    @Nullable
    Hold holdOf(int itsMode, int nextMode) {
        return nextMode == NONE || problem.machineOf(nextMode) == problem.machineOf(itsMode)
                ? null
                : problem.links().hold(itsMode);
    }

    /** Tasks that free each other's machines start at one instant, and in a swap they form a ring. */
    private void measureChain(int head) {
        int length = 0;
        int task = head;
        for (; task != NONE && !isMeasured[task]; task = freedBy(task)) {
            isMeasured[task] = true;
            chain[length++] = task;
        }
        boolean isRing = task == head;
        for (int at = length - 1; at >= 0; at--) {
            measure(chain[at], isRing && at == length - 1 ? NONE : freedBy(chain[at]));
        }
        for (int at = 1; isRing && at < length; at++) {
            System.arraycopy(path[head], 0, path[chain[at]], 0, end + 1);
        }
    }

    /** The task that waits for the machine which this one's job leaves. */
    private int freedBy(int task) {
        return problem.previous(task) != NONE && freer[task - 1] == task ? after[task - 1] : NONE;
    }

    private void measure(int task, int freed) {
        int[] own = path[task];
        int length = duration(task);
        int follower = freer[task] == task ? after[task] : NONE;
        boolean isLast = problem.next(task) == NONE;
        int next = isLast ? follower : task + 1;
        longer(
                own,
                pathsFrom(next),
                isLast ? length : length + (int) problem.lag(mode[task]),
                pathsFrom(freed),
                freed == NONE ? 0 : delay[task - 1]);
        if (!isLast && follower != NONE) {
            raise(own, path[follower], length);
        }
        own[task] = 0;
        own[end] = Math.max(own[end], length);
    }

    private int[] pathsFrom(int task) {
        return task == NONE ? nothing : path[task];
    }

    /** Simple enough for the compiler to use vector instructions. */
    private static void longer(int[] into, int[] one, int toOne, int[] other, int toOther) {
        for (int task = 0; task < into.length; task++) {
            into[task] = Math.max(one[task] + toOne, other[task] + toOther);
        }
    }
}
