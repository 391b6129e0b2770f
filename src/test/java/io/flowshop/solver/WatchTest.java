package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.portfolio.Methods;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WatchTest {
    private static final Duration EVERY = Duration.ofMillis(100);
    private static final Watch IDLE = Watch.of(() -> false, () -> false);

    /** It moves on as it is read, so a search is as long on any machine. */
    private final AtomicLong nanos = new AtomicLong();

    private final Solver solver = new Solver(
            1,
            Duration.ofHours(1),
            new Solver.Workings(
                    () -> nanos.addAndGet(1_000_000),
                    Methods.ALL,
                    List.of(),
                    statistics -> {},
                    Solver.Workings.USUAL.onFault()));

    static Stream<Named<Request>> shops() {
        return Stream.of(
                        DressedShops.withAll(RandomLines.of(1, 30, 8, 1), 1),
                        DressedShops.jobShop(5, 15, 12),
                        PlantShops.plant(30, 10).withObjective(Objective.FLOW_TIME),
                        PlantShops.process(20, 3).withObjective(Objective.FLOW_TIME))
                .map(request -> Named.of(request.requestId(), request.withTimeLimit(Duration.ofMillis(600))));
    }

    @ParameterizedTest
    @MethodSource("shops")
    void interimPlansAreFeasibleSpacedAndNoBetterThanTheLast(Request request) {
        var heard = new ArrayList<Result>();
        var times = new ArrayList<Long>();

        Result last = solver.solve(request, IDLE.hearing(EVERY, result -> {
            heard.add(result);
            times.add(nanos.get());
        }));

        assertThat(heard)
                .hasSizeGreaterThan(1)
                .allMatch(result -> Feasibility.violations(request.shop(), operations(result))
                        .isEmpty());
        for (int at = 1; at < heard.size(); at++) {
            assertThat(value(heard.get(at))).isLessThanOrEqualTo(value(heard.get(at - 1)));
            assertThat(times.get(at) - times.get(at - 1)).isGreaterThanOrEqualTo(EVERY.toNanos());
        }
        assertThat(value(last)).isLessThanOrEqualTo(value(heard.get(heard.size() - 1)));
    }

    @ParameterizedTest
    @MethodSource("shops")
    void aSearchWithNoTimeLeftStillHasWhatWasSaved(Request request) {
        Result saved = solver.solve(request);
        Request rest = request.withTimeLimit(Duration.ZERO);

        assertThat(value(solver.solve(rest, IDLE.resuming(operations(saved)))))
                .isLessThanOrEqualTo(value(saved))
                .isLessThan(value(solver.solve(rest)));
    }

    @Test
    void aSavedScheduleOfAnotherShopIsIgnored() {
        Request request = DressedShops.jobShop(5, 15, 12).withTimeLimit(Duration.ZERO);
        List<Operation> foreign = operations(solver.solve(DressedShops.jobShop(6, 15, 12)));

        assertThat(operations(solver.solve(request, IDLE.resuming(foreign))))
                .isEqualTo(operations(solver.solve(request)));
    }

    @Test
    void aStopEndsALongSearchWithItsBestPlan() {
        Request request = DressedShops.jobShop(5, 15, 12).withTimeLimit(Duration.ofHours(1));
        var heard = new ArrayList<Result>();

        Result last = solver.solve(
                request, Watch.of(() -> false, () -> heard.size() > 1).hearing(EVERY, heard::add));

        assertThat(Duration.ofNanos(nanos.get())).isLessThan(Duration.ofSeconds(2));
        assertThat(value(last)).isLessThanOrEqualTo(value(heard.get(1))).isLessThan(value(heard.get(0)));
    }

    private static List<Operation> operations(Result result) {
        return result.scheduleOrThrow().operations();
    }

    private static long value(Result result) {
        return result.scheduleOrThrow().objectives().get(0).value();
    }
}
