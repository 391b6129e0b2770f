package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.tables.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One workbook and its plans, from replan to replan. A runs on the lathe from 06:00 to 08:00, and B from then to 10:00. */
class PlannersLoopTest {
    private static final String LIST = "Dispatch list";
    private static final String PLANT = """
            [Orders]
            Order;Product;Quantity;Family;Due date;Next step;Status
            A;Shaft;60;red;2027-03-08 09:00;;released
            B;Shaft;60;red;2027-03-08 11:00;;done soon
            [Routings]
            Product;Step;Machine;Minutes;Minutes per piece
            Shaft;10;Lathe;;2
            Shaft;20;Cut;60
            [Machines]
            Machine;Stage;Pauses;Set up for
            Lathe;Turn;yes;red
            Mill;Cut
            Saw;Cut
            [Changeovers]
            Machine;From;To;Minutes
            Lathe;;;30
            [Progress]
            Order;Step;Machine;Status;Actual start;Actual end;Remaining
            [Settings]
            Setting;Value
            Start;2027-03-08 06:00
            Time zone;Europe/Berlin
            Objective;total tardiness""";

    @TempDir
    Path folder;

    private int plans = 1;

    @BeforeEach
    void plan() throws IOException {
        Files.write(folder.resolve("plant.xlsx"), Workbooks.of(PLANT).bytes());
        assertThat(Run.of("solve", in("plant.xlsx"), "-o", in("plan-1.xlsx")).status())
                .isZero();
    }

    @Test
    void workWithoutAReportHasFollowedThePlanOrElseHasNotBegun() throws Exception {
        assertThat(Run.of("replan", in("plant.xlsx"), in("plan-1.xlsx"), "--now", "08:30", "--reported-only")
                        .err())
                .contains("0 operations done, 0 running, 4 to plan")
                .doesNotContain("taken as");
        assertThat(replan("--now", "08:30"))
                .contains(
                        "Assumed Of the work without a new report, 1 operation is taken as done and 2 as running",
                        "--reported-only",
                        "no order ends later");
        assertThat(plan(2).cells(LIST, "state", "Lathe")).containsExactly("running");
        assertThat(plan(2).cells(LIST, "as of")).containsOnly("2027-03-08T08:30");
        assertThat(plan(2).cells("Progress so far", "source")).containsOnly("assumed");
    }

    @Test
    void anActualEndSetsNowAndDelaysWhatFollows() throws Exception {
        plan(1).set(LIST, "actual end", "2027-03-08 08:40", "A", "Lathe").save();
        assertThat(replan()).contains("Now Mon 2027-03-08 08:40");
        assertThat(finishes()).containsExactly("09:40", "11:40");
        replan("--now", "10:00");
        assertThat(finishes()).containsExactly("11:40");
        assertThat(plan(3).cells("Progress so far", "actual end", "A", "reported"))
                .containsExactly("2027-03-08T08:40");
    }

    @Test
    void workThatFollowsALateReportIsPutBack() throws Exception {
        plan(1).set(LIST, "actual end", "2027-03-08 08:40", "A", "Lathe").save();
        assertThat(replan("--now", "09:00")).contains("put back 2 of them");
        assertThat(finishes()).containsExactly("09:40", "11:40");
    }

    @Test
    void piecesCompletedGiveWhatRemainsAndHoldUpTheQueue() throws Exception {
        plan(1).set(LIST, "quantity completed", "30", "A", "Lathe").save();
        replan("--now", "08:30");
        assertThat(finishes()).containsExactly("10:30", "12:30");
    }

    @Test
    void aReportOutranksWhatAnEarlierPlanAssumed() throws Exception {
        replan("--now", "09:30");
        plant().add("Progress", "A;10;Lathe;running;;;15").save();
        replan("--now", "09:45");
        assertThat(plan(3).cells(LIST, "step", "A")).containsExactly("10", "20");
    }

