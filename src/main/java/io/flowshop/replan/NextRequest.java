package io.flowshop.replan;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.plant.EditedOperations;
import io.flowshop.plant.Plant;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The request that carries on from a schedule within versions 1 and 2, which have no progress: finished work is cut from it. Times keep their meaning: 0 is still the origin.
 *
 * @param notes what a planner should hear of, such as work that starts again
 */
public record NextRequest(Request request, List<Diagnostic> notes) {

    // Whoever solves the next request judges its time limit.
    private static final Duration ANY_TIME_LIMIT = Duration.ofMillis(Long.MAX_VALUE);

    /**
     * Moves a request on to {@code now}.
     *
     * @param request may have changed since it was solved: by new downtime, or by more or fewer jobs
     * @param clock spells the times in messages
     * @throws IllegalArgumentException if the request is invalid, or the schedule is not one of it
     */
    public static NextRequest at(
            long now, Request request, List<Operation> schedule, Carry carry, LongFunction<String> clock) {
        requireWithin(now, 0, clock);
        Request automatic = request.withAlgorithm(Algorithm.AUTO);
        // Fixed work may collide with a breakdown, which is what replanning is there to mend.
        requireValid(automatic, error -> !error.path().contains(".fixed["), "The request is not valid.");

        var notes = new ArrayList<Diagnostic>();
        var plant = Plant.of(request.shop());
        List<JobProgress> jobs =
                new ProgressReader(plant, now, clock).read(EditedOperations.completed(request.shop(), schedule), notes);
        Plant settled = new Interruptions(plant, jobs, now, clock, notes).settle();
        if (request.algorithm() != Algorithm.AUTO) {
            notes.add(algorithmChanged(request));
        }
        Request next = automatic.withShop(NextShop.of(settled, jobs, now, carry));
        requireValid(next, error -> true, "The next request would not be valid.");
        return new NextRequest(next, List.copyOf(notes));
    }

    /**
     * Refuses a result that has no schedule, or that answers another request. An id may change between plans, so a
     * different one counts only if the jobs differ too.
     */
    public static void requireSameRequest(Request request, String scheduleId, List<Operation> schedule) {
        Set<String> jobs = request.shop().jobs().stream().map(Job::id).collect(Collectors.toSet());
        if (!scheduleId.equals(request.requestId())
                && schedule.stream().anyMatch(operation -> !jobs.contains(operation.job()))) {
            throw new IllegalArgumentException("The schedule answers request " + Wording.quote(scheduleId) + ", not "
                    + Wording.quote(request.requestId())
                    + ", and has other jobs. Give the request that it was made from.");
        }
    }

    static void requireWithin(long now, long earliest, LongFunction<String> clock) {
        if (now < earliest || now > Limits.MAX_TIME) {
            throw new IllegalArgumentException("Now is " + clock.apply(now) + ". Use a time "
                    + (now < earliest
                            ? "from " + clock.apply(earliest) + " on, where the schedule begins."
                            : "up to " + clock.apply(Limits.MAX_TIME) + "."));
        }
    }

    static Diagnostic algorithmChanged(Request request) {
        return new Diagnostic(
                "ALGORITHM_CHANGED",
                "algorithm",
                "The next request uses AUTO, because " + request.algorithm()
                        + " serves only a shop that starts empty.");
    }

    static void requireValid(Request request, Predicate<Diagnostic> matters, String complaint) {
        List<Diagnostic> errors = RequestValidator.validate(request, ANY_TIME_LIMIT).errors().stream()
                .filter(matters)
                .toList();
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(errors.stream()
                    .limit(5)
                    .map(Diagnostic::message)
                    .collect(Collectors.joining(" ", complaint + " ", "")));
        }
    }
}
