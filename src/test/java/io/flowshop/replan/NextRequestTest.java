package io.flowshop.replan;

import static io.flowshop.plant.HandMadeShops.onDays;
import static io.flowshop.plant.HandMadeShops.shopOf;
import static io.flowshop.plant.HandMadeShops.workOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.solver.reference.Costs;
import io.flowshop.solver.reference.StartTimeSearch;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What version 2 adds to replanning. */
class NextRequestTest {
    private static final List<Machine> TWO = List.of(Machine.named("A"), Machine.named("B"));

    @Test
    void releasesStayFinishedJobsLeaveAfterAndTheScheduleBecomesThePlan() {
        Job done = Job.of("done", Option.of("A", 10));
        Job running = Job.of("running", Option.of("B", 30));
        Job whole = Job.of("whole", Option.of("A", 5))
                .withAfter(List.of("done", "running"))
                .withRelease(3);
        Shop shop = shopOf(TWO, done, running, whole);
        Operation[] plan = {workOf(done, 0, 0, 0, 10), workOf(running, 0, 0, 0, 30), workOf(whole, 0, 0, 30, 35)};

        Shop next = at(20, shop, plan).request().shop();

        assertThat(next.now()).isEqualTo(20);
        assertThat(next.jobs())
                .containsExactly(
                        running.withFixed(List.of(new FixedOperation("B", 0, 0)))
                                .withPlanned(List.of(new PlannedOperation("B", 0, null))),
                        whole.withAfter(List.of("running")).withPlanned(List.of(new PlannedOperation("A", 30, null))));
        assertThat(NextRequest.at(21, Request.of("r", next), List.of(plan), Carry.NOW, Long::toString)
                        .request()
                        .shop()
                        .jobs())
                .allMatch(job -> job.planned().isEmpty());
    }

    @Test
    void pausableWorkResumesAfterABreakdownAndFreesWhatWasFrozenBehindIt() {
        Job running = Job.of("running", Option.of("A", 100));
        Job frozen = Job.of("frozen", Option.of("A", 10)).withFixed(List.of(new FixedOperation("A", 200, 0)));
        Machine broken = Machine.named("A").withPausable(true).withUnavailable(List.of(new Window(40, 160)));

        NextRequest next = at(
                40,
                shopOf(List.of(broken), running, frozen),
                workOf(running, 0, 0, 0, 100),
                workOf(frozen, 0, 0, 200, 210));

        assertThat(next.request().shop().jobs())
                .extracting(Job::fixed)
                .containsExactly(List.of(new FixedOperation("A", 0, 0)), List.of());
        assertThat(next.notes()).extracting(Diagnostic::code).containsExactly("FIXED_WORK_FREED", "WORK_RESUMES");
        assertThat(next.notes().get(1).message()).contains("'running'", "from 0 to 100", "ends at 220");
    }

    @Test
    void aBreakdownThatIsReportedLateDelaysWhatSeemedFinishedAndUndoesWhatReliedOnIt() {
        Job part = Job.of("part", Option.of("A", 20));
        Job whole = Job.of("whole", Option.of("B", 5)).withAfter(List.of("part"));
        Machine broken = Machine.named("A").withPausable(true).withUnavailable(List.of(new Window(10, 50)));

        NextRequest next = at(
                30,
                shopOf(List.of(broken, Machine.named("B")), part, whole),
                workOf(part, 0, 0, 0, 20),
                workOf(whole, 0, 0, 20, 25));

        assertThat(next.request().shop().jobs())
                .extracting(job -> job.fixed().size())
                .containsExactlyInAnyOrder(1, 0);
        assertThat(next.notes().get(0).message()).contains("'whole'", "not ready until 60");
    }

