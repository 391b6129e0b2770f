package io.flowshop.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.analysis.Figures;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Breach;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import io.flowshop.solver.Cases;
import io.flowshop.validation.Findings;
import io.flowshop.validation.RequestValidator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search against known optima, and against the checker. {@code -Dshops=20} runs twenty times as many plants. */
class ProcessSearchTest {
    private static final int SCALE = Integer.getInteger("shops", 1);

    static Stream<Named<JsonNode>> cases() throws IOException {
        return Stream.concat(Cases.of("process-cases.jsonl"), Cases.of("mixed-cases.jsonl"))
                .filter(known -> known.getPayload().get("expect").has("MAX_WAIT"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void findsAKnownOptimum(JsonNode known) {
        Request request = usable(Cases.request(known));
        long lastDue = request.shop().jobs().stream()
                .filter(job -> job.due() != null)
                .mapToLong(Job::due)
                .max()
                .orElse(0);
        var search = new ProcessSearch(request, true, 40 + lastDue, Long.MAX_VALUE);
        Costs costs = search.best(Costs.ranking(request, 0)).orElseThrow().costs();

        known.get("expect")
                .properties()
                .forEach(expected -> assertThat(
                                switch (expected.getKey()) {
                                    case "MAX_WAIT" -> costs.waitBreach();
                                    case "PIN" -> costs.pinBreach();
                                    case "DEADLINE" -> costs.deadlineBreach();
                                    default -> costs.of(Objective.valueOf(expected.getKey()));
                                })
                        .as(expected.getKey())
                        .isEqualTo(expected.getValue().asLong()));
    }

    @Test
    void whatItFindsPassesTheCheckAndCostsWhatItSays() {
        int found = 0;
        for (long seed = 0; seed < 60L * SCALE; seed++) {
            Request request = usable(RandomProcess.tiny(seed));
            var best = new ProcessSearch(request, true, 400, 3_000).best(Costs.ranking(request, 0));
            if (best.isPresent()) {
                found++;
                var plant = Plant.of(request.shop());
                List<Operation> operations = best.get().operations();
                Figures figures = Figures.of(plant, operations);
                Costs costs = best.get().costs();
                assertThat(Feasibility.violations(plant, operations, Long::toString, true))
                        .as(request.requestId())
                        .isEmpty();
                assertThat(Objective.values())
                        .as(request.requestId())
                        .allMatch(objective -> figures.value(objective, request.margin()) == costs.of(objective));
                assertThat(figures.breaches().stream().mapToLong(Breach::by).sum())
                        .as(request.requestId())
                        .isEqualTo(costs.waitBreach() + costs.pinBreach() + costs.deadlineBreach());
            }
        }
        assertThat(found).isGreaterThan(50 * SCALE);
    }

    private static Request usable(Request request) {
        Findings findings = RequestValidator.validate(request, Duration.ZERO);
        assertThat(findings.errors()).as(request.requestId()).isEmpty();
        return findings.request();
    }
}
