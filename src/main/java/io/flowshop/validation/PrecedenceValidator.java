package io.flowshop.validation;

import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.text.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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
    private final Part request;
    private final Map<String, String> suggestions = new HashMap<>();

    PrecedenceValidator(Plant plant, Part request) {
        this.plant = plant;
        this.request = request;
        jobs = plant.shop().jobs();
    }

    void validate() {
        for (Route route : plant.routes()) {
            if (!route.job().after().isEmpty()) {
                request.job(route).each("after", route.job().after(), (id, part) -> checkId(id, route.job(), part));
            }
        }
        if (plant.precedence().order().length < jobs.size()) {
            findCircles();
        }
    }

    private void checkId(String id, Job job, Part part) {
        if (plant.indexOfJob(id) == Route.NONE) {
            part.error(
                    Code.UNKNOWN_JOB,
                    () -> part.capitalised() + " comes after " + quote(id) + ", which is no job's id."
                            + suggestion(id, job) + " Correct the id, or take it out if that job is done.");
        }
    }

    private String suggestion(String id, Job asking) {
        if (suggestions.size() < MOST_SUGGESTIONS && !suggestions.containsKey(id)) {
            List<String> others = jobs.stream()
                    .map(Job::id)
                    .filter(other -> !other.equals(asking.id()))
                    .toList();
            Optional<String> nearest = Wording.nearest(id, others);
            suggestions.put(
                    id,
                    nearest.map(near -> " The nearest is " + quote(near) + ".").orElse(""));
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
                int[] before = plant.precedence().predecessors(job);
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
        String name = quote(jobs.get(first).id());
        String names = circle.stream()
                .limit(MOST_NAMED)
                .map(job -> quote(jobs.get(job).id()) + " after ")
                .collect(Collectors.joining());
        String more = circle.size() > MOST_NAMED ? number(circle.size() - MOST_NAMED) + " more after " : "";
        String message =
                "Job " + name + " waits for itself: " + names + more + name + ". Take one of these out of 'after'.";
        request.job(plant.routes().get(first)).error(Code.CIRCULAR_AFTER, "after", message);
    }
}
