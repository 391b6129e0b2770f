package io.flowshop.report;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.time.Instant;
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

    public static Answer rejected() {
        var error = new Diagnostic("UNKNOWN_MACHINE", "jobs[0].options[0].machine", "There is no machine 'M9'.");
        return new Answer(null, Result.rejected("typo", List.of(error)));
    }

    private static Answer answer(String id, Shop shop, Schedule schedule) {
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
