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
import io.flowshop.model.Progress.State;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.validation.Count;
import io.flowshop.wire.binding.Field.Getter;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.Timebase;
import io.flowshop.wire.binding.Type;
import java.util.List;
import java.util.Map;

/** ScheduleRequest. */
public final class RequestFields {
    private static final Type<Hold> HOLD = oneOfOr(Hold.values(), Hold.NEXT_END, false);
    private static final Type<State> STATE = oneOfOr(State.values(), State.INTERRUPTED, true);

    private static final Type<Objective> OBJECTIVE =
            versioned(oneOf(Objective.values()), objective -> switch (objective) {
                case MAKESPAN, TOTAL_TARDINESS -> 1;
                case LATE_JOBS, FLOW_TIME, SETUP_TIME -> 2;
                case HOLDING_TIME -> 3;
            });

    private static final RecordType<Option> OPTION = RecordType.of(
            "option",
            OptionShortcuts.ALL,
            fields -> new Option(
                    fields.required("machine", TEXT, Option::machine),
                    fields.required("duration", LENGTH, Option::duration),
                    fields.optional("demands", PlantFields.DEMANDS, Option::demands),
                    fields.since(2).nullable("step", INT, Option::step),
                    fields.optional("wait", LENGTH, Option::waitTime),
                    fields.nullable("family", TEXT, Option::family),
                    fields.since(3).nullable("maxWait", LENGTH, Option::maxWait),
                    fields.nullable("holdsUntil", HOLD, Option::holdsUntil),
                    fields.optional("portions", INT, 1, Option::portions),
                    fields.optional("size", LONG, 1L, Option::size),
                    fields.nullable("variant", TEXT, Option::variant)));

    private static final RecordType<FixedOperation> FIXED = RecordType.of(
            "fixed operation",
            fields -> new FixedOperation(
                    fields.required("machine", TEXT, FixedOperation::machine),
                    fields.required("start", TIME, FixedOperation::start),
                    fields.optional("setup", LENGTH, FixedOperation::setup),
                    fields.since(2).nullable("step", INT, FixedOperation::step)));

    private static final RecordType<PlannedOperation> PLANNED = RecordType.of(
            "planned operation",
            fields -> new PlannedOperation(
                    fields.required("machine", TEXT, PlannedOperation::machine),
                    fields.required("start", TIME, PlannedOperation::start),
                    fields.nullable("step", INT, PlannedOperation::step),
                    fields.since(3).nullable("end", TIME, PlannedOperation::end),
                    fields.nullable("variant", TEXT, PlannedOperation::variant)));

    private static final RecordType<Progress> PROGRESS = RecordType.of(
            "progress entry",
            fields -> new Progress(
                    fields.required("state", STATE, Progress::state),
                    fields.nullable("step", INT, Progress::step),
                    fields.nullable("machine", TEXT, Progress::machine),
                    fields.nullable("start", TIME, Progress::start),
                    fields.nullable("end", TIME, Progress::end),
                    fields.nullable("remaining", LENGTH, Progress::remaining),
                    fields.nullable("variant", TEXT, Progress::variant)));

    private static final RecordType<Pin> PIN = RecordType.of(
            "pin",
            fields -> new Pin(
                    fields.required("machine", TEXT, Pin::machine),
                    fields.nullable("start", EARLIEST_TIME, Pin::start),
                    fields.nullable("step", INT, Pin::step)));

    // Made once, since a definition runs for each record that is read, and jobs are many.
    private static final Type<List<Option>> OPTIONS = list(Count.OPTIONS, OPTION);
    private static final Type<List<FixedOperation>> FIXED_WORK = list(Count.FIXED_OPERATIONS, FIXED);
    private static final Type<List<String>> ARCS = list(Count.ARCS, TEXT);
    private static final Type<Map<String, String>> LABELS = map(Count.LABELS, TEXT);
    private static final Type<List<PlannedOperation>> PLAN = list(Count.PLANNED_OPERATIONS, PLANNED);
    private static final Type<List<Progress>> REPORTS = list(Count.PROGRESS, PROGRESS);
    private static final Type<List<Pin>> PINS = list(Count.PINS, PIN);

    private static final RecordType<Job> JOB = RecordType.of(
            "job",
            fields -> new Job(
                    fields.required("id", NAME, Job::id),
                    fields.required("options", OPTIONS, Job::options),
                    fields.optional("release", EARLIEST_TIME, Job::release),
                    fields.nullable("due", TIME, Job::due),
                    fields.nullable("family", TEXT, Job::family),
                    fields.optional("fixed", FIXED_WORK, Job::fixed),
                    fields.since(2).optional("after", ARCS, Job::after),
                    fields.optional("labels", LABELS, Job::labels),
                    fields.optional("weight", LONG, 1L, Job::weight),
                    fields.optional("planned", PLAN, Job::planned),
                    fields.since(3).optional("progress", REPORTS, Job::progress),
                    fields.optional("pinned", PINS, Job::pinned),
                    fields.nullable("deadline", TIME, Job::deadline),
                    fields.optional("enquiry", BOOLEAN, Job::enquiry)));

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
        var shop = new Shop(stages, resources, jobs, horizon, timeUnit, origin, zone, calendars, now);
        return new Request(
                id,
                shop,
                algorithm,
                objective,
                timeLimitMs,
                seed,
                thenBy,
                changeCost,
                supersedes,
                resultVersion,
                question,
                margin,
                interimEveryMs);
    });

    /** The fields of a request that give its dates a meaning. */
    public static final RecordType<Timebase> TIMEBASE = RecordType.of("request", fields -> {
        var timeUnit = fields.optional("timeUnit", oneOf(TimeUnit.values()), TimeUnit.MINUTES, Timebase::unit);
        var origin = fields.nullable("origin", MOMENT, Timebase::origin);
        fields.since(2);
        var zone = fields.nullable("zone", CalendarFields.ZONE, Timebase::zone);
        return new Timebase(origin, timeUnit, zone);
    });

    private RequestFields() {}

    private static <V> Getter<Request, V> ofShop(Getter<Shop, V> getter) {
        return request -> getter.get(request.shop());
    }
}
