package io.flowshop.solver.search.tasks;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.solver.RandomShops;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Settings;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TaskAnnealerTest {

    /** The evaluator decodes only part of a list after each move, and must still know exactly what all of it decodes to. */
    @ParameterizedTest
    @EnumSource(names = "HOLDING_TIME", mode = EnumSource.Mode.EXCLUDE)
    void movesKeepTheArcsAndTheEvaluatorsFiguresExact(Objective objective) {
        int kept = 0;
        for (long seed = 0; seed < 60; seed++) {
            var problem =
                    compile(Request.of("moves", RandomShops.midSized(seed)).withObjective(objective));
            if (problem.tasks() > 0) {
                kept += moveAtRandom(problem, new SplitMix(seed));
            }
        }
        assertThat(kept).isGreaterThan(1_000);
    }

    @Test
    void soTheyDoInPlantsThatMixEveryFeature() {
        int kept = 0;
        for (long seed = 0; seed < 60; seed++) {
            kept += moveAtRandom(compile(RandomPlants.midSized(seed)), new SplitMix(seed));
        }
        assertThat(kept).isGreaterThan(1_000);
    }

    private static int moveAtRandom(Problem problem, SplitMix random) {
        var layout = new StateLayout(problem);
        var costs = new ModeCosts(layout, DualPrices.even(problem));
        var cost = new WeightedCost(problem, 0);
        var list = new ActivityList(layout);
        var move = new Move(list);
        var picker = new Picker(list, costs, random);
        picker.setSpread(costs.jobCost());
        var generator = new MoveGenerator(list, move, picker, random);
        var evaluator = new MoveEvaluator(list, new Slack(list), costs);
        evaluator.load(cost);

        MoveType[] wheel = MoveType.wheel(layout, cost);
        int kept = 0;
        for (int i = 0; i < 150; i++) {
            evaluator.beginBatch(1);
            generator.propose(wheel[random.below(wheel.length)], cost);
            if (move.size() > 0 && evaluator.attempt(move, costs.jobCost())) {
                kept++;
                var fresh = new Timing(problem);
                fresh.copyFrom(list.timing);
                Plan plan = SerialScheme.forwards(layout).decode(list.order, fresh);

                assertThat(keepsArcs(list)).isTrue();
                assertThat(list.end).isEqualTo(fresh.end);
                assertThat(evaluator.makespan()).isEqualTo(plan.makespan());
            }
        }
        return kept;
    }

    private static boolean keepsArcs(ActivityList list) {
        return IntStream.of(list.order)
                .allMatch(task -> IntStream.of(list.problem.successors(task))
                        .allMatch(next -> list.position[task] < list.position[next]));
    }

    @ParameterizedTest
    @EnumSource(names = "HOLDING_TIME", mode = EnumSource.Mode.EXCLUDE)
    void itImprovesALargeFactory(Objective objective) {
        var problem = compile(PlantShops.factory(300, 1).withObjective(objective));
        var layout = new StateLayout(problem);
        Plan first = QueueDispatcher.dispatch(layout);
        var annealer = new TaskAnnealer(Settings.plain(layout, 0));

        Plan annealed = annealer.run(first, Budget.ofSteps(6_000_000, () -> false));

        assertThat(TaskAnnealer.handles(problem)).isTrue();
        assertThat(annealed.value(objective)).isLessThan(first.value(objective));
    }
}
