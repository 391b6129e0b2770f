package io.flowshop.solver.rules;

import static io.flowshop.solver.rules.RmRuleTest.crewed;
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

class SmRuleTest {
    /**
     * With a crew of 4, p / a is 6 for a and 8 for b, so a leads although its p is longer; c has p > s and comes last.
     * Stage 1 holds 2 of the crew until 3, then 1 until 5, then 2 until 9. The intervals open at 3, 5 and 9.
     */
    private static final Shop SHOP = shop(
            Job.of("a", crewed("S", 3, 2), crewed("A", 4, 3), crewed("B", 7, 1)),
            Job.of("b", crewed("S", 2, 1), crewed("A", 5, 1), crewed("B", 3, 2)),
            Job.of("c", crewed("S", 4, 2), crewed("A", 2, 2), crewed("B", 3, 1)));

    @Test
    void sm1DrawsAgainAtEachAttempt() {
        // Seed 0 draws B for a. At 5 it draws B for b too, which is busy past 9, so b waits; at 9 it draws A.
        // c draws B and queues behind a.
        assertThat(routes(SHOP, Algorithm.SM1))
                .containsExactly("a: S 0-3, B 3-10", "b: S 3-5, A 9-14", "c: S 5-9, B 10-13");
    }

    @Test
    void sm2TakesTheMachineThatIsFreeFirst() {
        // At 3 and at 5, a picks A, the first listed, but its 3 of the crew do not fit beside c's 2. b overtakes it.
        // At 9 the first free is B, which a takes; c follows b on A.
        assertThat(routes(SHOP, Algorithm.SM2))
                .containsExactly("a: S 0-3, B 9-16", "b: S 3-5, A 5-10", "c: S 5-9, A 10-12");
    }

    @Test
    void sm3TakesTheFastestMachine() {
        // a wants A and must wait until stage 1 is done. b fits on B at 5. c queues behind a.
        assertThat(routes(SHOP, Algorithm.SM3))
                .containsExactly("a: S 0-3, A 9-13", "b: S 3-5, B 5-8", "c: S 5-9, A 13-15");
    }

    @Test
    void sm4TakesTheMachineWithTheSmallestShare() {
        // a and b need 1 each, so both start on arrival, even beside c's 2. c queues behind a.
        assertThat(routes(SHOP, Algorithm.SM4))
                .containsExactly("a: S 0-3, B 3-10", "b: S 3-5, A 5-10", "c: S 5-9, B 10-13");
    }

    @Test
    void aJobThatDemandsNothingLeadsLastAndTheOthersGoByFallingSTimesB() {
        Shop shop = shop(
                Job.of("light", crewed("S", 9, 1), crewed("A", 5, 1)),
                Job.of("heavy", crewed("S", 9, 1), crewed("A", 2, 3)),
                Job.of("infinite", Option.of("S", 1), Option.of("B", 1)),
                Job.of("finite", crewed("S", 8, 1), Option.of("A", 8)));

        assertThat(routes(shop, Algorithm.SM3))
                .containsExactly(
                        "light: S 18-27, A 27-32",
                        "heavy: S 9-18, A 18-20",
                        "infinite: S 8-9, B 9-10",
                        "finite: S 0-8, A 8-16");
    }

    @Test
    void operationsOfNoLengthHappenOnceTheJobIsReady() {
        Shop shop = shop(
                Job.of("x", crewed("S", 2, 1), Option.of("A", 0)), Job.of("y", Option.of("S", 0), Option.of("A", 6)));

        assertThat(routes(shop, Algorithm.SM2)).containsExactly("x: S 0-2, A 2-2", "y: S 0-0, A 0-6");
    }

    @Test
    void keysBeyondSixtyFourBitsAreComparedExactly() {
        // (n - 1) / (n - 2) exceeds n / (n - 1) by one part in 10^24, so y leads despite its longer p.
        long n = 1_000_000_000_000L;
        Shop shop = shop(
                        Job.of("x", crewed("S", n - 1, n - 2), Option.of("A", n)),
                        Job.of("y", crewed("S", n, n - 1), Option.of("A", n)))
                .withResources(List.of(Resource.of("crew", n)));

        assertThat(routes(shop, Algorithm.SM2).get(1)).startsWith("y: S 0-");
    }

    @Test
    void aShopWithoutJobsGetsAnEmptySchedule() {
        assertThat(Runs.of(shop(), Algorithm.SM1, 0)).isEmpty();
    }

    private static Shop shop(Job... jobs) {
        return Shop.of(
                List.of(Stage.of("cut", "S"), Stage.of("sew", "A", "B")),
                List.of(Resource.of("crew", 4)),
                List.of(jobs));
    }
}
