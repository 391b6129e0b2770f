package io.flowshop.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job, which takes its steps in rising order. Without steps it passes through the stages in order, and skips those
 * for which it lists no machine.
 *
 * @param options at most one for each machine, step and variant
 * @param release the earliest start
 * @param due when the job should be done; negative if it is already overdue
 * @param family the product family, for setups
 * @param fixed work that must not move, covering the first operations of the job's route
 * @param after ids of the jobs that must end first
 * @param labels text by name, which outputs show and the solver ignores
 * @param weight multiplies the job's part of the objectives that sum over jobs
 * @param planned the plan in force, which may be stale, partial or infeasible
 * @param progress what the floor has reported, the oldest first
 * @param deadline to end later is a {@link Breach}
 * @param enquiry whether {@link Question#QUOTE} asks about this job
 */
public record Job(
        String id,
        List<Option> options,
        long release,
        @Nullable Long due,
        @Nullable String family,
        List<FixedOperation> fixed,
        List<String> after,
        Map<String, String> labels,
        long weight,
        List<PlannedOperation> planned,
        List<Progress> progress,
        List<Pin> pinned,
        @Nullable Long deadline,
        boolean enquiry) {
    public Job {
        options = List.copyOf(options);
        fixed = List.copyOf(fixed);
        after = List.copyOf(after);
        labels = SortedArrayMap.copyOf(labels);
        planned = List.copyOf(planned);
        progress = List.copyOf(progress);
        pinned = List.copyOf(pinned);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Job(
            String id,
            List<Option> options,
            long release,
            @Nullable Long due,
            @Nullable String family,
            List<FixedOperation> fixed,
            List<String> after,
            Map<String, String> labels,
            long weight,
            List<PlannedOperation> planned) {
        this(
                id, options, release, due, family, fixed, after, labels, weight, planned, List.of(), List.of(), null,
                false);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Job(
            String id,
            List<Option> options,
            long release,
            @Nullable Long due,
            @Nullable String family,
            List<FixedOperation> fixed) {
        this(id, options, release, due, family, fixed, List.of(), Map.of(), 1, List.of());
    }

    public static Job of(String id, Option... options) {
        return of(id, List.of(options));
    }

    public static Job of(String id, List<Option> options) {
        return new Job(id, options, 0, null, null, List.of());
    }

    public Job withOptions(List<Option> options) {
        return Copy.with(this, "options", options);
    }

    public Job withRelease(long release) {
        return Copy.with(this, "release", release);
    }

    public Job withDue(@Nullable Long due) {
        return Copy.with(this, "due", due);
    }

    public Job withFamily(@Nullable String family) {
        return Copy.with(this, "family", family);
    }

    public Job withFixed(List<FixedOperation> fixed) {
        return Copy.with(this, "fixed", fixed);
    }

    public Job withAfter(List<String> after) {
        return Copy.with(this, "after", after);
    }

    public Job withLabels(Map<String, String> labels) {
        return Copy.with(this, "labels", labels);
    }

    public Job withWeight(long weight) {
        return Copy.with(this, "weight", weight);
    }

    public Job withPlanned(List<PlannedOperation> planned) {
        return Copy.with(this, "planned", planned);
    }

    public Job withProgress(List<Progress> progress) {
        return Copy.with(this, "progress", progress);
    }

    public Job withPinned(List<Pin> pinned) {
        return Copy.with(this, "pinned", pinned);
    }

    public Job withDeadline(@Nullable Long deadline) {
        return Copy.with(this, "deadline", deadline);
    }

    public Job withEnquiry(boolean enquiry) {
        return Copy.with(this, "enquiry", enquiry);
    }

    /** Whether the job has a route of its own. */
    public boolean hasSteps() {
        return !options.isEmpty() && options.get(0).step() != null;
    }
}
