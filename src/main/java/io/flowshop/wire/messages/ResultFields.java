package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.BOOLEAN;
import static io.flowshop.wire.binding.Types.DOUBLE;
import static io.flowshop.wire.binding.Types.INSTANT;
import static io.flowshop.wire.binding.Types.INT;
import static io.flowshop.wire.binding.Types.LONG;
import static io.flowshop.wire.binding.Types.TEXT;
import static io.flowshop.wire.binding.Types.list;
import static io.flowshop.wire.binding.Types.named;
import static io.flowshop.wire.binding.Types.oneOf;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Breach;
import io.flowshop.model.Cause;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.LateJob;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.model.TimeUnit;
import io.flowshop.validation.Count;
import io.flowshop.wire.binding.Field.Getter;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.Type;
import org.jspecify.annotations.Nullable;

/** ScheduleResult. Figures that follow from others are read and dropped. */
public final class ResultFields {
    static final Type<Status> STATUS = oneOf(Status.values(), Status.FAILED);

    static final RecordType<Source> SOURCE = RecordType.of(
            "source",
            fields -> new Source(
                    fields.required("topic", TEXT, Source::topic),
                    fields.required("partition", INT, Source::partition),
                    fields.required("offset", LONG, Source::offset)));

    private static final RecordType<Bottleneck> BOTTLENECK = RecordType.of("bottleneck", fields -> {
        var kind = fields.required("kind", TEXT, bottleneck -> bottleneck.kind().name());
        var name = fields.required("name", TEXT, Bottleneck::name);
        return named(kind, Bottleneck.Kind.values())
                .map(known -> new Bottleneck(known, name))
                .orElse(null);
    });

    public static final RecordType<Operation> OPERATION = RecordType.of(
            "operation",
            fields -> new Operation(
                    fields.required("job", TEXT, Operation::job),
                    fields.required("stage", TEXT, Operation::stage),
                    fields.required("machine", TEXT, Operation::machine),
                    fields.required("start", LONG, Operation::start),
                    fields.required("end", LONG, Operation::end),
                    fields.optional("setup", LONG, Operation::setup),
                    fields.optional("demands", PlantFields.DEMANDS, Operation::demands),
                    fields.since(2).nullable("step", INT, Operation::step),
                    fields.optional("pauses", list(null, PlantFields.WINDOW), Operation::pauses),
                    fields.since(3).nullable("variant", TEXT, Operation::variant),
                    fields.nullable("leaves", LONG, Operation::leaves)));

    private static final RecordType<Cause> CAUSE = RecordType.of("cause", fields -> {
        var kind = fields.required("kind", TEXT, cause -> cause.kind().name());
        var name = fields.nullable("name", TEXT, Cause::name);
        var time = fields.required("time", LONG, Cause::time);
        // A later release's kind counts as idle time, so that the causes still add up.
        return new Cause(named(kind, Cause.Kind.values()).orElse(Cause.Kind.IDLE), name, time);
    });

    private static final RecordType<ObjectiveValue> OBJECTIVE = RecordType.of("objective", fields -> {
        var objective =
                fields.required("objective", TEXT, figure -> figure.objective().name());
        var value = fields.required("value", LONG, ObjectiveValue::value);
        var lowerBound = fields.required("lowerBound", LONG, ObjectiveValue::lowerBound);
        return named(objective, Objective.values())
                .map(known -> new ObjectiveValue(known, value, lowerBound))
                .orElse(null);
    });

    private static final RecordType<LateJob> LATE_JOB = RecordType.of("late job", fields -> {
        var job = fields.required("job", TEXT, LateJob::job);
        var due = fields.required("due", LONG, LateJob::due);
        var end = fields.required("end", LONG, LateJob::end);
        fields.optional("tardiness", LONG, LateJob::tardiness);
        fields.since(2);
        var causes = fields.optional("causes", list(null, CAUSE), LateJob::causes);
        return new LateJob(job, due, end, causes);
    });

    private static final RecordType<Diagnostic> DIAGNOSTIC = RecordType.of(
            "diagnostic",
            fields -> new Diagnostic(
                    fields.required("code", TEXT, Diagnostic::code),
                    fields.required("path", TEXT, Diagnostic::path),
                    fields.required("message", TEXT, Diagnostic::message)));

