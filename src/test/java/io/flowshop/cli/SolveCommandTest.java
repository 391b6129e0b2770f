package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flowshop.experiment.PlantShops;
import io.flowshop.formats.Formats;
import io.flowshop.model.Request;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String MOULDING = "examples/requests/moulding.json";

    /** One job that takes 7. */
    static String request(String id, String machine) {
        return """
                {"requestId": "%s", "stages": [{"name": "s", "machines": [{"name": "M1"}]}], \
                "jobs": [{"id": "j", "options": [{"machine": "%s", "duration": 7}]}]}
                """.formatted(id, machine);
    }

    static List<JsonNode> results(Run run) {
        var results = new ArrayList<JsonNode>();
        for (String line : run.out().lines().toList()) {
            results.add(assertDoesNotThrow(() -> new ObjectMapper().readTree(line)));
        }
        return results;
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalGivesTheBestScheduleSoFar(@TempDir Path folder) throws IOException {
        Request plant = PlantShops.multiStage(100, 1)
                .withTimeLimit(Duration.ofMinutes(10))
                .withInterimEveryMs(500L);
        Path file = Files.writeString(folder.resolve("plant.json"), Formats.toJson(plant));
        Path plan = folder.resolve("plan.json");
        List<String> arguments = List.of("solve", file.toString(), "--threads=1", "-o", plan.toString());
        try (var solve =
                new Program(folder.resolve("log"), List.of("-XX:TieredStopAtLevel=1"), Program.FLOWSHOP, arguments)) {
            Deployment.eventually(solve::output, output -> output.matches("(?s).*: MAKESPAN [\\d,]+ after \\d+ s.*"));

            assertThat(solve.terminate()).succeedsWithin(Deployment.PATIENCE).isEqualTo(0);
            assertThat(plan).content().contains("FEASIBLE", "STOPPED");
        }
    }

    @Test
    void answersEveryLineInOrderAndSaysThatSomeWereRejected() throws IOException {
        String input =
                request("größe", "M1") + request("typo", "M9") + "{\"requestId\": nonsense}\n" + request("last", "M1");
        Run run = Run.withInput(input, "solve", "-", "--format", "json");
        assertThat(results(run))
                .extracting(result -> result.get("requestId").asText() + " "
                        + result.get("status").asText())
                .containsExactly("größe OPTIMAL", "typo REJECTED", "standard input REJECTED", "last OPTIMAL");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(2).contains("typo: REJECTED", "M9");
    }

    @Test
    void optionsReplaceWhatTheRequestSays() throws IOException {
        Run run = Run.of("solve", MOULDING, "--algorithm", "rm2", "--format", "json");
        assertThat(results(run).get(0).get("algorithm").asText()).isEqualTo("RM2");
        assertThat(Run.of("solve", MOULDING, "--time-limit", "11m").out()).contains("REJECTED", "timeLimitMs");
    }

    @Test
    void objectivesMayBeNamedInWords() {
        Run run = Run.of(
                "solve",
                MOULDING,
                "--objective",
                "flow time",
                "--then-by",
                "setup-time,LATE_JOBS",
                "--time-limit",
                "0",
                "--format",
                "json");
        assertThat(results(run).get(0).get("objectives").findValuesAsText("objective"))
                .containsExactly("FLOW_TIME", "SETUP_TIME", "LATE_JOBS", "MAKESPAN");
    }

    @ParameterizedTest
    @CsvSource({"moulding,RM3", "bakery,SM3", "joinery,AUTO", "paint-factory,AUTO", "sheet-metal,AUTO"})
    void everyExampleIsScheduledWithoutAWarning(String example, String algorithm) {
        Run run = Run.of("solve", "examples/requests/" + example + ".json", "--algorithm", algorithm);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Quality", "resources in use").doesNotContain("Warnings");
    }

    @ParameterizedTest
    @CsvSource({
        "missing.json, no such file",
        "examples, it is a folder",
        "--threads=0, from 1 to",
        "--zone=Berlin, like Europe/Berlin",
        "--format=pdf, HTML",
        "--format=xlsx, -o plan.xlsx",
        "--objective=speed, LATE_JOBS",
        "--algorithm=RM9, RM4"
    })
    void badUsageEndsItBeforeAnyWork(String argument, String remedy) {
        Run run = Run.of("solve", MOULDING, argument);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(remedy);
    }

    @Test
    void anEmptyFileIsNoSuccess() {
        assertThat(Run.withInput("", "solve", "-").status()).isEqualTo(2);
    }
}
