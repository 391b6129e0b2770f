package io.flowshop.client;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Window;
import io.flowshop.replan.Carry;
import io.flowshop.replan.Changes;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.NextRequest;
import io.flowshop.text.ClockTimes;
import io.flowshop.wire.Versions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the next request from a request, its result and "now".
 *
 * <p>Finished work is gone, started work is fixed, machines keep their families, and nothing new starts before now.
 * Work that a breakdown interrupts resumes on a pausable machine, and elsewhere starts again. Times keep their
 * meaning, so due dates and calendars stay as they are. A replanner is immutable and needs no broker.
 *
 * <p>A request of version 2 gains {@code now} and the schedule as its plan in force. One of version 1 stays of that
 * version, unless {@link #keepingPlan} says otherwise. Either way, it is answered in the same version as before. A request of
 * version 3 keeps its jobs whole, and gains progress for the work that has followed the schedule.
 *
 * <pre>{@code
 * Request next = Replanner.of(request, result).withBreakdown("M1", 95, 180).at(100).request();
 * }</pre>
 */
public final class Replanner {
    /**
     * The outcome of replanning.
     *
     * @param request valid, and ready to be sent
     * @param notes what a planner should hear of; the code {@code WORK_RESTARTS} marks interrupted work
     */
    public record Replan(Request request, List<Diagnostic> notes) {
        public Replan {
            notes = List.copyOf(notes);
        }
    }

    private static final int LAST_WITHOUT_PROGRESS = 2;

    private final Request request;
    private final List<Operation> schedule;
    private final int resultVersion;

    /** Null to go by the request's version. */
    private final @Nullable Boolean keepsPlan;

    private Replanner(Request request, List<Operation> schedule, int resultVersion, @Nullable Boolean keepsPlan) {
        this.request = request;
        this.schedule = schedule;
        this.resultVersion = resultVersion;
        this.keepsPlan = keepsPlan;
    }

    /**
     * Starts from a request and its result. The request may have gained downtime or jobs since, or lost jobs.
     *
     * @throws IllegalStateException if the result has no schedule
     * @throws IllegalArgumentException if the result answers another request
     */
    public static Replanner of(Request request, Result result) {
        List<Operation> schedule = result.scheduleOrThrow().operations();
        NextRequest.requireSameRequest(request, result.requestId(), schedule);
        return new Replanner(request, schedule, Versions.ofResult(request), null);
    }

    /**
     * Takes a machine out from {@code start} until {@code end}.
     *
     * @throws IllegalArgumentException if the shop has no such machine
     */
    public Replanner withBreakdown(String machine, long start, long end) {
        return new Replanner(
                Changes.breakdown(request, machine, new Window(start, end)), schedule, resultVersion, keepsPlan);
    }

    /** Adds a job, such as a rush order. */
    public Replanner withJob(Job job) {
        return new Replanner(Changes.moreJobs(request, List.of(job)), schedule, resultVersion, keepsPlan);
    }

    /** Has the solver make only those changes to the schedule that pay. The workers must know version 2. */
    public Replanner keepingPlan() {
        return new Replanner(request, schedule, resultVersion, true);
    }

    /** Lets the solver plan all open work anew. */
    public Replanner afresh() {
        return new Replanner(request, schedule, resultVersion, false);
    }

    /**
     * Replans at a time in the request's units.
     *
     * @throws IllegalArgumentException if the time is negative, the request is invalid, or started work breaks it
     */
    public Replan at(long now) {
        if (Versions.of(request.withResultVersion(null)) > LAST_WITHOUT_PROGRESS) {
            CurrentPlan.Sequel sequel = CurrentPlan.of(request, schedule)
                    .at(now, !Boolean.FALSE.equals(keepsPlan), /* assumes= */ true, Long::toString);
            return new Replan(Versions.answeredIn(resultVersion, sequel.request()), sequel.notes());
        }
        boolean isFirstVersion = Versions.of(request) == Versions.FIRST;
        Carry carry = Carry.of(Objects.requireNonNullElse(keepsPlan, !isFirstVersion), isFirstVersion);
        NextRequest next = NextRequest.at(now, request, schedule, carry, Long::toString);
        return new Replan(Versions.answeredIn(resultVersion, next.request()), next.notes());
    }

    /**
     * Replans at a clock time, rounded up to a whole unit.
     *
     * @throws IllegalArgumentException as {@link #at(long)} does, and if the request has no origin
     */
    public Replan at(Instant now) {
        Instant origin = request.shop().origin();
        if (origin == null) {
            throw new IllegalArgumentException(
                    "The request has no origin, so " + now + " is no time in it. Give now as a number.");
        }
        return at(new ClockTimes(origin, request.shop().timeUnit(), ZoneOffset.UTC).ceiling(now));
    }
}
