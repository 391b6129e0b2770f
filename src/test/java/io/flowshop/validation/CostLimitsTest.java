package io.flowshop.validation;

import static io.flowshop.testing.ManyCalendars.YEAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.calendar.Reach;
import io.flowshop.model.Calendar;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import io.flowshop.solver.Solver;
import io.flowshop.testing.ManyCalendars;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A small request whose cost is the product of two of its counts meets a limit. */
class CostLimitsTest {
    private static final Shop OWN_CALENDARS = ManyCalendars.shop(1_000);
    private static final Shop ONE_CALENDAR =
            Plant.withEachMachine(OWN_CALENDARS, machine -> machine.withCalendar("c0"));
    private static final Job JOB = OWN_CALENDARS.jobs().get(0);

    @Test
    void aFarReleaseIsRefusedOnlyWhereMachinesHaveShiftsOfTheirOwn() {
        List<Job> far = List.of(JOB.withRelease(9 * YEAR));

        assertRejected(OWN_CALENDARS.withJobs(far), "TOO_FAR_AHEAD", "2,000,000 shifts", "28,000 a week", "500 days");
        assertThat(solve(ONE_CALENDAR.withJobs(far)).scheduleOrThrow().makespan())
                .isEqualTo(9 * YEAR + 5);
        assertThat(solve(OWN_CALENDARS.withJobs(far).withNow(9 * YEAR))
                        .scheduleOrThrow()
                        .makespan())
                .isEqualTo(9 * YEAR + 5);
    }

    @Test
    void downtimeFixedWorkCrewsAndDatesAddToTheShiftsOfAWeek() {
        Shop down = Plant.withEachMachine(ONE_CALENDAR, machine -> machine.withUnavailable(List.of(new Window(0, 1))));
        Job fixed = JOB.withFixed(List.of(new FixedOperation("m7", 0, 0)));
        Resource crew = Resource.of("crew", 2).withStaffing(List.of(new Staffing("c0", 1), new Staffing("c1", 1)));
        var dated = new Shift(List.of(), each(365, LocalDate::ofEpochDay), LocalTime.MIN, LocalTime.NOON);

        assertThat(Reach.of(ONE_CALENDAR).weeklyShifts()).isEqualTo(28);
        assertThat(Reach.of(down).weeklyShifts()).isEqualTo(28_000);
        assertThat(Reach.of(ONE_CALENDAR.withJobs(List.of(fixed))).weeklyShifts())
                .isEqualTo(2 * 28);
        assertThat(Reach.of(ONE_CALENDAR.withResources(List.of(crew))).weeklyShifts())
                .isEqualTo(3 * 28);
        assertThat(Reach.of(ONE_CALENDAR.withCalendars(List.of(Calendar.of("c0", dated))))
                        .weeklyShifts())
                .isEqualTo(7);
    }

    @Test
    void workThatWouldPauseMillionsOfTimesIsRefused() {
        Shop shop = Plant.withEachMachine(ONE_CALENDAR, machine -> machine.withPausable(true));
        IntFunction<Job> yearLong = n -> Job.of("j" + n, Option.of("m" + n, YEAR));

        assertRejected(shop.withJobs(each(1_000, yearLong)), "LIMIT_EXCEEDED", "pause about 2,919,000 times");
        assertThat(solve(shop.withJobs(each(3, yearLong))).scheduleOrThrow().operations())
                .allSatisfy(operation -> assertThat(operation.pauses()).hasSize(2_919));
    }

    @Test
    void workThatWouldMeetMillionsOfWithdrawalsIsRefusedUnlessItComesAfterThem() {
        Resource crew = Resource.of("crew", 1_000)
                .withUnavailable(each(2_000, n -> new Withdrawal(10L * n + 5, 10L * n + 10, 1_000)));
        Stage stage = new Stage("s", each(1_000, n -> Machine.named("m" + n).withPausable(true)), null);
        Shop shop = Shop.of(
                List.of(stage),
                List.of(crew),
                each(1_000, n -> Job.of("j" + n, Option.of("m" + n, 20_000).demanding("crew", 1))));

        assertRejected(shop, "LIMIT_EXCEEDED", "pause about 2,000,000 times");
        assertThat(solve(shop.withNow(20_000)).scheduleOrThrow().makespan()).isEqualTo(40_000);
    }

    @Test
    void aSetupsDemandsCountForEachOption() {
        List<Resource> tools = each(2_000, n -> Resource.of("r" + n, 1));
        Map<String, Long> all = tools.stream().collect(Collectors.toMap(Resource::name, Resource::capacity));
        Stage stage = Stage.of("s", "m").withSetup(Setup.of(1, 1).withDemands(all));

        assertRejected(
                Shop.of(List.of(stage), tools, each(2_000, n -> Job.of("j" + n, Option.of("m", 1)))),
                "LIMIT_EXCEEDED",
                "4,002,000 demands");
    }

    private static <T> List<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static Result solve(Shop shop) {
        return new Solver().solve(Request.of("a", shop).withTimeLimit(Duration.ZERO));
    }

    private static void assertRejected(Shop shop, String code, String... words) {
        assertThat(solve(shop).errors()).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.message()).contains(words);
        });
    }
}
