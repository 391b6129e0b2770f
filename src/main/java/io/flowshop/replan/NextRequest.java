package io.flowshop.replan;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.EditedOperations;
import io.flowshop.plant.Plant;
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
        requireReplannable(request, now, 0, clock);
        var notes = new ArrayList<Diagnostic>();
        var plant = Plant.of(request.shop());
        List<JobProgress> jobs =
                new ProgressReader(plant, now, clock).read(EditedOperations.completed(request.shop(), schedule), notes);
        Plant settled = new Interruptions(plant, jobs, now, clock, notes).settle();
        Request next = withShop(request, new NextShop(settled, now, carry).of(jobs), notes);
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
            throw new IllegalArgumentException("The schedule answers request " + quote(scheduleId) + ", not "
                    + quote(request.requestId())
                    + ", and has other jobs. Give the request that it was made from.");
        }
    }

    static void requireReplannable(Request request, long now, long earliest, LongFunction<String> clock) {
        if (now < earliest || now > Limits.MAX_TIME) {
            throw new IllegalArgumentException("Now is " + clock.apply(now) + ". Use a time "
                    + (now < earliest
                            ? "from " + clock.apply(earliest) + " on, where the schedule begins."
                            : "up to " + clock.apply(Limits.MAX_TIME) + "."));
        }
        // Fixed work may collide with a breakdown, which is what replanning is there to mend.
        requireValid(
                request.withAlgorithm(Algorithm.AUTO),
                error -> !error.path().contains(".fixed["),
                "The request is not valid.");
    }

    /** The valid request that follows on from another, with this shop. */
    static Request withShop(Request request, Shop shop, List<Diagnostic> notes) {
        if (request.algorithm() != Algorithm.AUTO) {
            String why = request.algorithm() + " serves only a shop that starts empty.";
            notes.add(new Diagnostic("ALGORITHM_CHANGED", "algorithm", "The next request uses AUTO, because " + why));
        }
        Request next = request.withAlgorithm(Algorithm.AUTO).withShop(shop);
        requireValid(next, error -> true, "The next request would not be valid.");
        return next;
    }

    private static void requireValid(Request request, Predicate<Diagnostic> matters, String complaint) {
        List<String> errors = RequestValidator.validate(request, ANY_TIME_LIMIT).errors().stream()
                .filter(matters)
                .limit(5)
                .map(Diagnostic::message)
                .toList();
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(complaint + " " + String.join(" ", errors));
        }
    }
}
