package io.flowshop.solver.search.orders;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.solver.DressedShops;
import io.flowshop.solver.RandomLines;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.StoppedClock;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A decoder goes through only what a move has changed, and must still know what the whole order costs. */
class OrderDecoderTest {
    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "TOTAL_TARDINESS", "FLOW_TIME"})
    void aPermutationCostsWhatItsPlanDoes(Objective objective) {
        for (long seed = 0; seed < 10; seed++) {
            var layout = new StateLayout(compile(RandomLines.of(seed, 20, 5, 1).withObjective(objective)));

            OrderDecoder decoder = assertTrialsAreExact(
                    layout, () -> new PermutationDecoder(layout, line(layout), true), OrderWindow.onwards(0, 20));

            double expected = (double) decoder.plan().value(objective);
            double tieBreak = objective == Objective.MAKESPAN
                    ? 0
                    : 0.05 * (double) decoder.plan().makespan();
            assertThat(decoder.objective()).isBetween(expected - 1e-6, expected + tieBreak + 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"3, false", "3, true", "6, false", "9, false", "9, true"})
    void aPlanOfParallelMachinesIsNoLongerThanPromised(int machines, boolean mirrored) {
        for (long seed = 0; seed < 10; seed++) {
            var layout = new StateLayout(compile(RandomLines.of(seed, 25, 4, machines)));

            OrderDecoder decoder = assertTrialsAreExact(
                    layout, () -> new StageDecoder(layout, line(layout), mirrored), OrderWindow.onwards(0, 25));

            assertThat((double) decoder.plan().makespan()).isLessThanOrEqualTo(decoder.objective());
        }
    }

    @Test
    void aFrontKeepsTrackOfTheLoadBehindIt() {
        var window = new OrderWindow(5, 15, 24);
        for (long seed = 0; seed < 10; seed++) {
            var layout = new StateLayout(compile(RandomLines.of(seed, 30, 4, 3)));

            assertTrialsAreExact(layout, () -> new PrefixEvaluator(line(layout), false, window), window);
        }
    }

    /** Another thread may have changed the shared order only among the jobs that could be swapped in. */
    @Test
    void aFrontTakesAChangeThatLiesWhollyBeyondItsWindow() {
        var layout = new StateLayout(compile(RandomLines.of(1, 30, 4, 3)));
        var window = new OrderWindow(5, 15, 24);
        var cost = new WeightedCost(layout.problem(), 0);
        var evaluator = new PrefixEvaluator(line(layout), false, window);
        int[] order = IntStream.range(0, 30).toArray();
        double before = evaluator.load(order, cost);

        order[18] = 21;
        order[21] = 18;

        assertThat(evaluator.trial(18, 22, Double.POSITIVE_INFINITY)).isEqualTo(before);
    }

    @Test
    void aPermutationWithSetupsAndDowntimeIsNoLongerThanPromised() {
        for (long seed = 0; seed < 10; seed++) {
            Request dressed = DressedShops.withAll(RandomLines.of(seed, 20, 6, 1), seed);
            Shop shop = dressed.shop().withResources(List.of(Resource.of("crew", 6)));
            var layout = new StateLayout(StoppedClock.on(compile(dressed.withShop(shop))));

            OrderDecoder decoder = assertTrialsAreExact(
                    layout, () -> new PermutationDecoder(layout, line(layout), true), OrderWindow.onwards(0, 20));

            assertThat((double) decoder.plan().makespan()).isLessThanOrEqualTo(decoder.objective());
        }
    }

    @Test
    void aLineWithSetupsCostsWhatItsPlanDoes() {
        for (long seed = 0; seed < 10; seed++) {
            Request plain = RandomLines.of(seed, 20, 3, 3);
            List<Stage> stages = new ArrayList<>(plain.shop().stages());
            stages.set(0, stages.get(0).withSetup(Setup.of(15, 0)));
            List<Job> jobs = plain.shop().jobs().stream()
                    .map(job -> job.withFamily("F" + job.id().hashCode() % 3))
                    .toList();
            var layout = new StateLayout(compile(Request.of("setups " + seed, Shop.of(stages, List.of(), jobs))));
            var costs = new ModeCosts(layout, DualPrices.even(layout.problem()));

            OrderDecoder decoder = assertTrialsAreExact(
                    layout, () -> new SerialStageDecoder(layout, costs), OrderWindow.onwards(0, 20));

            assertThat(SerialStageDecoder.handles(layout)).isTrue();
            assertThat(decoder.objective()).isEqualTo((double) decoder.plan().makespan());
        }
    }

    private static FlowLine line(StateLayout layout) {
        return FlowLine.of(layout.problem()).orElseThrow();
    }

    /** Keeps every other move, and returns the decoder as it then stands. */
    private static <J extends OrderEvaluator> J assertTrialsAreExact(
            StateLayout layout, Supplier<J> decoders, OrderWindow window) {
        Problem problem = layout.problem();
        var cost = new WeightedCost(problem, 0);
        var random = new SplitMix(1);
        int[] order = IntStream.range(0, problem.jobs()).toArray();
        var move = new OrderMove(problem, order, window, 0.5, random);
        J decoder = decoders.get();
        decoder.load(order, cost);
        for (int i = 0; i < 60; i++) {
            if (move.make()) {
                assertThat(decoder.trial(move.from, move.to, Double.POSITIVE_INFINITY))
                        .as(problem.request().requestId())
                        .isCloseTo(decoders.get().load(order.clone(), cost), Percentage.withPercentage(1e-7));
                if (random.flip()) {
                    decoder.accept();
                } else {
                    move.undo();
                }
            }
        }
        return decoder;
    }
}
