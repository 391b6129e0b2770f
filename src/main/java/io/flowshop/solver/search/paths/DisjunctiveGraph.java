package io.flowshop.solver.search.paths;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.MachineTimes;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import io.flowshop.solver.support.Times;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A mode for each task and a queue for each machine, with the longest paths to and from each task.
 *
 * <p>Only a <em>window</em> of the tasks, consecutive in a topological order, is kept up to date. The queues hold just those,
 * and the paths into and out of the window stay as they were.
 */
final class DisjunctiveGraph {
    final Problem problem;
    final MachineTimes times;

    /** Stands for "no task" in the arrays below, with paths of length 0. */
    final int none;

    // By task.
    final int[] mode;
    final long[] duration;
    final long[] setup;
    final int[] place;

    /** When its job is ready for it. */
    final long[] ready;

    final long[] end;

    /** The longest path from its end that goes by way of its job. */
    final long[] jobTail;

    /** The longest path from when it needs its machine, and from when it needs its job. */
    final long[] tail;

    private final long[] tailForJob;
    final int[] previousInQueue;
    final int[] nextInQueue;

    // By machine: its tasks in the window, and those on either side.
    final int[][] queue;
    final int[] queueSize;
    final int[] beforeWindow;
    final int[] afterWindow;

    /** The longest path through the window. */
    long makespan;

    private final long[] lag;
    private final boolean[] isPlain;
    private final int[] previousInJob;
    private final int[] nextInJob;
    private final boolean hasJobArcs;

    /** A topological order, and each task's rank in it. */
    private final int[] order;

    private final int[] rank;
    private final boolean[] marked;
    private final int[] spare;

    // The ranks of the window.
    private int first;
    private int limit;

    DisjunctiveGraph(Problem problem) {
        this.problem = problem;
        times = new MachineTimes(problem);
        none = problem.tasks();
        mode = new int[none + 1];
        mode[none] = Problem.NONE;
        duration = new long[none + 1];
        setup = new long[none + 1];
        lag = new long[none + 1];
        isPlain = new boolean[none];
        place = new int[none];
        ready = new long[none];
        end = new long[none + 1];
        end[none] = problem.now();
        jobTail = new long[none];
        tail = new long[none + 1];
        tailForJob = problem.has(Feature.SETUPS_AHEAD) ? new long[none + 1] : tail;
        previousInQueue = new int[none + 1];
        nextInQueue = new int[none + 1];
        previousInJob = IntStream.range(0, none)
                .map(task -> problem.previous(task) == Problem.NONE ? none : task - 1)
                .toArray();
        nextInJob = IntStream.range(0, none)
                .map(task -> problem.next(task) == Problem.NONE ? none : task + 1)
                .toArray();
        hasJobArcs = problem.has(Feature.PRECEDENCE);
        queueSize = new int[problem.machines()];
        IntStream.range(0, problem.modes()).forEach(any -> queueSize[problem.machineOf(any)]++);
        queue = Arrays.stream(queueSize).mapToObj(int[]::new).toArray(int[][]::new);
        beforeWindow = new int[queue.length];
        afterWindow = new int[queue.length];
        order = new int[none];
        rank = new int[none + 1];
        marked = new boolean[none + 1];
        spare = new int[none];
    }

    /** The tasks of the window in a topological order, the mode at each place, and the makespan. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Solution(int[] tasks, int[] modes, long makespan) {}

    Solution solution() {
        int[] tasks = Arrays.copyOfRange(order, first, limit);
        int[] modes = new int[tasks.length];
        Arrays.setAll(modes, at -> mode[tasks[at]]);
        return new Solution(tasks, modes, makespan);
    }

    /** Takes all tasks, with a mode for each, and makes them the window. */
    void load(int[] activityList, int[] modes) {
        first = 0;
        limit = none;
        Arrays.fill(beforeWindow, none);
        Arrays.fill(afterWindow, none);
        restore(new Solution(
                activityList,
                Arrays.stream(activityList).map(task -> modes[task]).toArray(),
                0));
    }

    /** Makes these ranks the window. The ends before it and the tails after it must be up to date. */
    void focus(int from, int to) {
        first = from;
        limit = to;
        Arrays.fill(beforeWindow, none);
        Arrays.fill(afterWindow, none);
        for (int at = 0; at < from; at++) {
            if (duration[order[at]] > 0) {
                beforeWindow[machine(order[at])] = order[at];
            }
        }
        for (int at = none - 1; at >= to; at--) {
            if (duration[order[at]] > 0) {
                afterWindow[machine(order[at])] = order[at];
            }
        }
        restore(solution());
    }

