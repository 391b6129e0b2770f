package io.flowshop.analysis;

import static io.flowshop.plant.HandMadeShops.onDays;
import static io.flowshop.plant.HandMadeShops.shopOf;
import static io.flowshop.plant.HandMadeShops.workOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Cause;
import io.flowshop.model.Cause.Kind;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.solver.Solver;
import io.flowshop.solver.reference.RandomPlants;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each shop is built to have one cause besides the work itself. */
class LatenessCausesTest {
    private static final List<Machine> TWO = List.of(Machine.named("A"), Machine.named("B"));
    private static final Job LATE = Job.of("late", Option.of("A", 10)).withDue(0L);
    private static final Cause WORK = new Cause(Kind.WORK, null, 10);

    @Test
    void aQueue() {
        Job first = Job.of("first", Option.of("A", 60));
        assertThat(causes(shopOf(TWO, first, LATE), workOf(first, 0, 0, 0, 60), workOf(LATE, 0, 0, 60, 70)))
                .containsExactly(new Cause(Kind.MACHINE, "A", 60), WORK);
    }

    @Test
    void aBusyResource() {
        Job first = Job.of("first", Option.of("B", 60).demanding("crew", 1));
        Job late = LATE.withOptions(List.of(Option.of("A", 10).demanding("crew", 1)));
        Shop shop = shopOf(TWO, first, late).withResources(List.of(Resource.of("crew", 1)));

        assertThat(causes(shop, workOf(first, 0, 0, 0, 60), workOf(late, 0, 0, 60, 70)))
                .containsExactly(new Cause(Kind.RESOURCE, "crew", 60), WORK);
    }

    @Test
    void aResourceThatKeepsASecondMachineIdle() {
        Job first = Job.of(
                "first",
                Option.of("A", 60).demanding("crew", 1).withStep(1),
                Option.of("B", 60).demanding("crew", 1).withStep(1));
        Job late = LATE.withOptions(
                first.options().stream().map(option -> option.withDuration(10)).toList());
        Shop shop = shopOf(TWO, first, late).withResources(List.of(Resource.of("crew", 1)));

        assertThat(causes(shop, workOf(first, 0, 0, 0, 60), workOf(late, 0, 0, 60, 70)))
                .containsExactly(new Cause(Kind.RESOURCE, "crew", 60), WORK);
    }

    @Test
    void aSetterWhoIsElsewhere() {
        Setup setup = Setup.of(30, 0).withDemands(Map.of("setter", 1L));
        Job first = Job.of("first", Option.of("B", 60));
        Shop shop = shopOf(
                        List.of(
                                Machine.named("A").withSetup(setup),
                                Machine.named("B").withSetup(setup)),
                        first,
                        LATE)
                .withResources(List.of(Resource.of("setter", 1)));

        assertThat(causes(shop, workOf(first, 0, 30, 0, 90), workOf(LATE, 0, 30, 30, 70)))
                .containsExactly(new Cause(Kind.SETUP, null, 30), new Cause(Kind.RESOURCE, "setter", 30), WORK);
    }

    @Test
    void aNightWhetherTheWorkPausesOrDoesNotFitBeforeIt() {
        Job late = LATE.withRelease(475);
        assertThat(causes(
                        shopOf(List.of(onDays("A").withPausable(true)), late),
                        workOf(late, 0, 0, 475, 480, 1440, 1445)))
                .containsExactly(new Cause(Kind.CLOSED, "A", 960), WORK);
        assertThat(causes(shopOf(List.of(onDays("A")), late), workOf(late, 0, 0, 1440, 1450)))
                .containsExactly(new Cause(Kind.CLOSED, "A", 965), WORK);
    }

    @Test
    void aCrewThatGoesHome() {
        Job late = LATE.withOptions(List.of(Option.of("A", 10).demanding("crew", 1)))
                .withRelease(475);
        Shop shop = shopOf(List.of(Machine.named("A").withPausable(true)), late)
                .withResources(List.of(Resource.of("crew", 1).withStaffing(List.of(new Staffing("days", 1)))));

        assertThat(causes(shop, workOf(late, 0, 0, 475, 480, 1440, 1445)))
                .containsExactly(new Cause(Kind.RESOURCE, "crew", 960), WORK);
    }

    @Test
    void aWaitButNotTheLast() {
        Job late = LATE.withOptions(
                List.of(Option.of("A", 4).withWaitTime(50), Option.of("B", 6).withWaitTime(99)));
        assertThat(causes(shopOf(TWO, late), workOf(late, 0, 0, 0, 4), workOf(late, 1, 0, 54, 60)))
                .containsExactly(new Cause(Kind.WAIT, null, 50), WORK);
    }

    @Test
    void theLastOfItsPredecessors() {
        Job quick = Job.of("quick", Option.of("A", 5));
        Job slow = Job.of("slow", Option.of("B", 50).withWaitTime(10));
        Job late = LATE.withAfter(List.of("slow", "quick"));

        assertThat(causes(
                        shopOf(TWO, quick, slow, late),
                        workOf(quick, 0, 0, 0, 5),
                        workOf(slow, 0, 0, 0, 50),
                        workOf(late, 0, 0, 60, 70)))
                .containsExactly(new Cause(Kind.JOB, "slow", 60), WORK);
    }

