package io.flowshop.analysis;

import static io.flowshop.plant.HandMadeShops.onDays;
import static io.flowshop.plant.HandMadeShops.shopOf;
import static io.flowshop.plant.HandMadeShops.workOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Breach;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.SmallProcessPlant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private static final Machine SAW =
            Machine.named("saw").withUnavailable(List.of(new Window(10, 25), new Window(20, 30), new Window(90, 99)));
    private static final Shop SHOP = Shop.of(
            List.of(new Stage("cut", List.of(SAW, Machine.named("spare")), null)),
            List.of(Resource.of("crew", 2).withUnavailable(List.of(new Withdrawal(40, 45, 5)))),
            List.of(
                    Job.of("a", Option.of("saw", 10).demanding("crew", 2)).withDue(8L),
                    Job.of("b", Option.of("saw", 15)).withDue(20L),
                    Job.of("c", Option.of("saw", 5)).withDue(60L)));
    private static final List<Operation> SCHEDULE = List.of(
            new Operation("a", "cut", "saw", 0, 10, 0, Map.of("crew", 2L)),
            new Operation("c", "cut", "saw", 55, 60, 0, Map.of()),
            new Operation("b", "cut", "saw", 30, 45, 0, Map.of()));

    @Test
    void listsTheLatestJobFirst() {
        Figures figures = Figures.of(SHOP, SCHEDULE);

        assertThat(figures.makespan()).isEqualTo(60);
        assertThat(figures.totalTardiness()).isEqualTo(27);
        assertThat(figures.lateJobs()).containsExactly(new LateJob("b", 20, 45), new LateJob("a", 8, 10));
    }

    @Test
    void utilisationCountsOnlyWhatIsAvailableUpToTheMakespan() {
        Utilisation utilisation = Utilisation.of(SHOP, SCHEDULE);

        assertThat(utilisation.machines()).containsExactly(Map.entry("saw", 30 / 40.0), Map.entry("spare", 0.0));
        assertThat(utilisation.resources()).containsExactly(Map.entry("crew", 20 / 110.0));
    }

    @Test
    void utilisationIsAgainstOpenTimeFromNowAndAPauseIsNoUse() {
        Job job = Job.of("j", Option.of("M", 240));
        Shop shop = shopOf(List.of(onDays("M").withPausable(true)), job).withNow(120);

        assertThat(Utilisation.of(shop, List.of(workOf(job, 0, 0, 360, 480, 1440, 1560)))
                        .machines())
                .containsExactly(Map.entry("M", 0.5));
    }

    @Test
    void aToolIsNotIdleWhileEveryMachineIsClosed() {
        Job job = Job.of("j", Option.of("M", 600).demanding("die", 1));
        Shop shop = shopOf(List.of(onDays("M").withPausable(true)), job).withResources(List.of(Resource.of("die", 1)));

        assertThat(Utilisation.of(shop, List.of(workOf(job, 0, 0, 0, 480, 1440, 1560)))
                        .resources())
                .containsExactly(Map.entry("die", 1.0));
    }

    @Test
    void aLoadCountsOnceAndAHeldMachineIsBusy() {
        Figures figures = Figures.of(SmallProcessPlant.SHOP, SmallProcessPlant.SOUND);
        Utilisation busy = Utilisation.of(SmallProcessPlant.SHOP, SmallProcessPlant.SOUND);

        assertThat(figures.value(Objective.SETUP_TIME, 0)).isEqualTo(7);
        // The jobs take 49 from start to end. Two are due: one ends 10 before its margin, and one 6 after.
        assertThat(figures.value(Objective.HOLDING_TIME, 2)).isEqualTo(49 + 10 + 6);
        assertThat(figures.breaches()).containsExactly(new Breach(Breach.Kind.MAX_WAIT, "milk", 2, 1, "Filler", 0));
        assertThat(busy.machines()).containsEntry("Oven", 1.0).containsEntry("Tank", 14 / 18.0);
        assertThat(busy.resources()).containsEntry("crew", 8 / 18.0);
    }

    @Test
    void weightsCountInTheObjectivesButNotInTheTotalTardiness() {
        Figures figures = Figures.of(
                SHOP.withJobs(SHOP.jobs().stream().map(job -> job.withWeight(3)).toList()), SCHEDULE);

        assertThat(Stream.of(Objective.values()).limit(5).map(objective -> figures.value(objective, 0)))
                .containsExactly(60L, 81L, 6L, 345L, 0L);
        assertThat(figures.totalTardiness()).isEqualTo(27);
    }
}
