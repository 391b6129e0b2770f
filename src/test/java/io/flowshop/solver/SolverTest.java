package io.flowshop.solver;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.solver.bounds.Bound;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.portfolio.SearchLog;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Timing;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static final Duration FOREVER = Duration.ofMinutes(10);

    private final Solver solver = new Solver();

    @Test
    void aShopWithoutJobsHasAnEmptyOptimalSchedule() {
        Result result = solver.solve(Request.of("empty", Shop.of(List.of(Stage.of("cut", "A")), List.of(), List.of())));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.scheduleOrThrow().operations()).isEmpty();
        assertThat(result.scheduleOrThrow().objectives()).containsExactly(new ObjectiveValue(Objective.MAKESPAN, 0, 0));
        assertThat(result.scheduleOrThrow().gapPercent()).isZero();
    }

    @Test
    void listsLateJobsWithTheLatestFirst() {
        Request request = oneMachine(
                        job("slack", 1).withDue(99L),
                        job("late", 4).withDue(2L),
                        job("overdue", 1).withDue(-5L))
                .withObjective(Objective.TOTAL_TARDINESS);

        Schedule schedule = solver.solve(request).scheduleOrThrow();

        assertThat(schedule.lateJobs())
                .extracting(LateJob::job, LateJob::due, LateJob::end)
                .containsExactly(tuple("overdue", -5L, 1L), tuple("late", 2L, 5L));
        assertThat(schedule.totalTardiness()).isEqualTo(9);
        assertThat(schedule.tardinessLowerBound()).isEqualTo(9);
    }

    @Test
    void warnsOfWorkPastTheHorizon() {
        Request request = oneMachine(job("long", 10));

        assertThat(solver.solve(request.withShop(request.shop().withHorizon(10L)))
                        .warnings())
                .isEmpty();
        assertThat(solver.solve(request.withShop(request.shop().withHorizon(9L)))
                        .warnings())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.code()).isEqualTo("PAST_HORIZON");
                    assertThat(warning.message()).contains("long", "9", "10");
                });
    }

    @Test
    void aRuleThatDoesNotFitPointsToAuto() {
        Result result = solver.solve(oneMachine(job("a", 1)).withAlgorithm(Algorithm.SM3));

        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(result.errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("SM3", "AUTO"));
    }

    @Test
    void theOperatorCanLowerTheLongestTimeLimit() {
        Request request = oneMachine(job("a", 1)).withTimeLimit(Duration.ofSeconds(2));

        assertThat(solver.withMaxTimeLimit(Duration.ofSeconds(2)).solve(request).status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(solver.withMaxTimeLimit(Duration.ofSeconds(1)).solve(request).status())
                .isEqualTo(Status.REJECTED);
    }

    @Test
    void everyThreadStopsAtAProofOfOptimality() {
        List<Job> jobs = IntStream.range(0, 50)
                .mapToObj(i -> Job.of(
                        "J" + i, Option.of("A", 2 + i % 2), Option.of("B", 2 + i % 2), Option.of("C", 2 + i % 2)))
                .toList();
        Shop shop = Shop.of(List.of(Stage.of("cut", "A", "B", "C")), List.of(), jobs);

        Result result = solver.withThreads(3).solve(Request.of("even", shop).withTimeLimit(FOREVER));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(42);
    }

    @Test
    void aCancelledSearchEndsWithoutAResult() {
        var looks = new AtomicInteger();
        Request request = PlantShops.multiStage(40, 1).withTimeLimit(FOREVER);

        assertThatThrownBy(() -> solver.withThreads(2).solve(request, () -> looks.incrementAndGet() > 200))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void anInterruptCancelsTheSearch() {
        Request request = PlantShops.multiStage(40, 1).withTimeLimit(FOREVER);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> solver.solve(request)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = "HOLDING_TIME", mode = EnumSource.Mode.EXCLUDE)
    void theDefaultEffortBeatsConstruction(Objective objective) {
        Request factory = PlantShops.factory(25, 3);
        List<Job> pressed = factory.shop().jobs().stream()
                .map(job -> job.withDue(2 * job.due() / 3))
                .toList();
        Request request = factory.withShop(factory.shop().withJobs(pressed)).withObjective(objective);

        Schedule built = solver.solve(request.withTimeLimit(Duration.ZERO)).scheduleOrThrow();
        Schedule searched = solver.solve(request).scheduleOrThrow();

        assertThat(searched.objectives().get(0).value())
                .isLessThan(built.objectives().get(0).value());
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -5, Long.MAX_VALUE})
    void aPlannedStartThatCannotBeKeptDoesNoHarm(long start) {
        Result result = solver.solve(
                oneMachine(job("a", 3).withPlanned(List.of(new PlannedOperation("A", start, null))), job("b", 3)));

        assertThat(result.errors()).isEmpty();
        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(6);
    }

    @Test
    void theFirstScheduleOfALargePlantIsNotFarFromASearchedOne() {
        Request request = PlantShops.plant(300, 0);

        Schedule built = solver.solve(request.withTimeLimit(Duration.ZERO)).scheduleOrThrow();
        Schedule searched = solver.solve(request).scheduleOrThrow();

        assertThat((double) built.objectives().get(0).value())
                .isLessThan(1.5 * (double) searched.objectives().get(0).value());
    }

    @Test
    void aSearchThatIsToldToFinishGivesItsFirstSchedule() {
        Request request = RandomLines.of(0, 30, 5, 1).withTimeLimit(FOREVER);

        Schedule first = new Solver().solve(request, () -> false, () -> true).scheduleOrThrow();
        Schedule constructed =
                new Solver().solve(request.withTimeLimit(Duration.ZERO)).scheduleOrThrow();

        assertThat(first.makespan()).isGreaterThan(constructed.makespan());
    }

    @Test
    void aScheduleThatBreaksTheRulesNeverLeaves() {
        Request request = oneMachine(job("a", 3), job("b", 3));
        var problem = compile(request);
        var bothAtOnce = new Timing(problem);
        Arrays.fill(bothAtOnce.end, 3);

        var broken = new ProvenPlan(
                problem,
                new Plan(problem, bothAtOnce),
                new Bounds(new Goal(problem, Map.of()), Bound.NONE, 0),
                false,
                null);

        Result result = ProvenPlan.toResult(Stream.of(broken), new SearchLog(List.of(), fault -> {}), List.of());

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.schedule()).isNull();
    }

    @Test
    void longLimitsAndLargeShopsAreNotQuick() {
        Request small = PlantShops.large(40, 0);

        assertThat(Solver.isQuick(small)).isTrue();
        assertThat(Solver.isQuick(small.withTimeLimit(Duration.ofMillis(100)))).isTrue();
        assertThat(Solver.isQuick(small.withTimeLimit(Duration.ofMillis(101)))).isFalse();
        assertThat(Solver.isQuick(small.withTimeLimit(FOREVER).withAlgorithm(Algorithm.RM3)))
                .isTrue();
        assertThat(Solver.isQuick(PlantShops.large(3_000, 0))).isFalse();
    }

    private static Job job(String id, long duration) {
        return Job.of(id, Option.of("A", duration));
    }

    private static Request oneMachine(Job... jobs) {
        return Request.of("test", Shop.of(List.of(Stage.of("cut", "A")), List.of(), List.of(jobs)));
    }
}
