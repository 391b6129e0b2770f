package io.flowshop.plant;

import io.flowshop.model.Job;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which jobs come after which, by their indices in the shop. Ids that no job has are left out. */
public final class Precedence {
    private static final int[] NO_JOBS = {};

    private final List<Job> jobs;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[][] predecessors;

    public Precedence(List<Job> jobs) {
        this.jobs = jobs;
        predecessors = new int[jobs.size()][];
        for (int job = 0; job < predecessors.length; job++) {
            List<String> after = jobs.get(job).after();
            predecessors[job] = after.isEmpty()
                    ? NO_JOBS
                    : after.stream()
                            .mapToInt(this::indexOf)
                            .filter(index -> index != Route.NONE)
                            .toArray();
        }
    }

    /** That of the first job with this id, or {@link Route#NONE}. */
    private int indexOf(String id) {
        if (indices.isEmpty()) {
            for (int index = 0; index < jobs.size(); index++) {
                indices.putIfAbsent(jobs.get(index).id(), index);
            }
        }
        return indices.getOrDefault(id, Route.NONE);
    }

    public int[] predecessors(int job) {
        return predecessors[job];
    }

    /** Each job after its predecessors, by Kahn's algorithm. Jobs on a circle, or that lead into one, are missing. */
    public int[] order() {
        int[] successors = new int[predecessors.length];
        for (int[] before : predecessors) {
            for (int job : before) {
                successors[job]++;
            }
        }
        // Filled from the back, which needs no lists of successors.
        int[] order = new int[predecessors.length];
        int first = order.length;
        for (int job = order.length - 1; job >= 0; job--) {
            if (successors[job] == 0) {
                order[--first] = job;
            }
        }
        for (int next = order.length - 1; next >= first; next--) {
            for (int job : predecessors[order[next]]) {
                if (--successors[job] == 0) {
                    order[--first] = job;
                }
            }
        }
        return Arrays.copyOfRange(order, first, order.length);
    }
}