    @Test
    void aRunningWaitGoesOnDelayingTheNextStepAndTheNextJob() {
        Job door = Job.of("door", Option.of("A", 10).withWaitTime(100), Option.of("B", 5));
        Job shelf = Job.of("shelf", Option.of("A", 10).withWaitTime(200).withFamily("white"));
        Job other = Job.of("other", Option.of("A", 10).withWaitTime(999)).withFamily("black");
        Job cabinet = Job.of("cabinet", Option.of("B", 5)).withAfter(List.of("shelf"));
        Operation[] plan = {
            workOf(door, 0, 0, 0, 10),
            workOf(shelf, 0, 0, 10, 20),
            workOf(other, 0, 0, 20, 30),
            workOf(door, 1, 0, 110, 115),
            workOf(cabinet, 0, 0, 220, 225)
        };

        Shop next =
                at(50, shopOf(TWO, door, shelf, other, cabinet), plan).request().shop();

        assertThat(new StartTimeSearch(next.withCalendars(List.of()))
                        .best(Comparator.comparingLong(Costs::flowTime).thenComparingLong(Costs::makespan)))
                .filteredOn(operation -> operation.end() > operation.start())
                .containsExactlyInAnyOrder(plan[3], plan[4]);
        assertThat(next.jobs()).extracting(Job::id).containsExactly("door", "shelf", "cabinet");
        assertThat(next.stages().get(0).machines().get(0).initialFamily()).isEqualTo("black");
    }

    @Test
    void aSetupAheadThatHasBegunIsFinished() {
        Job job = Job.of("j", Option.of("A", 50), Option.of("B", 10).withFamily("mould"));
        Operation[] plan = {workOf(job, 0, 0, 0, 50), workOf(job, 1, 30, 20, 60)};

        NextRequest next = at(25, withSetupAhead(Machine.named("B"), 0, job), plan);

        Shop shop = next.request().shop();
        assertThat(shop.stages().get(1).machines().get(0))
                .extracting(Machine::unavailable, Machine::initialFamily)
                .containsExactly(List.of(new Window(25, 50)), "mould");
        assertThat(shop.resources().get(0).unavailable()).containsExactly(new Withdrawal(25, 50, 1));
        assertThat(shop.jobs().get(0).fixed()).containsExactly(new FixedOperation("A", 0, 0));
        assertThat(shop.jobs().get(0).planned()).last().isEqualTo(new PlannedOperation("B", 50, null));
        assertThat(next.notes()).extracting(Diagnostic::code).containsExactly("SETUP_KEPT");
    }

    @Test
    void itStaysFixedWithItsRunWhereItWouldHaveToBeRepeatedAndIsLostInABreakdown() {
        Job job = Job.of("j", Option.of("A", 50), Option.of("B", 10).withFamily("mould"));
        Operation[] plan = {workOf(job, 0, 0, 0, 50), workOf(job, 1, 30, 20, 60)};
        assertThat(at(25, withSetupAhead(Machine.named("B"), 5, job), plan)
                        .request()
                        .shop()
                        .jobs()
                        .get(0)
                        .fixed()
                        .size())
                .isEqualTo(2);

        Machine broken = Machine.named("B").withUnavailable(List.of(new Window(25, 90)));
        NextRequest next = at(25, withSetupAhead(broken, 0, job), plan);
        assertThat(next.notes()).extracting(Diagnostic::code).containsExactly("WORK_RESTARTS");
        assertThat(next.request().shop().stages().get(1).machines().get(0).initialFamily())
                .isNull();
        assertThat(next.request().shop().resources().get(0).unavailable()).isEmpty();
    }

    @Test
    void finishedWorkMayHaveRunInOvertime() {
        Job job = Job.of("j", Option.of("A", 100));
        assertThat(at(600, shopOf(List.of(onDays("A").withPausable(true)), job), workOf(job, 0, 0, 450, 550))
                        .request()
                        .shop()
                        .jobs())
                .isEmpty();
    }

    @Test
    void aJobCannotHaveBegunBeforeOneThatItComesAfter() {
        Job part = Job.of("part", Option.of("A", 20));
        Job whole = Job.of("whole", Option.of("B", 5)).withAfter(List.of("part"));

        assertThatThrownBy(() -> at(2, shopOf(TWO, part, whole), workOf(whole, 0, 0, 0, 5), workOf(part, 0, 0, 9, 29)))
                .hasMessageContainingAll("'whole'", "'part'", "'after'");
    }

    private static Shop withSetupAhead(Machine second, long sameFamily, Job job) {
        Setup setup = Setup.of(30, sameFamily).withAhead(true).withDemands(Map.of("setter", 1L));
        return shopOf(List.of(Machine.named("A"), second.withSetup(setup)), job)
                .withResources(List.of(Resource.of("setter", 1)));
    }

    private static NextRequest at(long now, Shop shop, Operation... schedule) {
        return NextRequest.at(now, Request.of("r", shop), List.of(schedule), Carry.PLAN, Long::toString);
    }
}
