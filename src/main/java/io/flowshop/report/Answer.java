package io.flowshop.report;

import io.flowshop.analysis.Figures;
import io.flowshop.analysis.PlanChanges;
import io.flowshop.analysis.Utilisation;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.plant.EditedOperations;
import io.flowshop.plant.Plant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A result, with the request that it answers.
 *
 * @param request null if it could not be read or is no longer kept; calendars and idle machines are then not shown
 */
public record Answer(@Nullable Request request, Result result) {
    /** The zone of clock times: the one that the user chose, else the request's, else the computer's. */
    public ZoneId zone(@Nullable ZoneId chosen) {
        ZoneId own = request == null ? result.zone() : request.shop().zone();
        return chosen != null ? chosen : Objects.requireNonNullElseGet(own, ZoneId::systemDefault);
    }

    /**
     * Works out from the request what an older result lacks: steps, pauses, variants, holds and the causes of lateness. A request
     * that the schedule does not fit even then is dropped.
     */
    public Answer inFull() {
        Schedule given = result.schedule();
        if (request == null || given == null || !(given.objectives().isEmpty() || mayLackHolds(request, given))) {
            return this;
        }
        List<Operation> operations = EditedOperations.completed(request.shop(), given.operations());
        if (!Feasibility.violations(Plant.of(request.shop()), operations, Long::toString, result.warnings())
                .isEmpty()) {
            return new Answer(null, result);
        }
        List<LateJob> late = Figures.of(request.shop(), operations).lateJobsWithCauses();
        return new Answer(
                request, result.withSchedule(given.withOperations(operations).withLateJobs(late)));
    }

    private static boolean mayLackHolds(Request request, Schedule given) {
        return given.operations().stream().allMatch(each -> each.variant() == null && each.leaves() == null)
                && Plant.isProcessPlant(request.shop());
    }

    /** That of a result which has one. */
    public Schedule schedule() {
        return result.scheduleOrThrow();
    }

    /** An empty one without the request. */
    public Shop shop() {
        return request == null ? Shop.of(List.of(), List.of(), List.of()) : request.shop();
    }

    public List<Job> jobs() {
        return shop().jobs();
    }

    /** Of nothing without the request. The result must have a schedule. */
    public Utilisation utilisation() {
        return request == null
                ? new Utilisation(Map.of(), Map.of())
                : Utilisation.of(request.shop(), schedule().operations());
    }

    /** Empty without the request, or without a plan in force. The result must have a schedule. */
    public Optional<PlanChanges> changes() {
        return request == null
                ? Optional.empty()
                : PlanChanges.of(request.shop(), schedule().operations());
    }
}
