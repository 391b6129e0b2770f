package io.flowshop.solver.search.planned;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.construct.Repair;
import io.flowshop.solver.problem.Goal;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchUpTest {
    /** A and B are booked back to back up to the due dates, but A has an idle twin. */
    @Test
    void oneChangeAtTheBreakdownBringsEveryOrderBackOnTime() {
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
        var problem = compile(Request.of("breakdown", Shop.of(stages, List.of(), jobs))
                .withObjective(Objective.TOTAL_TARDINESS)
                .withChangeCost(15.0));
        var layout = new StateLayout(problem);
        Plan repaired = Repair.of(layout);
        var search = new MatchUp(
                layout, new ModeCosts(layout, DualPrices.even(problem)), new Goal(problem, Map.of()), new SplitMix(0));

        Plan matched = search.run(repaired, Budget.ofSteps(3_000_000, () -> false));

        assertThat(repaired.value(Objective.TOTAL_TARDINESS)).isEqualTo(1_500);
        assertThat(matched.value(Objective.TOTAL_TARDINESS)).isZero();
        assertThat(problem.planned().changes(matched.timing(), task -> true)).isEqualTo(1);
    }
}
