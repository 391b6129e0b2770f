package io.flowshop.feasibility;

import static io.flowshop.plant.HandMadeShops.onDays;
import static io.flowshop.plant.HandMadeShops.shopOf;
import static io.flowshop.plant.HandMadeShops.workOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules of version 2, each on both sides of its edge. */
class PlantFeasibilityTest {
    private static final List<Machine> TWO = List.of(Machine.named("A"), Machine.named("B"));

    @Test
    void aJobTakesItsStepsInOrderAndWaitsBetweenThem() {
        Job job = Job.of(
                "j",
                Option.of("A", 5).withStep(30),
                Option.of("B", 5).withStep(10).withWaitTime(7),
                Option.of("B", 2).withStep(40));
        Shop shop = shopOf(TWO, job);
        Operation first = workOf(job, 1, 0, 0, 5);

        assertThat(codes(shop, first, workOf(job, 0, 0, 12, 17), workOf(job, 2, 0, 17, 19)))
                .isEmpty();
        assertThat(codes(shop, first, workOf(job, 0, 0, 11, 16), workOf(job, 2, 0, 17, 19)))
                .containsExactly("STAGE_ORDER");
        assertThat(codes(shop, first, workOf(job, 0, 0, 12, 17), new Operation("j", "B", "B", 17, 19, 0, Map.of())))
                .containsExactly("WRONG_STEP", "MISSING_OPERATION");
    }

    @Test
    void aJobWaitsForThoseItComesAfterAndForNow() {
        Job part = Job.of("part", Option.of("A", 5).withWaitTime(3));
        Job whole = Job.of("whole", Option.of("B", 5)).withAfter(List.of("part"));
        Shop shop = shopOf(TWO, part, whole);

        assertThat(codes(shop, workOf(part, 0, 0, 0, 5), workOf(whole, 0, 0, 8, 13)))
                .isEmpty();
        assertThat(codes(shop, workOf(part, 0, 0, 0, 5), workOf(whole, 0, 0, 7, 12)))
                .containsExactly("JOB_ORDER");
        assertThat(codes(shop.withNow(1), workOf(part, 0, 0, 0, 5), workOf(whole, 0, 0, 8, 13)))
                .containsExactly("BEFORE_NOW");
    }

    @Test
    void workPausesOnlyWhereItMayAndOnlyWhileItMust() {
        Job job = Job.of("j", Option.of("M", 500));
        Shop pausable = shopOf(List.of(onDays("M").withPausable(true)), job);

        assertThat(codes(pausable, workOf(job, 0, 0, 0, 480, 1440, 1460))).isEmpty();
        assertThat(codes(pausable, workOf(job, 0, 0, 0, 470, 1430, 1460))).containsExactly("WRONG_PAUSES");
        assertThat(codes(pausable, workOf(job, 0, 0, 0, 500))).containsExactly("WRONG_LENGTH");
        assertThat(codes(pausable, workOf(job, 0, 0, 1439, 1939))).containsExactly("MACHINE_UNAVAILABLE");
        assertThat(codes(shopOf(List.of(onDays("M")), job), workOf(job, 0, 0, 0, 480, 1440, 1460)))
                .containsExactly("WRONG_LENGTH", "MACHINE_UNAVAILABLE");
    }

    @Test
    void workWhoseEndOverflowsIsRefusedWithoutALookAtTheCalendars() {
        Job job = Job.of("j", Option.of("M", 500).demanding("crew", 1));
        for (boolean pausable : List.of(false, true)) {
            Shop shop = shopOf(List.of(onDays("M").withPausable(pausable)), job)
                    .withResources(List.of(Resource.of("crew", 1)));

            assertThat(codes(shop, workOf(job, 0, Long.MAX_VALUE, 5, 505))).containsExactly("WRONG_LENGTH");
            assertThat(codes(shop, workOf(job, 0, 1, Long.MAX_VALUE - 3, Long.MAX_VALUE)))
                    .containsExactly("WRONG_LENGTH");
        }
    }

