package io.flowshop.report;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Calendar;
import io.flowshop.model.Cause;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers whose schedules are written out, so that tests of reports do not depend on what a solver picks. */
public final class SampleAnswers {
    public static final Instant MONDAY_MORNING = Instant.parse("2027-03-08T06:00:00Z");

    private SampleAnswers() {}

    /** Two jobs through two stages, with a setup, downtime, fixed work, a late job, a shift and an idle machine. */
    public static Answer factory(@Nullable Instant origin) {
        var mixing = new Stage(
                "mixing",
                List.of(
                        Machine.named("M1"),
                        Machine.named("M2").withUnavailable(List.of(new Window(0, 30), new Window(20, 60)))),
                Setup.of(20, 0));
        var crew = Resource.of("crew", 4).withUnavailable(List.of(new Withdrawal(120, 500, 2)));
        var first = Job.of("WO-1", Option.of("M1", 60).demanding("crew", 4), Option.of("P1", 40))
                .withFixed(List.of(new FixedOperation("M1", 0, 0)));
        var second = Job.of("WO-2", Option.of("M1", 60).demanding("crew", 2), Option.of("P1", 60))
                .withDue(170L);
        Shop shop = Shop.of(List.of(mixing, Stage.of("packing", "P1")), List.of(crew), List.of(first, second))
                .withClock(TimeUnit.MINUTES, origin);
        var operations = List.of(
                new Operation("WO-1", "mixing", "M1", 0, 60, 0, Map.of("crew", 4L)),
                new Operation("WO-2", "mixing", "M1", 60, 140, 20, Map.of("crew", 2L)),
                new Operation("WO-1", "packing", "P1", 60, 100, 0, Map.of()),
                new Operation("WO-2", "packing", "P1", 140, 200, 0, Map.of()));
        var late = List.of(new LateJob("WO-2", 170, 200));
        var bottleneck = new Bottleneck(Bottleneck.Kind.MACHINE, "M1");
        return answer("week-10", shop, new Schedule(operations, 200, 160, 30, 10, late, bottleneck));
    }

    /** One late operation, in a shop where everything has the same name. */
    public static Answer named(String name, long length, @Nullable Instant origin) {
        var job = Job.of(name, Option.of(name, length).demanding(name, 1))
                .withFamily(name)
                .withDue(-1L);
        Shop shop = Shop.of(List.of(Stage.of(name, name)), List.of(Resource.of(name, 1)), List.of(job))
                .withClock(TimeUnit.MINUTES, origin);
        var operations = List.of(new Operation(name, name, name, 0, length, 0, Map.of(name, 1L)));
        var late = List.of(new LateJob(name, -1, length));
        var bottleneck = new Bottleneck(Bottleneck.Kind.JOB, name);
        Answer answer = answer(name, shop, new Schedule(operations, length, length, length + 1, 0, late, bottleneck));
        return new Answer(answer.request(), answer.result().withWarnings(List.of(new Diagnostic(name, name, name))));
    }

