package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Status;
import io.flowshop.solver.BruteForce.Optimum;
import io.flowshop.solver.RandomShops.Shape;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every shop; {@link PlantPropertiesTest} holds the other objectives to an optimum. A failure names its seed; {@code -Dshops=20} runs twenty times as many. */
class SolverPropertiesTest {
    private static final int SCALE = Integer.getInteger("shops", 1);

    private final Solver solver = new Solver().withThreads(1);

    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "TOTAL_TARDINESS"})
    void tinyShopsAreSolvedExactly(Objective objective) {
        for (long seed = 0; seed < 120L * SCALE; seed++) {
            Request request = Request.of("tiny " + seed, RandomShops.tiny(seed)).withObjective(objective);
            Result result = solveFeasibly(request);

            assertThat(result.status()).as("%s", request).isEqualTo(Status.OPTIMAL);
            assertClaimsHold(request, result);
        }
    }

    /** Identical machines multiply the brute force's work, so these shops are smaller still. */
    @ParameterizedTest
    @EnumSource
    void fastPathsSolveTinyShopsExactly(Shape shape) {
        for (long seed = 0; seed < 20L * SCALE; seed++) {
            Request request = Request.of(shape + " " + seed, RandomShops.shaped(shape, seed, 6))
                    .withObjective(seed % 3 == 0 ? Objective.TOTAL_TARDINESS : Objective.MAKESPAN);
            Result result = solveFeasibly(request);

            assertThat(result.status()).as("%s", request).isEqualTo(Status.OPTIMAL);
            assertClaimsHold(request, result);
        }
    }

    /** With no search to close the gap, it is the bounds themselves that are on trial. */
    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "TOTAL_TARDINESS"})
    void constructionAloneClaimsNoMoreThanIsTrue(Objective objective) {
        for (long seed = -1; seed >= -120L * SCALE; seed--) {
            Request request = Request.of("tiny " + seed, RandomShops.tiny(seed))
                    .withObjective(objective)
                    .withTimeLimit(Duration.ZERO);

            assertClaimsHold(request, solveFeasibly(request));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void aRuleClaimsNoMoreThanIsTrue(Algorithm rule) {
        for (long seed = 0; seed < 25L * SCALE; seed++) {
            Request request = Request.of("fitting " + seed, RandomShops.fitting(rule, seed, 4, 3))
                    .withAlgorithm(rule);

            assertClaimsHold(request, solveFeasibly(request));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "HOLDING_TIME", mode = EnumSource.Mode.EXCLUDE)
    void threadsDoNotChangeTheDefaultSchedule(Objective objective) {
        for (long seed = 0; seed < 10L * SCALE; seed++) {
            Request request = Request.of("mid-sized " + seed, RandomShops.midSized(seed))
                    .withObjective(objective)
                    .withSeed(seed);

            assertThat(new Solver().withThreads(3).solve(request))
                    .as(request.requestId())
                    .isEqualTo(solveFeasibly(request));
        }
    }

    @Test
    void noScheduleOfAMidSizedShopBeatsTheBoundsOfAnother() {
        for (long seed = -1; seed >= -12L * SCALE; seed--) {
            assertBoundsAgree(Request.of("mid-sized " + seed, RandomShops.midSized(seed)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noScheduleOfAFastPathBeatsTheBoundsOfAnother(Shape shape) {
        for (long seed = 0; seed < 4L * SCALE; seed++) {
            assertBoundsAgree(Request.of(shape + " " + seed, RandomShops.shaped(shape, seed, 150)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void autoIsNeverWorseThanARule(Algorithm rule) {
        for (long seed = 0; seed < 20L * SCALE; seed++) {
            Request request = Request.of("fitting " + seed, RandomShops.fitting(rule, seed, 30, 5))
                    .withSeed(seed);
            Request auto = seed % 10 == 0 ? request : request.withTimeLimit(Duration.ZERO);

            assertThat(solveFeasibly(auto).scheduleOrThrow().makespan())
                    .as(request.requestId())
                    .isLessThanOrEqualTo(solveFeasibly(request.withAlgorithm(rule))
                            .scheduleOrThrow()
                            .makespan());
        }
    }

    private Result solveFeasibly(Request request) {
        Result result = solver.solve(request);
        assertThat(result.errors()).as("%s", request).isEmpty();
        assertThat(Feasibility.violations(
                        request.shop(), result.scheduleOrThrow().operations()))
                .as("%s", request)
                .isEmpty();
        return result;
    }

    private void assertBoundsAgree(Request request) {
        List<Schedule> schedules = Stream.of(
                        request, request.withTimeLimit(Duration.ZERO), request.withObjective(Objective.TOTAL_TARDINESS))
                .map(variant -> solveFeasibly(variant).scheduleOrThrow())
                .toList();

        for (Schedule bounds : schedules) {
            assertThat(schedules).as(request.requestId()).allSatisfy(schedule -> {
                assertThat(schedule.makespan()).isGreaterThanOrEqualTo(bounds.lowerBound());
                assertThat(schedule.totalTardiness()).isGreaterThanOrEqualTo(bounds.tardinessLowerBound());
            });
        }
    }

    private static void assertClaimsHold(Request request, Result result) {
        Schedule schedule = result.scheduleOrThrow();
        long shortest = BruteForce.optimum(request.shop(), Objective.MAKESPAN).makespan();
        Optimum punctual = BruteForce.optimum(request.shop(), Objective.TOTAL_TARDINESS);

        assertThat(shortest).as("least makespan of %s", request).isBetween(schedule.lowerBound(), schedule.makespan());
        assertThat(punctual.tardiness())
                .as("least tardiness of %s", request)
                .isBetween(schedule.tardinessLowerBound(), schedule.totalTardiness());
        if (result.status() == Status.OPTIMAL && request.objective() == Objective.MAKESPAN) {
            assertThat(schedule.makespan()).as("optimum of %s", request).isEqualTo(shortest);
        } else if (result.status() == Status.OPTIMAL) {
            assertThat(new Optimum(schedule.totalTardiness(), schedule.makespan()))
                    .as("optimum of %s", request)
                    .isEqualTo(punctual);
        }
    }
}
