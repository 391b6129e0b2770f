package io.flowshop.advise;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Calendar;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.solver.Solver;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shop is built to have one cause of delay, or none that a manager can mend. */
class AdvisorTest {
    private static final Calendar DAYS = Calendar.of(
            "days",
            Shift.weekly(LocalTime.of(6, 0), LocalTime.of(14, 0), MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY));
    private static final Resource CREW = Resource.of("crew", 1);

    @Test
    void namesTheCrewThatTwoMachinesShare() {
        assertThat(savings(sharing(CREW))).containsExactly("One more of 'crew': 60");
    }

    @Test
    void namesTheShiftOnWhichACrewIsShort() {
        Calendar nights = Calendar.of("nights", Shift.weekly(LocalTime.of(22, 0), LocalTime.of(4, 0), MONDAY));
        Shop shop = fromFriday(
                sharing(CREW.withStaffing(List.of(new Staffing("nights", 1), new Staffing("days", 1)))), DAYS, nights);

        assertThat(savings(shop)).containsExactly("One more of 'crew' on the shifts 'days': 60");
    }

    @Test
    void theNewMemberOfACrewGoesHomeWithTheRest() {
        Job job = Job.of("a", Option.of("M", 60).demanding("crew", 1));
        Resource crew = CREW.withUnavailable(List.of(new Withdrawal(0, 600, 1)));

        assertThat(savings(Shop.of(List.of(Stage.of("s", "M")), List.of(crew), List.of(job))))
                .isEmpty();
    }

    @Test
    void namesTheMachineThatEveryJobQueuesForOnceAmongItsLikes() {
        List<Job> jobs = IntStream.range(0, 3)
                .mapToObj(i -> Job.of(
                        "j" + i,
                        Option.of("new", 100).demanding("crew", 1),
                        Option.of("oven", 100).demanding("crew", 1),
                        Option.of("P" + i, 5)))
                .toList();
        Shop shop = Shop.of(
                List.of(Stage.of("bake", "new", "oven"), Stage.of("pack", "P0", "P1", "P2")),
                List.of(Resource.of("crew", 9)),
                jobs);

        assertThat(savings(shop)).containsExactly("One more machine like 'new': 100");
    }

    @Test
    void namesTheClosedDaysThatALongJobRestsThrough() {
        Shop shop = fromFriday(longJob(), DAYS.withClosed(List.of(LocalDate.of(2027, 3, 8))));

        assertThat(savings(shop))
                .containsExactly(
                        "An extra shift on Saturday 2027-03-06, at the usual hours: " + 3 * 1440,
                        "An extra shift on Sunday 2027-03-07, at the usual hours: " + 2 * 1440,
                        "An extra shift on Monday 2027-03-08, at the usual hours: " + 1440);
    }

    @Test
    void offersNoShiftThatWouldHaveBegunAlready() {
        Shop saturdayNoon = fromFriday(longJob(), DAYS).withNow(1440 + 360);

        assertThat(savings(saturdayNoon)).singleElement().asString().contains("Sunday");
    }

    @Test
    void namesTheChangeoversBetweenJobsThatCannotOverlap() {
        Stage press = Stage.of("press", "M").withSetup(Setup.of(100, 0));
        List<Job> jobs = List.of(
                Job.of("a", Option.of("M", 10)).withFamily("red"),
                Job.of("b", Option.of("M", 10)).withFamily("blue").withAfter(List.of("a")));

        assertThat(savings(Shop.of(List.of(press), List.of(), jobs)))
                .containsExactly("Halved changeovers in 'press': 100");
    }

    @Test
    void offersNothingForMaterialThatComesLate() {
        Job job = Job.of("a", Option.of("M", 60).demanding("crew", 1))
                .withRelease(500)
                .withDue(100L);
        Request request = Request.of("late", Shop.of(List.of(Stage.of("s", "M")), List.of(CREW), List.of(job)))
                .withObjective(Objective.TOTAL_TARDINESS);

        Advice advice = advise(request, solve(request));

        assertThat(advice.savings()).isEmpty();
        assertThat(advice.tried()).isEqualTo(2);
    }

