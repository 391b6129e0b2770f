package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flowshop.release.Released;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests, workbooks, results and dispatch lists that the releases wrote still open, and mean what they meant. */
class ReleasedFilesTest {
    @ParameterizedTest
    @CsvSource({
        "week.json,json",
        "week.json,csv",
        "replanned.json,json",
        "replanned.json,csv",
        "factory.json,json",
        "factory.json,csv",
        "template.xlsx,json",
        "template.xlsx,csv",
        "template.xlsx,xlsx",
        "tuesday.json,json",
        "tuesday.json,csv",
        "1.1.0/template.xlsx,json",
        "1.1.0/template.xlsx,csv",
        "1.1.0/template.xlsx,xlsx",
        "1.1.0/template.json,json",
        "1.1.0/tuesday.json,json",
        "1.1.0/tuesday.json,csv",
        "1.1.0/tuesday.json,xlsx",
        "1.2.0/dairy.xlsx,json",
        "1.2.0/dairy.xlsx,csv",
        "1.2.0/dairy.xlsx,xlsx",
        "1.2.0/dairy.json,json",
        "1.2.0/moulding.xlsx,xlsx",
        "1.2.0/heat-treatment.xlsx,xlsx",
        "1.2.0/tuesday.xlsx,xlsx",
        "1.2.0/tuesday.json,json"
    })
    void aSavedScheduleRunsWithTheFiguresThatTheReleaseGaveIt(String request, String format) throws IOException {
        JsonNode result = json(resultOf(request, "json"));

        Run run = Run.of("check", file(request), file(resultOf(request, format)));

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out().replace(",", ""))
                .contains(
                        "Makespan: " + result.get("makespan") + " ",
                        "Total tardiness: " + result.get("totalTardiness") + " ");
    }

    @ParameterizedTest
    @CsvSource({
        "week.json,json,70",
        "week.json,csv,70",
        "replanned.json,json,200",
        "replanned.json,csv,200",
        "factory.json,json,300",
        "factory.json,csv,300",
        "template.xlsx,xlsx,1620",
        "tuesday.json,json,2000",
        "1.1.0/template.xlsx,xlsx,1620",
        "1.1.0/tuesday.json,csv,2000",
        "1.2.0/dairy.xlsx,xlsx,600",
        "1.2.0/tuesday.xlsx,xlsx,2000"
    })
    void aSavedScheduleCanBeReplanned(String request, String format, String now) {
        Run next = Run.of("replan", file(request), file(resultOf(request, format)), "--now", now);

        assertThat(next.status()).as(next.err()).isZero();
        assertThat(Run.withInput(next.out(), "solve", "-", "--time-limit", "0").status())
                .isZero();
    }

    @Test
    void aTableIsConvertedToTheSameRequest() throws IOException {
        Run run = Run.of("convert", file("week.csv"), "--shop", file("plant.json"), "--zone", "Europe/Berlin");

        assertThat(new ObjectMapper().readTree(run.out())).isEqualTo(json("week.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1.0/template", "1.2.0/dairy"})
    void aWorkbookIsConvertedToTheSameRequest(String name) throws IOException {
        Run run = Run.of("convert", file(name + ".xlsx"));

        assertThat(new ObjectMapper().readTree(run.out())).isEqualTo(json(name + ".json"));
    }

    private static String resultOf(String request, String format) {
        return request.replaceFirst("\\.\\w+$", "-result." + format);
    }

    private static JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(Released.file(name).toFile());
    }

    private static String file(String name) {
        return Released.file(name).toString();
    }
}
