package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Routing tables through {@code solve} and {@code convert}. */
class TablesTest {
    private static final String ORDERS = "examples/tables/orders.csv";
    private static final String WEEK = "examples/tables/week.csv";
    private static final String PLANT = "examples/tables/plant.json";

    @TempDir
    Path folder;

    @Test
    void aConvertedTableGivesTheSameResultAsTheTable() {
        for (String options :
                List.of(ORDERS + " --resource operators=5", WEEK + " --shop " + PLANT + " --zone Europe/Berlin")) {
            Run converted = Run.of(("convert " + options).split(" ", -1));
            Run direct = Run.of(("solve --format json " + options).split(" ", -1));
            assertThat(converted.err() + direct.err()).isEmpty();
            assertThat(direct.out()).contains("\"operators\"");
            assertThat(Run.withInput(converted.out(), "solve", "--format", "json", "-"))
                    .isEqualTo(direct);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"libreoffice.xlsx", "openpyxl.xlsx"})
    void readsTheWorkbooksOfOtherPrograms(String name) {
        Run csv = Run.of("convert", WEEK, "--shop", PLANT, "--zone", "Europe/Berlin", "--request-id", "week");
        Run workbook = Run.of(
                "convert",
                "src/test/resources/tables/" + name,
                "--shop",
                PLANT,
                "--zone",
                "Europe/Berlin",
                "--request-id",
                "week");
        assertThat(workbook.out()).isEqualTo(csv.out());
        assertThat(workbook.err()).hasLineCount(1).contains("The sheet '", "is not read");
    }

    @Test
    void theOriginsOffsetIsTheZoneUnlessOneIsChosen() throws IOException {
        String table = file("t.txt", "job\tstage\tmachine\tduration\trelease\na\ts\tM\t2\t2027-03-08 09:00");
        assertThat(Run.of(
                                "solve",
                                table,
                                "--origin",
                                "2027-03-08T06:00+07:13",
                                "--time-unit",
                                "hours",
                                "--format",
                                "csv")
                        .out())
                .contains("M,a,s,2027-03-08 09:00+07:13,2027-03-08 11:00+07:13");
        assertThat(Run.of("solve", table, "--origin", "2027-03-08 06:00", "--zone", "Asia/Tokyo", "--format", "csv")
                        .out())
                .contains("M,a,s,2027-03-08 09:00+09:00,2027-03-08 09:02+09:00");
    }

    @Test
    void aResourceOptionChangesThePlantsCapacityAndKeepsItsCalendar() {
        assertThat(Run.of("convert", WEEK, "--shop", PLANT, "--resource", "Operators=9")
                        .out()
                        .replaceAll("\\s", ""))
                .contains("\"name\":\"operators\",\"capacity\":9,\"unavailable\":[{\"start\":480");
    }

    @Test
    void errorsNameTheFileRowAndColumnInEveryOutput() throws IOException {
        for (String duration : List.of("1,500", "-4")) {
            String table = file("bad.csv", "job;stage;machine;duration\na;s;M;1\nb;s;M;" + duration);
            for (String command : List.of("convert", "solve", "solve --format json", "solve --format csv")) {
                Run run = Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(table))
                        .toArray(String[]::new));
                assertThat(run.status()).as(command).isEqualTo(2);
                assertThat((run.out() + run.err()).replaceAll("\\s+", " "))
                        .as(command)
                        .contains("bad.csv, row 3, column D (duration)", duration);
            }
        }
    }

    @Test
    void aDispatchListsWarningsGoToStandardError() {
        Run run = Run.of("solve", ORDERS, "--format", "csv");
        assertThat(run.err()).contains("'operators' is ignored");
        assertThat(run.out().lines()).hasSize(9);
    }

    @Test
    void aPlantInAWindowsCodePageIsReadWithAWarning() throws IOException {
        Path plant = Files.writeString(
                folder.resolve("plant.json"),
                "{\"stages\": [{\"name\": \"Gießen\", \"machines\": [{\"name\": \"M\"}]}]}",
                StandardCharsets.ISO_8859_1);
        Run run = Run.of("convert", file("t.csv", "job,M\na,1"), "--shop", plant.toString());
        assertThat(run.out()).contains("Gießen");
        assertThat(run.err()).contains("plant.json", "Windows-1252");
    }

    @Test
    void headingsExplainAnExportAndAnUnreadTimeLeadsTheReport() throws IOException {
        String table = file("t.csv", "Auftrag;Arbeitsplatz;Dauer (Std);Rüstzeit\nA;Säge;2;5");
        String options = "solve " + table + " --heading Auftrag=order --heading Arbeitsplatz=machine --heading ";
        assertThat(Run.of((options + "Dauer=duration --heading Menge=quantity").split(" ", -1))
                        .out())
                .containsSubsequence("The plan may be wrong", "'Rüstzeit'", "Makespan", "2 h", "Warnings", "'Menge'");
        assertThat(Run.of((options + "Dauer").split(" ", -1)).err()).contains("such as Auftrag=order");
        assertThat(Run.of((options + "auftrag=step").split(" ", -1)).err()).contains("two meanings");
        assertThat(Run.of("solve", "examples/requests/bakery.json", "--heading", "a=b")
                        .err())
                .contains("apply to tables");
    }

    @Test
    void refusesOptionsThatWouldBeLost() throws IOException {
        assertThat(Run.of("solve", "examples/requests/bakery.json", "--resource", "a=1")
                        .err())
                .contains("apply to tables");
        assertThat(Run.of("solve", ORDERS, "--shop", "examples/requests/bakery.json")
                        .err())
                .contains("has jobs");
        assertThat(Run.of("solve", ORDERS, "--shop", file("p.json", "{\"stage\": []}"))
                        .err())
                .contains("p.json", "'stages'");
        assertThat(Run.of("solve", ORDERS, "--resource", "operators").err()).contains("operators=5");
        assertThat(Run.of("solve", ORDERS, "--origin", "03/04/2027").err())
                .contains("--origin '03/04/2027' could be day first");
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