    @Test
    void aPoorPlanIsNotBlamedOnThePlant() {
        List<Job> jobs = List.of(
                Job.of("a", Option.of("M", 10), Option.of("N", 10)),
                Job.of("b", Option.of("M", 10), Option.of("N", 10)));
        Request request = Request.of("poor", Shop.of(List.of(Stage.of("s", "M", "N")), List.of(CREW), jobs));

        Advice advice = advise(
                request,
                List.of(
                        new Operation("a", "s", "M", 0, 10, 0, Map.of()),
                        new Operation("b", "s", "M", 10, 20, 0, Map.of())));

        assertThat(List.of(advice.plan().value(), advice.unchanged().value())).containsExactly(20L, 10L);
        assertThat(advice.savings()).isEmpty();
    }

    /** The first plan is far from the best, so every search improves on it, and each by another amount. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void luckIsNotPutDownToACrewThatIsNeverShort(long seed) {
        var random = new Random(seed);
        List<Job> jobs = IntStream.range(0, 14)
                .mapToObj(i -> Job.of(
                                "j" + i,
                                IntStream.range(0, 3)
                                        .mapToObj(m -> Option.of("M" + m, 1 + random.nextInt(99))
                                                .demanding("crew" + m, 1))
                                        .toList())
                        .withDue((long) random.nextInt(700)))
                .toList();
        Shop shop = Shop.of(
                IntStream.range(0, 3).mapToObj(m -> Stage.of("s" + m, "M" + m)).toList(),
                IntStream.range(0, 3).mapToObj(m -> Resource.of("crew" + m, 1)).toList(),
                jobs);
        Request request = Request.of("noisy", shop).withObjective(Objective.TOTAL_TARDINESS);

        Advice advice = advise(request, solve(request.withTimeLimit(Duration.ZERO)));

        assertThat(advice.unchanged().value()).isLessThan(advice.plan().value());
        assertThat(advice.savings()).isEmpty();
    }

    @Test
    void aNewMachineDoesNotShareTheOldOnesBreakdown() {
        Machine broken = Machine.named("M").withUnavailable(List.of(new Window(0, 200)));
        Shop shop = Shop.of(
                List.of(new Stage("s", List.of(broken), null)), List.of(), List.of(Job.of("a", Option.of("M", 60))));

        assertThat(savings(fromFriday(shop, DAYS))).containsExactly("One more machine like 'M': 200");
    }

    @Test
    void namesTheToolThatTwoMachinesShare() {
        assertThat(savings(sharing(CREW.withMounting(5L)))).containsExactly("A second tool like 'crew': 65");
    }

    @ParameterizedTest
    @CsvSource({"60, avoids every breach", "30, shortens the breaches by 50%"})
    void namesWhatAvoidsABreachThoughNothingIsLate(long deadline, String effect) {
        Shop shop = sharing(CREW);
        List<Job> urgent =
                shop.jobs().stream().map(job -> job.withDeadline(deadline)).toList();
        Request request = Request.of("urgent", shop.withJobs(urgent)).withObjective(Objective.TOTAL_TARDINESS);

        assertThat(advise(request, solve(request)).savings())
                .extracting(Advice.Saving::description)
                .containsExactly("One more of 'crew', which " + effect);
    }

    private static Shop sharing(Resource crew) {
        return Shop.of(
                List.of(Stage.of("s", "M", "N")),
                List.of(crew),
                List.of(
                        Job.of("a", Option.of("M", 60).demanding("crew", 1)),
                        Job.of("b", Option.of("N", 60).demanding("crew", 1))));
    }

    private static Shop longJob() {
        Machine machine = Machine.named("M").withCalendar("days").withPausable(true);
        return Shop.of(
                List.of(new Stage("s", List.of(machine), null)), List.of(), List.of(Job.of("a", Option.of("M", 600))));
    }

    private static Shop fromFriday(Shop shop, Calendar... calendars) {
        return shop.withClock(TimeUnit.MINUTES, Instant.parse("2027-03-05T06:00:00Z"))
                .withZone(ZoneOffset.UTC)
                .withCalendars(List.of(calendars));
    }

    private static List<String> savings(Shop shop) {
        Request request = Request.of("shop", shop);
        return advise(request, solve(request)).savings().stream()
                .map(saving -> saving.description() + ": " + saving.amount())
                .toList();
    }

    private static List<Operation> solve(Request request) {
        return new Solver().solve(request).scheduleOrThrow().operations();
    }

    private static Advice advise(Request request, List<Operation> plan) {
        return new Advisor(request, new Solver()::solve, Runnable::run, (title, searches) -> () -> {}).advise(plan);
    }
}
