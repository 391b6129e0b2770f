package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.formats.Formats;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.tables.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a workbook says of work that has begun, of pins and of deadlines. A tilde ends a line, and {@code @} is the first day. */
class FloorSheetsTest {
    private static final String ROUTINGS = """
            ~[Routings]~Product;Step;Machine;Minutes;Minutes per piece;Turners~Shaft;10;Lathe;60;;1~Shaft;20;Mill;30~Bolt;10;Lathe;;2~Nut;10;Lathe;10;2\
            ~[Machines]~Machine;Stage~Lathe;Turn~Mill;Cut~[Crews]~Crew;People~Turners;2\
            ~[Settings]~Setting;Value~Start;@ 06:00~Time zone;UTC""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;Quantity completed~A;Bolt;44;24          |                                                                         | 40
            ;Done quantity~A;Bolt;44;44~B;Bolt;5      |                                                                         | 10
            ;Next step~A;Shaft;1;20~B;Shaft;1;Op 20   |                                                                         | 60
            ~A;Shaft;1~B;Shaft;1 | ~Now;@ 07:40~[Progress]~Order;Step;Machine;Status;Actual start;Actual end~A;10;Lathe;done;@ 06:00;@ 07:10~B;10;Lathe;running;@ 07:10 | 160
            ~A;Shaft;1 | ~Now;@ 09:20~[Progress]~Order;Step;Actual start;Actual end~A;10;@ 06:00;@ 07:30                        | 230
            ~A;Shaft;1 | ~[Progress]~Order;Step;Actual start;Actual end~A;10;@ 06:00;@ 07:30                                    | 120
            ~A;Shaft;1 | ~[Progress]~Order;Op;Start;End~a;0010;@ 06:00;@ 07:30~A;10;@ 06:00                                     | 120
            ~A;Shaft;1 | ~Now;@ 08:00~[Progress]~Order;Machine;Status;Remaining (h)~A;lathe;In progress;0,25                    | 165
            ~A;Shaft;1 | ~[Progress]~Order;Step;Status~A;10;Released~A;20;not started                                           | 90
            ~A;Shaft;1~B;Bolt;5 | ~[Progress]~Order;Status~A;Finished                                                           | 10
            ~A;Bolt;50 | ~Now;@ 11:00~[Progress]~Order;Step;Machine;Status;Quantity completed~A;10;Lathe;running;20             | 360
            ~A;Nut;50  | ~[Progress]~Order;Status;Quantity completed~A;stopped;20 pcs                                           | 60
            ~A;Shaft;1 | ~[Progress]~Order;Step;Actual start;Actual end~A;10;2027-03-05 06:00;2027-03-05 07:00                  | 30
            ~A;Shaft;1 | ~[Pins]~Order;Step;Machine;Start~A;20;Mill;@ 10:00                                                     | 270
            ~A;Shaft;1 | ~[Pins]~Order;Step;Start~A;10;@ 07:00                                                                  | 150
            ~A;Shaft;1 | ~[Downtime]~Machine;From;To~Turners;@ 06:00;@ 08:00                                                    | 210
            ~A;Shaft;1 | ~[Downtime]~Machine;From;To;People~Turners;@ 06:00;@ 08:00;1                                           | 90
            """)
    void countsWithoutAWarning(String orders, String more, long makespan) throws IOException {
        Result result = solve(orders, more);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ;Next step~A;Shaft;1;ask Sales  |                                                       | 'ask Sales' is not a step
            ;Next step~A;Shaft;1;2          |                                                       | has no such step
            ;Deadline~A;Shaft;1;soon        |                                                       | mend row 2
            ;Deadline~A;Shaft;1;12          |                                                       | bare number
            ;Quantity completed~A;Shaft;1;-1|                                                       | is negative
            ~A;Shaft;1 | ~Now;after lunch                                                           | Now is ignored
            ~A;Shaft;1 | ~[Progress]~Week;Output~10;500                                             | 'Progress' is not read
            ~A;Shaft;1 | ~[Progress]~Order;Step;Status~B;10;done                                    | no such order
            ~A;Shaft;1 | ~[Progress]~Order;Step;Status~A;15;done                                    | has no step 15
            ~A;Shaft;1 | ~[Progress]~Order;Step;Status~A;10;green                                   | 'green' is not a status
            ~A;Shaft;1 | ~[Progress]~Order;Status~A;running                                         | Give its Step
            ~A;Shaft;1 | ~[Progress]~Order;Step;Actual end~A;10;07:30                               | not a date with a time
            ~A;Shaft;1 | ~[Progress]~Order;Step;Status;Status~A;10;done;done                        | The sheet is not read
            ~A;Shaft;1 | ~[Pins]~Order;Step;Machine~A;10;Mill                                       | cannot run on 'Mill', only on 'Lathe'
            """)
    void whatCannotBeReadIsNamedAndRefusesNothing(String orders, String more, String mention) throws IOException {
        Result result = solve(orders, more);
        assertThat(result.scheduleOrThrow().makespan()).isEqualTo(90);
        assertThat(result.warnings()).extracting(Diagnostic::message).anyMatch(message -> message.contains(mention));
    }

    @Test
    void aDeadlineComesBeforeADueDate() throws IOException {
        Result result = solve(
                ";Due date;Deadline;Priority~A;Shaft;1;@ 07:30;;rush~B;Shaft;1;;@ 07:30", "~Objective;total tardiness");
        assertThat(result.scheduleOrThrow().totalTardiness()).isEqualTo(60);
    }

    @Test
    void aBreachIsTheFirstThingThatEachReportSays() throws Exception {
        String plant = plant(
                ";Deadline~A;Shaft;1;@ 07:00~B;Bolt;5",
                "~[Pins]~Order;Start~B;@ 09:00~[Downtime]~Machine;From;To~Lathe;@ 08:00;@ 10:00");
        Run run = Run.of(
                "solve",
                plant,
                "-o",
                folder.resolve("plan.html").toString(),
                "-o",
                folder.resolve("plan.xlsx").toString());

        String pin =
                "B, step 10 on Lathe, starts 1 h after its pin of Mon 2027-03-08 09:00. In the way: Lathe is down until Mon 2027-03-08 10:00.";
        String deadline = "A ends 30 min after its deadline of Mon 2027-03-08 07:00. Took 1 h 30 min of work.";
        assertThat(run.out().replaceAll("\\s+", " "))
                .containsSubsequence("BREACHED", pin, "proven", deadline, "proven", "2 orders");
        assertThat(folder.resolve("plan.html")).content().containsSubsequence("<main>", pin, deadline, "2 orders");
        for (String command : List.of("check", "show")) {
            assertThat(Run.of(command, plant, folder.resolve("plan.xlsx").toString())
                            .out()
                            .replaceAll("\\s+", " "))
                    .containsSubsequence(pin, deadline, "akespan");
        }
        var workbook = new Spreadsheet(folder.resolve("plan.xlsx"));
        assertThat(workbook.names()).first().isEqualTo("Notes");
        assertThat(String.join(" ", workbook.cells("Notes", "text", "Breach"))).containsSubsequence(pin, deadline);
    }

    @Test
    void convertKeepsAllOfIt() throws IOException {
        String plant = plant(
                ";Deadline~A;Shaft;1;@ 12:00",
                "~[Progress]~Order;Step;Actual start~A;10;@ 06:30~[Pins]~Order;Step;Machine~A;20;Mill");
        Shop shop = Formats.readRequest(Run.of("convert", plant).out()).shop();
        assertThat(shop.now()).isEqualTo(30);
        assertThat(shop.jobs().get(0).deadline()).isEqualTo(360);
        assertThat(shop.jobs().get(0).progress())
                .containsExactly(
                        Progress.of(Progress.State.RUNNING, 10, "Lathe").withStart(30L));
        assertThat(shop.jobs().get(0).pinned()).containsExactly(new Pin("Mill", null, 20));
    }

    private Result solve(String orders, String more) throws IOException {
        Run run = Run.of("solve", plant(orders, more), "--format", "json");
        assertThat(run.status()).as(run.err()).isZero();
        return Formats.readResult(run.out());
    }

    private String plant(String orders, String more) throws IOException {
        String sheets = "[Orders]~Order;Product;Quantity" + orders + ROUTINGS + Objects.requireNonNullElse(more, "");
        return Files.write(
                        folder.resolve("plant.xlsx"),
                        Workbooks.of(sheets.replace('~', '\n').replace("@", "2027-03-08"))
                                .bytes())
                .toString();
    }
}
