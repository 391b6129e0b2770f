package io.flowshop.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.solver.BruteForce;
import io.flowshop.solver.RandomShops;
import io.flowshop.solver.bounds.QuickBound;
import io.flowshop.solver.bounds.StrongBound;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllocatorTest {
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

    /** The strong bound, and then the allocator's. */
    private static long[] bounds(Shop shop) {
        var work = new OpenWork(new Instance(shop));
        Budget budget = Budget.ofSteps(100_000_000, () -> false);
        StrongBound strong = StrongBound.of(work, QuickBound.of(work), budget);
        var layout = new Layout(work);
        long known = strong.bound().makespan();
        var allocator = new Allocator(layout, new Guide(layout, strong.prices()), strong.prices(), known);
        return new long[] {known, allocator.bound(Long.MAX_VALUE, budget)};
    }
}
