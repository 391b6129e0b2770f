package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Breach;
import io.flowshop.model.Cause;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.model.Suggestion;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.testing.TestProblems;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a result says of progress, hard limits and questions, beyond the schedule. */
class VersionThreeTest {
    private static final Machine A = Machine.named("A");

    private final Solver solver = new Solver();

    private static Request request(Machine first, Job... jobs) {
        return Request.of(
                "r",
                Shop.of(
                        List.of(new Stage("cut", List.of(first), null), Stage.of("pack", "B")),
                        List.of(),
                        List.of(jobs)));
    }

    private static Job job(String id, long onA, long onB) {
        return Job.of(id, Option.of("A", onA), Option.of("B", onB));
    }

    @Test
    void saysHowMuchOfABreachIsUnavoidable() {
        Schedule alone =
                solver.solve(request(A, job("a", 4, 1).withDeadline(3L))).scheduleOrThrow();
        Schedule together = solver.solve(request(
                        A, job("a", 4, 1).withDeadline(5L), job("b", 3, 1).withDeadline(6L)))
                .scheduleOrThrow();

        assertThat(alone.breaches()).containsExactly(new Breach(Breach.Kind.DEADLINE, "a", null, 2, "B", 2));
        assertThat(together.breaches()).containsExactly(new Breach(Breach.Kind.DEADLINE, "b", null, 2, "B", 0));
        assertThat(List.of(alone, together)).allMatch(Schedule::leastBreach);
    }

    @Test
    void aPinHoldsBackASetupAheadToo() {
        Job pinned = job("a", 2, 1).withPinned(List.of(new Pin("A", 10L, null)));

        Result result = solver.solve(request(A.withSetup(Setup.of(3, 0).withAhead(true)), pinned));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.scheduleOrThrow().operations())
                .extracting(Operation::start, Operation::end)
                .containsExactly(tuple(10L, 15L), tuple(15L, 16L));
    }

    @Test
    void causesNameABreakdownAndAPin() {
        Job late = job("a", 2, 1).withDue(3L).withPinned(List.of(new Pin("B", 11L, null)));

        Schedule schedule = solver.solve(request(A.withUnavailable(List.of(new Window(0, 4))), late))
                .scheduleOrThrow();

        assertThat(schedule.lateJobs().get(0).causes())
                .containsExactly(
                        new Cause(Cause.Kind.PINNED, null, 5),
                        new Cause(Cause.Kind.DOWN, "A", 4),
                        new Cause(Cause.Kind.WORK, null, 3));
    }

    @Test
    void aChangeCostsLessInVersion3WhereMuchIsPlanned() {
        Request large = request(
                A,
                IntStream.range(0, 400)
                        .mapToObj(i -> Job.of("j" + i, Option.of("A", 1))
                                .withPlanned(List.of(new PlannedOperation("A", i, null))))
                        .toArray(Job[]::new));

        assertThat(List.of(large, large.withResultVersion(3)))
                .map(each -> Start.of(TestProblems.compile(each))
                        .problem()
                        .objectives()
                        .changeCost())
                .containsExactly(4.0, 1.0);
    }

    @Test
    void aRestThatCannotBeTrueIsIgnoredByName() {
        Job absurd = job("a", 4, 1)
                .withProgress(List.of(Progress.of(State.INTERRUPTED, null, "A").withRemaining(-3L)));

        Result result = solver.solve(request(A, absurd));

        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(5);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("PROGRESS_ASSUMED", "jobs[0].progress[0]", "'a'", "-3");
    }

    @Test
    void mistakesInTheNewFieldsAreAllReported() {
        Job wrong = job("a", 1, 1)
                .withDeadline(Long.MAX_VALUE)
                .withFixed(List.of(new FixedOperation("A", 2, 0)))
                .withPinned(
                        List.of(new Pin("A", 3L, null), new Pin("B", Long.MIN_VALUE, null), new Pin("B", null, 20)));

        assertThat(solver.solve(request(A, wrong).withQuestion(Question.QUOTE)).errors())
                .extracting(error -> error.code() + " " + error.path())
                .containsExactly(
                        "NO_ENQUIRY question",
                        "OUT_OF_RANGE jobs[0].deadline",
                        "PIN_AGAINST_FIXED jobs[0].pinned[0]",
                        "OUT_OF_RANGE jobs[0].pinned[1].start",
                        "PIN_OFF_ROUTE jobs[0].pinned[2]");
    }

    @Test
    void thePapersRulesRejectEachNewFeatureByName() {
        Job plain = job("a", 1, 1);
        Map.of(
                        "'a' has progress", request(A, plain.withProgress(List.of(Progress.of(State.DONE, null, "B")))),
                        "'a' has pinned work", request(A, plain.withPinned(List.of(new Pin("A", null, null)))),
                        "'a' has a deadline", request(A, plain.withDeadline(9L)),
                        "enquiry", request(A, plain.withEnquiry(true)),
                        "the question is CHECK", request(A, plain).withQuestion(Question.CHECK))
                .forEach((reason, request) -> assertThat(solver.solve(request.withAlgorithm(Algorithm.RM1))
                                .errors())
                        .singleElement()
                        .asString()
                        .contains("RULE_DOES_NOT_FIT", reason));
    }

    @Test
    void aCheckNamesTheJobAndTheClockTime() {
        Request request = request(
                A,
                job("a", 30, 1)
                        .withPlanned(List.of(new PlannedOperation("A", 0, null), new PlannedOperation("B", 20, null))),
                job("b", 1, 1).withPlanned(List.of(new PlannedOperation("A", 30, null))));

        List<Diagnostic> errors = solver.solve(request.withShop(
                                request.shop().withClock(TimeUnit.MINUTES, Instant.parse("2027-03-22T06:00:00Z")))
                        .withQuestion(Question.CHECK))
                .errors();

        assertThat(errors)
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(
                        tuple("STAGE_ORDER", "jobs[0].planned"), tuple("MISSING_OPERATION", "jobs[1].planned"));
        assertThat(errors.get(0).message()).contains("06:20", "06:30");
    }

    @Test
    void adviceComesWithThePlan() {
        Request request = request(A, job("a", 10, 1), job("b", 10, 1))
                .withObjective(Objective.MAKESPAN)
                .withQuestion(Question.ADVISE);

        Result result = solver.solve(request);

        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(21);
        assertThat(result.advice())
                .containsExactly(
                        new Suggestion(Suggestion.Kind.MACHINE, "A", "One more machine like 'A'", 9, 12, 0, 12));
        assertThat(Solver.isQuick(request)).isFalse();
    }

    @Test
    void adviceThatIsCutShortSaysSoAndCanBeCancelledAtAnyPoint() {
        Request request = request(A, job("a", 10, 1), job("b", 10, 1)).withQuestion(Question.ADVISE);
        var asked = new AtomicInteger();
        solver.solve(request, () -> asked.incrementAndGet() < 0);

        assertThat(solver.solve(request, () -> false, () -> true).warnings())
                .extracting(Diagnostic::code)
                .containsExactly("CHANGES_UNTRIED");
        assertThatThrownBy(() -> solver.solve(request, () -> asked.decrementAndGet() <= 0))
                .isInstanceOf(CancellationException.class);
    }
}
