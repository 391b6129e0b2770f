package io.flowshop.solver;

import static io.flowshop.model.Objective.MAKESPAN;
import static io.flowshop.model.Objective.TOTAL_TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Changeover;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.solver.BruteForce.Optimum;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The oracle against optima that can be worked out on paper. */
class BruteForceTest {
    private static final Stage ONE_MACHINE = Stage.of("press", "A");

    @Test
    void leavesAMachineIdleForAnUrgentJobThatIsNotYetReleased() {
        Shop shop = shop(
                ONE_MACHINE, job("long", 10), job("urgent", 2).withRelease(1).withDue(3L));

        assertThat(BruteForce.optimum(shop, MAKESPAN).makespan()).isEqualTo(12);
        assertThat(BruteForce.optimum(shop, TOTAL_TARDINESS)).isEqualTo(new Optimum(0, 13));
    }

    @Test
    void goesThroughAThirdFamilyWhenThatIsQuickerThanTheDirectChangeover() {
        var setup = new Setup(50, 0, List.of(new Changeover("white", "grey", 1), new Changeover("grey", "black", 1)));
        var stage = new Stage("paint", List.of(Machine.named("A").withInitialFamily("white")), setup);
        Shop shop = shop(stage, job("b", 5).withFamily("black"), job("g", 5).withFamily("grey"));

        assertThat(BruteForce.optimum(shop, MAKESPAN).makespan()).isEqualTo(1 + 5 + 1 + 5);
    }

    @Test
    void worksBeforeFixedWorkOnlyOnAMachineWithoutSetups() {
        Job frozen = job("frozen", 5).withFixed(List.of(new FixedOperation("A", 10, 0)));

        assertThat(BruteForce.optimum(shop(ONE_MACHINE, frozen, job("new", 4)), MAKESPAN)
                        .makespan())
                .isEqualTo(15);
        assertThat(BruteForce.optimum(shop(ONE_MACHINE.withSetup(Setup.of(1, 0)), frozen, job("new", 4)), MAKESPAN)
                        .makespan())
                .isEqualTo(15 + 1 + 4);
    }

    @Test
    void waitsForBothTheMachineAndTheShift() {
        var stage = ONE_MACHINE.withMachines(List.of(Machine.named("A").withUnavailable(List.of(new Window(2, 6)))));
        var crew = new Resource("crew", 2, List.of(new Withdrawal(8, 12, 1)));
        Shop shop =
                shop(stage, Job.of("j", Option.of("A", 3).demanding("crew", 2))).withResources(List.of(crew));

        assertThat(BruteForce.optimum(shop, MAKESPAN).makespan()).isEqualTo(12 + 3);
    }

    private static Job job(String id, long duration) {
        return Job.of(id, Option.of("A", duration));
    }

    private static Shop shop(Stage stage, Job... jobs) {
        return Shop.of(List.of(stage), List.of(), List.of(jobs));
    }
}
