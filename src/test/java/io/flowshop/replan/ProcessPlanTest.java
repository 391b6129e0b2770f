package io.flowshop.replan;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.replan.News.At;
import io.flowshop.replan.News.Entry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is assumed of a process plant's work. Each plan is written out, as job, step, machine, start, end and variant. */
class ProcessPlanTest {
    private static final Option FILL = Option.of("Filler", 20).withStep(30);

    @Test
    void aTankStaysTakenWhileItsFillerIsDownAndNothingIsPasteurisedForIt() {
        Option[] route = {
            Option.of("Heater", 10).withStep(10).withMaxWait(0L),
            Option.of("Tank", 40).withStep(20).withHoldsUntil(Hold.NEXT_END),
            FILL
        };
        CurrentPlan plan = plan(
                List.of(Job.of("A", route), Job.of("B", route)),
                "A 10 Heater 0 10, A 20 Tank 10 50, A 30 Filler 50 70, B 10 Heater 60 70, B 20 Tank 70 110, B 30 Filler 110 130");

        assertThat(floorAt(80, plan)).isEqualTo("A: DONE DONE DONE, B: DONE RUNNING 30 open");
        assertThat(floorAt(80, plan.withBreakdown("Filler", new Window(55, 200))))
                .isEqualTo("A: DONE DONE open, B: open open open");
        // This one was in the heater before anybody knew.
        assertThat(floorAt(80, plan.withBreakdown("Filler", new Window(65, 200))))
                .isEqualTo("A: DONE DONE open, B: DONE open open");
    }

    @Test
    void jobsThatSwapMachinesBothGoOnOrNeitherDoes() {
        Function<String, Option> first =
                machine -> Option.of(machine, 20).withStep(10).withHoldsUntil(Hold.NEXT_START);
        CurrentPlan plan = plan(
                List.of(
                        Job.of("A", first.apply("Tank"), FILL),
                        Job.of("B", first.apply("Filler"), FILL.withMachine("Tank"))),
                "A 10 Tank 0 20, B 10 Filler 0 20, A 30 Filler 20 40, B 30 Tank 20 40");

        assertThat(floorAt(30, plan)).isEqualTo("A: DONE RUNNING 10, B: DONE RUNNING 10");
        assertThat(floorAt(
                        30,
                        reported(
                                plan, "B", Progress.of(State.DONE, 10, "Filler").withEnd(25L))))
                .isEqualTo("A: DONE RUNNING 15, B: DONE RUNNING 15");
    }

    @Test
    void aLoadRunsBreaksOffAndIsReportedAsOne() {
        Option bake = Option.of("Oven", 100).withStep(10);
        CurrentPlan plan = plan(
                List.of(Job.of("A", bake), Job.of("B", bake.withDuration(30))), "A 10 Oven 0 100, B 10 Oven 0 100");
        CurrentPlan broken = plan.withBreakdown("Oven", new Window(40, 45));

        assertThat(floorAt(50, plan)).isEqualTo("A: RUNNING 50, B: RUNNING 50");
        assertThat(floorAt(50, broken)).isEqualTo("A: open, B: open");
        assertThat(broken.at(50, true, true, Long::toString).notes())
                .singleElement()
                .matches(note -> note.message().startsWith("The load of 'A', 'B' on 'Oven'"));
        assertThat(floorAt(
                        110,
                        reported(
                                plan,
                                "A",
                                Progress.of(State.RUNNING, 10, "Oven").withRemaining(7L))))
                .isEqualTo("A: RUNNING 7, B: RUNNING 7");
    }

    @Test
    void overlappingStepsRunTogetherWhicheverIsReported() {
        CurrentPlan plan = plan(
                List.of(Job.of("A", Option.of("Heater", 100).withStep(10).withPortions(4), FILL.withDuration(200))),
                "A 10 Heater 0 100, A 30 Filler 25 225");

        assertThat(floorAt(60, plan)).isEqualTo("A: RUNNING 40 RUNNING 165");
        assertThat(floorAt(
                        60,
                        reported(
                                plan,
                                "A",
                                Progress.of(State.RUNNING, 10, "Heater").withRemaining(50L))))
                .isEqualTo("A: RUNNING 50 RUNNING 175");
        assertThat(floorAt(
                        60,
                        reported(
                                plan,
                                "A",
                                Progress.of(State.RUNNING, 30, "Filler").withRemaining(170L))))
                .isEqualTo("A: RUNNING 40 RUNNING 170");
    }

    @Test
    void aStepThatRunsOnPortionsEndsAfterTheLastOne() {
        Job job = Job.of("A", Option.of("Heater", 100).withStep(10).withPortions(4), FILL.withDuration(80))
                .withProgress(List.of(
                        Progress.of(State.RUNNING, 10, "Heater").withRemaining(50L),
                        Progress.of(State.RUNNING, 30, "Filler").withRemaining(70L)));
        CurrentPlan plan = plan(List.of(job), "A 10 Heater 0 50, A 30 Filler 0 70");

        assertThat(floorAt(
                        10,
                        assuming(plan, Progress.of(State.RUNNING, 10, "Heater").withRemaining(200L))))
                .isEqualTo("A: RUNNING 200 RUNNING 220");
    }