    @Test
    void pausedWorkKeepsItsMachineAndFreesItsResources() {
        Job paused = Job.of("paused", Option.of("M", 500).demanding("tool", 1));
        Job other = Job.of("other", Option.of("A", 10).demanding("tool", 1));
        Shop shop = shopOf(List.of(onDays("M").withPausable(true), Machine.named("A")), paused, other)
                .withResources(List.of(Resource.of("tool", 1)));
        Operation overnight = workOf(paused, 0, 0, 0, 480, 1440, 1460);

        assertThat(codes(shop, overnight, workOf(other, 0, 0, 1430, 1440))).isEmpty();
        assertThat(codes(shop, overnight, workOf(other, 0, 0, 1431, 1441))).containsExactly("OVER_CAPACITY");
    }

    @Test
    void aResourceIsThereOnlyOnItsShifts() {
        Job job = Job.of("j", Option.of("A", 10).demanding("crew", 1));
        Shop shop = shopOf(TWO, job)
                .withResources(List.of(Resource.of("crew", 1).withStaffing(List.of(new Staffing("days", 1)))));

        assertThat(codes(shop, workOf(job, 0, 0, 470, 480))).isEmpty();
        assertThat(codes(shop, workOf(job, 0, 0, 471, 481))).containsExactly("OVER_CAPACITY");
    }

    @Test
    void aSetupHoldsItsOwnCrewAndMayComeAhead() {
        Setup setup = Setup.of(4, 0).withDemands(Map.of("setter", 1L)).withAhead(true);
        Job a = Job.of("a", Option.of("A", 10)).withRelease(4);
        Job b = Job.of("b", Option.of("B", 10)).withRelease(9);
        Shop shop = shopOf(TWO.stream().map(machine -> machine.withSetup(setup)).toList(), a, b)
                .withResources(List.of(Resource.of("setter", 1)));

        assertThat(codes(shop, workOf(a, 0, 4, 1, 15), workOf(b, 0, 4, 5, 19))).isEmpty();
        assertThat(codes(shop, workOf(a, 0, 4, 2, 16), workOf(b, 0, 4, 5, 19))).containsExactly("OVER_CAPACITY");
        assertThat(codes(shop, workOf(a, 0, 4, 0, 14), workOf(b, 0, 4, 4, 18))).containsExactly("BEFORE_RELEASE");
    }

    @Test
    void anOptionsFamilyReplacesItsJobs() {
        Job job = Job.of("j", Option.of("A", 10).withFamily("mould")).withFamily("red");
        Shop shop = shopOf(List.of(Machine.named("A").withSetup(Setup.of(4, 1)).withInitialFamily("mould")), job);

        assertThat(codes(shop, workOf(job, 0, 1, 0, 11))).isEmpty();
        assertThat(codes(shop, workOf(job, 0, 4, 0, 14))).containsExactly("WRONG_SETUP");
    }

    @Test
    void timesFarFromNowAreJudgedWithoutWalkingThere() {
        Job job = Job.of("j", Option.of("M", 10).demanding("crew", 1));
        Shop shop = shopOf(List.of(onDays("M").withPausable(true)), job)
                .withResources(List.of(Resource.of("crew", 1).withStaffing(List.of(new Staffing("days", 1)))));

        assertThat(codes(shop, workOf(job, 0, 0, Long.MAX_VALUE - 10, Long.MAX_VALUE)))
                .containsExactly("TOO_FAR_AHEAD");
        assertThat(codes(shop, workOf(job, 0, 0, Long.MIN_VALUE, Long.MAX_VALUE)))
                .containsExactly("BEFORE_RELEASE", "WRONG_LENGTH");
    }

    private static List<String> codes(Shop shop, Operation... operations) {
        return Feasibility.violations(shop, List.of(operations)).stream()
                .map(Diagnostic::code)
                .toList();
    }
}
