package io.flowshop.solver.bounds;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.solver.reference.Costs;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.reference.StartTimeSearch;
import io.flowshop.solver.support.Budget;
import java.util.EnumMap;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The relaxations alone, which exact search would hide on plants this small. {@code -Dshops=20} runs twenty times as many. */
class BoundsPropertiesTest {
    private static final int PLANTS = 200 * Integer.getInteger("shops", 1);
    private static final List<Objective> ALL = RandomPlants.OBJECTIVES;

    @Test
    void everyBoundIsAtMostTheOptimumAndOftenReachesIt() {
        var reached = new EnumMap<Objective, Integer>(Objective.class);
        for (long seed = -1; seed >= -PLANTS; seed--) {
            Request request = RandomPlants.tiny(seed).withObjective(ALL.get(0)).withThenBy(ALL.subList(1, ALL.size()));
            var problem = compile(request);
            Bounds quick = Bounds.of(problem);
            Bounds bounds = quick.with(LpBound.of(problem, quick.makespan(), Budget.ofSteps(1_000_000, () -> false))
                    .bound());
            var search = new StartTimeSearch(request.shop());

            for (Objective objective : ALL) {
                long least = search.least(objective);
                assertThat(bounds.goal().bound(objective))
                        .as("%s of %s", objective, request.requestId())
                        .isLessThanOrEqualTo(least);
                reached.merge(objective, least > 0 && bounds.goal().bound(objective) == least ? 1 : 0, Integer::sum);
            }
            assertThat(bounds.unweightedTardiness())
                    .as(request.requestId())
                    .isLessThanOrEqualTo(search.least(Costs::unweightedTardiness));
        }

        assertThat(reached)
                .allSatisfy((objective, count) ->
                        assertThat(count).as("%s", objective).isGreaterThan(PLANTS / 10));
    }
}
