package io.flowshop.solver.rules;

import static io.flowshop.solver.rules.Runs.routes;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

class RmRuleTest {
    /** Johnson's list is b (p 2), a (p 4), then c, whose p of 3 is above its s of 1. */
    private static final Shop SHOP = shop(
            Job.of("a", crewed("A", 4, 3), crewed("B", 6, 1), Option.of("P", 5)),
            Job.of("b", crewed("A", 2, 2), crewed("B", 3, 3), Option.of("P", 4)),
            Job.of("c", crewed("A", 5, 1), crewed("B", 3, 2), Option.of("P", 1)));

    @Test
    void rm1TakesTheMachinesThatTheSeedDraws() {
        // Seed 0 draws B for b, and A for a and c. a must wait until b releases its 3 of the crew; c queues behind a.
        assertThat(routes(SHOP, Algorithm.RM1))
                .containsExactly("a: A 3-7, P 7-12", "b: B 0-3, P 3-7", "c: A 7-12, P 12-13");
    }

    @Test
    void rm2TakesTheMachineThatIsFreeFirst() {
        // b finds both free and takes the first listed. a takes B, and 2 + 1 of the crew can work at once.
        // c takes A, which is free at 2.
        assertThat(routes(SHOP, Algorithm.RM2))
                .containsExactly("a: B 0-6, P 6-11", "b: A 0-2, P 2-6", "c: A 2-7, P 11-12");
    }

    @Test
    void rm3TakesTheFastestMachine() {
        // b and a queue on A. c needs 2 of the crew for 3 units of time, and from 2 to 6 a leaves only 1.
        assertThat(routes(SHOP, Algorithm.RM3))
                .containsExactly("a: A 2-6, P 6-11", "b: A 0-2, P 2-6", "c: B 6-9, P 11-12");
    }

    @Test
    void rm4TakesTheMachineWithTheSmallestShare() {
        // c is now leaner on B, where it queues behind a although A is free and faster.
        Job c = Job.of("c", crewed("A", 3, 2), crewed("B", 5, 1), Option.of("P", 1));

        assertThat(routes(shop(SHOP.jobs().get(0), SHOP.jobs().get(1), c), Algorithm.RM4))
                .containsExactly("a: B 0-6, P 6-11", "b: A 0-2, P 2-6", "c: B 6-11, P 11-12");
    }

    @Test
    void aLaterJobFillsAHoleAndOvertakesAtTheSecondStage() {
        // y takes the whole crew from 3, but z, last in the list, fits beside x before that.
        Shop shop = shop(
                Job.of("x", crewed("A", 3, 2), Option.of("P", 9)),
                Job.of("y", crewed("A", 4, 4), Option.of("P", 9)),
                Job.of("z", crewed("B", 2, 2), Option.of("P", 1)));

        assertThat(routes(shop, Algorithm.RM3))
                .containsExactly("x: A 0-3, P 3-12", "y: A 3-7, P 12-21", "z: B 0-2, P 2-3");
    }

    @Test
    void identicalMachinesShareTheWorkAndTiedJobsKeepTheirOrder() {
        List<Option> options = List.of(Option.of("B", 5), Option.of("A", 5), Option.of("P", 1));
        Shop shop = shop(Job.of("x", options), Job.of("y", options), Job.of("z", options));

        assertThat(routes(shop, Algorithm.RM3))
                .isEqualTo(routes(shop, Algorithm.RM4))
                .containsExactly("x: B 0-5, P 5-6", "y: A 0-5, P 6-7", "z: B 5-10, P 10-11");
    }

    @Test
    void anOperationOfNoLengthDoesNotWaitForItsMachine() {
        Shop shop = shop(
                Job.of("x", Option.of("A", 1), Option.of("P", 9)), Job.of("y", Option.of("A", 2), Option.of("P", 0)));

        assertThat(routes(shop, Algorithm.RM2)).containsExactly("x: A 0-1, P 1-10", "y: A 1-3, P 3-3");
    }

    @Test
    void sharesThatFloatingPointCannotTellApartAreComparedExactly() {
        // (n - 1) / n exceeds (n - 2) / (n - 1) by one part in 10^24.
        long n = 1_000_000_000_000L;
        Job job = Job.of(
                "x",
                Option.of("A", 1).demanding("R", n - 1),
                Option.of("B", 1).demanding("Q", n - 2),
                Option.of("P", 1));
        Shop shop =
                shop(job).withResources(List.of(Resource.of("R", n), Resource.of("Q", n - 1), Resource.of("none", 0)));

        assertThat(routes(shop, Algorithm.RM4)).containsExactly("x: B 0-1, P 1-2");
    }

    static Option crewed(String machine, long duration, long crew) {
        return Option.of(machine, duration).demanding("crew", crew);
    }

    private static Shop shop(Job... jobs) {
        return Shop.of(
                List.of(Stage.of("make", "A", "B"), Stage.of("pack", "P")),
                List.of(Resource.of("crew", 4)),
                List.of(jobs));
    }
}
