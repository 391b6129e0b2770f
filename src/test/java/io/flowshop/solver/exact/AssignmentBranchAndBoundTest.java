package io.flowshop.solver.exact;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.solver.BruteForce;
import io.flowshop.solver.RandomShops;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.bounds.LpBound;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssignmentBranchAndBoundTest {
    @Test
    void knowsThatOperationsCannotBeSplit() {
        List<Job> jobs = IntStream.range(0, 3)
                .mapToObj(i -> Job.of("J" + i, Option.of("A", 10), Option.of("B", 11)))
                .toList();

        assertThat(bounds(Shop.of(List.of(Stage.of("cut", "A", "B")), List.of(), jobs)))
                .containsExactly(16, 20);
    }

    @Test
    void neverPassesTheOptimum() {
        int raised = 0;
        for (long seed = 0; seed < 200; seed++) {
            Shop shop = RandomShops.tiny(seed);
            long[] bounds = bounds(shop);

            assertThat(bounds[1])
                    .as("seed %d", seed)
                    .isBetween(
                            bounds[0],
                            BruteForce.optimum(shop, Objective.MAKESPAN).makespan());
            raised += bounds[1] > bounds[0] ? 1 : 0;
        }
        assertThat(raised).isPositive();
    }

    /** The LP bound, and then that of the search. */
    private static long[] bounds(Shop shop) {
        var problem = compile(Request.of("choices", shop));
        Budget budget = Budget.ofSteps(100_000_000, () -> false);
        LpBound lp = LpBound.of(problem, Bounds.of(problem).makespan(), budget);
        var layout = new StateLayout(problem);
        long known = lp.bound().value();
        var search = new AssignmentBranchAndBound(layout, lp.prices(), known);
        return new long[] {known, search.bound(Long.MAX_VALUE, budget)};
    }
}
