package io.flowshop.validation;

import static io.flowshop.plant.HandMadeShops.DAYS;
import static io.flowshop.plant.HandMadeShops.onDays;
import static io.flowshop.plant.HandMadeShops.shopOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Calendar;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.TimeUnit;
import io.flowshop.solver.reference.RandomPlants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fields of version 2. */
class PlantValidationTest {
    private static final List<Machine> ONE = List.of(Machine.named("M"));

    @Test
    void acceptsEveryValidPlant() {
        for (long seed = 0; seed < 300; seed++) {
            assertThat(errors(RandomPlants.midSized(seed))).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void reportsEveryMistakeAtOnce() {
        Machine machine = Machine.named("M")
                .withCalendar("dais")
                .withSetup(Setup.of(-1, 0).withDemands(Map.of("seter", 1L)));
        Job job = Job.of(
                        "j",
                        Option.of("M", 1).withStep(10).withWaitTime(-5),
                        Option.of("M", 1).withStep(10),
                        Option.of("M", 1))
                .withWeight(1_000_001)
                .withLabels(Map.of("note", "x".repeat(10_001)));
        Shop shop = shopOf(List.of(machine), job)
                .withResources(List.of(Resource.of("setter", 1).withStaffing(List.of(new Staffing("nights", -1)))))
                .withCalendars(List.of(DAYS, DAYS))
                .withClock(TimeUnit.MINUTES, null)
                .withZone(null)
                .withNow(-1);

        List<Diagnostic> errors =
                errors(Request.of("r", shop).withChangeCost(Double.NaN).withResultVersion(4));

        assertThat(errors)
                .extracting(error -> error.code() + " " + error.path())
                .containsExactly(
                        "OUT_OF_RANGE changeCost",
                        "OUT_OF_RANGE resultVersion",
                        "OUT_OF_RANGE now",
                        "MISSING_FIELD origin",
                        "MISSING_FIELD zone",
                        "DUPLICATE_NAME calendars[1].name",
                        "UNKNOWN_CALENDAR stages[0].machines[0].calendar",
                        "OUT_OF_RANGE stages[0].machines[0].setup.standard",
                        "UNKNOWN_RESOURCE stages[0].machines[0].setup.demands.seter",
                        "UNKNOWN_CALENDAR resources[0].staffing[0].calendar",
                        "OUT_OF_RANGE resources[0].staffing[0].units",
                        "OUT_OF_RANGE jobs[0].weight",
                        "LIMIT_EXCEEDED jobs[0].labels.note",
                        "OUT_OF_RANGE jobs[0].options[0].wait",
                        "DUPLICATE_OPTION jobs[0].options[1].machine",
                        "MIXED_STEPS jobs[0].options[2].step");
        assertThat(errors.toString()).contains("Did you mean 'days'?", "It has 'days'.", "Did you mean 'setter'?");
    }

    @Test
    void aJobWithStepsSkipsNothingAndAPlanIsNeverAReasonToReject() {
        Job job = Job.of("j", Option.of("M", 1).withStep(10), Option.of("M", 1).withStep(20))
                .withPlanned(List.of(new PlannedOperation("gone", Long.MIN_VALUE, null)));
        var request = Request.of("r", shopOf(List.of(Machine.named("M"), Machine.named("N")), job));

        assertThat(validate(request))
                .extracting(Findings::request, Findings::errors, Findings::warnings)
                .containsExactly(request, List.of(), List.of());
    }

    @Test
    void anUnknownIdComesWithTheNearestHoweverLongItIs() {
        String id = "urn:plant:stuttgart:work-order:2027:000000000017:frame";
        assertOnly(
                shopOf(ONE, job(id), job("bike", id.replace("frame", "frme"))),
                "UNKNOWN_JOB",
                "'bike'",
                "nearest is '" + id + "'");
    }

    @Test
    void aCircleIsNamedWithoutTheJobsThatOnlyLeadToIt() {
        assertOnly(
                shopOf(ONE, job("cake", "egg"), job("hen", "egg"), job("egg", "corn", "hen"), job("corn")),
                "CIRCULAR_AFTER",
                ": 'egg' after 'hen' after 'egg'.");
        assertOnly(shopOf(ONE, job("self", "self")), "CIRCULAR_AFTER", "'self' after 'self'");
    }

    @Test
    void aChainOrCircleOfAllJobsNeedsNoDeepStack() {
        var jobs = new ArrayList<>(IntStream.range(0, Limits.MAX_JOBS)
                .mapToObj(i -> job("j" + i, "j" + (i + 1) % Limits.MAX_JOBS))
                .toList());
        assertOnly(shopOf(ONE).withJobs(jobs), "CIRCULAR_AFTER", "49,992 more");

        jobs.set(Limits.MAX_JOBS - 1, job("j" + (Limits.MAX_JOBS - 1)));
        assertThat(errors(shopOf(ONE).withJobs(jobs))).isEmpty();
    }

    @Test
    void fixedWorkFollowsWhollyFixedPredecessorsAndTheirWaits() {
        Job frame = Job.of("frame", Option.of("M", 10).withWaitTime(5));
        Job bike = job("bike", "frame");

        assertThat(errors(shopOf(ONE, fixedAt(frame, 0), fixedAt(bike, 15)))).isEmpty();
        assertOnly(
                shopOf(ONE, fixedAt(frame, 0), fixedAt(bike, 14)), "FIXED_TOO_EARLY", "'bike'", "'frame'", "wait of 5");
        assertOnly(shopOf(ONE, frame, fixedAt(bike, 15)), "FIXED_BEFORE_PREDECESSOR", "'bike'", "'frame'");
    }

    @Test
    void fixedWorkNamesItsStepExactlyWhereItsJobHasSteps() {
        assertOnly(
                shopOf(ONE, fixedAt(Job.of("j", Option.of("M", 1).withStep(10)), 0)),
                "FIXED_OFF_ROUTE",
                "no step",
                "Give it step 10");
        assertOnly(
                shopOf(ONE, job("j").withFixed(List.of(new FixedOperation("M", 0, 0, 10)))),
                "FIXED_OFF_ROUTE",
                "Leave it out");
    }

    @Test
    void fixedWorkPausesLikeAnyOther() {
        Job first = fixedAt(Job.of("first", Option.of("M", 500)), 0);
        List<Machine> pausable = List.of(onDays("M").withPausable(true));

        assertThat(errors(shopOf(pausable, first, fixedAt(job("next"), 1460)))).isEmpty();
        assertOnly(shopOf(pausable, first, fixedAt(job("next"), 1459)), "FIXED_OVERLAP", "from 0 to 1460");
        assertOnly(shopOf(pausable, fixedAt(job("night"), 480)), "FIXED_IN_DOWNTIME", "at 480", "add a shift");
        assertOnly(shopOf(List.of(onDays("M")), first), "FIXED_IN_DOWNTIME", "at 480", "pausable");
    }

    @Test
    void aFixedSetupHoldsItsCrewAndMayComeAhead() {
        Machine press = Machine.named("M")
                .withSetup(Setup.of(5, 0).withDemands(Map.of("setter", 1L)).withAhead(true));
        Shop shop = shopOf(List.of(press))
                .withResources(List.of(Resource.of("setter", 1).withStaffing(List.of(new Staffing("days", 1)))));
        Function<Long, Shop> startingAt = start ->
                shop.withJobs(List.of(job("j").withRelease(480).withFixed(List.of(new FixedOperation("M", start, 5)))));

        assertThat(errors(startingAt.apply(475L))).isEmpty();
        assertOnly(startingAt.apply(474L), "FIXED_TOO_EARLY", "its run at 479", "release at 480");
        assertOnly(startingAt.apply(476L), "FIXED_OVER_CAPACITY", "At 480", "'setter'");
    }

    @Test
    void workPastTheSpanOfYearsIsRefused() {
        long latest = Limits.latestTime(shopOf(ONE));
        Job part = Job.of("part", Option.of("M", 1).withWaitTime(latest - 2));

        assertThat(errors(shopOf(ONE, part, job("whole", "part")))).isEmpty();
        assertOnly(
                shopOf(ONE, part.withRelease(1), job("whole", "part")),
                "TOO_FAR_AHEAD",
                "'whole'",
                "10 years",
                "MINUTES");
        assertOnly(
                shopOf(
                        List.of(onDays("M").withPausable(true)),
                        fixedAt(Job.of("j", Option.of("M", Limits.MAX_TIME)), 0)),
                "TOO_FAR_AHEAD",
                "'j'");
        assertOnly(shopOf(ONE).withNow(Limits.MAX_TIME), "OUT_OF_RANGE", "9999");
    }

    @Test
    void fixedWorkIsLaidOutOnlyUntilItHasTooManyPauses() {
        long nineYears = 9 * 52 * 5 * 480;
        List<Job> jobs = IntStream.range(0, Limits.MAX_JOBS)
                .mapToObj(i -> fixedAt(Job.of("j" + i, Option.of("M", nineYears)), 0))
                .toList();

        assertThat(errors(shopOf(List.of(onDays("M").withPausable(true))).withJobs(jobs)))
                .first()
                .asString()
                .contains("LIMIT_EXCEEDED", "'j427'", "pauses 1,001,092 times");
    }

    @Test
    void tooManyShiftsArcsOrLabelsAreRefused() {
        var manyShifts = new Calendar(
                "days",
                Collections.nCopies(
                        Limits.MAX_WEEKLY_SHIFTS / 5 + 1, DAYS.shifts().get(0)),
                List.of());
        assertOnly(
                shopOf(List.of(onDays("M"))).withCalendars(List.of(manyShifts)),
                "LIMIT_EXCEEDED",
                "100,005 shifts a week");

        Job arcs = job("j").withAfter(Collections.nCopies(Limits.MAX_ARCS + 1, "k"));
        assertOnly(shopOf(ONE, arcs), "LIMIT_EXCEEDED", "1,000,001 ids in 'after'");

        Job labels = job("j").withLabels(
                        IntStream.range(0, 11).boxed().collect(Collectors.toMap(i -> "label " + i, i -> "")));
        assertOnly(
                shopOf(ONE).withJobs(Collections.nCopies(Limits.MAX_JOBS, labels)), "LIMIT_EXCEEDED", "550,000 labels");
    }

    @Test
    void waitsCountTowardsTheSumOfTimes() {
        List<Job> jobs = IntStream.range(0, 9_008)
                .mapToObj(i -> Job.of("j" + i, Option.of("M", 0).withWaitTime(Limits.MAX_TIME)))
                .toList();
        assertOnly(shopOf(ONE).withCalendars(List.of()).withJobs(jobs), "TIMES_TOO_LARGE", "waits");
    }

    private static Job job(String id, String... after) {
        return Job.of(id, Option.of("M", 1)).withAfter(List.of(after));
    }

    private static Job fixedAt(Job job, long start) {
        return job.withFixed(List.of(new FixedOperation("M", start, 0)));
    }

    private static void assertOnly(Shop shop, String code, String... mentions) {
        assertThat(errors(shop)).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.message()).contains(mentions);
        });
    }

    private static List<Diagnostic> errors(Shop shop) {
        return errors(Request.of("r", shop));
    }

    private static List<Diagnostic> errors(Request request) {
        return validate(request).errors();
    }

    private static Findings validate(Request request) {
        return RequestValidator.validate(request, Limits.DEFAULT_MAX_TIME_LIMIT);
    }
}
