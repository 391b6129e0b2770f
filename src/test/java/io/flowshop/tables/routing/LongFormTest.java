package io.flowshop.tables.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import io.flowshop.model.Stage;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongFormTest {
    private static final String HEADER = "job;stage;machine;duration\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,500   | could mean 1500 or 1.5
            30.000  | could mean 30000 or 30
            1.5     | is not a whole number of minutes. Round it, or count all times in seconds
            90 s    | is not a whole number of minutes
            1:30    | could be hours and minutes, or minutes and seconds
            1,50,0  | is not a number
            NaN     | is not a number
            =10*3   | is not a number
            1e30    | is too large
            '#REF!' | is a spreadsheet's error
            """)
    void refusesADurationThatIsUnclear(String typed, String why) {
        assertThat(Tables.BARE.error("Title\n\n" + HEADER + "a;s;M;" + typed))
                .startsWith("orders, row 4, column D (duration): '" + typed + "' " + why);
    }

    @Test
    void refusesANumberThatACommaSplit() {
        assertThat(Tables.BARE.error("job,stage,machine,duration\na,s,M,1,500")).contains("row 2, column D", "'1,500'");
        assertThat(Tables.BARE.error("job,stage,machine,duration,due\na,s,M,1,500,\nb,s,M,2,"))
                .contains("row 2, column D", "'1,500'");
    }

    @Test
    void reportsEveryCauseAtOnceAndEachOnlyOnce() {
        assertThat(Tables.BARE.errors(HEADER + "a;s;M;x\n;s;M;1\nb;;M;1\nc;t;M;1"))
                .satisfiesExactly(
                        error -> assertThat(error).contains("row 2, column D"),
                        error -> assertThat(error).contains("row 3, column A (job)", "empty"),
                        error -> assertThat(error).contains("row 4, column B (stage)", "empty"),
                        error ->
                                assertThat(error).contains("row 5, column C", "at stage 't', but row 2 has it at 's'"));
        assertThat(Tables.BARE.error(HEADER + "a;s;M;x\n".repeat(500)))
                .contains("row 2", "rows 3, 4, 5, 6, 7 and 494 more");
    }

    @Test
    void refusesAFileWithoutAUsableHeader() {
        assertThat(Tables.BARE.error("")).contains("empty");
        assertThat(Tables.BARE.error("a;s;M;1")).contains("column 'job'");
        assertThat(Tables.BARE.error("job;stage;machine;durration\na;s;M;1"))
                .contains("no column 'duration'", "'durration'");
        assertThat(Tables.BARE.error("job;machine;duration\na;M;1\na;N;1")).contains("no column 'stage'", "--shop");
        assertThat(Tables.BARE.error("job;stage;machine;duration;Duration\na;s;M;1;2"))
                .contains("column D", "column E");

        assertThat(Tables.CREWED.error("job;stage;machine;duration;operator\na;s;M;1;1"))
                .contains("'operators'", "Did you mean 'operator'?");
    }

    @Test
    void refusesAQuoteThatIsNeverClosed() {
        assertThat(Tables.BARE.error(HEADER + "a;s;M;1\n\"b;s;M;1\nc;s;M;1\n")).contains("row 3", "quotation mark");
    }

    @Test
    void anySlipOfTheKeyboardGivesARequestOrAnErrorThatNamesTheFile() throws IOException {
        String table =
                "job,stage,machine,duration,due\na,s,M,1:30:00,2027-03-15 14:00+01:00\nb,s,\"M 2\",1 500,3/15/2027 2:00 PM\n";
        String keys = ",;\t\n\"'.:-+/ 09eZ=\u00a0";
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 2_000; trial++) {
            var typed = new StringBuilder(table);
            for (int slips = random.nextInt(1, 4); slips > 0; slips--) {
                int at = random.nextInt(typed.length());
                typed.replace(at, at + random.nextInt(2), String.valueOf(keys.charAt(random.nextInt(keys.length()))));
            }
            try {
                assertThat(Tables.DATED
                                .read(typed.toString().getBytes(StandardCharsets.UTF_8), null)
                                .request()
                                .shop()
                                .jobs())
                        .isNotEmpty();
            } catch (TableException refusal) {
                assertThat(refusal).hasMessageStartingWith("orders");
            }
        }
    }

    @Test
    void refusesAFileOverTheLimit() {
        assertThat(Tables.BARE.errors(new byte[Limits.MAX_REQUEST_BYTES + 1]))
                .singleElement()
                .asString()
                .contains("16 MiB");
    }

    @Test
    void aJobsOwnValuesMayStandInAnyOfItsRowsButMustAgree() {
        String table = "job;stage;machine;duration;release;due;family\na;s;M;1;5;;red\na;t;P;1;;-3;RED\n";
        assertThat(Tables.BARE.shop(table).jobs())
                .containsExactly(Job.of("a", Option.of("M", 1), Option.of("P", 1))
                        .withRelease(5)
                        .withDue(-3L)
                        .withFamily("red"));
        assertThat(Tables.BARE.error(table + "a;t;Q;1;6;;"))
                .contains("row 4, column E (release)", "'6' here and '5' in row 2");
        assertThat(Tables.BARE.error(table + "A;t;P;1;;;")).contains("row 4", "'P' in row 3 already");
    }

    @Test
    void warnsWhereAJobContradictsTheOrderOfFirstAppearance() {
        assertThat(Tables.BARE.warnings(HEADER + "a;cut;C;1\na;pack;P;1\nb;cut;C;1\nb;paint;S;1\nb;pack;P;1"))
                .singleElement()
                .asString()
                .contains("row 6", "'pack' after 'paint'");
    }

    @Test
    void aPlantGivesTheStagesAndTheSpellingOfItsNames() {
        Stage paint =
                Stage.of("paint", "Booth 1").withSetup(new Setup(9, 0, List.of(new Changeover("Red", "Blue", 20))));
        var tables = new Tables(Tables.BARE.plant().withStages(List.of(Stage.of("cut", "C", "idle"), paint)));
        assertThat(tables.shop("job;machine;duration;family\na;booth\u00a0 1;4;red\na;c;2;"))
                .isEqualTo(tables.plant()
                        .withJobs(List.of(Job.of("a", Option.of("Booth 1", 4), Option.of("C", 2))
                                .withFamily("Red"))));
        assertThat(tables.error(HEADER + "a;paint;Boot 1;4")).contains("row 2, column C", "Did you mean 'Booth 1'?");
        assertThat(tables.error(HEADER + "a;paint;C;4")).contains("the shop has it at 'cut'");
    }

    @Test
    void theValidatorsFindingsPointAtCells() {
        TableRequest table = Tables.CREWED.read(
                "job;stage;machine;duration;operators;release\na;s;M;1;;\nb;s;N;-4;;\na;s;N;1;-1;-2");
        assertThat(RequestValidator.validate(table.request(), Limits.DEFAULT_MAX_TIME_LIMIT)
                        .errors())
                .map(error -> table.locator().apply(error).path())
                .containsExactlyInAnyOrder(
                        "orders, row 3, column D (duration)",
                        "orders, row 4, column E (operators)",
                        "orders, row 4, column F (release)");
    }
}