    @Test
    void thePastAndPlainIdleness() {
        assertThat(causes(shopOf(TWO, LATE).withNow(40), workOf(LATE, 0, 0, 60, 70)))
                .containsExactly(new Cause(Kind.PAST, null, 40), new Cause(Kind.IDLE, null, 20), WORK);
    }

    @Test
    void aSetupAheadCountsOnlyOnceTheJobIsThere() {
        Job late = LATE.withRelease(25);
        Shop shop = shopOf(List.of(Machine.named("A").withSetup(Setup.of(30, 0).withAhead(true))), late);

        assertThat(causes(shop, workOf(late, 0, 30, 0, 40))).containsExactly(WORK, new Cause(Kind.SETUP, null, 5));
    }

    @Test
    void aMachineThatAnotherJobStillHolds() {
        Job first = Job.of("first", Option.of("A", 5).withHoldsUntil(Hold.NEXT_END), Option.of("B", 40));
        Job filled = first.withProgress(
                List.of(Progress.of(Progress.State.DONE, null, "A").withEnd(0L)));

        assertThat(causes(
                        shopOf(TWO, first, LATE),
                        workOf(first, 0, 0, 0, 5).withLeaves(45L),
                        workOf(first, 1, 0, 5, 45),
                        workOf(LATE, 0, 0, 45, 55)))
                .containsExactly(new Cause(Kind.HELD, "first", 40), WORK, new Cause(Kind.MACHINE, "A", 5));
        assertThat(causes(shopOf(TWO, filled, LATE), workOf(first, 1, 0, 0, 40), workOf(LATE, 0, 0, 40, 50)))
                .containsExactly(new Cause(Kind.HELD, "first", 40), WORK);
    }

    @Test
    void aLoadThatFillsAndHasALongerPartner() {
        Job partner = Job.of("partner", Option.of("A", 30)).withRelease(15);
        Shop shop = shopOf(List.of(Machine.named("A").withLoadCapacity(2L)), LATE, partner);

        assertThat(causes(shop, workOf(LATE, 0, 0, 15, 45), workOf(partner, 0, 0, 15, 45)))
                .containsExactly(new Cause(Kind.LOAD, "A", 35), WORK);
    }

    @Test
    void workThatOverlapsCountsOnce() {
        Job late = LATE.withOptions(List.of(Option.of("A", 8).withPortions(4), Option.of("B", 8)));

        assertThat(causes(shopOf(TWO, late), workOf(late, 0, 0, 0, 8), workOf(late, 1, 0, 2, 10)))
                .containsExactly(WORK);
    }

    @Test
    void aToolThatStaysMountedThroughTheNight() {
        Job first = Job.of("first", Option.of("B", 490).demanding("mould", 1));
        Job late = LATE.withOptions(List.of(Option.of("A", 10).demanding("mould", 1)));
        Shop shop = shopOf(List.of(Machine.named("A"), onDays("B").withPausable(true)), first, late)
                .withResources(List.of(Resource.of("mould", 1).withMounting(20L)));

        assertThat(causes(shop, workOf(first, 0, 0, 0, 480, 1440, 1450), workOf(late, 0, 20, 1450, 1480)))
                .containsExactly(new Cause(Kind.RESOURCE, "mould", 1450), new Cause(Kind.SETUP, null, 20), WORK);
    }

    @Test
    void aStartPutOffForALongestWait() {
        Job first = Job.of("first", Option.of("B", 60));
        Job late = LATE.withOptions(List.of(Option.of("A", 4).withMaxWait(6L), Option.of("B", 6)));

        assertThat(causes(
                        shopOf(TWO, first, late),
                        workOf(first, 0, 0, 0, 60),
                        workOf(late, 0, 0, 50, 54),
                        workOf(late, 1, 0, 60, 66)))
                .containsExactly(new Cause(Kind.PUT_OFF, "B", 50), WORK, new Cause(Kind.MACHINE, "B", 6));
    }

    @Test
    void theyAddUpExactlyInAnyPlant() {
        var kinds = EnumSet.noneOf(Kind.class);
        for (long seed = 0; seed < 100; seed++) {
            Request request = RandomPlants.midSized(seed).withTimeLimit(Duration.ZERO);
            List<Operation> operations =
                    new Solver().solve(request).scheduleOrThrow().operations();
            Shop allLate = request.shop()
                    .withJobs(request.shop().jobs().stream()
                            .map(job -> job.withDue(-1L))
                            .toList());
            Map<String, Long> releases = allLate.jobs().stream().collect(Collectors.toMap(Job::id, Job::release));
            for (LateJob late : Figures.of(allLate, operations).lateJobsWithCauses()) {
                assertThat(late.causes().stream().mapToLong(Cause::time).sum())
                        .as("seed %d", seed)
                        .isEqualTo(late.end() - releases.get(late.job()));
                assertThat(late.causes())
                        .isSortedAccordingTo(
                                Comparator.comparingLong(Cause::time).reversed());
                late.causes().forEach(cause -> kinds.add(cause.kind()));
            }
        }
        assertThat(kinds)
                .containsExactlyElementsOf(
                        EnumSet.complementOf(EnumSet.of(Kind.PINNED, Kind.HELD, Kind.LOAD, Kind.PUT_OFF)));
    }

    private static List<Cause> causes(Shop shop, Operation... operations) {
        assertThat(Feasibility.violations(shop, List.of(operations))).isEmpty();
        return Figures.of(shop, List.of(operations)).lateJobsWithCauses().get(0).causes();
    }
}
