package io.flowshop.triage;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Calendar;
import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.testing.ManyCalendars;
import io.flowshop.testing.SmallRequests;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TriageTest {
    private static final Calendar DAYS =
            Calendar.of("days", Shift.weekly(LocalTime.of(6, 0), LocalTime.of(14, 0), DayOfWeek.values()));

    @Test
    void workThatRunsThroughThousandsOfShiftsIsNotQuick() {
        Shop brief = SmallRequests.shop(40);
        Shop years = brief.withJobs(List.of(Job.of("ship", Option.of("M1", 10_000_000))));

        assertThat(isQuick(years)).isTrue();
        assertThat(isQuick(brief.withCalendars(List.of(DAYS)))).isTrue();
        assertThat(isQuick(years.withCalendars(List.of(DAYS)))).isFalse();
    }

    @Test
    void arcsCountAsOptionsDo() {
        Shop shop = SmallRequests.shop(250);
        List<String> ids = shop.jobs().stream().map(Job::id).toList();
        List<Job> chained = shop.jobs().stream()
                .map(job -> job.withAfter(ids.subList(0, ids.indexOf(job.id()))))
                .toList();

        assertThat(isQuick(shop)).isTrue();
        assertThat(isQuick(shop.withJobs(chained))).isFalse();
    }

    @Test
    void aStagesSetupPairsCount() {
        Shop shop = SmallRequests.shop(40);

        assertThat(isQuick(withPairs(shop, 400))).isTrue();
        assertThat(isQuick(withPairs(shop, 40_000))).isFalse();
    }

    @Test
    void manyCalendarsAreQuickOnlyWhileTheWorkIsNear() {
        Shop shop = ManyCalendars.shop(100);
        Job job = shop.jobs().get(0);
        long far = 5 * ManyCalendars.YEAR;

        assertThat(isQuick(shop)).isTrue();
        assertThat(isQuick(shop.withJobs(List.of(job.withDue(far))))).isTrue();
        assertThat(isQuick(shop.withJobs(List.of(job.withRelease(far))))).isFalse();
        assertThat(isQuick(shop.withJobs(List.of(job.withRelease(far))).withNow(far)))
                .isTrue();
        assertThat(isQuick(
                        Plant.withEachMachine(shop, machine -> machine.withUnavailable(List.of(new Window(0, far))))))
                .isFalse();
    }

    @Test
    void anOperationOfARouteCostsMoreThanOneOfAPlainFlowshop() {
        Shop plain = SmallRequests.shop(2_000);
        Shop routed = plain.withJobs(plain.jobs().stream()
                .map(job -> job.withOptions(job.options().stream()
                        .map(option -> option.withStep(option.machine().startsWith("M") ? 1 : 2))
                        .toList()))
                .toList());

        assertThat(isQuick(plain)).isTrue();
        assertThat(isQuick(routed)).isFalse();
    }

    @Test
    void anOperationOfAProcessPlantCostsMoreStill() {
        Shop plain = SmallRequests.shop(500);
        Shop withDeadlines = plain.withJobs(
                plain.jobs().stream().map(job -> job.withDeadline(9L)).toList());

        assertThat(isQuick(withDeadlines)).isTrue();
        assertThat(isQuick(Plant.withEachMachine(withDeadlines, machine -> machine.withLoadCapacity(2L))))
                .isFalse();
    }

    private static Shop withPairs(Shop shop, int pairs) {
        Setup setup = Setup.of(1, 0)
                .withPairs(IntStream.range(0, pairs)
                        .mapToObj(pair -> new Changeover("a", "b" + pair, 2))
                        .toList());
        return shop.withStages(
                List.of(shop.stages().get(0).withSetup(setup), shop.stages().get(1)));
    }

    private static boolean isQuick(Shop shop) {
        return Triage.isQuick(Request.of("a", shop));
    }
}
