package io.flowshop.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plant and the jobs to run in it.
 *
 * @param horizon how far the calendars are filled in; work that ends later gets a warning
 * @param origin the instant of time 0
 */
public record Shop(
        List<Stage> stages,
        List<Resource> resources,
        List<Job> jobs,
        @Nullable Long horizon,
        TimeUnit timeUnit,
        @Nullable Instant origin) {
    public Shop {
        stages = List.copyOf(stages);
        resources = List.copyOf(resources);
        jobs = List.copyOf(jobs);
    }

    public static Shop of(List<Stage> stages, List<Resource> resources, List<Job> jobs) {
        return new Shop(stages, resources, jobs, null, TimeUnit.MINUTES, null);
    }

    public Shop withStages(List<Stage> stages) {
        return new Shop(stages, resources, jobs, horizon, timeUnit, origin);
    }

    public Shop withResources(List<Resource> resources) {
        return new Shop(stages, resources, jobs, horizon, timeUnit, origin);
    }

    public Shop withJobs(List<Job> jobs) {
        return new Shop(stages, resources, jobs, horizon, timeUnit, origin);
    }

    public Shop withHorizon(@Nullable Long horizon) {
        return new Shop(stages, resources, jobs, horizon, timeUnit, origin);
    }

    public Shop withClock(TimeUnit timeUnit, @Nullable Instant origin) {
        return new Shop(stages, resources, jobs, horizon, timeUnit, origin);
    }
}
