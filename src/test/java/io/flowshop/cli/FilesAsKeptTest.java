package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.formats.Formats;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables and workbooks as people keep them, each with the answer that its owner would expect. */
class FilesAsKeptTest {
    private static final String KEPT = "src/test/resources/tables/kept/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            own-routes.csv                                        | 60   | 0   |
            reentry.csv                                           | 30   | 0   | 'shaft' lists stage 'turn' again
            decimals.csv                                          | 6150 | 0   | count seconds
            stage-columns.csv                                     | 20   | 0   | --columns stages
            stage-columns.csv --columns machines                  | 20   | 0   |
            stage-columns.csv --columns stages                    | 375  | 0   |
            blank-corner.csv --columns stages                     | 27   | 0   |
            no-machine-column.csv                                 | 40   | 0   |
            total-row.csv                                         | 45   | 0   | 'Total'
            day-first.csv --origin 2027-03-10T06:00Z              | 60   | 390 | 00:00
            priority-words.csv --shop saw-only.json               | 60   | 30  |
            priority-numbers.csv --shop saw-only.json             | 60   | 30  | 'priority weight'
            two-sheets.xlsx                                       | 1    | 0   | 'Run times' is not read
            strict-date.xlsx --origin 2027-03-15T16:00Z           | 30   | 30  |
            strict-time.xlsx                                      | 94   | 89  |
            strict-elapsed.xlsx                                   | 10   | 5   |
            japanese-date.xlsx --origin 2027-03-15T06:00Z         | 30   | 390 | 00:00
            dotdot.xlsx                                           | 30   | 25  |
            hidden-column.xlsx                                    | 1    | 0   | hidden column C
            """)
    void givesTheRightPlan(String arguments, long makespan, long tardiness, String warning) {
        Result result = solve(kept(arguments + " --objective TOTAL_TARDINESS"));
        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(makespan);
        assertThat(result.scheduleOrThrow().totalTardiness()).isEqualTo(tardiness);
        if (warning == null) {
            assertThat(result.warnings()).isEmpty();
        } else {
            assertThat(result.warnings()).anyMatch(each -> each.message().contains(warning));
        }
    }

    @Test
    void aWorkbookMeansWhatItsJsonDoes() throws IOException {
        Run converted = convert(kept("print-shop.xlsx"));
        assertThat(converted.err()).isEmpty();
        assertThat(Formats.readRequest(converted.out()))
                .isEqualTo(Formats.readRequest(Files.readString(Path.of(KEPT, "print-shop.json"))));
    }

    @Test
    void aWorkbookIsAShopForOtherOrders() throws IOException {
        Run run = convert(
                file("order,product,quantity,due\nA,Flyer,1000,2027-03-23"), "--shop", KEPT + "print-shop.xlsx");
        Job job = Formats.readRequest(run.out()).shop().jobs().get(0);
        assertThat(job.options()).map(Option::duration).containsExactly(20L, 31L, 40L, 15L);
        assertThat(job.due()).isEqualTo(34 * 60);
        assertThat(run.err()).hasLineCount(2).contains("'Orders' is not read", "'A' has no family");
    }

    @Test
    void warnsOfAMisspeltFamilyAndOfWindowsThatMove() {
        assertThat(convert(kept("family-typo.csv --shop moulding-hall.json --zone UTC"))
                        .err())
                .contains("row 4", "'blak' and 'black'");
        assertThat(convert(kept("moved-origin.csv --shop one-week.json --origin 2027-03-11T06:00Z"))
                        .err())
                .contains("--origin moves time 0");
        assertThat(convert(kept("moved-origin.csv --shop one-week.json --origin 2027-03-08T06:00Z"))
                        .err())
                .isEmpty();
    }

    @Test
    void aWorkbooksDowntimeStaysPutWhenItsStartMoves() {
        Shop shop = Formats.readRequest(convert(kept("print-shop.xlsx --origin 2027-03-23T06:00"))
                        .out())
                .shop();
        assertThat(shop.stages().get(1).machines().get(1).unavailable()).containsExactly(new Window(120, 360));
    }

    @Test
    void anOptionSettlesTheOrderOfDayAndMonth() throws IOException {
        String table = file("job,due,M\na,03/04/2027 00:00,1");
        assertThat(convert(table, "--origin", "2027-03-03T00:00Z").err()).contains("--date-order");
        assertThat(convert(table, "--origin", "2027-03-03T00:00Z", "--date-order", "month-first")
                        .out())
                .contains("\"due\": 1440");
        assertThat(convert(table, "--origin", "2027-03-03T00:00Z", "--date-order", "day-first")
                        .out())
                .contains("\"due\": 44640");
        assertThat(convert(
                                file("job,due,M\na,13/04/2027,1\nb,04/13/2027,1\nc,03/04/2027,1"),
                                "--origin",
                                "2027-03-03T00:00Z")
                        .err())
                .contains("row 4", "could be day first");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, Łódź", "Shift_JIS, 注文", "windows-1251, Заказ"})
    void anOptionNamesTheCodePage(String codePage, String job) throws IOException {
        String table = Files.write(
                        folder.resolve("t.csv"), ("job,M\n" + job + ",1").getBytes(Charset.forName(codePage)))
                .toString();
        assertThat(convert(table).err()).contains("--encoding");
        Run named = convert(table, "--encoding", codePage);
        assertThat(named.out()).contains(job);
        assertThat(named.err()).isEmpty();
    }

    @Test
    void aHeadingsUnitCountsUnlessItLeavesOtherNumbersInDoubt() throws IOException {
        assertThat(convert(file("order,op,work center,run time (h)\na,10,saw,1.5"))
                        .out())
                .contains("\"duration\": 90");
        assertThat(convert(file("job,stage,duration\n,,[h]\na,cut,2")).out()).contains("\"duration\": 120");
        assertThat(convert(file("job,stage,duration (h),due\na,cut,2,8")).err()).contains("--time-unit hours");
    }

    @Test
    void fractionsCountSecondsOnlyWhereNothingFixesTheUnit() throws IOException {
        String table = file("job,due,saw\na,20,12.5");
        assertThat(convert(table).out()).contains("SECONDS", "\"duration\": 750", "\"due\": 1200");
        assertThat(convert(table, "--time-unit", "minutes").err()).contains("'12.5' is not a whole number of minutes");
        assertThat(convert(table, "--shop", KEPT + "saw-only.json").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "step, first, second",
        "wait, until dry, ask",
        "after, lunch, a",
        "priority, 1, 2",
        "priority, high, low",
        "priority, '', ''",
        "priority weight, 1, 2",
        "weight, 5, 5"
    })
    void aNewHeadingOverOtherTextChangesNothing(String heading, String one, String other) throws IOException {
        Run without = convert(file("job,stage,machine,duration\na,cut,saw,1\na,pack,bench,2"));
        Run with = convert(file(
                "job,stage,machine,duration,%s\na,cut,saw,1,%s\na,pack,bench,2,%s".formatted(heading, one, other)));
        assertThat(with.out()).isNotEmpty().isEqualTo(without.out());
        assertThat(with.err()).hasLineCount(1).contains("'" + heading + "' is ignored. ");
    }

    @Test
    void readsWaitsPredecessorsAndPriorities() throws IOException {
        Run run = convert(
                file(
                        "work order,op,work center,run time,wait,after,priority\na,10,saw,5,2 h,,high\na,20,saw,6,,,\nb,10,saw,7,,a,"));
        assertThat(Formats.readRequest(run.out()).shop().jobs())
                .containsExactly(
                        Job.of(
                                        "a",
                                        Option.of("saw", 5).withStep(10).withWaitTime(120),
                                        Option.of("saw", 6).withStep(20))
                                .withWeight(4),
                        Job.of("b", Option.of("saw", 7).withStep(10))
                                .withAfter(List.of("a"))
                                .withWeight(2));
    }

    @Test
    void oneCauseInFortyRowsGivesOneMessage() throws IOException {
        String rows = IntStream.range(0, 40).mapToObj(job -> job + ",5,9\n").collect(Collectors.joining());
        assertThat(solve(file("job,saw,operators\n" + rows), "--resource", "operators=2")
                        .errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).endsWith("rows 3, 4, 5, 6, 7 and 34 more."));
    }

    private static String[] kept(String arguments) {
        return arguments.replaceAll("\\S+\\.(csv|xlsx|json)", KEPT + "$0").split(" ", -1);
    }

    private static Run convert(String... arguments) {
        return Run.of(Stream.concat(Stream.of("convert"), Stream.of(arguments)).toArray(String[]::new));
    }

    private static Result solve(String... arguments) {
        return Formats.readResult(Run.of(Stream.concat(Stream.of("solve", "--format", "json"), Stream.of(arguments))
                        .toArray(String[]::new))
                .out());
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text).toString();
    }
}
