package io.flowshop.solver.bounds;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Schedule;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.solver.Solver;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Budget;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The value of each bound on a shop where it is the one that counts. {@link BoundsPropertiesTest} tests their validity. */
class BoundsTest {
    private static final Stage ONE_MACHINE = Stage.of("cut", "A");
    private static final Stage TWO_MACHINES = Stage.of("cut", "A", "B");

    @Test
    void aJobWaitsForAGapThatIsLongEnough() {
        Machine machine = Machine.named("A").withUnavailable(List.of(new Window(7, 24)));
        Shop shop = shop(new Stage("cut", List.of(machine), null), 1, i -> Job.of("order", Option.of("A", 8)));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(32, new Bottleneck(Bottleneck.Kind.JOB, "order")));
    }

    @Test
    void workReleasedLateCannotUseTheTimeBefore() {
        Shop shop = shop(TWO_MACHINES, 5, i -> onBoth(i, 10, 0).withRelease(i == 0 ? 0 : 100));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(120, new Bottleneck(Bottleneck.Kind.STAGE, "cut")));
    }

    @Test
    void eachFamilyPaysOneFullSetup() {
        Shop shop = shop(
                Stage.of("cut", "A").withSetup(Setup.of(10, 1)),
                4,
                i -> Job.of("J" + i, Option.of("A", 5)).withFamily("F" + i % 2));

        assertThat(Bounds.of(open(shop)).makespan().value()).isEqualTo(4 * 5 + 2 * 10 + 2);
    }

    @Test
    void aThinShiftCountsAgainstItsResource() {
        Resource crew = Resource.of("crew", 2).withUnavailable(List.of(new Withdrawal(0, 10, 1)));
        Shop shop = shop(TWO_MACHINES, 3, i -> onBoth(i, 10, 1)).withResources(List.of(crew));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(20, new Bottleneck(Bottleneck.Kind.RESOURCE, "crew")));
    }

    @Test
    void aResourceDoesNothingWhileEveryMachineIsDown() {
        List<Machine> machines = TWO_MACHINES.machines().stream()
                .map(machine -> machine.withUnavailable(List.of(new Window(10, 50))))
                .toList();
        Shop shop = shop(TWO_MACHINES.withMachines(machines), 3, i -> onBoth(i, 10, 1))
                .withResources(List.of(Resource.of("crew", 1)));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(70, new Bottleneck(Bottleneck.Kind.RESOURCE, "crew")));
    }

    @Test
    void patternsSeeThatTwoLargeDemandsNeverRunTogether() {
        for (long unit : new long[] {1, 100_000_000_000L}) {
            Problem problem = open(shop(TWO_MACHINES, 4, i -> onBoth(i, 10, 6 * unit))
                    .withResources(List.of(Resource.of("crew", 10 * unit))));

            assertThat(Bounds.of(problem).makespan().value()).isEqualTo(24);
            assertThat(withLp(problem)).isEqualTo(new Bound(40, new Bottleneck(Bottleneck.Kind.RESOURCE, "crew")));
        }
    }

    @Test
    void pricesSeeThatNotEveryJobCanHaveTheFastMachine() {
        Problem problem = open(shop(TWO_MACHINES, 8, i -> Job.of("J" + i, Option.of("A", 10), Option.of("B", 30))));

        assertThat(Bounds.of(problem).makespan().value()).isEqualTo(40);
        assertThat(withLp(problem).value()).isEqualTo(60);
    }

    @Test
    void roundingNeverLiftsABoundPastAnExactFit() {
        long duration = 999_999_999_989L;
        Problem problem = open(shop(TWO_MACHINES, 3_000, i -> onBoth(i, duration, 0)));

        assertThat(withLp(problem).value()).isBetween(1_500 * duration - 2_000, 1_500 * duration);
    }

    @Test
    void jobsDueTogetherQueueForTheirStage() {
        Shop shop = shop(
                Stage.of("cut", "A"),
                3,
                i -> Job.of("J" + i, Option.of("A", 10)).withDue(10L));

        assertThat(Bounds.of(open(shop)).unweightedTardiness()).isEqualTo(10 + 20);
    }

    @Test
    void theHeaviestJobForItsWorkGoesFirst() {
        Shop shop = shop(
                ONE_MACHINE,
                3,
                i -> Job.of("J" + i, Option.of("A", 10)).withDue(10L).withWeight(1L << i));

        assertThat(bound(shop, Objective.LATE_JOBS)).isEqualTo(2 + 1);
        // The optima are 40 and 110. The relaxation gives some credit for a job that is partly done.
        assertThat(bound(shop, Objective.TOTAL_TARDINESS)).isBetween(35L, 40L);
        assertThat(bound(shop, Objective.FLOW_TIME)).isBetween(105L, 110L);
        assertThat(Bounds.of(open(shop)).unweightedTardiness()).isEqualTo(10 + 20);
    }

    @Test
    void aJobThatComesBackIsLateOnlyOnce() {
        Shop shop = shop(
                ONE_MACHINE,
                2,
                i -> Job.of("J" + i, step(10, "A", 5), step(20, "A", 5)).withDue(10L));

        assertThat(bound(shop, Objective.TOTAL_TARDINESS)).isEqualTo(10);
        assertThat(bound(shop, Objective.LATE_JOBS)).isEqualTo(1);
    }

    @Test
    void eachMachineChangesOverToTheFamiliesOfItsOwnJobs() {
        Shop shop = shop(
                TWO_MACHINES.withSetup(Setup.of(10, 1)),
                8,
                i -> Job.of("J" + i, Option.of(i < 4 ? "A" : "B", 5).withFamily("F" + i % 2)));

        assertThat(bound(shop, Objective.SETUP_TIME)).isEqualTo(4 * 10 + 4);
    }

    @Test
    void oneSetterMakesEveryFirstSetup() {
        Setup setup = Setup.of(10, 0).withDemands(Map.of("setter", 1L));
        Shop shop = shop(TWO_MACHINES.withSetup(setup), 6, i -> onBoth(i, 1, 0).withFamily("F" + i))
                .withResources(List.of(Resource.of("setter", 1)));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(60, new Bottleneck(Bottleneck.Kind.RESOURCE, "setter")));
    }

    @Test
    void setupsAheadMayUseTheTimeBeforeARelease() {
        Shop shop = shop(
                ONE_MACHINE.withSetup(Setup.of(10, 10).withAhead(true)),
                2,
                i -> Job.of("J" + i, Option.of("A", 5)).withRelease(10));

        assertThat(Bounds.of(open(shop)).makespan().value()).isEqualTo(30);
    }

    @Test
    void aPathCountsNowWaitsAndPredecessors() {
        Shop shop = shop(
                        ONE_MACHINE,
                        2,
                        i -> Job.of("J" + i, Option.of("A", 5).withWaitTime(100))
                                .withAfter(i == 0 ? List.of() : List.of("J0")))
                .withNow(7);

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(7 + 5 + 100 + 5, new Bottleneck(Bottleneck.Kind.JOB, "J1")));
    }

    @Test
    void jacksonSeesTheJobsWithLongTailsOnTheirOwn() {
        Shop shop = shop(
                TWO_MACHINES,
                4,
                i -> i == 0
                        ? Job.of("last", step(10, "B", 1), step(20, "A", 1))
                        : Job.of("J" + i, step(10, "A", 10).withWaitTime(50), step(20, "B", 0)));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(30 + 50, new Bottleneck(Bottleneck.Kind.MACHINE, "A")));
    }

    @Test
    void stepsThatChooseAmongPartOfAStageShareThatPart() {
        Shop shop = shop(Stage.of("cut", "A", "B", "C"), 6, i -> Job.of("J" + i, step(10, "A", 10), step(10, "B", 10)));

        assertThat(Bounds.of(open(shop)).makespan())
                .isEqualTo(new Bound(30, new Bottleneck(Bottleneck.Kind.STAGE, "cut")));
    }

    @Test
    void aBoundFromExactSearchDoesNotKeepTheBottleneckOfAWeakerOne() {
        Shop shop = shop(TWO_MACHINES, 3, i -> onBoth(i, 10, 0).withRelease(i == 2 ? 6 : 0));
        Schedule schedule = new Solver().solve(Request.of("exact", shop)).scheduleOrThrow();

        assertThat(withLp(open(shop))).isEqualTo(new Bound(16, new Bottleneck(Bottleneck.Kind.JOB, "J2")));
        assertThat(schedule.lowerBound()).isEqualTo(20);
        assertThat(schedule.bottleneck()).isEqualTo(new Bottleneck(Bottleneck.Kind.STAGE, "cut"));
    }

    private static long bound(Shop shop, Objective objective) {
        return Bounds.of(compile(Request.of("bounds", shop).withObjective(objective)))
                .goal()
                .bound(objective);
    }

    private static Option step(int step, String machine, long duration) {
        return Option.of(machine, duration).withStep(step);
    }

    private static Bound withLp(Problem problem) {
        return LpBound.of(problem, Bounds.of(problem).makespan(), Budget.ofSteps(10_000_000, () -> false))
                .bound();
    }

    private static Job onBoth(int number, long duration, long crew) {
        Map<String, Long> demands = crew == 0 ? Map.of() : Map.of("crew", crew);
        return Job.of("J" + number, new Option("A", duration, demands), new Option("B", duration, demands));
    }

    private static Shop shop(Stage stage, int jobs, IntFunction<Job> job) {
        return Shop.of(
                List.of(stage),
                List.of(),
                IntStream.range(0, jobs).mapToObj(job).toList());
    }

    private static Problem open(Shop shop) {
        return compile(Request.of("bounds", shop));
    }
}
