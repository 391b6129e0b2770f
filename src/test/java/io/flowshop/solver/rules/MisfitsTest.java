package io.flowshop.solver.rules;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MisfitsTest {
    private static final Stage MAKE = Stage.of("make", "A", "B");
    private static final Stage PACK = Stage.of("pack", "P");
    private static final Job JOB = Job.of("j", Option.of("A", 2), Option.of("P", 1));
    private static final Shop SHOP = Shop.of(List.of(MAKE, PACK), List.of(Resource.of("crew", 2)), List.of(JOB));

    @Test
    void dueDatesFamiliesAndDemandsOfZeroAreNoObstacle() {
        Job job = Job.of("j", Option.of("A", 2), Option.of("P", 1).demanding("crew", 0))
                .withDue(1L)
                .withFamily("red");

        assertThat(misfit(with(job))).isEmpty();
    }

    @Test
    void namesAnotherShapeOrObjective() {
        assertThat(Rules.misfit(compile(Request.of("", SHOP)), Algorithm.SM3))
                .contains("stage 'make' has 2 machines, not 1");
        assertThat(Rules.misfit(compile(Request.of("", SHOP).withObjective(Objective.TOTAL_TARDINESS)), Algorithm.RM3))
                .contains("the objective is TOTAL_TARDINESS, not MAKESPAN");
        assertThat(misfit(SHOP.withStages(List.of(MAKE, PACK, Stage.of("ship", "T")))))
                .contains("the shop has 3 stages, not 2");
    }

    @Test
    void namesWhatThePlantAdds() {
        Machine down = Machine.named("P").withUnavailable(List.of(new Window(1, 2)));

        assertThat(misfit(SHOP.withStages(List.of(MAKE.withSetup(Setup.of(1, 0)), PACK))))
                .contains("stage 'make' has setups");
        assertThat(misfit(SHOP.withStages(List.of(MAKE, PACK.withMachines(List.of(down))))))
                .contains("machine 'P' has downtime");
        assertThat(misfit(SHOP.withResources(List.of(new Resource("crew", 2, List.of(new Withdrawal(1, 2, 1)))))))
                .contains("resource 'crew' has downtime");
    }

    @Test
    void namesWhatAJobAdds() {
        assertThat(misfit(with(Job.of("j", Option.of("P", 1))))).contains("job 'j' skips stage 'make'");
        assertThat(misfit(with(Job.of("j", Option.of("A", 1))))).contains("job 'j' skips stage 'pack'");
        assertThat(misfit(with(JOB.withRelease(5)))).contains("job 'j' has a release of 5");
        assertThat(misfit(with(JOB.withFixed(List.of(new FixedOperation("A", 0, 0))))))
                .contains("job 'j' has fixed work");
        assertThat(misfit(with(Job.of("j", Option.of("A", 2), Option.of("P", 1).demanding("crew", 1)))))
                .contains("job 'j' demands 'crew' at the second stage");
    }

    private static Shop with(Job job) {
        return SHOP.withJobs(List.of(job));
    }

    private static Optional<String> misfit(Shop shop) {
        return Rules.misfit(compile(Request.of("", shop)), Algorithm.RM3);
    }
}
