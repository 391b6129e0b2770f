package io.flowshop.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.calendar.Level.Segment;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.report.Answer;
import io.flowshop.report.SampleAnswers;
import io.flowshop.report.WorkStates;
import io.flowshop.report.chart.MachineRow.Held;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private final Answer answer = SampleAnswers.factory(null);

    @Test
    void showsIdleMachinesAndJoinsOverlappingDowntime() {
        MachineRow idle = Timeline.of(answer).machines().get(1);
        assertThat(idle)
                .isEqualTo(new MachineRow(
                        "mixing", "M2", List.of(), List.of(), List.of(), List.of(new Window(0, 60)), 0.0));
    }

    @Test
    void measuresAResourceAgainstWhatIsOnHand() {
        ResourceRow crew = Timeline.of(answer).resources().get(0);
        assertThat(crew.use().segments(0, 200))
                .containsExactly(new Segment(0, 60, 4), new Segment(60, 140, 2), new Segment(140, 200, 0));
        // 4 × 60 + 2 × 80 are used, of 4 × 120 + 2 × 80.
        assertThat(crew.busy()).isBetween(0.6249, 0.6251);
    }

    @Test
    void startsNowFoldsTheNightAndTellsABreakdownFromIt() {
        Timeline timeline = Timeline.of(SampleAnswers.plant());
        assertThat(timeline.now()).isEqualTo(360);
        assertThat(timeline.axis().unfolded()).containsExactly(new Window(360, 480), new Window(1440, 1620));
        assertThat(timeline.axis().position(1620))
                .isEqualTo(300 + timeline.axis().foldedLength());
        assertThat(timeline.machines().get(0).closed()).containsExactly(new Window(480, 1440));
        assertThat(timeline.machines().get(0).downtime()).containsExactly(new Window(1440, 1500));
    }

    @Test
    void aSetupHoldsItsCrewAndAPauseHoldsNothing() {
        List<ResourceRow> rows = Timeline.of(SampleAnswers.plant()).resources();
        assertThat(rows.get(0).use().gaps(360, 1620))
                .containsExactly(new Window(360, 420), new Window(480, 1440), new Window(1560, 1620));
        assertThat(rows.get(1).use().gaps(360, 1620)).containsExactly(new Window(360, 390), new Window(420, 1620));
    }

    @Test
    void measuresBusyTimeAgainstTheOpenTimeOnTheChart() {
        assertThat(Timeline.of(SampleAnswers.plant()).machines())
                .extracting(MachineRow::busy)
                .containsExactly(120.0 / 240, 210.0 / 300);
    }

    @Test
    void aRunStartsAfterThePausesOfItsSetup() {
        var pauses = List.of(new Window(5, 15), new Window(20, 30), new Window(35, 45));
        var bar = new Bar(
                new Operation("A", "s", "m", 0, 50, 10, Map.of(), null, pauses),
                10,
                null,
                0,
                Map.of(),
                WorkStates.WorkState.OPEN,
                false,
                null,
                1,
                null);
        assertThat(bar.runStart()).isEqualTo(30);
        assertThat(bar.duration()).isEqualTo(10);
    }

    @Test
    void windowsThatRecurAreNightsAndWorkIsNeverFolded() {
        var nights = List.of(new Window(8, 24), new Window(32, 48), new Window(56, 72));
        var breakdown = new Window(26, 29);
        var day = Machine.named("day")
                .withUnavailable(
                        Stream.concat(nights.stream(), Stream.of(breakdown)).toList());
        var stage = new Stage("s", List.of(day, Machine.named("oven")), null);
        var jobs = List.of(Job.of("A", Option.of("oven", 12)), Job.of("B", Option.of("day", 2)));
        Shop shop = Shop.of(List.of(stage), List.of(), jobs).withClock(TimeUnit.HOURS, null);
        var operations = List.of(
                new Operation("A", "s", "oven", 0, 12, 0, Map.of()),
                new Operation("B", "s", "day", 48, 50, 0, Map.of()));
        Timeline timeline =
                Timeline.of(SampleAnswers.answer("x", shop, new Schedule(operations, 50, 12, 0, 0, List.of(), null)));
        assertThat(timeline.machines().get(0).downtime()).containsExactly(breakdown);
        assertThat(timeline.axis().folds()).containsExactly(new Window(12, 24), new Window(32, 48));
    }

    @Test
    void aBreakdownUntilTheNextMorningIsNoNight() {
        var windows = List.of(
                new Window(8, 24), new Window(28, 48), new Window(32, 48), new Window(56, 72), new Window(77, 96));
        var machine = Machine.named("m").withUnavailable(windows);
        var closures = new Closures(
                Shop.of(List.of(), List.of(), List.of()).withClock(TimeUnit.HOURS, null), new Window(0, 100));

        assertThat(closures.downtime(machine)).containsExactly(new Window(28, 48));
    }

    @Test
    void drawsALoadOnceAndCountsItsCrewOnce() {
        Timeline timeline = Timeline.of(ProcessPlant.answer());
        List<Bar> furnace = timeline.machines().get(3).bars();
        assertThat(furnace).extracting(Bar::isDrawn).containsExactly(true, false);
        assertThat(furnace.get(1).load())
                .extracting(Bar.Load::size, Bar.Load::capacity)
                .containsExactly(7L, 10L);
        assertThat(timeline.resources()).extracting(ResourceRow::resource).containsExactly("crew");
        assertThat(timeline.resources().get(0).use().segments(200, 260)).containsExactly(new Segment(200, 260, 2));
    }

    @Test
    void showsHeldMachinesPortionsAndTools() {
        Timeline timeline = Timeline.of(ProcessPlant.answer());
        assertThat(timeline.machines().get(0).held())
                .containsExactly(new Held("C", new Window(10, 40)), new Held("A", new Window(100, 160)));
        assertThat(timeline.machines().get(2).bars()).extracting(Bar::portions).containsExactly(4);
        assertThat(timeline.tools()).extracting(MachineRow::machine).containsExactly("mould");
        assertThat(timeline.tools().get(0).bars())
                .isEqualTo(timeline.machines().get(2).bars());
    }

    @Test
    void needsOnlyTheResult() {
        Timeline timeline = Timeline.of(new Answer(null, answer.result()));
        assertThat(timeline.machines()).extracting(MachineRow::machine).containsExactly("M1", "P1");
        assertThat(timeline.resources().get(0).busy()).isNull();
        assertThat(timeline.resources().get(0).ceiling()).isEqualTo(4);
    }

    @Test
    void findsTheOrderOfStagesWhenAJobThatSkipsOneStartsFirst() {
        var operations = List.of(
                new Operation("skips", "second", "B10", 0, 5, 0, Map.of()),
                new Operation("full", "first", "A", 1, 5, 0, Map.of()),
                new Operation("full", "second", "B2", 5, 9, 0, Map.of()));
        assertThat(Routing.stagesSeenIn(operations))
                .containsExactly(Stage.of("first", "A"), Stage.of("second", "B2", "B10"));
    }
}
