package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.formats.Formats;
import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the template to a written plan, and back. */
class PlanFilesTest {
    /** Names that a spreadsheet would run or change, and a label under a heading that the list has too. */
    private static final String AWKWARD = """
            {"requestId": "=x", "origin": "2027-10-31T00:30:00Z", "zone": "Europe/Berlin",
             "stages": [{"name": "s", "machines": [{"name": "@M"}]}], "jobs": [
              {"id": "=1+1", "due": 10, "labels": {"Start": "=HYPERLINK(\\"x\\")", "Note": "<b>&_x0041_"},
               "options": [{"machine": "@M", "duration": 40, "step": 10}, {"machine": "@M", "duration": 40, "step": 20}]},
              {"id": "007", "options": [{"machine": "@M", "duration": 40}]},
              {"id": "'007", "options": [{"machine": "@M", "duration": 40}]},
              {"id": "#N/A", "options": [{"machine": "@M", "duration": 40}]},
              {"id": " _x0041_\\n", "options": [{"machine": "@M", "duration": 40}]}]}
            """;

    private static final String SAVED = "src/test/resources/tables/saved-by-libreoffice/";

    @TempDir
    Path folder;

    @Test
    void theTemplateIsAPlantThatNeedsNoWarningAndOverwritesNothing() throws IOException {
        String plant = template();
        Run converted = Run.of("convert", plant);
        assertThat(converted.err()).isEmpty();
        Shop shop = Formats.readRequest(converted.out()).shop();
        assertThat(shop.origin()).isEqualTo("2027-03-08T05:00:00Z");
        assertThat(shop.jobs()).hasSize(20);

        byte[] before = Files.readAllBytes(Path.of(plant));
        assertThat(Run.of("template", plant).err()).contains("exists");
        assertThat(Path.of(plant)).hasBinaryContent(before);
        assertThat(Run.of("template", in("plant.csv")).err()).contains("End it in .xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.csv"})
    void aWrittenPlanReadsBackWithItsStepsAndPauses(String name) {
        String plant = template();
        List<Operation> solved =
                operations("solve", plant, "--time-limit", "0", "--zone", "Asia/Tokyo", "-o", in(name));
        assertThat(solved).anyMatch(operation -> !operation.pauses().isEmpty());
        assertThat(operations("show", plant, in(name))).containsExactlyInAnyOrderElementsOf(solved);
        assertThat(Run.of("check", plant, in(name)).status()).isZero();
        assertThat(Run.of("replan", plant, in(name), "--now", "2027-03-09T11:30")
                        .out())
                .contains("\"planned\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.csv"})
    void awkwardNamesAndTheHourThatComesTwiceSurvive(String name) throws IOException {
        String request =
                Files.writeString(folder.resolve("request.json"), AWKWARD).toString();
        List<Operation> solved = operations("solve", request, "-o", in(name));
        assertThat(operations("show", request, in(name))).containsExactlyInAnyOrderElementsOf(solved);
    }

    @Test
    void aRowOfTotalsUnderADispatchListIsLeftOut() throws IOException {
        String table = Files.writeString(folder.resolve("t.csv"), "job,M\na,5").toString();
        String list = Files.writeString(
                        folder.resolve("plan.csv"), "machine,job,start,end,setup\nM,a,0,5,0\nTotal,,,,0")
                .toString();
        assertThat(Run.of("check", table, list).status()).isZero();
    }

    @Test
    void theOrdersSheetSaysWhoIsLateAndWhyInText() throws Exception {
        String request =
                Files.writeString(folder.resolve("request.json"), AWKWARD).toString();
        Run.of("solve", request, "--objective", "TOTAL_TARDINESS", "-o", in("plan.xlsx"));
        Table orders = sheet("plan.xlsx", 0);
        assertThat(texts(orders.header()))
                .containsExactly(
                        "order", "due", "finish", "late by (min)", "cause", "Note", "label: Start", "request", "as of");
        assertThat(texts(orders.rows().get(0)))
                .containsExactly(
                        "=1+1",
                        "2027-10-31 02:40+02:00",
                        "2027-10-31 02:50+01:00",
                        "70",
                        "Took 1 h 20 min of work.",
                        "<b>&_x0041_",
                        "=HYPERLINK(\"x\")",
                        "=x",
                        "2027-10-31 02:30+02:00");
        // A formula that no spreadsheet has calculated would be a fault.
        assertThat(orders.rows().get(0).cells()).allMatch(cell -> cell.fault() == null);
    }

