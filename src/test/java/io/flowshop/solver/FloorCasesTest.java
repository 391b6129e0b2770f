package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.analysis.Figures;
import io.flowshop.model.Breach;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small requests of version 3, one for each rule, with their known answers. */
class FloorCasesTest {
    static Stream<Named<JsonNode>> cases() throws IOException {
        return Stream.concat(Cases.of("floor-cases.jsonl"), Cases.of("process-cases.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void getsItsKnownAnswer(JsonNode known) {
        Request request = Cases.request(known);

        Result result = new Solver().solve(request);

        known.get("expect").properties().forEach(expected -> {
            if (expected.getKey().equals("mentions")) {
                expected.getValue()
                        .forEach(word -> assertThat(result.errors().toString() + result.warnings())
                                .contains(word.asText()));
            } else {
                assertThat(figure(expected.getKey(), request, result))
                        .as(expected.getKey())
                        .hasToString(expected.getValue().asText());
            }
        });
    }

    private static Object figure(String name, Request request, Result result) {
        if (name.equals("status")) {
            return result.status();
        }
        Schedule schedule = result.scheduleOrThrow();
        return switch (name) {
            case "slip" -> schedule.slip();
            case "changes" -> schedule.changes();
            case "MAX_WAIT", "PIN", "DEADLINE" ->
                schedule.breaches().stream()
                        .filter(breach -> breach.kind().name().equals(name))
                        .mapToLong(Breach::by)
                        .sum();
            default ->
                Figures.of(request.shop(), schedule.operations()).value(Objective.valueOf(name), request.margin());
        };
    }
}
