package io.flowshop.wire;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Bottleneck;
import io.flowshop.model.Breach;
import io.flowshop.model.Calendar;
import io.flowshop.model.Cause;
import io.flowshop.model.Changeover;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Question;
import io.flowshop.model.Quote;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Source;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.model.Suggestion;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.wire.messages.Metrics;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** One of each message with every field in use. The golden files hold their bytes, so they must never change. */
final class Samples {
    private static final Instant ORIGIN = Instant.parse("2027-03-01T05:00:00Z");
    private static final Setup SETUP = new Setup(7, 1, List.of(new Changeover("white", "black", 3)));
    private static final Machine OVEN = new Machine("Öfen", List.of(new Window(40, 60)), "white");
    private static final Resource CREW = new Resource("crew", 4, List.of(new Withdrawal(0, 10, 2)));
    private static final Option BAKING = Option.of("Öfen", 30).demanding("crew", 2);
    private static final Job JOB = new Job(
            "A-100", List.of(BAKING, Option.of("P1", 12)), 2, -5L, "black", List.of(new FixedOperation("Öfen", 6, 4)));

    static final Request REQUEST = new Request(
            "line-3/week-52",
            new Shop(
                    List.of(new Stage("baking", List.of(OVEN), SETUP), Stage.of("packing", "P1")),
                    List.of(CREW),
                    List.of(JOB),
                    5_000_000_000L,
                    TimeUnit.HOURS,
                    ORIGIN),
            Algorithm.SM3,
            Objective.TOTAL_TARDINESS,
            500L,
            -9);

    private static final List<Operation> OPERATIONS = List.of(
            new Operation("A-100", "baking", "Öfen", 6, 40, 4, BAKING.demands()),
            new Operation("A-100", "packing", "P1", 40, 52, 0, Map.of()));

    static final Result RESULT = new Result(
            "line-3/week-52",
            new Source("flowshop.requests", 3, 77),
            Status.FEASIBLE,
            "AUTO",
            new Schedule(
                    OPERATIONS,
                    52,
                    50,
                    57,
                    55,
                    List.of(new LateJob("A-100", -5, 52)),
                    new Bottleneck(Bottleneck.Kind.JOB, "A-100")),
            61L,
            TimeUnit.HOURS,
            ORIGIN,
            List.of(new Diagnostic("PAST_HORIZON", "horizon", "A warning.")),
            List.of(new Diagnostic("INTERNAL_ERROR", "", "An error.")));

    static final Metrics METRICS = Metrics.of(
            REQUEST,
            RESULT,
            "worker-1",
            ORIGIN,
            Duration.ofNanos(1_500_000),
            Duration.ofSeconds(2),
            new Metrics.Sender("north/line-3", "c0ffee", "4bf92f3577b34da6a3ce929d0e0e4736", "north"),
            true);

    static final Reading PARSED = parsed(REQUEST);

    // Version 2.

    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final LocalDate GOOD_FRIDAY = LocalDate.of(2027, 3, 26);
    private static final Calendar LATE = new Calendar(
            "late",
            List.of(new Shift(
                    List.of(DayOfWeek.MONDAY, DayOfWeek.SUNDAY),
                    List.of(GOOD_FRIDAY.plusDays(1)),
                    LocalTime.of(14, 30),
                    LocalTime.MIDNIGHT)),
            List.of(GOOD_FRIDAY));
    private static final Machine BOOTH = Machine.named("Booth")
            .withCalendar("late")
            .withPausable(true)
            .withSetup(SETUP.withDemands(Map.of("crew", 1L)).withAhead(true));
    private static final Job PART = Job.of("part", BAKING.withStep(10).withWaitTime(8))
            .withFixed(List.of(new FixedOperation("Öfen", 6, 4, 10)));
    private static final Job ASSEMBLY = Job.of(
                    "bike", Option.of("Booth", 12).withStep(20).withFamily("red"))
            .withDue(9L)
            .withAfter(List.of("part"))
            .withLabels(Map.of("customer", "Müller"))
            .withWeight(4)
            .withPlanned(List.of(new PlannedOperation("Booth", 57, 20)));

