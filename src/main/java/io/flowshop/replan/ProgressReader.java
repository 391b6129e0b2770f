package io.flowshop.replan;

import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Station;
import io.flowshop.plant.Work;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads from a schedule how far each job of a shop has come. */
record ProgressReader(Plant plant, long now, LongFunction<String> clock) {
    private static final String REMEDY =
            ". Give the schedule that was made from this request, or correct it. After a replan, use the request that it wrote.";

    /** A job that only the shop has is new, and one that only the schedule has is cancelled. */
    List<JobProgress> read(List<Operation> schedule, List<Diagnostic> notes) {
        Map<String, List<Operation>> byJob = schedule.stream()
                .collect(Collectors.groupingBy(Operation::job, LinkedHashMap::new, Collectors.toList()));
        List<JobProgress> jobs = plant.routes().stream()
                .map(route -> progress(route, byJob.getOrDefault(route.id(), List.of())))
                .toList();
        List<String> added = plant.shop().jobs().stream()
                .map(Job::id)
                .filter(id -> !byJob.containsKey(id))
                .toList();
        List<String> cancelled = byJob.keySet().stream()
                .filter(id -> plant.findRoute(id) == null)
                .toList();
        if (!byJob.isEmpty() && cancelled.size() == byJob.size()) {
            throw refusal("The request has none of the schedule's jobs (" + quoteSome(cancelled) + ")");
        }
        if (!added.isEmpty()) {
            notes.add(
                    new Diagnostic("JOBS_ADDED", "jobs", "New since the schedule was made: " + quoteSome(added) + "."));
        }
        if (!cancelled.isEmpty()) {
            String message = "No longer in the request, and so taken as cancelled: " + quoteSome(cancelled) + ".";
            notes.add(new Diagnostic("JOBS_CANCELLED", "jobs", message));
        }
        return jobs;
    }

    private JobProgress progress(Route route, List<Operation> operations) {
        var job = new JobProgress(route, now, operations);
        settledSteps(route, operations).forEach((place, step) -> {
            if (place == job.steps.size()) {
                job.steps.add(step);
            } else if (step.isSetupAhead(now)) {
                job.setupsAhead.add(step);
            } else {
                throw refusal("Job " + quote(route.id()) + " has started or fixed work after "
                        + route.name(job.steps.size()) + ", which it has not begun by " + clock.apply(now));
            }
        });
        return job;
    }

    /** By place on the route. Where the request fixes work elsewhere than the schedule has it, the request is the later word. */
    private SortedMap<Integer, Commitment> settledSteps(Route route, List<Operation> operations) {
        var steps = new TreeMap<Integer, Commitment>();
        var ends = new HashMap<FixedOperation, Long>();
        for (Operation each : operations) {
            ends.putIfAbsent(new FixedOperation(each.machine(), each.start(), each.setup(), each.step()), each.end());
            if (each.start() < now || each.end() <= now) {
                Option option = option(route, each.machine(), each.step());
                Work work = plant.work(each);
                var step = new Commitment(route, option, plant.station(each.machine()), each.setup(), work, work.end());
                int place = route.indexOf(each);
                if (steps.put(place, step) != null) {
                    throw refusal(step.name() + " is the job's second visit to " + route.name(place));
                }
            }
        }
        for (FixedOperation fixed : route.job().fixed()) {
            Option option = option(route, fixed.machine(), fixed.step());
            Station station = plant.station(fixed.machine());
            Work work = plant.work(option, fixed.start(), fixed.setup());
            long plannedEnd = station.isPausable() ? ends.getOrDefault(fixed, work.end()) : work.end();
            steps.merge(
                    route.indexOf(fixed.machine(), fixed.step()),
                    new Commitment(route, option, station, fixed.setup(), work, plannedEnd),
                    (planned, given) -> planned.asFixed().equals(fixed) ? planned : given);
        }
        return steps;
    }

    private static Option option(Route route, String machine, @Nullable Integer step) {
        Option option = route.option(route.indexOf(machine, step), machine);
        if (option == null) {
            String where = step != null ? " at step " + step : route.job().hasSteps() ? " without a step" : "";
            throw refusal("Job " + quote(route.id()) + " has started or fixed work on " + quote(machine) + where
                    + ", for which the request gives it no option");
        }
        return option;
    }

    private static IllegalArgumentException refusal(String finding) {
        return new IllegalArgumentException(finding + REMEDY);
    }
}