    private static final RecordType<Breach> BREACH = RecordType.of("breach", fields -> {
        var kind = fields.required("kind", TEXT, breach -> breach.kind().name());
        var job = fields.required("job", TEXT, Breach::job);
        var step = fields.nullable("step", INT, Breach::step);
        var by = fields.required("by", LONG, Breach::by);
        var machine = fields.required("machine", TEXT, Breach::machine);
        var lowerBound = fields.optional("lowerBound", LONG, Breach::lowerBound);
        return named(kind, Breach.Kind.values())
                .map(known -> new Breach(known, job, step, by, machine, lowerBound))
                .orElse(null);
    });

    public static final RecordType<Result> RESULT = RecordType.of("result", fields -> {
        var id = fields.required("requestId", TEXT, Result::requestId);
        var source = fields.nullable("source", SOURCE, Result::source);
        var status = fields.required("status", STATUS, Result::status);
        var algorithm = fields.nullable("algorithm", TEXT, Result::algorithm);
        var makespan = fields.nullable("makespan", LONG, ofSchedule(Schedule::makespan));
        var lowerBound = fields.nullable("lowerBound", LONG, ofSchedule(Schedule::lowerBound));
        fields.nullable("gapPercent", DOUBLE, ofSchedule(Schedule::gapPercent));
        var tardiness = fields.nullable("totalTardiness", LONG, ofSchedule(Schedule::totalTardiness));
        var tardinessBound = fields.nullable("tardinessLowerBound", LONG, ofSchedule(Schedule::tardinessLowerBound));
        var bestRuleMakespan = fields.nullable("bestRuleMakespan", LONG, Result::bestRuleMakespan);
        var bottleneck = fields.nullable("bottleneck", BOTTLENECK, ofSchedule(Schedule::bottleneck));
        var timeUnit = fields.optional("timeUnit", oneOf(TimeUnit.values()), TimeUnit.MINUTES, Result::timeUnit);
        var origin = fields.nullable("origin", INSTANT, Result::origin);
        var operations =
                fields.optional("operations", list(Count.OPTIONS, OPERATION), ofSchedule(Schedule::operations));
        var lateJobs = fields.optional("lateJobs", list(Count.JOBS, LATE_JOB), ofSchedule(Schedule::lateJobs));
        var warnings = fields.optional("warnings", list(null, DIAGNOSTIC), Result::warnings);
        var errors = fields.optional("errors", list(null, DIAGNOSTIC), Result::errors);
        fields.since(2);
        var objectives = fields.optional("objectives", list(null, OBJECTIVE), ofSchedule(Schedule::objectives));
        var changes = fields.nullable("changes", INT, ofSchedule(Schedule::changes));
        var zone = fields.nullable("zone", CalendarFields.ZONE, Result::zone);
        fields.since(3);
        var slip = fields.nullable("slip", LONG, ofSchedule(Schedule::slip));
        var breaches = fields.optional("breaches", list(null, BREACH), ofSchedule(Schedule::breaches));
        var leastBreach = fields.optional("leastBreach", BOOLEAN, ofSchedule(Schedule::leastBreach));
        var quotes = fields.optional("quotes", list(null, AnswerFields.QUOTE), Result::quotes);
        var advice = fields.optional("advice", list(null, AnswerFields.SUGGESTION), Result::advice);
        Schedule schedule = makespan == null
                ? null
                : new Schedule(
                        operations,
                        makespan,
                        orZero(lowerBound),
                        orZero(tardiness),
                        orZero(tardinessBound),
                        lateJobs,
                        bottleneck,
                        objectives,
                        changes,
                        slip,
                        breaches,
                        leastBreach);
        return new Result(
                id,
                source,
                status,
                algorithm,
                schedule,
                bestRuleMakespan,
                timeUnit,
                origin,
                warnings,
                errors,
                zone,
                quotes,
                advice);
    });

    private ResultFields() {}

    private static long orZero(@Nullable Long figure) {
        return figure == null ? 0 : figure;
    }

    private static <V> Getter<Result, V> ofSchedule(Getter<Schedule, V> getter) {
        return result -> result.schedule() == null ? null : getter.get(result.schedule());
    }
}