    static final Request REQUEST_2 = Request.of(
                    "line-3/week-53",
                    Shop.of(
                                    List.of(new Stage("finishing", List.of(OVEN, BOOTH), SETUP)),
                                    List.of(CREW.withStaffing(List.of(new Staffing("late", 3)))),
                                    List.of(PART, ASSEMBLY))
                            .withClock(TimeUnit.HOURS, ORIGIN)
                            .withZone(ZONE)
                            .withCalendars(List.of(LATE))
                            .withNow(7))
            .withObjective(Objective.LATE_JOBS)
            .withThenBy(List.of(Objective.SETUP_TIME, Objective.FLOW_TIME))
            .withChangeCost(2.5)
            .withSupersedes(true)
            .withResultVersion(2);

    static final Result RESULT_2 = new Result(
            "line-3/week-53",
            null,
            Status.OPTIMAL,
            "AUTO",
            new Schedule(
                    List.of(new Operation(
                            "bike", "finishing", "Booth", 57, 96, 7, Map.of(), 20, List.of(new Window(66, 86)))),
                    96,
                    90,
                    87,
                    81,
                    List.of(new LateJob(
                            "bike",
                            9,
                            96,
                            List.of(new Cause(Cause.Kind.JOB, "part", 84), new Cause(Cause.Kind.WORK, null, 12)))),
                    null,
                    List.of(new ObjectiveValue(Objective.LATE_JOBS, 4, 3)),
                    1),
            null,
            TimeUnit.HOURS,
            ORIGIN,
            List.of(),
            List.of(),
            ZONE);

    static final Reading PARSED_2 = parsed(REQUEST_2);

    static final Request REQUEST_3 = Request.of(
                    "tuesday",
                    Shop.of(
                                    List.of(new Stage(
                                            "shop",
                                            List.of(
                                                    Machine.named("A"),
                                                    Machine.named("B").withLoadCapacity(8L)),
                                            null)),
                                    List.of(Resource.of("mould", 1).withMounting(13L)),
                                    List.of(Job.of(
                                                    "bike",
                                                    Option.of("A", 5)
                                                            .withStep(10)
                                                            .withMaxWait(14L)
                                                            .withHoldsUntil(Hold.NEXT_END)
                                                            .withPortions(3)
                                                            .withVariant("by hand"),
                                                    Option.of("B", 6)
                                                            .withStep(20)
                                                            .withSize(7)
                                                            .withVariant("hot"))
                                            .withPlanned(List.of(new PlannedOperation("B", 11, 20, 17L, "hot")))
                                            .withProgress(List.of(new Progress(
                                                    Progress.State.RUNNING, 10, "A", 2L, 3L, 4L, "by hand")))
                                            .withPinned(List.of(new Pin("B", 12L, 20)))
                                            .withDeadline(19L)
                                            .withEnquiry(true)))
                            .withNow(9))
            .withQuestion(Question.QUOTE)
            .withThenBy(List.of(Objective.HOLDING_TIME))
            .withMargin(15)
            .withInterimEveryMs(750L);

    static final Result RESULT_3 = Result.rejected("tuesday", List.of())
            .withStatus(Status.BREACHED)
            .withSchedule(new Schedule(
                    List.of(new Operation("bike", "shop", "A", 9, 13, 0, Map.of(), 10, List.of(), "by hand", 20L)),
                    20,
                    20,
                    1,
                    0,
                    List.of(new LateJob(
                            "bike",
                            19,
                            20,
                            List.of(
                                    new Cause(Cause.Kind.WORK, null, 7),
                                    new Cause(Cause.Kind.DOWN, "B", 6),
                                    new Cause(Cause.Kind.CLOSED, "B", 5),
                                    new Cause(Cause.Kind.HELD, "cart", 4),
                                    new Cause(Cause.Kind.LOAD, "B", 3),
                                    new Cause(Cause.Kind.PINNED, null, 2),
                                    new Cause(Cause.Kind.PUT_OFF, "B", 2)))),
                    null,
                    List.of(),
                    null,
                    3L,
                    List.of(
                            new Breach(Breach.Kind.MAX_WAIT, "bike", 20, 5, "B", 0),
                            new Breach(Breach.Kind.PIN, "bike", 20, 2, "B", 1)),
                    true))
            .withQuotes(List.of(new Quote(Quote.Kind.FIRST, 20, List.of(new Quote.Harm("cart", 4)))))
            .withAdvice(List.of(new Suggestion(Suggestion.Kind.MACHINE, "B", "One more", 5, 15, 1, 16)));

    private Samples() {}

    /** What a reader makes of a faultless request. */
    static Reading parsed(Request request) {
        return new Reading.Parsed(request, List.of(), Versions.ofResult(request));
    }
}
