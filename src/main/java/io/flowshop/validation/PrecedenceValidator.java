package io.flowshop.validation;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Precedence;
import io.flowshop.plant.Route;
import io.flowshop.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that each id in {@code after} is a job's, and that no job waits for itself. */
final class PrecedenceValidator {
    /** Each suggestion compares an id with every job's. */
    private static final int MOST_SUGGESTIONS = 20;

    private static final int MOST_NAMED = 8;

    private enum Mark {
        ON_PATH,
        DONE
    }

    private final Plant plant;
    private final List<Job> jobs;
    private final Precedence precedence;
    private final FindingsCollector found;
    private final Map<String, String> suggestions = new HashMap<>();

    PrecedenceValidator(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.jobs = plant.shop().jobs();
        this.precedence = plant.precedence();
        this.found = found;
    }

    void validate() {
        for (int index = 0; index < jobs.size(); index++) {
            checkIds(jobs.get(index), index);
        }
        if (precedence.order().length < jobs.size()) {
            findCircles();
        }
    }

    private void checkIds(Job job, int index) {
        for (int i = 0; i < job.after().size(); i++) {
            String id = job.after().get(i);
            if (plant.indexOfJob(id) == Route.NONE) {
                found.error(
                        Code.UNKNOWN_JOB,
                        JobValidator.path(index) + ".after[" + i + "]",
                        () -> "Job " + quote(job.id()) + " comes after " + quote(id) + ", which is no job's id."
                                + suggestion(id, job) + " Correct the id, or take it out if that job is done.");
            }
        }
    }

    private String suggestion(String id, Job asking) {
        if (suggestions.size() < MOST_SUGGESTIONS && !suggestions.containsKey(id)) {
            List<String> others = jobs.stream()
                    .map(Job::id)
                    .filter(other -> !other.equals(asking.id()))
                    .toList();
            suggestions.put(
                    id,
                    Wording.nearest(id, others)
                            .map(near -> " The nearest is " + quote(near) + ".")
                            .orElse(""));
        }
        return suggestions.getOrDefault(id, "");
    }

    /** A depth-first search on a stack of its own, since a chain may be as long as there are jobs. */
    private void findCircles() {
        var marks = new Mark[jobs.size()];
        int[] followed = new int[jobs.size()];
        Deque<Integer> path = new ArrayDeque<>();
        for (int first = 0; first < jobs.size(); first++) {
            if (marks[first] == null) {
                marks[first] = Mark.ON_PATH;
                path.addLast(first);
            }
            while (!path.isEmpty()) {
                int job = path.getLast();
                int[] before = precedence.predecessors(job);
                if (followed[job] == before.length) {
                    marks[path.removeLast()] = Mark.DONE;
                    continue;
                }
                int next = before[followed[job]++];
                if (marks[next] == null) {
                    marks[next] = Mark.ON_PATH;
                    path.addLast(next);
                } else if (marks[next] == Mark.ON_PATH) {
                    report(List.copyOf(path), next);
                    // Other circles through these jobs may well have the same cause.
                    path.forEach(each -> marks[each] = Mark.DONE);
                    path.clear();
                }
            }
        }
    }

    private void report(List<Integer> path, int first) {
        List<Integer> circle = path.subList(path.indexOf(first), path.size());
        var names = new ArrayList<String>();
        circle.stream()
                .limit(MOST_NAMED)
                .forEach(job -> names.add(quote(jobs.get(job).id())));
        if (circle.size() > MOST_NAMED) {
            names.add(Wording.number(circle.size() - MOST_NAMED) + " more");
        }
        names.add(names.get(0));
        found.error(
                Code.CIRCULAR_AFTER,
                JobValidator.path(first) + ".after",
                () -> "Job " + names.get(0) + " waits for itself: " + String.join(" after ", names)
                        + ". Take one of these out of 'after'.");
    }
}
