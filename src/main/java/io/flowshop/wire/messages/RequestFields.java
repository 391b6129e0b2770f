package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.BOOLEAN;
import static io.flowshop.wire.binding.Types.DOUBLE;
import static io.flowshop.wire.binding.Types.EARLIEST_TIME;
import static io.flowshop.wire.binding.Types.INSTANT;
import static io.flowshop.wire.binding.Types.INT;
import static io.flowshop.wire.binding.Types.LENGTH;
import static io.flowshop.wire.binding.Types.LONG;
import static io.flowshop.wire.binding.Types.MOMENT;
import static io.flowshop.wire.binding.Types.NAME;
import static io.flowshop.wire.binding.Types.TEXT;
import static io.flowshop.wire.binding.Types.TIME;
import static io.flowshop.wire.binding.Types.list;
import static io.flowshop.wire.binding.Types.map;
import static io.flowshop.wire.binding.Types.oneOf;
import static io.flowshop.wire.binding.Types.oneOfOr;
import static io.flowshop.wire.binding.Types.versioned;

import io.flowshop.model.Algorithm;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.validation.Count;
import io.flowshop.wire.binding.Field.Getter;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.Timebase;
import io.flowshop.wire.binding.Type;

/** ScheduleRequest. */
public final class RequestFields {

    private static final Type<Objective> OBJECTIVE =
            versioned(oneOf(Objective.values()), objective -> switch (objective) {
                case MAKESPAN, TOTAL_TARDINESS -> 1;
                case LATE_JOBS, FLOW_TIME, SETUP_TIME -> 2;
                case HOLDING_TIME -> 3;
            });

    private static final RecordType<Option> OPTION = RecordType.of("option", fields -> {
        var machine = fields.required("machine", TEXT, Option::machine);
        var duration = fields.required("duration", LENGTH, Option::duration);
        var demands = fields.optional("demands", PlantFields.DEMANDS, Option::demands);
        fields.since(2);
        var step = fields.nullable("step", INT, Option::step);
        var wait = fields.optional("wait", LENGTH, Option::waitTime);
        var family = fields.nullable("family", TEXT, Option::family);
        fields.since(3);
        var maxWait = fields.nullable("maxWait", LENGTH, Option::maxWait);
        var holdsUntil =
                fields.nullable("holdsUntil", oneOfOr(Hold.values(), Hold.NEXT_END, false), Option::holdsUntil);
        var portions = fields.optional("portions", INT, 1, Option::portions);
        var size = fields.optional("size", LONG, 1L, Option::size);
        var variant = fields.nullable("variant", TEXT, Option::variant);
        fields.shortcuts(OptionShortcuts.ALL);
        return row -> new Option(
                row.get(machine),
                row.get(duration),
                row.get(demands),
                row.orNull(step),
                row.get(wait),
                row.orNull(family),
                row.orNull(maxWait),
                row.orNull(holdsUntil),
                row.get(portions),
                row.get(size),
                row.orNull(variant));
    });

    private static final RecordType<FixedOperation> FIXED = RecordType.of("fixed operation", fields -> {
        var machine = fields.required("machine", TEXT, FixedOperation::machine);
        var start = fields.required("start", TIME, FixedOperation::start);
        var setup = fields.optional("setup", LENGTH, FixedOperation::setup);
        fields.since(2);
        var step = fields.nullable("step", INT, FixedOperation::step);
        return row -> new FixedOperation(row.get(machine), row.get(start), row.get(setup), row.orNull(step));
    });

    private static final RecordType<PlannedOperation> PLANNED = RecordType.of("planned operation", fields -> {
        var machine = fields.required("machine", TEXT, PlannedOperation::machine);
        var start = fields.required("start", TIME, PlannedOperation::start);
        var step = fields.nullable("step", INT, PlannedOperation::step);
        fields.since(3);
        var end = fields.nullable("end", TIME, PlannedOperation::end);
        var variant = fields.nullable("variant", TEXT, PlannedOperation::variant);
        return row -> new PlannedOperation(
                row.get(machine), row.get(start), row.orNull(step), row.orNull(end), row.orNull(variant));
    });

    private static final RecordType<Progress> PROGRESS = RecordType.of("progress entry", fields -> {
        var state = fields.required(
                "state", oneOfOr(Progress.State.values(), Progress.State.INTERRUPTED, true), Progress::state);
        var step = fields.nullable("step", INT, Progress::step);
        var machine = fields.nullable("machine", TEXT, Progress::machine);
        var start = fields.nullable("start", TIME, Progress::start);
        var end = fields.nullable("end", TIME, Progress::end);
        var remaining = fields.nullable("remaining", LENGTH, Progress::remaining);
        var variant = fields.nullable("variant", TEXT, Progress::variant);
        return row -> new Progress(
                row.get(state),
                row.orNull(step),
                row.orNull(machine),
                row.orNull(start),
                row.orNull(end),
                row.orNull(remaining),
                row.orNull(variant));
    });

    private static final RecordType<Pin> PIN = RecordType.of("pin", fields -> {
        var machine = fields.required("machine", TEXT, Pin::machine);
        var start = fields.nullable("start", EARLIEST_TIME, Pin::start);
        var step = fields.nullable("step", INT, Pin::step);
        return row -> new Pin(row.get(machine), row.orNull(start), row.orNull(step));
    });