    @Test
    void aNewPlanMarksWhatHasChanged() throws Exception {
        String request = Files.writeString(folder.resolve("request.json"), """
                {"requestId": "r", "stages": [{"name": "s", "machines": [{"name": "A", "unavailable": [{"start": 0, "end": 900}]}, {"name": "B"}]}],
                 "jobs": [{"id": "j", "due": 15, "planned": [{"machine": "A", "start": 0}],
                   "options": [{"machine": "A", "duration": 10}, {"machine": "B", "duration": 30}]}]}
                """).toString();
        assertThat(Run.of("solve", request, "--format", "csv", "-o", in("plan.xlsx"))
                        .out())
                .contains("request,step,pauses,change", "Goes from A to B");
        assertThat(texts(sheet("plan.xlsx", 0).rows().get(0))).contains("Ends 20 min later; has become late");
        assertThat(texts(sheet("plan.xlsx", 1).rows().get(0))).contains("Goes from A to B");
    }

    @Test
    void ordersAreAddedToAJsonRequestByTheRoutingsOfAWorkbook() throws IOException {
        String request = Files.writeString(
                        folder.resolve("plant.json"),
                        Run.of("convert", SAVED + "plant.xlsx").out())
                .toString();
        String rush = Files.writeString(folder.resolve("rush.csv"), "Order,Product,Quantity\nWO-200,Door,20")
                .toString();
        assertThat(Run.of("replan", request, SAVED + "plan.xlsx", "--now", "600", "--add", rush)
                        .err())
                .contains("routings as --shop");
        assertThat(Run.of(
                                "replan",
                                request,
                                SAVED + "plan.xlsx",
                                "--now",
                                "600",
                                "--add",
                                rush,
                                "--shop",
                                SAVED + "plant.xlsx")
                        .out())
                .contains("WO-200");
    }

    @Test
    void anInvalidRequestIsRefusedBeforeItsPausesAreWorkedOut() throws IOException {
        String request = Files.writeString(folder.resolve("request.json"), """
                {"requestId": "r", "stages": [{"name": "s", "machines": [{"name": "A", "pausable": true}]}],
                 "jobs": [{"id": "j", "options": [{"machine": "A", "duration": 1, "demands": {"crane": 1}}]}]}
                """).toString();
        String list = Files.writeString(folder.resolve("plan.csv"), "job,machine,start,end\nj,A,0,5")
                .toString();
        Run run = Run.of("replan", request, list, "--now", "1");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'crane', which is not a resource");
    }

    @Test
    void readsAPlantAndItsPlanAsLibreOfficeSavesThem() {
        Run check = Run.of("check", SAVED + "plant.xlsx", SAVED + "plan.xlsx");
        assertThat(check.err()).isEmpty();
        assertThat(check.status()).isZero();
    }

    @Test
    void saysWhichFileIsWantedWhereTwoAreMixedUp() throws IOException {
        String plant = SAVED + "plant.xlsx";
        String plan = SAVED + "plan.xlsx";
        assertThat(Run.of("check", plan, plant).err()).contains("holds a plan", "take that first");
        assertThat(Run.of(
                                "check",
                                plant,
                                Files.writeString(folder.resolve("plan.html"), "<p>")
                                        .toString())
                        .err())
                .contains("is a report");

        assertThat(Run.of("replan", plant, plan, "--now", "1620", "--time-limit", "0", "-o", in("next.csv"))
                        .status())
                .isZero();
        assertThat(Run.of("solve", in("next.csv")).out()).contains("holds a plan");
        assertThat(Run.of("show", plant, in("next.csv")).err()).contains("the request that replan wrote");
        assertThat(Run.of("replan", plant, plan, "--now", "now").err())
                .endsWith("06:00 on, where the schedule begins." + System.lineSeparator());
    }

    @Test
    void theTemplatesHintCanBePasted() {
        assertThat(Run.withEnvironment(
                                Map.of("FLOWSHOP_COMMAND", "./flowshop"), "template", in("plant.xlsx"), "--zone", "UTC")
                        .err())
                .contains("  ./flowshop solve ");
    }

    private String template() {
        assertThat(Run.of("template", in("plant.xlsx"), "--origin", "2027-03-06", "--zone", "Europe/Berlin")
                        .status())
                .isZero();
        return in("plant.xlsx");
    }

    private static List<Operation> operations(String... arguments) {
        Run run = Run.of(Stream.concat(Stream.of(arguments), Stream.of("--format", "json"))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return Formats.readResult(run.out()).scheduleOrThrow().operations();
    }

    private Table sheet(String file, int index) throws IOException, TableException {
        try (InputStream in = Files.newInputStream(folder.resolve(file))) {
            return TableFile.read(file, in, null).sheets().get(index).table(Heading.JOB);
        }
    }

    private static List<String> texts(Row row) {
        return row.cells().stream().map(Cell::text).toList();
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }
}
