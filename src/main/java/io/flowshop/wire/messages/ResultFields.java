package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.DOUBLE;
import static io.flowshop.wire.binding.Types.INSTANT;
import static io.flowshop.wire.binding.Types.INT;
import static io.flowshop.wire.binding.Types.LONG;
import static io.flowshop.wire.binding.Types.TEXT;
import static io.flowshop.wire.binding.Types.list;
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
import io.flowshop.wire.binding.Types;

/** ScheduleResult. Figures that follow from others are read and dropped. */
public final class ResultFields {

    static final Type<Status> STATUS = oneOf(Status.values(), Status.FAILED);

    static final RecordType<Source> SOURCE = RecordType.of("source", fields -> {
        var topic = fields.required("topic", TEXT, Source::topic);
        var partition = fields.required("partition", INT, Source::partition);
        var offset = fields.required("offset", LONG, Source::offset);
        return row -> new Source(row.get(topic), row.get(partition), row.get(offset));
    });

    private static final RecordType<Bottleneck> BOTTLENECK = RecordType.of("bottleneck", fields -> {
        var kind = fields.required("kind", TEXT, bottleneck -> bottleneck.kind().name());
        var name = fields.required("name", TEXT, Bottleneck::name);
        return row -> Types.named(row.get(kind), Bottleneck.Kind.values())
                .map(known -> new Bottleneck(known, row.get(name)))
                .orElse(null);
    });

    public static final RecordType<Operation> OPERATION = RecordType.of("operation", fields -> {
        var job = fields.required("job", TEXT, Operation::job);
        var stage = fields.required("stage", TEXT, Operation::stage);
        var machine = fields.required("machine", TEXT, Operation::machine);
        var start = fields.required("start", LONG, Operation::start);
        var end = fields.required("end", LONG, Operation::end);
        var setup = fields.optional("setup", LONG, Operation::setup);
        var demands = fields.optional("demands", PlantFields.DEMANDS, Operation::demands);
        fields.since(2);
        var step = fields.nullable("step", INT, Operation::step);
        var pauses = fields.optional("pauses", list(null, PlantFields.WINDOW), Operation::pauses);
        fields.since(3);
        var variant = fields.nullable("variant", TEXT, Operation::variant);
        var leaves = fields.nullable("leaves", LONG, Operation::leaves);
        return row -> new Operation(
                row.get(job),
                row.get(stage),
                row.get(machine),
                row.get(start),
                row.get(end),
                row.get(setup),
                row.get(demands),
                row.orNull(step),
                row.get(pauses),
                row.orNull(variant),
                row.orNull(leaves));
    });

    private static final RecordType<Cause> CAUSE = RecordType.of("cause", fields -> {
        var kind = fields.required("kind", TEXT, cause -> cause.kind().name());
        var name = fields.nullable("name", TEXT, Cause::name);
        var time = fields.required("time", LONG, Cause::time);
        // A later release's kind counts as idle time, so that the causes still add up.
        return row -> new Cause(
                Types.named(row.get(kind), Cause.Kind.values()).orElse(Cause.Kind.IDLE),
                row.orNull(name),
                row.get(time));
    });

    private static final RecordType<ObjectiveValue> OBJECTIVE = RecordType.of("objective", fields -> {
        var objective =
                fields.required("objective", TEXT, figure -> figure.objective().name());
        var value = fields.required("value", LONG, ObjectiveValue::value);
        var lowerBound = fields.required("lowerBound", LONG, ObjectiveValue::lowerBound);
        return row -> Types.named(row.get(objective), Objective.values())
                .map(known -> new ObjectiveValue(known, row.get(value), row.get(lowerBound)))
                .orElse(null);
    });

    private static final RecordType<LateJob> LATE_JOB = RecordType.of("late job", fields -> {
        var job = fields.required("job", TEXT, LateJob::job);
        var due = fields.required("due", LONG, LateJob::due);
        var end = fields.required("end", LONG, LateJob::end);
        fields.optional("tardiness", LONG, LateJob::tardiness);
        fields.since(2);
        var causes = fields.optional("causes", list(null, CAUSE), LateJob::causes);
        return row -> new LateJob(row.get(job), row.get(due), row.get(end), row.get(causes));
    });

    private static final RecordType<Diagnostic> DIAGNOSTIC = RecordType.of("diagnostic", fields -> {
        var code = fields.required("code", TEXT, Diagnostic::code);
        var path = fields.required("path", TEXT, Diagnostic::path);
        var message = fields.required("message", TEXT, Diagnostic::message);
        return row -> new Diagnostic(row.get(code), row.get(path), row.get(message));
    });

    private static final RecordType<Breach> BREACH = RecordType.of("breach", fields -> {
        var kind = fields.required("kind", TEXT, breach -> breach.kind().name());
        var job = fields.required("job", TEXT, Breach::job);
        var step = fields.nullable("step", INT, Breach::step);
        var by = fields.required("by", LONG, Breach::by);
        var machine = fields.required("machine", TEXT, Breach::machine);
        var lowerBound = fields.optional("lowerBound", LONG, Breach::lowerBound);
        return row -> Types.named(row.get(kind), Breach.Kind.values())
                .map(known -> new Breach(
                        known, row.get(job), row.orNull(step), row.get(by), row.get(machine), row.get(lowerBound)))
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
        var leastBreach = fields.optional("leastBreach", Types.BOOLEAN, ofSchedule(Schedule::leastBreach));
        var quotes = fields.optional("quotes", list(null, AnswerFields.QUOTE), Result::quotes);
        var advice = fields.optional("advice", list(null, AnswerFields.SUGGESTION), Result::advice);
        return row -> {
            Schedule schedule = row.orNull(makespan) == null
                    ? null
                    : new Schedule(
                            row.get(operations),
                            row.get(makespan),
                            row.get(lowerBound),
                            row.get(tardiness),
                            row.get(tardinessBound),
                            row.get(lateJobs),
                            row.orNull(bottleneck),
                            row.get(objectives),
                            row.orNull(changes),
                            row.orNull(slip),
                            row.get(breaches),
                            row.get(leastBreach));
            return new Result(
                    row.get(id),
                    row.orNull(source),
                    row.get(status),
                    row.orNull(algorithm),
                    schedule,
                    row.orNull(bestRuleMakespan),
                    row.get(timeUnit),
                    row.orNull(origin),
                    row.get(warnings),
                    row.get(errors),
                    row.orNull(zone),
                    row.get(quotes),
                    row.get(advice));
        };
    });

    private ResultFields() {}

    private static <V> Getter<Result, V> ofSchedule(Getter<Schedule, V> getter) {
        return result -> result.schedule() == null ? null : getter.get(result.schedule());
    }
}