    @Test
    void aSetupAheadGoesOnWhileItsJobIsOnTime() {
        Job job = Job.of("A", Option.of("Heater", 100).withStep(10), FILL)
                .withProgress(List.of(
                        Progress.of(State.RUNNING, 10, "Heater").withRemaining(30L),
                        Progress.of(State.RUNNING, 30, "Filler").withRemaining(50L)));
        CurrentPlan plan = plan(List.of(job), "A 10 Heater 0 30, A 30 Filler 0 50");

        assertThat(floorAt(
                        10,
                        assuming(plan, Progress.of(State.RUNNING, 10, "Heater").withRemaining(20L))))
                .isEqualTo("A: RUNNING 20 RUNNING 40");
        assertThat(floorAt(
                        10,
                        assuming(plan, Progress.of(State.RUNNING, 10, "Heater").withRemaining(90L))))
                .isEqualTo("A: RUNNING 90 open");
    }

    @Test
    void aToolThatIsKeptLongerHoldsUpItsNextMachine() {
        Option mould = Option.of("Heater", 60).withStep(10).demanding("Mould", 1);
        CurrentPlan plan = plan(
                List.of(Job.of("A", mould), Job.of("B", mould.withMachine("Filler"))),
                "A 10 Heater 0 60, B 10 Filler 60 120");

        assertThat(floorAt(
                        70,
                        reported(
                                plan,
                                "A",
                                Progress.of(State.RUNNING, 10, "Heater").withRemaining(5L))))
                .isEqualTo("A: RUNNING 5, B: open");
        assertThat(Plant.of(plan.at(60, true, true, Long::toString).request().shop())
                        .floor()
                        .placeOf("Mould"))
                .isEqualTo("Heater");
    }

    @Test
    void workGoesOnByThePlansVariant() {
        Job job = Job.of("A", FILL.withVariant("two"), FILL.withDuration(50).withVariant("one"));
        CurrentPlan plan = plan(List.of(job), "A 30 Filler 0 50 one");

        assertThat(floorAt(30, plan)).isEqualTo("A: RUNNING 20");
        assertThat(floorAt(
                        30,
                        reported(
                                plan,
                                "A",
                                Progress.of(State.RUNNING, 30, "Filler").withStart(10L))))
                .isEqualTo("A: RUNNING 30");
        assertThat(plan.at(0, true, true, Long::toString)
                        .request()
                        .shop()
                        .jobs()
                        .get(0)
                        .planned())
                .extracting(PlannedOperation::variant)
                .containsExactly("one");
    }

    private static CurrentPlan plan(List<Job> jobs, String rows) {
        List<Stage> stages = Stream.of("Heater", "Tank", "Filler", "Oven")
                .map(name -> new Stage(
                        name,
                        List.of(Machine.named(name).withLoadCapacity(name.equals("Oven") ? Long.valueOf(2) : null)),
                        null))
                .toList();
        return CurrentPlan.of(
                Request.of(
                        "plan", Shop.of(stages, List.of(Resource.of("Mould", 1).withMounting(0L)), jobs)),
                Stream.of(rows.split(", "))
                        .map(row -> row.split(" "))
                        .map(row -> new Operation(
                                        row[0],
                                        row[2],
                                        row[2],
                                        Long.parseLong(row[3]),
                                        Long.parseLong(row[4]),
                                        0,
                                        Map.of())
                                .withStep(Integer.valueOf(row[1]))
                                .withVariant(row.length > 5 ? row[5] : null))
                        .toList());
    }

    private static CurrentPlan reported(CurrentPlan plan, String job, Progress progress) {
        int index = Objects.requireNonNull(Plant.of(plan.request().shop()).findRoute(job))
                .indexOf("", progress.step());
        return plan.withPlantNews(
                new News(List.of(new Entry(new At(job, index), progress, false)), Set.of(), Map.of()));
    }

    /** The one job's progress as an earlier replan assumed it, and a new report. */
    private static CurrentPlan assuming(CurrentPlan plan, Progress report) {
        Shop shop = plan.request().shop();
        List<Entry> assumed = News.progressIn(Plant.of(shop)).stream()
                .map(entry -> new Entry(entry.at(), entry.progress(), true))
                .toList();
        var logbook = new Logbook(0, new News(assumed, Set.of(), Map.of()), List.of(), List.of());
        Request bare = plan.request().withShop(News.NONE.inPlaceOfProgress(shop));
        return reported(new CurrentPlan(bare, plan.operations(), plan.places(), logbook, null, News.NONE), "A", report);
    }

    /** Each operation's state, with what remains of running work. */
    private static String floorAt(long now, CurrentPlan plan) {
        var plant = Plant.of(plan.at(now, true, true, Long::toString).request().shop());
        return plant.routes().stream()
                .map(route -> IntStream.range(0, route.size())
                        .mapToObj(index -> plant.floor().fact(route.job(), index))
                        .map(fact -> fact == null ? "open" : fact.state() + (fact.isRunning() ? " " + fact.left() : ""))
                        .collect(Collectors.joining(" ", route.job().id() + ": ", "")))
                .collect(Collectors.joining(", "));
    }
}
