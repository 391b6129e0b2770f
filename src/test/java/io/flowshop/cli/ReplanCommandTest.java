package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplanCommandTest {
    private static final String PLAN = "job,machine,start,end\na,M,0,30\nb,M,30,50\nc,M,50,60";

    @TempDir
    Path folder;

    @Test
    void saysWhichWorkABreakdownRestarts() throws IOException {
        Run run = Run.withInput(PLAN, "replan", table(), "-", "--now", "40", "--breakdown", "M=35..100");
        assertThat(run.err().lines())
                .containsExactly(
                        "At 40: 1 operation done, 0 running, 2 to plan.",
                        "Of the work without a new report, 1 operation is taken as done and 0 as running, by the plan. If only what was reported has happened, give --reported-only.",
                        "Job 'b' on 'M', planned from 30 to 50, starts again: the machine is down from 35 to 100.");
        assertThat(Run.withInput(run.out(), "solve", "-", "--format", "json").out())
                .contains("\"makespan\":130");
    }

    @Test
    void nowMayBeAClockTime() throws IOException {
        Run byClock = Run.withInput(
                PLAN, "replan", table(), "-", "--origin", "2027-03-08T06:00+01:00", "--now", "2027-03-08 06:39:10");
        assertThat(byClock.err()).contains("At 2027-03-08 06:40", "1 running");
        assertThat(Run.withInput(PLAN, "replan", table(), "-", "--origin", "2027-03-08T06:00+01:00", "--now", "40"))
                .isEqualTo(byClock);
    }

    @Test
    void takesRushOrdersFromATableOrFromJson() throws IOException {
        String json = file(
                "rush.json", "{\"jobs\": [{\"id\": \"r\", \"options\": [{\"machine\": \"M\", \"duration\": 5}]}]}");
        Run run = Run.withInput(PLAN, "replan", table(), "-", "--now", "60", "--add", json);
        assertThat(Run.withInput(run.out(), "solve", "-", "--format", "csv").out())
                .contains("M,r,s,60,65");
        assertThat(Run.withInput(PLAN, "replan", table(), "-", "--now", "60", "--add", file("rush.csv", "job,m\nr,5")))
                .isEqualTo(run);
    }

    @Test
    void aFileForThePlanHasItSolvedAndKeepsItsRequestBesideIt() throws IOException {
        String plan = folder.resolve("new.csv").toString();

        Run run = Run.withInput(PLAN, "replan", table(), "-", "--now", "40", "--breakdown", "M=35..100", "-o", plan);

        assertThat(run.out()).contains("Makespan", "130 min");
        assertThat(Run.of("check", folder.resolve("new.request.json").toString(), plan)
                        .out())
                .contains("can be run. Makespan: 130");
    }

    @Test
    void aJsonFileGetsTheRequestWithItsNewOptions() throws IOException {
        Path next = folder.resolve("next.json");

        Run run = Run.withInput(
                PLAN,
                "replan",
                table(),
                "-",
                "--now",
                "40",
                "--change-cost",
                "7.5",
                "--objective",
                "flow_time",
                "-o",
                next.toString());

        assertThat(run.out()).isEmpty();
        assertThat(next).content().contains("\"changeCost\": 7.5", "FLOW_TIME");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --now=09:30                      | is not a time
            --now=2027-03-08T09:30           | has no origin
            --now=-5                         | Now is -5
            --now=40 --breakdown=M           | M1=180
            --now=40 --breakdown=M=30        | not how long it is down
            --now=40 --breakdown=N=90        | no machine 'N'
            --now=40 --threads=0             | --threads
            --now=40 --change-cost=-1        | changeCost
            --now=40 -o a.json -o b.json     | Keep one
            """)
    void refusesOptionsThatMakeNoSense(String options, String mention) throws IOException {
        Run run = Run.withInput(
                PLAN,
                Stream.concat(Stream.of("replan", table(), "-"), Stream.of(options.split(" ", -1)))
                        .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(mention);
    }

    private String table() throws IOException {
        return file("t.csv", "job,stage,machine,duration\na,s,M,30\nb,s,M,20\nc,s,M,10");
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
