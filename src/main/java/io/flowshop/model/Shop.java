package io.flowshop.model;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plant and the jobs to run in it.
 *
 * @param horizon how far the calendars are filled in; work that ends later gets a warning
 * @param origin the instant of time 0
 * @param zone where the plant is; calendars need it, and the origin
 * @param now nothing but fixed work starts earlier
 */
public record Shop(
        List<Stage> stages,
        List<Resource> resources,
        List<Job> jobs,
        @Nullable Long horizon,
        TimeUnit timeUnit,
        @Nullable Instant origin,
        @Nullable ZoneId zone,
        List<Calendar> calendars,
        long now) {
    public Shop {
        stages = List.copyOf(stages);
        resources = List.copyOf(resources);
        jobs = List.copyOf(jobs);
        calendars = List.copyOf(calendars);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Shop(
            List<Stage> stages,
            List<Resource> resources,
            List<Job> jobs,
            @Nullable Long horizon,
            TimeUnit timeUnit,
            @Nullable Instant origin) {
        this(stages, resources, jobs, horizon, timeUnit, origin, null, List.of(), 0);
    }

    public static Shop of(List<Stage> stages, List<Resource> resources, List<Job> jobs) {
        return new Shop(stages, resources, jobs, null, TimeUnit.MINUTES, null);
    }

    public Shop withStages(List<Stage> stages) {
        return Copy.with(this, "stages", stages);
    }

    public Shop withResources(List<Resource> resources) {
        return Copy.with(this, "resources", resources);
    }

    public Shop withJobs(List<Job> jobs) {
        return Copy.with(this, "jobs", jobs);
    }

    public Shop withHorizon(@Nullable Long horizon) {
        return Copy.with(this, "horizon", horizon);
    }

    public Shop withClock(TimeUnit timeUnit, @Nullable Instant origin) {
        return Copy.with(Copy.with(this, "timeUnit", timeUnit), "origin", origin);
    }

    public Shop withZone(@Nullable ZoneId zone) {
        return Copy.with(this, "zone", zone);
    }

    public Shop withCalendars(List<Calendar> calendars) {
        return Copy.with(this, "calendars", calendars);
    }

    public Shop withNow(long now) {
        return Copy.with(this, "now", now);
    }
}