    private static final RecordType<Job> JOB = RecordType.of("job", fields -> {
        var id = fields.required("id", NAME, Job::id);
        var options = fields.required("options", list(Count.OPTIONS, OPTION), Job::options);
        var release = fields.optional("release", EARLIEST_TIME, Job::release);
        var due = fields.nullable("due", TIME, Job::due);
        var family = fields.nullable("family", TEXT, Job::family);
        var fixed = fields.optional("fixed", list(Count.FIXED_OPERATIONS, FIXED), Job::fixed);
        fields.since(2);
        var after = fields.optional("after", list(Count.ARCS, TEXT), Job::after);
        var labels = fields.optional("labels", map(Count.LABELS, TEXT), Job::labels);
        var weight = fields.optional("weight", LONG, 1L, Job::weight);
        var planned = fields.optional("planned", list(Count.PLANNED_OPERATIONS, PLANNED), Job::planned);
        fields.since(3);
        var progress = fields.optional("progress", list(Count.PROGRESS, PROGRESS), Job::progress);
        var pinned = fields.optional("pinned", list(Count.PINS, PIN), Job::pinned);
        var deadline = fields.nullable("deadline", TIME, Job::deadline);
        var enquiry = fields.optional("enquiry", BOOLEAN, Job::enquiry);
        return row -> new Job(
                row.get(id),
                row.get(options),
                row.get(release),
                row.orNull(due),
                row.orNull(family),
                row.get(fixed),
                row.get(after),
                row.get(labels),
                row.get(weight),
                row.get(planned),
                row.get(progress),
                row.get(pinned),
                row.orNull(deadline),
                row.get(enquiry));
    });

    public static final RecordType<Request> REQUEST = RecordType.of("request", fields -> {
        var id = fields.required("requestId", TEXT, Request::requestId);
        var stages = fields.required("stages", list(Count.STAGES, PlantFields.STAGE), ofShop(Shop::stages));
        var resources =
                fields.optional("resources", list(Count.RESOURCES, PlantFields.RESOURCE), ofShop(Shop::resources));
        var jobs = fields.required("jobs", list(Count.JOBS, JOB), ofShop(Shop::jobs));
        var algorithm = fields.optional("algorithm", oneOf(Algorithm.values()), Request::algorithm);
        var objective = fields.optional("objective", OBJECTIVE, Request::objective);
        var timeLimitMs = fields.nullable("timeLimitMs", LONG, Request::timeLimitMs);
        var seed = fields.optional("seed", LONG, Request::seed);
        var horizon = fields.nullable("horizon", TIME, ofShop(Shop::horizon));
        var timeUnit = fields.optional("timeUnit", oneOf(TimeUnit.values()), TimeUnit.MINUTES, ofShop(Shop::timeUnit));
        var origin = fields.nullable("origin", INSTANT, ofShop(Shop::origin));
        fields.since(2);
        var zone = fields.nullable("zone", CalendarFields.ZONE, ofShop(Shop::zone));
        var calendars =
                fields.optional("calendars", list(Count.CALENDARS, CalendarFields.CALENDAR), ofShop(Shop::calendars));
        var now = fields.optional("now", EARLIEST_TIME, ofShop(Shop::now));
        var thenBy = fields.optional("thenBy", list(Count.TIE_BREAKERS, OBJECTIVE), Request::thenBy);
        var changeCost = fields.nullable("changeCost", DOUBLE, Request::changeCost);
        var supersedes = fields.optional("supersedes", BOOLEAN, Request::supersedes);
        var resultVersion =
                fields.nullable("resultVersion", versioned(INT, asked -> asked < 3 ? 2 : 3), Request::resultVersion);
        fields.since(3);
        var question = fields.optional("question", oneOfOr(Question.values(), Question.PLAN, false), Request::question);
        var margin = fields.optional("margin", LENGTH, Request::margin);
        var interimEveryMs = fields.nullable("interimEveryMs", LONG, Request::interimEveryMs);
        return row -> {
            var shop = new Shop(
                    row.get(stages),
                    row.get(resources),
                    row.get(jobs),
                    row.orNull(horizon),
                    row.get(timeUnit),
                    row.orNull(origin),
                    row.orNull(zone),
                    row.get(calendars),
                    row.get(now));
            return new Request(
                    row.get(id),
                    shop,
                    row.get(algorithm),
                    row.get(objective),
                    row.orNull(timeLimitMs),
                    row.get(seed),
                    row.get(thenBy),
                    row.orNull(changeCost),
                    row.get(supersedes),
                    row.orNull(resultVersion),
                    row.get(question),
                    row.get(margin),
                    row.orNull(interimEveryMs));
        };
    });

    /** The fields of a request that give its dates a meaning. */
    public static final RecordType<Timebase> TIMEBASE = RecordType.of("request", fields -> {
        var timeUnit = fields.optional("timeUnit", oneOf(TimeUnit.values()), TimeUnit.MINUTES, Timebase::unit);
        var origin = fields.nullable("origin", MOMENT, Timebase::origin);
        fields.since(2);
        var zone = fields.nullable("zone", CalendarFields.ZONE, Timebase::zone);
        return row -> new Timebase(row.orNull(origin), row.get(timeUnit), row.orNull(zone));
    });

    private RequestFields() {}

    private static <V> Getter<Request, V> ofShop(Getter<Shop, V> getter) {
        return request -> getter.get(request.shop());
    }
}
