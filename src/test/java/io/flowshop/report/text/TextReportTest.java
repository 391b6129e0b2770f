package io.flowshop.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.report.Answer;
import io.flowshop.report.SampleAnswers;
import io.flowshop.text.Screen;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
    private static String text(Answer answer, Screen screen, @Nullable ZoneId zone) {
        var out = new StringWriter();
        new TextReport(new PrintWriter(out), screen, zone).add(answer);
        return out.toString().replace(System.lineSeparator(), "\n");
    }

    private static String text(Answer answer, int width) {
        return text(answer, new Screen(width, false), ZoneOffset.UTC);
    }

    @Test
    void showsAFactoryOnTheLocalClock() {
        // Fifty columns stand for 200 minutes, so each is 4 minutes.
        String text = text(
                SampleAnswers.factory(SampleAnswers.MONDAY_MORNING), new Screen(62, false), ZoneId.of("Europe/Berlin"));
        assertThat(text).isEqualTo("""
                week-10
                  Status       FEASIBLE: ready to run
                  Work         2 orders, 4 operations, 3 machines, scheduled
                               by AUTO
                  Starts       Mon 2027-03-08 07:00 Europe/Berlin
                  Ends         Mon 2027-03-08 10:20 (a makespan of 3 h 20 min)
                  Late orders  1 of 2 (by 30 min in all; at least 10 min is
                               unavoidable)
                  Busiest      M1 (70% of its open time)
                  Setups       20 min (in 1 setup)
                  Quality      Not proven (makespan 3 h 20 min; no bound is
                               near enough to judge it by)
                  Saving       50 min (20.0% off the paper's best rule, which
                               takes 4 h 10 min)
                  Hint         Orders are late, and the objective was
                               MAKESPAN. --objective TOTAL_TARDINESS puts due
                               dates first.
                  Hint         This plan had only a moment's search.
                               --time-limit 10s may find a better one.

                mixing                                                    busy
                  M1   [1############]░░░░░[2!!!!!!!!!!!!]                 70%
                  M2   xxxxxxxxxxxxxxx                                      0%
                packing
                  P1                  [1=======]          [2!!!!!!!!!!!!]  50%
                resources in use
                  crew ███████████████▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄                 63%
                       ┬──────────────┬──────────────┬──────────────┬────
                       07:00          08:00          09:00          10:00
                       Mon 8 Mar
                       = work   ░ setup   # fixed   ! late order
                       x unavailable   order ids begin with WO-

                Late orders
                  WO-2  30 min late: due Mon 2027-03-08 09:50, ends Mon
                        2027-03-08 10:20
                        Took 2 h of work and 20 min of setups; waited 1 h for
                        M1.
                """);
    }

    @Test
    void showsAPlantInItsOwnZoneWithTheNightFolded() {
        assertThat(text(SampleAnswers.plant(), new Screen(90, false), null)).isEqualTo("""
                plant
                  Status       FEASIBLE: ready to run
                  Work         2 orders, 4 operations, 2 machines, scheduled by AUTO
                  Now          Mon 2027-03-08 12:00 Europe/Berlin
                  Ends         Tue 2027-03-09 09:00 (a makespan of 1 d 3 h)
                  Late orders  1 of 2 (by 2 h in all)
                  Busiest      press (70% of its open time)
                  Setups       30 min (in 1 setup)
                  Quality      Not proven (makespan 1 d 3 h; no bound is near enough to judge it by)
                  Hint         Orders are late, and the objective was MAKESPAN. --objective
                               TOTAL_TARDINESS puts due dates first.
                  Hint         This plan had only a moment's search. --time-limit 10s may find a better
                               one.

                cutting                                                                               busy
                  saw    [A!!!!!!!!!!!!][B====]        ·xxxxxxxxxxxxxxx                       [A!!!!]  50%
                pressing
                  press         ░░░░░░░░[A!!!!!!!!!!!!]~[A!!!!!!!!!!!!!!!!!!!!!!!!!!!]                 70%
                resources in use
                  crew                 ▂██████████████▅ ▅█████████████████████████████                 60%
                  setter        ▆██████▆                                                               10%
                         ▲──────────────┬───────────────┬──────────────┬──────────────┬──────────────
                         12:00          13:00           06:00          07:00          08:00
                         Mon 8 Mar                      Tue 9 Mar
                         = work   ░ setup   ~ pause   ! late order   · closed   x unavailable   ▲ now
                         closed time is folded away

                Late orders
                  A  2 h late: due Tue 2027-03-09 07:00, ends Tue 2027-03-09 09:00
                     Customer: Ash
                     Lost 16 h while press was closed; spent 6 h before this plan began; took 4 h 30 min
                     of work.

                Orders on time
                  B  due Mon 2027-03-08 14:00, ends Mon 2027-03-08 13:30
                """);
    }

    @Test
    void afterAReplanTheHeadlineIsNowThoughTheChartBeginsWithRunningWork() {
        Answer plant = SampleAnswers.plant();
        var later = new Answer(plant.request().withShop(plant.request().shop().withNow(390)), plant.result());
        assertThat(text(later, new Screen(90, false), null)).contains("Now          Mon 2027-03-08 12:30");
    }

    @Test
    void listsWhatMovedAndWhichOrdersEndLater() {
        assertThat(text(SampleAnswers.replanned(), 100))
                .contains("Changes      1 moved (2 orders end later; 1 has become late)", "[B>>>>", "> moved")
                .contains("""
                        Moved
                          B  Goes from M2 to M1
                             starts 60, was 0

                        Orders that end later
                          B  60 min later, has become late: ends 120
                          C  60 min later, still on time: ends 180
                        """);
    }

    @Test
    void listsTheErrorsOfARejectedRequest() {
        assertThat(text(SampleAnswers.rejected(), 80)).isEqualTo("""
                typo
                  Status       REJECTED: the request has 1 error

                Errors
                  UNKNOWN_MACHINE at jobs[0].options[0].machine
                    There is no machine 'M9'.
                """);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 7, 1_000, 100_000, 500_000, 1_000_000_000_000L, 9_000_000_000_000_000L})
    void fitsEveryScreen(long length) {
        for (String name : List.of("a", "very long name ".repeat(40), "射出成形機".repeat(9), "e\u0301🙂")) {
            for (Instant origin : Arrays.asList(null, SampleAnswers.MONDAY_MORNING)) {
                for (int width : new int[] {40, 41, 80, 133}) {
                    assertThat(text(SampleAnswers.named(name, length, origin), width)
                                    .lines())
                            .allSatisfy(line ->
                                    assertThat(TextWidth.of(line)).as(line).isLessThanOrEqualTo(width));
                }
            }
        }
    }

    @Test
    void wideLettersTakeTwoColumns() {
        assertThat(TextWidth.fit("成形機A", 8)).isEqualTo("成形機A ");
        assertThat(TextWidth.fit("injection-press-12", 9)).isEqualTo("inje…s-12");
    }

    @Test
    void namesCannotControlTheTerminal() {
        String text = text(SampleAnswers.named("a\u001b[2J\r\n\u009b\u202eb", 100, null), 200);
        assertThat(text)
                .contains("a\\u001b[2J\\r\\n\\u009b\\u202eb")
                .doesNotContain("\u001b", "\r", "\u009b", "\u202e");
    }

    @Test
    void colourAddsNothingButColour() {
        Answer answer = SampleAnswers.factory(null);
        String coloured = text(answer, new Screen(80, true), ZoneOffset.UTC);
        assertThat(coloured).contains("\u001b[");
        assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", "")).isEqualTo(text(answer, 80));
    }

    @Test
    void theAxisSkipsTheHourThatDaylightSavingSkips() {
        Answer night = SampleAnswers.named("a", 240, Instant.parse("2027-03-27T23:00:00Z"));
        assertThat(text(night, new Screen(50, false), ZoneId.of("Europe/Berlin")))
                .containsPattern("00:00 +01:00 +03:00 +04:00");
    }

    @Test
    void aWarningThatPutsThePlanInDoubtComesFirst() {
        assertThat(text(SampleAnswers.inDoubt(), 100))
                .containsSubsequence("Status", "'<Scrap>'", "column G", "Work", "Warnings", "'Colour'")
                .containsOnlyOnce("Scrap");
    }
}
