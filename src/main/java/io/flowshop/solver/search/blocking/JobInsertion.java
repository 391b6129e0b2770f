package io.flowshop.solver.search.blocking;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.model.Hold;
import io.flowshop.solver.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Inserts a job so that the longest path through it is shortest, by branch and bound over each task's place in its queue. */
final class JobInsertion {
    private static final int MOST_NODES = 3_000;

    private final AlternativeGraph graph;
    private final Problem problem;

    // By task, of the branch at hand: its neighbours' part in it, and when its follower may start.
    private final int[] mode;
    private final int[] start;
    private final int[] freer;
    private final int[] follower;
    private final int[] exit;

    // The same, of the best branch.
    private final int[] bestFollower;
    private final int[] bestExit;

    private int first;
    private int last;
    private int least;
    private int nodes;

    JobInsertion(AlternativeGraph graph) {
        this.graph = graph;
        problem = graph.problem;
        mode = new int[problem.tasks()];
        start = new int[mode.length];
        freer = new int[mode.length];
        follower = new int[mode.length];
        exit = new int[mode.length];
        bestFollower = new int[mode.length];
        bestExit = new int[mode.length];
    }

    /** Takes a measured graph, and says whether it found a way that ends within the limit. */
    boolean insert(int job, int limit) {
        first = problem.firstTask(job);
        last = problem.lastTask(job);
        least = limit + 1;
        nodes = 0;
        extend(first, (int) problem.release(first), 0);
        if (least > limit) {
            return false;
        }
        for (int task = first; task <= last; task++) {
            graph.raise(bestFollower[task], bestExit[task]);
        }
        graph.add(job);
        return true;
    }

    int nodes() {
        return nodes;
    }

    /** Takes the longest path through the tasks before this one. */
    private void extend(int task, int ready, int longest) {
        if (task > last) {
            least = longest;
            int count = last - first + 1;
            System.arraycopy(mode, first, graph.mode, first, count);
            System.arraycopy(start, first, graph.start, first, count);
            System.arraycopy(follower, first, bestFollower, first, count);
            System.arraycopy(exit, first, bestExit, first, count);
            return;
        }
        for (int each = problem.firstMode(task); each < problem.firstMode(task + 1); each++) {
            mode[task] = each;
            tryPlaces(task, Math.max(ready, (int) problem.release(task)), longest);
        }
    }

    private void tryPlaces(int task, int ready, int longest) {
        int duration = (int) problem.duration(mode[task]);
        int rest = duration + (int) problem.tail(task);
        Hold held = task == first ? null : graph.holdOf(mode[task - 1], mode[task]);
        int heldFor = held == Hold.NEXT_END ? duration : 0;
        int leader = NONE;
        for (int next = graph.first[problem.machineOf(mode[task])];
                longest < least && nodes < MOST_NODES;
                leader = next, next = graph.after[next]) {
            if (ready + duration + graph.tail(next) < least) {
                nodes++;
                if (task > first) {
                    exit[task - 1] = start[task - 1] + (int) problem.duration(mode[task - 1]);
                }
                int from = leader == NONE ? ready : startAfter(task, leader, ready, held, heldFor);
                if (from == NONE || from + rest >= least) {
                    return;
                }
                if (held != null) {
                    exit[task - 1] = from + heldFor;
                }
                int left = held == null ? 0 : exit[task - 1] + graph.tail(follower[task - 1]);
                if (left >= least) {
                    return;
                }
                start[task] = from;
                freer[task] = leader == NONE ? NONE : graph.freer[leader];
                follower[task] = next;
                exit[task] = from + duration;
                int through = Math.max(Math.max(longest, left), Math.max(from + rest, exit[task] + graph.tail(next)));
                if (through < least && !leadsBack(task)) {
                    extend(task + 1, exit[task] + (int) problem.lag(mode[task]), through);
                }
            }
            if (next == NONE) {
                return;
            }
        }
    }

    /** {@link Problem#NONE} if the leader cannot leave until this job has, unless the two swap. */
    private int startAfter(int task, int leader, int ready, @Nullable Hold held, int heldFor) {
        int freeing = graph.freer[leader];
        int time = graph.start[freeing];
        for (int before = first; before < task; before++) {
            int length = follower[before] == NONE ? NONE : graph.path[follower[before]][freeing];
            if (length >= 0 && held != null && before == task - 1 && length + graph.delay[leader] + heldFor > 0) {
                return NONE;
            }
            time = length < 0 ? time : Math.max(time, exit[before] + length);
        }
        return Math.max(ready, time + graph.delay[leader]);
    }

    /** Whether the task's follower must come before something that the job has waited for. */
    private boolean leadsBack(int task) {
        for (int before = task; follower[task] != NONE && before >= first; before--) {
            if (freer[before] != NONE && graph.path[follower[task]][freer[before]] >= 0) {
                return true;
            }
        }
        return false;
    }
}
