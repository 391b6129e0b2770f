package io.flowshop.wire.messages;

import io.flowshop.model.Breach;
import io.flowshop.model.Cause;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Status;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;

/** Says what version 3 adds in the terms of the versions before it, whose readers know none of its symbols. */
public final class OlderResults {
    private OlderResults() {}

    public static Result of(Result result) {
        Schedule schedule = result.schedule();
        if (schedule == null) {
            return result;
        }
        var warnings = new ArrayList<Diagnostic>();
        schedule.breaches().forEach(breach -> warnings.add(warning(breach)));
        if (!result.quotes().isEmpty() || !result.advice().isEmpty()) {
            warnings.add(Code.ANSWER_OMITTED.at(
                    "question",
                    "This version of the result has no place for quotes or advice. Have it answered in version 3."));
        }
        if (hasVariantOrHold(schedule)) {
            warnings.add(
                    Code.ANSWER_OMITTED.at(
                            "jobs",
                            "This version of the result has no place for an operation's variant, or for when a held machine is left. Have it answered in version 3."));
        }
        if (warnings.isEmpty() && schedule.lateJobs().isEmpty()) {
            return result;
        }
        warnings.addAll(result.warnings());
        return result.withStatus(of(result.status()))
                .withWarnings(warnings)
                .withSchedule(schedule.withLateJobs(
                        schedule.lateJobs().stream().map(OlderResults::of).toList()));
    }

    private static boolean hasVariantOrHold(Schedule schedule) {
        for (Operation operation : schedule.operations()) {
            if (operation.variant() != null || operation.leaves() != null) {
                return true;
            }
        }
        return false;
    }

    static Status of(Status status) {
        return status == Status.BREACHED ? Status.FEASIBLE : status;
    }

    private static LateJob of(LateJob job) {
        var times = new LinkedHashMap<Cause, Long>();
        for (Cause cause : job.causes()) {
            Cause.Kind kind = switch (cause.kind()) {
                case DOWN -> Cause.Kind.CLOSED;
                case PINNED -> Cause.Kind.IDLE;
                case HELD -> Cause.Kind.JOB;
                case LOAD, PUT_OFF -> Cause.Kind.MACHINE;
                default -> cause.kind();
            };
            times.merge(new Cause(kind, cause.name(), 0), cause.time(), Long::sum);
        }
        return new LateJob(
                job.job(),
                job.due(),
                job.end(),
                times.entrySet().stream()
                        .map(part ->
                                new Cause(part.getKey().kind(), part.getKey().name(), part.getValue()))
                        .sorted(Comparator.comparingLong(Cause::time).reversed())
                        .toList());
    }

    private static Diagnostic warning(Breach breach) {
        String job = "Job " + Wording.quote(breach.job());
        return Code.BREACH.at(
                "jobs",
                switch (breach.kind()) {
                    case MAX_WAIT ->
                        job + " waits " + breach.by() + " too long for " + Wording.quote(breach.machine())
                                + ". Allow a longer wait, or make room.";
                    case PIN ->
                        job + " starts on " + Wording.quote(breach.machine()) + " " + breach.by()
                                + " after its pin. Move the pin, or make room.";
                    case DEADLINE ->
                        job + " ends " + breach.by() + " after its deadline. Move the deadline, or make room.";
                });
    }
}
