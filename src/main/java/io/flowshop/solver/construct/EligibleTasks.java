package io.flowshop.solver.construct;

import io.flowshop.solver.problem.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** The tasks whose predecessors are all done, by their turn. */
final class EligibleTasks {
    private final Problem problem;
    private final int[] waitsFor;
    private final PriorityQueue<Integer> queue;

    /** Takes a turn for each task, which may change while the task is out. Of those with one turn, the lower rank goes first. */
    EligibleTasks(Problem problem, long[] turn, int[] rank) {
        this.problem = problem;
        waitsFor = new int[problem.tasks()];
        Arrays.setAll(waitsFor, task -> problem.predecessors(task).length);
        queue = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(task -> turn[task]).thenComparingInt(task -> rank[task]));
        IntStream.range(0, waitsFor.length).filter(task -> waitsFor[task] == 0).forEach(queue::add);
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    int poll() {
        return queue.remove();
    }

    void putBack(int task) {
        queue.add(task);
    }

    void done(int task) {
        for (int next : problem.successors(task)) {
            if (--waitsFor[next] == 0) {
                queue.add(next);
            }
        }
    }
}