    @Test
    void aCorrectionOutlastsTheReportThatItCorrectsThoughItsTimeIsEarlier() throws Exception {
        plant().add("Progress", "A;10;Lathe;done;;2027-03-08 07:00").save();
        replan("--now", "07:10");
        plant().delete("Progress", "done")
                .add("Progress", "A;10;Lathe;running;2027-03-08 06:30")
                .save();
        replan("--now", "07:20");
        replan("--now", "07:30");
        assertThat(plan(4).cells(LIST, "step", "A")).containsExactly("10", "20");
    }

    @Test
    void anOldRowOfProgressDoesNotKeepWorkRunningForEver() throws Exception {
        plant().add("Progress", "A;10;Lathe;running;2027-03-08 06:30").save();
        replan("--now", "07:00");
        assertThat(finishes()).containsExactly("09:30", "11:30");
        assertThat(replan("--now", "09:00")).contains("work of 'A' whose report the plan already knew");
        assertThat(finishes()).containsExactly("09:30", "11:30");
    }

    @Test
    void workThatIsSaidToBeOpenIsNotAssumed() throws Exception {
        plan(1).set(LIST, "status", "not started", "B", "Lathe").save();
        replan("--now", "09:00");
        assertThat(finishes()).containsExactly("12:00");
    }

    @Test
    void aNewNextStepIsStillToDo() throws Exception {
        plant().set("Orders", "Next step", "20", "A").save();
        replan("--now", "12:00");
        assertThat(finishes()).containsExactly("13:00");
    }

    @Test
    void aBreakdownAndARushOrderCarryOverAndAreNamed() throws Exception {
        String rush = Files.writeString(
                        folder.resolve("rush.csv"),
                        "Order,Product,Quantity,Family,Due date,Customer\nR,Shaft,10,red,2027-03-08 09:00,Müller  KG")
                .toString();
        assertThat(replan("--now", "08:30", "--breakdown", "Lathe=+4h", "--add", rush))
                .contains("4 h to the breakdown of Lathe", "4 h later, has become late");
        assertThat(plan(2).cells("Orders", "cause", "R").get(0)).doesNotContain("before this plan began");
        List<String> promised = finishes();
        Files.delete(Path.of(rush));
        Files.delete(folder.resolve("plan-2.request.json"));

        assertThat(Run.of("check", in("plant.xlsx"), in("plan-2.xlsx")).out())
                .contains("can be run", "due 2027-03-08 11:00, ends 2027-03-08 15:00");
        assertThat(replan("--now", "08:45")).contains("Nothing moved (no order ends later)");
        assertThat(finishes()).isEqualTo(promised);
        assertThat(plan(3).cells("Orders", "Customer", "R")).containsExactly("Müller  KG");
        replan("--now", "13:00");
        assertThat(plan(4).names()).contains("Added orders").doesNotContain("Breakdowns");
    }

    @Test
    void nextMondayGoesOnWithWhatWasHalfDone() throws Exception {
        String rush = Files.writeString(
                        folder.resolve("rush.csv"),
                        "Order,Product,Quantity,Family,Due date\nR,Shaft,10,red,2027-03-16 09:00")
                .toString();
        replan("--now", "09:00", "--breakdown", "Lathe=2027-03-15T07:00", "--add", rush);
        plant().set("Settings", "Value", "2027-03-15 06:00", "Start")
                .delete("Orders", "A")
                .add("Orders", "C;Shaft;30;red;2027-03-17 12:00")
                .save();

        assertThat(replan()).contains("Starts Mon 2027-03-15 06:00", "no order ends later");
        assertThat(plan(3).cells(LIST, "end", "B")).containsExactly("2027-03-15T08:00", "2027-03-15T09:00");
        assertThat(plan(3).cells("Orders", "due", "R")).containsExactly("2027-03-16T09:00");
        assertThat(plan(3).cells("Orders", "order")).containsExactlyInAnyOrder("B", "C", "R");
    }

    @Test
    void aMovedRowIsPinnedUntilItIsFreed() throws Exception {
        plan(1).set(LIST, "start", "2027-03-08 14:00", "B", "20").save();
        replan();
        replan("--now", "07:00");
        assertThat(plan(3).cells(LIST, "start", "B", "pinned")).containsExactly("2027-03-08T14:00");
        plan(3).set(LIST, "pin", "no", "B", "20").save();
        replan();
        assertThat(finishes()).containsExactly("09:00", "11:00");
    }

