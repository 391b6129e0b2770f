package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.solver.reference.Costs;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.reference.StartTimeSearch;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** What a result claims, on plants that mix every feature. A failure names its seed; {@code -Dshops=20} runs twenty times as many. */
class PlantPropertiesTest {
    private static final int SCALE = Integer.getInteger("shops", 1);

    private final Solver solver = new Solver();

    @Test
    void noClaimAboutATinyPlantIsUntrue() {
        int plants = 80 * SCALE;
        int proven = 0;
        for (long seed = 0; seed < plants; seed++) {
            Request drawn = RandomPlants.tiny(seed);
            // The default cost of a change is the solver's to work out, so the optimum would be too.
            Request request = drawn.withChangeCost(Objects.requireNonNullElse(drawn.changeCost(), 1.0));
            var search = new StartTimeSearch(request.shop());

            assertClaimsHold(request.withTimeLimit(Duration.ZERO), search);
            proven += assertClaimsHold(request, search) == Status.OPTIMAL ? 1 : 0;
        }

        assertThat(proven).as("proven optimal, of %d", plants).isGreaterThan(plants / 3);
    }

    @Test
    void noScheduleOfAMidSizedPlantBeatsTheBoundsOfAnother() {
        for (long seed = 0; seed < 4L * SCALE; seed++) {
            Request request = RandomPlants.midSized(seed);
            List<Schedule> schedules = RandomPlants.OBJECTIVES.stream()
                    .map(first -> request.withObjective(first)
                            .withThenBy(RandomPlants.OBJECTIVES.stream()
                                    .filter(other -> other != first)
                                    .toList()))
                    .map(ranked -> solve(ranked).scheduleOrThrow())
                    .toList();

            for (Schedule schedule : schedules) {
                Costs costs = Costs.of(request.shop(), schedule.operations());
                assertThat(schedules).as(request.requestId()).allSatisfy(other -> {
                    assertThat(other.tardinessLowerBound()).isLessThanOrEqualTo(schedule.totalTardiness());
                    assertThat(other.objectives()).allMatch(bound -> bound.lowerBound() <= costs.of(bound.objective()));
                });
            }
        }
    }

    private Status assertClaimsHold(Request request, StartTimeSearch search) {
        Shop shop = request.shop();
        String name = request.requestId() + ", limit " + request.timeLimitMs();
        Result result = solve(request);
        Schedule schedule = result.scheduleOrThrow();
        Costs costs = Costs.of(shop, schedule.operations());

        assertThat(schedule.objectives()).extracting(ObjectiveValue::objective).isEqualTo(request.ranking());
        for (ObjectiveValue claim : schedule.objectives()) {
            assertThat(claim.value()).as("%s of %s", claim, name).isEqualTo(costs.of(claim.objective()));
            assertThat(search.least(claim.objective()))
                    .as("least %s of %s", claim.objective(), name)
                    .isBetween(claim.lowerBound(), claim.value());
        }
        assertThat(search.least(Objective.MAKESPAN))
                .as("least makespan of %s", name)
                .isGreaterThanOrEqualTo(schedule.lowerBound());
        assertThat(search.least(Costs::unweightedTardiness))
                .as("least unweighted tardiness of %s", name)
                .isBetween(schedule.tardinessLowerBound(), schedule.totalTardiness());
        assertThat(Objects.requireNonNullElse(schedule.changes(), 0))
                .as("changes of %s", name)
                .isEqualTo(costs.changes());
        if (result.status() == Status.OPTIMAL) {
            Comparator<Costs> ranking = Costs.ranking(request, request.changeCost());
            assertThat(costs)
                    .as("optimum of %s", name)
                    .usingComparator(ranking)
                    .isEqualTo(Costs.of(shop, search.best(ranking)));
        }
        return result.status();
    }

    private Result solve(Request request) {
        Result result = solver.solve(request);
        assertThat(result.errors()).as(request.requestId()).isEmpty();
        return result;
    }
}
