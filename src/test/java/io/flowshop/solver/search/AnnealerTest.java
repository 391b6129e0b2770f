package io.flowshop.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Objective;
import io.flowshop.solver.RandomShops;
import io.flowshop.solver.bounds.Prices;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.Plan;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnnealerTest {
    /** The judge decodes only part of a sequence after each edit, and must still know what all of it decodes to. */
    @ParameterizedTest
    @EnumSource
    void editsKeepRoutesInOrderAndTheJudgesFiguresTrue(Objective objective) {
        int kept = 0;
        for (long seed = 0; seed < 60; seed++) {
            var layout = new Layout(new OpenWork(new Instance(RandomShops.midSized(seed))));
            if (layout.work.size() > 0) {
                kept += editAtRandom(layout, new Goal(objective, 0, 0), new Dice(seed));
            }
        }
        assertThat(kept).isGreaterThan(1_000);
    }

    private static int editAtRandom(Layout layout, Goal goal, Dice dice) {
        int size = layout.work.size();
        var guide = new Guide(layout, Prices.even(layout.instance));
        var timeline = new Timeline(layout);
        var edit = new Edit(timeline, size);
        var picker = new Picker(timeline, guide, dice);
        picker.setSpread(guide.jobCost);
        var moves = new Moves(timeline, edit, picker, dice);
        var judge = new Judge(timeline, new Slack(timeline), guide, new Climate(guide, goal), size);
        judge.rewind();
        judge.advance(size, null);
        Move[] lottery = Move.lottery(layout, goal);
        int kept = 0;
        for (int i = 0; i < 150; i++) {
            judge.refreshSlack();
            moves.propose(lottery[dice.below(lottery.length)]);
            if (edit.size() > 0 && judge.attempt(edit, guide.jobCost)) {
                kept++;
                Plan plan = timeline.sequence.toPlan(layout);
                assertThat(IntStream.of(timeline.order)
                                .allMatch(operation ->
                                        timeline.position[layout.previous[operation]] < timeline.position[operation]))
                        .isTrue();
                assertThat(plan.makespan()).isLessThanOrEqualTo(judge.makespan());
                if (goal.countsTardiness()) {
                    assertThat(plan.tardiness())
                            .isLessThanOrEqualTo(judge.tardiness() + layout.work.settledTardiness());
                }
            }
        }
        return kept;
    }

    @ParameterizedTest
    @EnumSource
    void sweepsImproveALargeFactory(Objective objective) {
        var work = new OpenWork(new Instance(PlantShops.factory(300, 1).shop()));
        var layout = new Layout(work);
        var goal = new Goal(objective, 0, 0);
        Plan first = new Search(work, 0)
                .firstPlan(goal, Budget.ofSteps(Long.MAX_VALUE, () -> false))
                .orElseThrow();
        var annealer = new Annealer(layout, new Guide(layout, Prices.even(layout.instance)), goal, new Dice(0));

        Plan swept = annealer.run(first, Budget.ofSteps(6_000_000, () -> false));

        assertThat(Annealer.takesWhole(layout)).isFalse();
        assertThat(goal.prefers(swept, first)).isTrue();
    }
}
