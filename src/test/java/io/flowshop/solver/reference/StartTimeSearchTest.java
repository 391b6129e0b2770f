package io.flowshop.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flowshop.model.Calendar;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.solver.BruteForce;
import io.flowshop.solver.RandomShops;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The search against optima that can be worked out on paper, and against the enumeration of orders. */
class StartTimeSearchTest {
    @Test
    void pausesOverANightThatTheClocksShorten() {
        var days = Calendar.of("days", Shift.weekly(LocalTime.of(8, 0), LocalTime.of(12, 30), DayOfWeek.values()));
        Machine machine = Machine.named("A").withCalendar("days").withPausable(true);
        Shop shop = shop(List.of(machine), Job.of("long", Option.of("A", 6)))
                .withClock(TimeUnit.HOURS, Instant.parse("2027-03-27T07:00:00Z"))
                .withZone(ZoneId.of("Europe/Berlin"))
                .withCalendars(List.of(days));

        assertThat(shortest(shop)).singleElement().satisfies(operation -> {
            assertThat(operation.pauses()).containsExactly(new Window(4, 23));
            assertThat(operation.end()).isEqualTo(25);
        });
    }

    @Test
    void setsUpAheadWhileTheJobIsStillDrying() {
        Machine press = Machine.named("B").withSetup(Setup.of(5, 0).withAhead(true));
        Job job = Job.of(
                "j",
                Option.of("A", 2).withStep(10).withWaitTime(4),
                Option.of("B", 3).withStep(20));

        assertThat(shortest(shop(List.of(Machine.named("A"), press), job)))
                .extracting(Operation::start, Operation::end)
                .containsExactly(tuple(0L, 2L), tuple(1L, 9L));
    }

    @Test
    void letsASetterGoOnToTheNextMachineDuringARun() {
        Setup setup = Setup.of(2, 0).withDemands(Map.of("setter", 1L));
        Shop shop = shop(
                        List.of(
                                Machine.named("A").withSetup(setup),
                                Machine.named("B").withSetup(setup)),
                        Job.of("short", Option.of("A", 1)),
                        Job.of("long", Option.of("B", 5)))
                .withResources(List.of(Resource.of("setter", 1)));

        assertThat(shortest(shop)).extracting(Operation::start).containsExactly(2L, 0L);
    }

    @Test
    void changesThePlanOnlyWhereThatPays() {
        Shop shop = shop(
                List.of(Machine.named("A")),
                Job.of("long", Option.of("A", 5)).withPlanned(List.of(new PlannedOperation("A", 0, null))),
                Job.of("short", Option.of("A", 1)).withPlanned(List.of(new PlannedOperation("A", 5, null))));
        Request request = Request.of("swap", shop).withObjective(Objective.FLOW_TIME);
        var search = new StartTimeSearch(shop);

        assertThat(Costs.of(shop, search.best(Costs.ranking(request, 3.5))))
                .isEqualTo(new Costs(6, 0, 0, 7, 0, 1, 0, 0, 0, 0, 0, 6));
        assertThat(Costs.of(shop, search.best(Costs.ranking(request, 4))))
                .isEqualTo(new Costs(6, 0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 6));
    }

    @Test
    void agreesWithTheEnumerationOfOrdersWhereThatIsExact() {
        List<Shop> shops = LongStream.range(0, 150)
                .mapToObj(RandomShops::tiny)
                .filter(shop -> shop.jobs().size() * shop.stages().size() <= 5
                        && BruteForce.optimum(shop, Objective.MAKESPAN).makespan() < Hours.COUNT)
                .filter(shop -> shop.jobs().stream()
                        .flatMap(job -> job.options().stream())
                        .allMatch(option -> option.duration() < Hours.COUNT))
                .toList();

        assertThat(shops).hasSizeGreaterThan(20).allSatisfy(shop -> {
            var search = new StartTimeSearch(shop);
            assertThat(search.least(Objective.MAKESPAN))
                    .isEqualTo(BruteForce.optimum(shop, Objective.MAKESPAN).makespan());
            assertThat(search.least(Objective.TOTAL_TARDINESS))
                    .isEqualTo(
                            BruteForce.optimum(shop, Objective.TOTAL_TARDINESS).tardiness());
        });
    }

    private static List<Operation> shortest(Shop shop) {
        return new StartTimeSearch(shop).best(Comparator.comparingLong(Costs::makespan));
    }

    private static Shop shop(List<Machine> machines, Job... jobs) {
        return Shop.of(List.of(new Stage("floor", machines, null)), List.of(), List.of(jobs));
    }
}
