package io.flowshop.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flowshop.model.Changeover;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.solver.RandomShops;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestValidatorTest {
    private static final Shop PLANT = Shop.of(
            List.of(Stage.of("cut", "Saw", "Laser"), Stage.of("pack", "Packer")),
            List.of(Resource.of("crew", 4)),
            List.of());

    private static Findings validate(Request request) {
        return RequestValidator.validate(request, Limits.DEFAULT_MAX_TIME_LIMIT);
    }

    private static Findings validate(Shop shop) {
        return validate(Request.of("test", shop));
    }

    private static Findings validate(Job... jobs) {
        return validate(PLANT.withJobs(List.of(jobs)));
    }

    private static Shop withJobs(int count, IntFunction<Job> job) {
        return PLANT.withJobs(IntStream.range(0, count).mapToObj(job).toList());
    }

    private static Job job(Object id, long duration) {
        return Job.of(id.toString(), Option.of("Saw", duration), Option.of("Packer", duration));
    }

    @Test
    void jobsThatShareAnIdKeepTheirOwnPins() {
        Job shorter = Job.of("j", Option.of("Saw", 1)).withPinned(List.of(new Pin("Saw", null, null)));
        Job longer = job("j", 1).withPinned(List.of(new Pin("Packer", null, null)));

        assertThat(validate(shorter, longer).errors())
                .extracting(Diagnostic::code)
                .containsExactly("DUPLICATE_NAME");
        assertThat(validate(shorter, job("j", 1)).errors())
                .extracting(Diagnostic::code)
                .containsExactly("DUPLICATE_NAME");
    }

    @Test
    void acceptsEveryValidShop() {
        for (long seed = 0; seed < 300; seed++) {
            assertThat(validate(RandomShops.midSized(seed)).errors())
                    .as("seed %d", seed)
                    .isEmpty();
        }
        var empty = Request.of("empty", Shop.of(List.of(), List.of(), List.of()));
        assertThat(validate(empty))
                .extracting(Findings::request, Findings::errors, Findings::warnings)
                .containsExactly(empty, List.of(), List.of());
    }

    @Test
    void reportsEveryMistakeInTheJobsAtOnce() {
        Findings findings = validate(
                job("twice", 1).withRelease(-1),
                Job.of("twice", Option.of("Lazer", 1), Option.of("Packer", -3).demanding("crow", 1)),
                Job.of("", Option.of("Saw", 1), Option.of("Saw", 2).demanding("crew", -1)),
                Job.of("idle").withDue(-Limits.MAX_TIME - 1));

        assertThat(findings.errors())
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(
                        tuple("OUT_OF_RANGE", "jobs[0].release"),
                        tuple("DUPLICATE_NAME", "jobs[1].id"),
                        tuple("UNKNOWN_MACHINE", "jobs[1].options[0].machine"),
                        tuple("OUT_OF_RANGE", "jobs[1].options[1].duration"),
                        tuple("UNKNOWN_RESOURCE", "jobs[1].options[1].demands.crow"),
                        tuple("EMPTY_NAME", "jobs[2].id"),
                        tuple("DUPLICATE_OPTION", "jobs[2].options[1].machine"),
                        tuple("OUT_OF_RANGE", "jobs[2].options[1].demands.crew"),
                        tuple("OUT_OF_RANGE", "jobs[3].due"),
                        tuple("NO_OPTIONS", "jobs[3].options"));
        assertThat(findings.errors().get(2).message()).contains("'twice'", "'Lazer'", "Did you mean 'Laser'?");
    }

    @Test
    void reportsEveryMistakeInThePlantAtOnce() {
        var setup = new Setup(-1, 0, List.of(new Changeover("a", "b", 1), new Changeover("a", "b", 2)));
        var saw = Machine.named("Saw").withUnavailable(List.of(new Window(5, 5), new Window(-1, 3)));
        var crew = Resource.of("crew", -2).withUnavailable(List.of(new Withdrawal(0, 9, -1)));
        Shop shop = Shop.of(
                        List.of(new Stage("cut", List.of(saw), setup), Stage.of("cut", "Saw")),
                        List.of(crew, Resource.of("crew", Limits.MAX_UNITS)),
                        List.of())
                .withHorizon(-1L)
                .withClock(TimeUnit.HOURS, Instant.ofEpochMilli(Long.MAX_VALUE));

        assertThat(validate(shop).errors())
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(
                        tuple("OUT_OF_RANGE", "horizon"),
                        tuple("OUT_OF_RANGE", "origin"),
                        tuple("EMPTY_WINDOW", "stages[0].machines[0].unavailable[0]"),
                        tuple("OUT_OF_RANGE", "stages[0].machines[0].unavailable[1].start"),
                        tuple("OUT_OF_RANGE", "stages[0].setup.standard"),
                        tuple("DUPLICATE_SETUP_PAIR", "stages[0].setup.pairs[1]"),
                        tuple("DUPLICATE_NAME", "stages[1].name"),
                        tuple("DUPLICATE_NAME", "stages[1].machines[0].name"),
                        tuple("OUT_OF_RANGE", "resources[0].capacity"),
                        tuple("OUT_OF_RANGE", "resources[0].unavailable[0].units"),
                        tuple("DUPLICATE_NAME", "resources[1].name"));
    }

    @Test
    void dropsAnOversizedOptionUnlessItIsTheLastAtItsStage() {
        Option greedy = Option.of("Saw", 1).demanding("crew", 5);

        Findings dropped = validate(Job.of("a", greedy, Option.of("Laser", 9), Option.of("Packer", 1)));
        assertThat(dropped.errors()).isEmpty();
        assertThat(dropped.warnings()).extracting(Diagnostic::code).containsExactly("OPTION_DROPPED");

        assertThat(validate(Job.of("a", greedy, Option.of("Packer", 1))).errors())
                .singleElement()
                .satisfies(error -> assertThat(error.toString())
                        .contains("DEMAND_EXCEEDS_CAPACITY", "'a'", "5 of 'crew'", "capacity is 4"));
    }

    @Test
    void capsErrorsAndCountsWarningsOfOneKind() {
        assertThat(validate(withJobs(500, i -> job(i, -1))).errors()).hasSize(100);

        List<Diagnostic> warnings = validate(withJobs(500, i -> Job.of("j" + i, Option.of("Saw", 1))))
                .warnings();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("STAGE_SKIPPED", "Job 'j0'", "'pack'", "500 such cases", "'j4' and 495 more");
    }

    @Test
    void holdsEachLimitAtItsEdge() {
        assertThat(validate(withJobs(50_000, i -> job(i, 1))).errors()).isEmpty();
        assertThat(validate(withJobs(50_001, i -> job(i, 1))).errors().toString())
                .contains("LIMIT_EXCEEDED", "50,001 jobs", "50,000");

        Request request = Request.of("é".repeat(500), PLANT).withTimeLimit(Duration.ofMinutes(10));
        assertThat(validate(request).errors()).isEmpty();
        assertThat(validate(request.withRequestId("é".repeat(501)).withTimeLimit(Duration.ofMillis(600_001)))
                        .errors())
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(tuple("LIMIT_EXCEEDED", "requestId"), tuple("LIMIT_EXCEEDED", "timeLimitMs"));
    }

    @Test
    void keepsTheSumOfTimesExactInJavaScript() {
        // 2^53 is a little over 9,007 times 10^12.
        assertThat(validate(withJobs(4_503, i -> job(i, Limits.MAX_TIME))).errors())
                .isEmpty();
        assertThat(validate(withJobs(4_504, i -> job(i, Limits.MAX_TIME))).errors())
                .extracting(Diagnostic::code)
                .containsExactly("TIMES_TOO_LARGE");
        assertThat(validate(withJobs(100, i -> job(i, Limits.MAX_TIME).withDue(0L)))
                        .errors()
                        .toString())
                .contains("TIMES_TOO_LARGE", "tardiness");
    }

    @Test
    void aMachineThatIsDownForGoodDoesNotCountAsTardiness() {
        var broken = Machine.named("Laser").withUnavailable(List.of(new Window(0, Limits.MAX_TIME)));
        Stage cut = new Stage("cut", List.of(Machine.named("Saw"), broken), null);
        Shop shop = withJobs(10_000, i -> job(i, 60).withDue(0L)).withStages(List.of(cut, Stage.of("pack", "Packer")));

        assertThat(validate(shop).errors()).isEmpty();
    }

    @Test
    void keepsUsersTextShortAndOnOneLine() {
        String message = validate(Job.of("a\n\u001b[2J" + "x".repeat(900)))
                .errors()
                .get(0)
                .message();

        assertThat(message).doesNotContain("\n", "\u001b").hasSizeLessThan(200);
    }
}