    @Test
    void aRowThatCannotBeHonouredIsNamedWithTheReason() throws Exception {
        plan(1).set(LIST, "start", "2027-03-08 07:00", "A", "20")
                .set(LIST, "machine", "Lathe", "B", "20")
                .save();
        assertThat(replan())
                .contains(
                        "A, step 20 on Mill, starts 1 h",
                        "1 h after its pin of Mon 2027-03-08 07:00. In the way: the order is not ready until Mon 2027-03-08 08:00.",
                        "The row is not kept: step 20 of order 'B' cannot run on 'Lathe', only on 'Mill', 'Saw'.",
                        "Dispatch list");
    }

    @Test
    void aSetupThatIsUnderWayGoesOnAndIsDrawnAsOne() throws Exception {
        plant().set("Orders", "Family", "blue", "B").save();
        Run.of("solve", in("plant.xlsx"), "-o", in("plan-1.xlsx"));
        assertThat(replan("--now", "08:10"))
                .contains("░ setup", "no order ends later")
                .doesNotContain("unavailable");
        assertThat(finishes()).containsExactly("09:00", "11:30");
    }

    @Test
    void aPlanIsCheckedAsItWasMadeWhateverHasBeenReportedSince() throws Exception {
        plant().add("Progress", "A;10;Lathe;done;;2027-03-08 08:20").save();
        assertThat(Run.of("check", in("plant.xlsx"), in("plan-1.xlsx")).out()).startsWith("The schedule can be run");
    }

    @Test
    void neitherFileIsOverwritten() {
        for (String name : List.of("plant.xlsx", "plan-1.xlsx")) {
            assertThat(Run.of("replan", in("plant.xlsx"), in("plan-1.xlsx"), "-o", in(name))
                            .err())
                    .contains("It would be lost");
        }
    }

    @Test
    void aQuoteHasThreeDatesAndNamesWhoWouldSuffer() {
        Run run = Run.of(
                "quote",
                in("plant.xlsx"),
                in("plan-1.xlsx"),
                "--product",
                "shaft",
                "--quantity",
                "30",
                "--family",
                "red");
        assertThat(run.out().replaceAll("\\s+", " "))
                .as(run.err())
                .containsSubsequence(
                        "In the gaps Mon 2027-03-08 12:00",
                        "Harmless Mon 2027-03-08 12:00",
                        "First Mon 2027-03-08 08:00",
                        "Who would suffer",
                        "A 1 h");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --threads=1                      | Say what to quote for
            --product=Shafts --quantity=5    | Did you mean 'Shaft'?
            --product=Shaft                  | Give --quantity
            --product=Shaft --quantity=many  | --quantity 'many'
            """)
    void aQuoteSaysWhatItLacks(String options, String mention) {
        Run run = Run.of(Stream.concat(
                        Stream.of("quote", in("plant.xlsx"), in("plan-1.xlsx")), Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(mention);
    }

    /** Makes the next plan from the last, and returns its report on one line. */
    private String replan(String... options) {
        Stream<String> files = Stream.of(
                "replan", in("plant.xlsx"), in("plan-" + plans + ".xlsx"), "-o", in("plan-" + (plans + 1) + ".xlsx"));
        Run run = Run.of(Stream.concat(files, Stream.of(options)).toArray(String[]::new));
        assertThat(run.status()).as(run.err() + run.out()).isZero();
        plans++;
        return run.out().replaceAll("\\s+", " ");
    }

    /** The times of day at which the last plan's orders end, in rising order. */
    private List<String> finishes() throws Exception {
        return plan(plans).cells("Orders", "finish").stream()
                .map(time -> time.substring(time.indexOf('T') + 1))
                .sorted()
                .toList();
    }

    private Spreadsheet plan(int number) throws Exception {
        return new Spreadsheet(folder.resolve("plan-" + number + ".xlsx"));
    }

    private Spreadsheet plant() throws Exception {
        return new Spreadsheet(folder.resolve("plant.xlsx"));
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }
}
