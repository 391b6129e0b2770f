package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.solver.RandomShops.Shape;
import io.flowshop.solver.portfolio.Methods;
import io.flowshop.solver.reference.RandomPlants;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clock here moves on each time that it is read, so the solver's pace is known and no test waits. */
class TimeLimitTest {
    private static final long TICK = Duration.ofMillis(20).toNanos();

    private final AtomicLong nanos = new AtomicLong();
    private final Solver solver = new Solver(
            1,
            Duration.ofHours(1),
            new Solver.Workings(
                    () -> nanos.addAndGet(TICK),
                    Methods.ALL,
                    List.of(),
                    statistics -> {},
                    Solver.Workings.USUAL.onFault()));

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void searchUsesItsTimeAndThenEnds(int threads) {
        Duration limit = Duration.ofSeconds(10);

        Result result =
                solver.withThreads(threads).solve(PlantShops.factory(60, 1).withTimeLimit(limit));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Duration.ofNanos(nanos.get())).isBetween(limit.minusMillis(100), limit.plusMillis(400));
    }

    @Test
    void aProofEndsSearchEarly() {
        Shop shop = Shop.of(List.of(Stage.of("cut", "A")), List.of(), List.of(Job.of("only", Option.of("A", 5))));

        Result result = solver.solve(Request.of("easy", shop).withTimeLimit(Duration.ofMinutes(30)));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Duration.ofNanos(nanos.get())).isLessThan(Duration.ofSeconds(1));
    }

    @Test
    void aLimitThatHasPassedAlreadyStillGetsASchedule() {
        Result result = solver.solve(PlantShops.factory(60, 1).withTimeLimit(Duration.ofMillis(1)));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 100, 400})
    void noLimitGivesLessThanALimitOfZero(long millis) {
        for (long seed = 0; seed < 12; seed++) {
            Request request = seed % 2 == 0
                    ? Request.of("flow " + seed, RandomShops.shaped(Shape.FLOWSHOP, seed, 300))
                    : RandomPlants.midSized(seed).withChangeCost(0.0);
            assertThat(firstObjective(request.withTimeLimit(Duration.ofMillis(millis))))
                    .as(request.requestId())
                    .isLessThanOrEqualTo(firstObjective(request.withTimeLimit(Duration.ZERO)));
        }
    }

    private long firstObjective(Request request) {
        return solver.solve(request).scheduleOrThrow().objectives().get(0).value();
    }

    /** Each node of its tree tries hundreds of machines, and the clock is read only as steps are reported. */
    @Test
    void exactSearchOverManyMachinesCountsAgainstTheLimit() {
        var random = new SplittableRandom(1);
        String[] machines =
                IntStream.range(0, 200).mapToObj(machine -> "M" + machine).toArray(String[]::new);
        List<Job> jobs = IntStream.range(0, 8)
                .mapToObj(job -> Job.of(
                        "J" + job,
                        Stream.of(machines)
                                .map(machine -> new Option(
                                        machine, random.nextLong(50, 100), Map.of("crew", random.nextLong(3, 8))))
                                .toArray(Option[]::new)))
                .toList();
        Shop shop = Shop.of(List.of(Stage.of("work", machines)), List.of(Resource.of("crew", 10)), jobs);

        Result result = solver.solve(Request.of("wide", shop).withTimeLimit(Duration.ofSeconds(2)));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Duration.ofNanos(nanos.get())).isLessThan(Duration.ofMillis(2_400));
    }

    @Test
    void theDefaultEffortDoesNotDependOnTheClock() {
        Request request = PlantShops.factory(40, 2);

        assertThat(solver.solve(request)).isEqualTo(new Solver().solve(request));
    }
}