    /**
     * Monday 12:00 in Berlin, with shifts from 06:00 to 14:00. Order A is cut, pressed over the night and cut again. The
     * press is set up ahead by a setter, and the saw is down on Tuesday from 06:00 to 07:00.
     */
    public static Answer plant() {
        var days = Calendar.of(
                "days", new Shift(List.of(DayOfWeek.values()), List.of(), LocalTime.of(6, 0), LocalTime.of(14, 0)));
        var saw = new Machine("saw", List.of(new Window(1440, 1500)), null, "days", true, null);
        var setup = new Setup(30, 0, List.of(), Map.of("setter", 1L), true);
        var press = new Machine("press", List.of(), null, "days", true, setup);
        var a = Job.of(
                        "A",
                        new Option("saw", 60, Map.of(), 10, 0, null),
                        new Option("press", 180, Map.of("crew", 1L), 20, 30, "gold"),
                        new Option("saw", 30, Map.of(), 30, 0, null))
                .withDue(1500L)
                .withLabels(Map.of("Customer", "Ash"));
        var b = Job.of("B", new Option("saw", 30, Map.of(), 10, 0, null)).withDue(480L);
        var shop = new Shop(
                List.of(new Stage("cutting", List.of(saw), null), new Stage("pressing", List.of(press), null)),
                List.of(new Resource("crew", 2, List.of(), List.of(new Staffing("days", 1))), Resource.of("setter", 1)),
                List.of(a, b),
                null,
                TimeUnit.MINUTES,
                Instant.parse("2027-03-08T05:00:00Z"),
                ZoneId.of("Europe/Berlin"),
                List.of(days),
                360);
        var operations = List.of(
                new Operation("A", "cutting", "saw", 360, 420, 0, Map.of(), 10, List.of()),
                new Operation(
                        "A",
                        "pressing",
                        "press",
                        390,
                        1560,
                        30,
                        Map.of("crew", 1L),
                        20,
                        List.of(new Window(480, 1440))),
                new Operation("B", "cutting", "saw", 420, 450, 0, Map.of(), 10, List.of()),
                new Operation("A", "cutting", "saw", 1590, 1620, 0, Map.of(), 30, List.of()));
        var causes = List.of(
                new Cause(Cause.Kind.CLOSED, "press", 960),
                new Cause(Cause.Kind.PAST, null, 360),
                new Cause(Cause.Kind.WORK, null, 270),
                new Cause(Cause.Kind.WAIT, null, 30));
        var late = List.of(new LateJob("A", 1500, 1620, causes));
        var objectives = List.of(new ObjectiveValue(Objective.MAKESPAN, 1620, 600));
        return answer("plant", shop, new Schedule(operations, 1620, 600, 120, 0, late, null, objectives, null));
    }

    /** M2 is down, so B has gone to M1, where it is late. C keeps its place behind A, but ends later. */
    public static Answer replanned() {
        var stage = new Stage(
                "s",
                List.of(Machine.named("M1"), Machine.named("M2").withUnavailable(List.of(new Window(0, 500)))),
                null);
        var jobs = List.of(
                Job.of("A", Option.of("M1", 60)).withPlanned(List.of(new PlannedOperation("M1", 0, null))),
                Job.of("B", Option.of("M1", 60), Option.of("M2", 60))
                        .withDue(100L)
                        .withPlanned(List.of(new PlannedOperation("M2", 0, null))),
                Job.of("C", Option.of("M1", 60))
                        .withDue(200L)
                        .withPlanned(List.of(new PlannedOperation("M1", 60, null))));
        var operations = List.of(
                new Operation("A", "s", "M1", 0, 60, 0, Map.of()),
                new Operation("B", "s", "M1", 60, 120, 0, Map.of()),
                new Operation("C", "s", "M1", 120, 180, 0, Map.of()));
        var late = List.of(new LateJob("B", 100, 120));
        return answer(
                "replanned",
                Shop.of(List.of(stage), List.of(), jobs),
                new Schedule(operations, 180, 180, 20, 0, late, null, List.of(), 1));
    }

    /** With a warning that puts the plan in doubt, after one that does not. */
    public static Answer inDoubt() {
        Answer sound = factory(null);
        return new Answer(
                sound.request(),
                sound.result()
                        .withWarnings(List.of(
                                new Diagnostic("COLUMN_IGNORED", "column F", "'Colour' is ignored."),
                                new Diagnostic("COLUMN_IGNORED", "column G", Cautions.of("'<Scrap>' is ignored.")))));
    }

    public static Answer rejected() {
        var error = new Diagnostic("UNKNOWN_MACHINE", "jobs[0].options[0].machine", "There is no machine 'M9'.");
        return new Answer(null, Result.rejected("typo", List.of(error)));
    }

    public static Answer answer(String id, Shop shop, Schedule schedule) {
        var result = new Result(
                id,
                null,
                Status.FEASIBLE,
                "AUTO",
                schedule,
                250L,
                shop.timeUnit(),
                shop.origin(),
                List.of(),
                List.of());
        return new Answer(Request.of(id, shop), result);
    }
}
