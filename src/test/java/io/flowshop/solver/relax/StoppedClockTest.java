package io.flowshop.solver.relax;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.solver.DressedShops;
import io.flowshop.solver.RandomLines;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppedClockTest {
    @ParameterizedTest
    @EnumSource(
            names = {"MAKESPAN", "HOLDING_TIME"},
            mode = EnumSource.Mode.EXCLUDE)
    void aPlanIsWorthTheSameOnBothClocks(Objective objective) {
        for (long seed = 0; seed < 10; seed++) {
            var real = new StateLayout(compile(
                    DressedShops.withAll(RandomLines.of(seed, 60, 4, 2), seed).withObjective(objective)));
            var stopped = new StateLayout(StoppedClock.on(real.problem()));
            Plan there = new WayBack(stopped).of(QueueDispatcher.dispatch(stopped), stopped);

            Plan back = new WayBack(real).of(there, stopped);

            assertThat(back.makespan())
                    .isGreaterThan(there.makespan())
                    .isLessThanOrEqualTo(stopped.problem().scale().realEnd(there.makespan()));
            assertThat(back.value(objective))
                    .isEqualTo(new WayBack(stopped).of(there, stopped).value(objective));
        }
    }

    @Test
    void sharedBreaksCostALineNothingButTheirOwnTime() {
        Request plain = RandomLines.of(1, 40, 10, 1);
        Problem stopped = StoppedClock.on(compile(DressedShops.withBreaks(plain)));

        assertThat(FlowLine.of(stopped).orElseThrow().isExact).isTrue();
    }

    @Test
    void theClockRunsOnWhereOneMachineWorksThroughTheBreaks() {
        Problem plant = compile(PlantShops.plant(20, 1));

        assertThat(StoppedClock.on(plant)).isSameAs(plant);
    }
}