    /** Takes a solution of this window. Work of no length joins no queue. */
    void restore(Solution solution) {
        Arrays.fill(queueSize, 0);
        for (int at = first; at < limit; at++) {
            int task = solution.tasks[at - first];
            setRank(task, at);
            setMode(task, solution.modes[at - first]);
            previousInQueue[task] = none;
            nextInQueue[task] = none;
            if (duration[task] > 0) {
                enqueue(task, queueSize[machine(task)]);
            }
        }
        measure(first, limit - 1);
    }

    /** Of all tasks, by start. The window must be the whole. */
    int[] activityList() {
        int[] byStart = order.clone();
        Sorting.byKey(byStart, this::start);
        return byStart;
    }

    int[] topologicalOrder() {
        return order.clone();
    }

    int size() {
        return limit - first;
    }

    boolean isWhole() {
        return size() == none;
    }

    int machine(int task) {
        return problem.machineOf(mode[task]);
    }

    /** From when it has both its job and its machine. */
    long start(int task) {
        return Times.max(ready[task], end[previousInQueue[task]]);
    }

    /** The task at this place of a queue, which may be just outside the window. */
    int at(int machine, int index) {
        return index < 0
                ? beforeWindow[machine]
                : index < queueSize[machine] ? queue[machine][index] : afterWindow[machine];
    }

    /** Moves a task to a place in its new queue, as that is without it. The move must make no cycle. */
    void move(int task, int newMode, int newPlace) {
        int oldPrevious = previousInQueue[task];
        int oldNext = nextInQueue[task];
        dequeue(task);
        setMode(task, newMode);
        enqueue(task, newPlace);
        int from = rank[task];
        int to = from;
        if (previousInQueue[task] != none && rank[previousInQueue[task]] > from) {
            to = rank[previousInQueue[task]];
            reorder(from, to, 1);
        } else if (nextInQueue[task] != none && rank[nextInQueue[task]] < from) {
            from = rank[nextInQueue[task]];
            reorder(to, from, -1);
        }
        from = oldNext == none ? from : Math.min(from, rank[oldNext]);
        to = oldPrevious == none ? to : Math.max(to, rank[oldPrevious]);
        if (problem.has(Feature.SETUPS)) {
            to = Math.max(
                    to,
                    Math.max(
                            oldNext == none ? 0 : rank[oldNext],
                            nextInQueue[task] == none ? 0 : rank[nextInQueue[task]]));
        }
        measure(from, Math.min(to, limit - 1));
    }

    private void setMode(int task, int newMode) {
        mode[task] = newMode;
        duration[task] = problem.duration(newMode);
        lag[task] = problem.lag(newMode);
        setup[task] = 0;
        isPlain[task] = duration[task] == 0 || times.isPlain(machine(task));
    }

    private void dequeue(int task) {
        int[] tasks = queue[machine(task)];
        for (int at = place[task], last = --queueSize[machine(task)]; at < last; at++) {
            tasks[at] = tasks[at + 1];
            place[tasks[at]] = at;
        }
        link(previousInQueue[task], nextInQueue[task]);
    }

    private void enqueue(int task, int newPlace) {
        int machine = machine(task);
        link(at(machine, newPlace - 1), task);
        link(task, at(machine, newPlace));
        int[] tasks = queue[machine];
        for (int at = queueSize[machine]++; at > newPlace; at--) {
            tasks[at] = tasks[at - 1];
            place[tasks[at]] = at;
        }
        tasks[newPlace] = task;
        place[task] = newPlace;
    }

    private void link(int before, int after) {
        nextInQueue[before] = after;
        previousInQueue[after] = before;
        if (isInWindow(after) && !isPlain[after]) {
            setup[after] = problem.setupAfter(mode[before], mode[after]);
        }
    }

    private boolean isInWindow(int task) {
        return task != none && rank[task] >= first && rank[task] < limit;
    }

    /** Carries the task at one rank past another, along with those in between that must stay on its far side. */
    private void reorder(int from, int past, int direction) {
        int[] inQueue = direction > 0 ? previousInQueue : nextInQueue;
        int[] inJob = direction > 0 ? previousInJob : nextInJob;
        int carried = 0;
        int write = from;
        for (int at = from; at != past + direction; at += direction) {
            int task = order[at];
            boolean follows = at == from || marked[inQueue[task]] || marked[inJob[task]];
            if (hasJobArcs) {
                for (int other : direction > 0 ? problem.predecessors(task) : problem.successors(task)) {
                    follows |= marked[other];
                }
            }
            if (follows) {
                marked[task] = true;
                spare[carried++] = task;
            } else {
                setRank(task, write);
                write += direction;
            }
        }
        for (int i = 0; i < carried; i++, write += direction) {
            marked[spare[i]] = false;
            setRank(spare[i], write);
        }
    }

