package io.flowshop.solver.search.lns;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.solver.construct.ProcessWayBack;
import io.flowshop.solver.construct.Repair;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Settings;
import io.flowshop.solver.support.Budget;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuinAndRecreateTest {
    /** A and B are booked back to back up to the due dates, but A has an idle twin. */
    @Test
    void aFewChangesAtTheBreakdownWinBackNearlyAllItsDelay() {
        var broken = Machine.named("A").withUnavailable(List.of(new Window(0, 10)));
        List<Stage> stages =
                List.of(new Stage("cut", List.of(broken, Machine.named("twin")), null), Stage.of("weld", "B"));
        List<Job> jobs = IntStream.range(0, 150)
                .mapToObj(job -> Job.of("J" + job, Option.of("A", 10), Option.of("twin", 10), Option.of("B", 10))
                        .withDue(10L * job + 20)
                        .withPlanned(List.of(
                                new PlannedOperation("A", 10L * job, null),
                                new PlannedOperation("B", 10L * job + 10, null))))
                .toList();
        var layout = new StateLayout(compile(Request.of("breakdown", Shop.of(stages, List.of(), jobs))
                .withObjective(Objective.TOTAL_TARDINESS)
                .withChangeCost(15.0)));
        Plan repaired = Repair.intoGaps(layout);

        Plan best = Repair.of(layout);

        assertThat(repaired.value(Objective.TOTAL_TARDINESS)).isEqualTo(1_500);
        assertThat(best.value(Objective.TOTAL_TARDINESS)).isZero();
        assertThat(changes(layout, best)).isEqualTo(1);
        for (int seed = 0; seed < 8; seed++) {
            Plan matched = search(layout, repaired, seed);
            assertThat(matched.value(Objective.TOTAL_TARDINESS)).isLessThan(150);
            assertThat(changes(layout, matched)).isLessThan(10);
        }
    }

    private static int changes(StateLayout layout, Plan plan) {
        return layout.problem().planned().changes(plan.activityList(), plan.timing(), task -> {});
    }

    /** By flow time alone, the short jobs would all go first. */
    @Test
    void itKeepsWindowsAndGreatestLagsBeforeAnyObjective() {
        List<Job> jobs = IntStream.range(0, 6)
                .mapToObj(job -> Job.of(
                                "J" + job,
                                Option.of("A", job + 1).withMaxWait(job == 3 ? 1L : null),
                                Option.of("B", 2 * job + 3))
                        .withPinned(job == 5 ? List.of(new Pin("A", 0L, null)) : List.of())
                        .withDeadline(job == 4 ? 30L : null))
                .toList();
        Problem problem = compile(Request.of(
                        "limits", Shop.of(List.of(Stage.of("cut", "A"), Stage.of("weld", "B")), List.of(), jobs))
                .withObjective(Objective.FLOW_TIME));
        var layout = new StateLayout(problem);

        Timing timing = search(layout, new ProcessWayBack(layout).dispatch(), 0).timing();

        assertThat(timing.start[problem.firstTask(5)]).isZero();
        assertThat(timing.end[problem.lastTask(4)]).isLessThanOrEqualTo(30);
        assertThat(timing.start[problem.lastTask(3)] - timing.end[problem.firstTask(3)])
                .isLessThanOrEqualTo(1);
    }

    private static Plan search(StateLayout layout, Plan start, long seed) {
        return new RuinAndRecreate(Settings.plain(layout, seed)).run(start, Budget.ofSteps(3_000_000, () -> false));
    }
}
