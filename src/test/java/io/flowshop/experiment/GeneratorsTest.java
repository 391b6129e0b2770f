package io.flowshop.experiment;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.solver.rules.Rules;
import io.flowshop.validation.Findings;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorsTest {
    @ParameterizedTest
    @EnumSource
    void everyRowGivesAValidShopThatItsRulesFit(PaperTable table) {
        for (PublishedRow row : table.rows()) {
            Request request = row.recipe().request(1);

            assertValid(request);
            assertThat(request.shop().jobs()).hasSize(row.recipe().jobs());
            assertThat(Rules.misfit(compile(request), table.rules().get(0))).isEmpty();
        }
    }

    @Test
    void inTable2AJobNeedsOneUnitOfOneResourceOnEveryMachine() {
        Shop shop = PaperTable.UNIT_DEMANDS.rows().get(0).recipe().request(0).shop();

        assertThat(shop.jobs().stream()
                        .map(job -> job.options().stream()
                                .map(Option::demands)
                                .distinct()
                                .toList())
                        .distinct())
                .containsExactlyInAnyOrder(List.of(Map.of("R1", 1L), Map.of()), List.of(Map.of("R2", 1L), Map.of()));
    }

    @Test
    void inTable4DemandsAndTimesCoverTheirRangesAtBothStages() {
        Shop shop = PaperTable.SHARED_BY_BOTH_STAGES
                .rows()
                .get(0)
                .recipe()
                .withJobs(3000)
                .request(0)
                .shop();

        for (int stage = 0; stage < 2; stage++) {
            int place = stage;
            List<Option> options =
                    shop.jobs().stream().map(job -> job.options().get(place)).toList();
            assertThat(options.stream()
                            .map(option -> option.demands().get("R1"))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            LongStream.rangeClosed(1, 10).boxed().toList());
            assertThat(options.stream().map(Option::duration).distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            LongStream.rangeClosed(1, 100 + 100 * stage).boxed().toList());
        }
    }

    @Test
    void plantShopsAreValidAndRepeatable() {
        for (int seed = 0; seed < 100; seed++) {
            assertValid(PlantShops.multiStage(1 + seed % 10, seed));
            assertValid(PlantShops.factory(1 + seed % 30, seed));
            assertValid(PlantShops.large(1 + seed % 10, seed));
        }
        for (int orders : new int[] {1, 2, 3, 5, 10, 20, 30, 60, 120, 250}) {
            assertValid(PlantShops.plant(orders, orders));
        }
        assertThat(PlantShops.factory(10, 1)).isEqualTo(PlantShops.factory(10, 1));
        assertThat(PlantShops.factory(10, 1).shop())
                .isNotEqualTo(PlantShops.factory(10, 2).shop());
    }

    @Test
    void aPlantOfThirtyOrdersHasRoutesWaitsAssembliesAndPriorities() {
        List<Job> jobs = PlantShops.plant(30, 0).shop().jobs();

        assertThat(jobs)
                .allMatch(Job::hasSteps)
                .anyMatch(job -> !job.after().isEmpty())
                .anyMatch(job -> job.weight() > 1)
                .anyMatch(job ->
                        job.options().stream().map(Option::machine).distinct().count()
                                < job.options().size());
        assertThat(jobs.stream().flatMap(job -> job.options().stream()))
                .anyMatch(option -> option.waitTime() > 0)
                .anyMatch(option -> option.family() != null);
    }

    @Test
    void theLargestPlantFitsInARequest() {
        assertThat(Json.write(PlantShops.plant(10_000, 0)).length()).isLessThan(Limits.MAX_REQUEST_BYTES);
    }

    private static void assertValid(Request request) {
        assertThat(RequestValidator.validate(request, Limits.DEFAULT_MAX_TIME_LIMIT))
                .as(request.requestId())
                .extracting(Findings::request, Findings::errors, Findings::warnings)
                .containsExactly(request, List.of(), List.of());
    }
}
