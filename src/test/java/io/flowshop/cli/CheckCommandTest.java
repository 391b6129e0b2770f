package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final String FACTORY = "examples/requests/paint-factory.json";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void acceptsWhatSolveWritesEvenAmongOtherSchedules(String format) {
        String schedules = Run.of(
                        "solve",
                        FACTORY,
                        "examples/requests/bakery.json",
                        "--time-limit",
                        "0",
                        "--format",
                        format,
                        "--zone",
                        "Asia/Kolkata")
                .out();
        Run run = Run.withInput(schedules, "check", FACTORY, "-");
        assertThat(run.out()).contains("The schedule can be run", "Total tardiness");
        assertThat(run.status()).isZero();
    }

    @Test
    void namesTheRowBothSidesAndTheRemedyInClockTimes() throws IOException {
        String list =
                "job,machine,start,end\na,M,2027-03-08 06:00+01:00,2027-03-08 06:30+01:00\nb,M,2027-03-08 06:20,2027-03-08 06:40\n";
        Run run =
                Run.withInput(list, "check", table(), "-", "--origin", "2027-03-08T05:00Z", "--zone", "Europe/Berlin");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo("""
                The schedule cannot be run: 1 problem.
                  standard input, row 3: Machine 'M' runs 'a' from 2027-03-08 06:00 to 2027-03-08 06:30 and 'b' from 2027-03-08 06:20 \
                to 2027-03-08 06:40. Start 'b' at 2027-03-08 06:30 or later, or put one on another machine. [MACHINE_OVERLAP]
                """);
    }

    @Test
    void findsTheMistakesInTheManualsEditedList() {
        Run run = Run.of(
                "check",
                "examples/tables/week.csv",
                "examples/tables/edited.csv",
                "--shop",
                "examples/tables/plant.json",
                "--zone",
                "Europe/Berlin");
        assertThat(run.out()).contains("2 problems", "[MACHINE_UNAVAILABLE]", "[STAGE_ORDER]");
    }

    @Test
    void takesTheFiguresFromTheOperationsAlone() throws IOException {
        Run run = Run.withInput("""
                {"makespan": 1, "operations": [
                  {"job": "b", "stage": "stale", "machine": "M", "start": 40, "end": 60},
                  {"job": "a", "machine": "M", "start": 0, "end": 30.0}]}""", "check", table(), "-");
        assertThat(run.out().lines())
                .containsExactly(
                        "The schedule can be run. Makespan: 60 minutes.",
                        "Total tardiness: 10 minutes.",
                        "  Job 'b' is late by 10 minutes.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"operations": [{"job": "a"}]}           | 'machine'
            {"status": "REJECTED", "operations": []} | has no schedule
            {"operations": [                         | line 1
            job;machine;start                        | no column 'end'
            """)
    void aScheduleThatCannotBeReadIsBadInput(String schedule, String mention) throws IOException {
        Run run = Run.withInput(schedule, "check", table(), "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(mention);
    }

    private String table() throws IOException {
        return Files.writeString(folder.resolve("t.csv"), "job,stage,machine,duration,due\na,s,M,30,\nb,s,M,20,50")
                .toString();
    }
}
