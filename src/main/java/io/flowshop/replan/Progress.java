package io.flowshop.replan;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far one job has come: the first stages of its route are finished, the next are fixed, and the rest are open. */
final class Progress {
    private final Job job;
    private final long now;
    private final List<List<Option>> route;
    private List<Step> steps;

    /** Work that was cut short after its setup, and so left its machine set up for this job's family. */
    private @Nullable Step abandoned;

    /**
     * Starts from the schedule as it was planned.
     *
     * @param route the job's options, stage by stage
     * @param steps one for each of the first stages
     */
    Progress(Job job, long now, List<List<Option>> route, List<Step> steps) {
        this.job = job;
        this.now = now;
        this.route = route;
        this.steps = steps;
    }

    List<Step> steps() {
        return steps;
    }

    List<Step> finished() {
        int count = 0;
        while (count < steps.size() && steps.get(count).end() <= now) {
            count++;
        }
        return steps.subList(0, count);
    }

    List<Step> fixed() {
        return steps.subList(finished().size(), steps.size());
    }

    int openOperations() {
        return route.size() - steps.size();
    }

    /** Opens a step that stopped at the given time, and all after it. Returns those later ones. */
    List<Step> reopen(Step step, long stoppedAt) {
        int index = steps.indexOf(step);
        List<Step> later = steps.subList(index + 1, steps.size());
        steps = steps.subList(0, index);
        long stop = Math.min(now, stoppedAt);
        abandoned = step.start() < stop && step.start() + step.operation().setup() <= stop ? step : null;
        return later;
    }

    /** The past steps that decide what a machine is set up for. */
    Stream<Step> setupsDone() {
        return Stream.concat(finished().stream(), Stream.ofNullable(abandoned)).filter(Step::takesTime);
    }

    /** The job with only its fixed work, to be checked against other jobs'. */
    Job fixedPart() {
        return withStages(route.subList(finished().size(), steps.size()));
    }

    /** The job in the next request; nothing if it is done. Open work after fixed work starts after now by itself. */
    Optional<Job> remaining() {
        int done = finished().size();
        if (done == route.size()) {
            return Optional.empty();
        }
        Job rest = withStages(route.subList(done, route.size()));
        return Optional.of(rest.fixed().isEmpty() ? rest.withRelease(Math.max(job.release(), now)) : rest);
    }

    private Job withStages(List<List<Option>> stages) {
        return job.withOptions(stages.stream().flatMap(List::stream).toList())
                .withFixed(fixed().stream().map(Step::asFixed).toList());
    }
}