    private void setRank(int task, int at) {
        order[at] = task;
        rank[task] = at;
    }

    /** Ends can only have changed from one rank on, and tails up to another. */
    private void measure(int from, int to) {
        for (int at = from; at < limit; at++) {
            int task = order[at];
            int before = previousInJob[task];
            ready[task] = before == none ? readyAtFirst(task) : end[before] + lag[before];
            end[task] = isPlain[task]
                    ? start(task) + duration[task]
                    : times.end(machine(task), ready[task], end[previousInQueue[task]], setup[task], duration[task]);
        }
        for (int at = to; at >= first; at--) {
            int task = order[at];
            int after = nextInJob[task];
            jobTail[task] = after == none ? tailAtLast(task) : lag[task] + tailForJob[after];
            long fromEnd = tailFromEnd(task);
            if (isPlain[task]) {
                tail[task] = fromEnd + duration[task];
                tailForJob[task] = tail[task];
            } else {
                tail[task] = times.tail(machine(task), fromEnd, setup[task] + duration[task]);
                tailForJob[task] = problem.setsUpAhead(machine(task))
                        ? times.tail(machine(task), fromEnd, duration[task])
                        : tail[task];
            }
        }
        makespan = 0;
        for (int i = 0, exits = exits(); i < exits; i++) {
            makespan = Times.max(makespan, pathOut(exit(i)));
        }
    }

    private long tailFromEnd(int task) {
        return Times.max(jobTail[task], tail[nextInQueue[task]]);
    }

    /** How many tasks a longest path may leave the window by. */
    private int exits() {
        return isWhole() ? problem.jobs() : size();
    }

    private int exit(int index) {
        return isWhole() ? problem.lastTask(index) : order[first + index];
    }

    /** The longest path that leaves the window from this task. */
    private long pathOut(int task) {
        if (isWhole()) {
            return end[task];
        }
        long byJob = isInWindow(nextInJob[task]) ? 0 : jobTail[task];
        return end[task] + Times.max(byJob, rank[nextInQueue[task]] < limit ? 0 : tail[nextInQueue[task]]);
    }

    private long readyAtFirst(int task) {
        long time = problem.release(task);
        for (int i = 0; hasJobArcs && i < problem.predecessors(task).length; i++) {
            int before = problem.predecessors(task)[i];
            time = Math.max(time, end[before] + lag[before]);
        }
        return time;
    }

    private long tailAtLast(int task) {
        long longest = 0;
        for (int i = 0; hasJobArcs && i < problem.successors(task).length; i++) {
            longest = Math.max(longest, lag[task] + tailForJob[problem.successors(task)[i]]);
        }
        return longest;
    }

    /** Fills in a random longest path through the window, from its last task backwards, and returns how many tasks it has. */
    int criticalPath(int[] path, SplitMix random) {
        int task = none;
        for (int i = 0, exits = exits(), found = 0; i < exits; i++) {
            if (pathOut(exit(i)) == makespan && random.below(++found) == 0) {
                task = exit(i);
            }
        }
        int size = 0;
        while (isInWindow(task)) {
            path[size++] = task;
            long free = end[previousInQueue[task]] + (problem.setsUpAhead(machine(task)) ? setup[task] : 0);
            int cause = free >= ready[task] ? previousInQueue[task] : none;
            for (int before : problem.predecessors(task)) {
                if (end[before] + lag[before] == ready[task]
                        && free <= ready[task]
                        && (cause == none || random.flip())) {
                    cause = before;
                }
            }
            task = cause;
        }
        return size;
    }

    /** Whether a task can surely go behind a later one of its queue: no path leads there from the rest of its job. */
    boolean canFollow(int task, int other) {
        for (int after : problem.successors(task)) {
            if (after == other
                    || (isInWindow(after) && tailForJob[other] <= tailFromEnd(after) && start(other) >= end[after])) {
                return false;
            }
        }
        return true;
    }

    /** The mirror image of {@link #canFollow}. */
    boolean canPrecede(int task, int other) {
        for (int before : problem.predecessors(task)) {
            if (before == other
                    || (isInWindow(before)
                            && end[other] <= start(before)
                            && tailFromEnd(other) >= tailForJob[before])) {
                return false;
            }
        }
        return true;
    }

    /** Whether a task may lie on a path from the rest of another's job. */
    boolean mayFollow(int task, long othersJobTail) {
        return tailForJob[task] <= othersJobTail;
    }
}
