package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.board.RunningBoard;
import io.flowshop.model.Shop;
import io.flowshop.tables.writing.PlantTemplate;
import io.flowshop.wire.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoardCommandTest {
    @TempDir
    private Path folder;

    @Test
    void servingBeyondLoopbackNeedsAToken() {
        String kept = folder.toString();
        assertThat(Run.of("board", "--folder", kept, "--http-host", "0.0.0.0").err())
                .contains("Set FLOWSHOP_TOKEN");
        assertThat(Run.of("board", "--folder", kept, "--token", "sesame").err())
                .contains("at least 16")
                .doesNotContain("sesame");
    }

    @ParameterizedTest
    @EnumSource
    void whatIsDownloadedAfterADaysChangesPassesTheCheck(PlantTemplate template) throws Exception {
        try (var board = new RunningBoard(folder)) {
            board.post("template", "{'kind': '" + template.kind() + "'}");
            board.accept("{'kind': 'now', 'time': '2027-03-08T11:00'}");
            JsonNode plan = board.state().path("inForce");
            JsonNode lane = plan.at("/chart/lanes/0");
            JsonNode last = lane.path("bars").path(lane.path("bars").size() - 1);
            String machine = lane.path("machine").asText();
            String order = plan.at("/chart/jobs/" + last.path("job") + "/id").asText();
            board.post(
                    "edit",
                    "{'kind': 'pin', 'operations': [{'job': '%s', 'step': %s, 'machine': '%s'}], 'machine': '%3$s', 'time': '2027-03-11T07:00'}"
                            .formatted(order, last.path("step"), machine));
            board.post(
                    "edit",
                    "{'kind': 'downtime', 'name': '%s', 'from': '2027-03-08T11:00', 'to': '2027-03-08T13:00'}"
                            .formatted(machine));
            board.accept("{'kind': 'add', 'job': 'Rush', 'cells': {'product': '%s', 'quantity': 12}}"
                    .formatted(plan.at("/products/0").asText()));
            String plant = Files.write(folder.resolve("plant.xlsx"), board.get("plant.xlsx"))
                    .toString();
            String list = Files.write(folder.resolve("plan.xlsx"), board.get("plan.xlsx"))
                    .toString();

            Run check = Run.of("check", plant, list);
            assertThat(check.out()).as(check.err()).contains("The schedule can be run");
            Shop shop = Json.readRequest(Run.of("convert", plant).out().getBytes(StandardCharsets.UTF_8))
                    .shop();
            assertThat(shop.now()).isPositive();
            assertThat(shop.jobs())
                    .anyMatch(job -> job.id().equals("Rush"))
                    .anyMatch(job -> !job.progress().isEmpty())
                    .anyMatch(job -> job.id().equals(order) && !job.pinned().isEmpty());
        }
    }
}
