package io.flowshop.solver.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Shop;
import io.flowshop.solver.RandomShops;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulesPropertiesTest {
    private static final int SCALE = Integer.getInteger("shops", 1);

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void givesExactlyTheScheduleOfTheLiteralRule(Algorithm rule) {
        for (long seed = 0; seed < 200L * SCALE; seed++) {
            // Now and then a long queue, or more machines than a long has bits.
            Shop shop = RandomShops.fitting(rule, seed, seed % 20 == 0 ? 100 : 20, seed % 20 == 1 ? 90 : 5);

            assertThat(new HashSet<>(Runs.of(shop, rule, seed)))
                    .as("seed %d", seed)
                    .isEqualTo(new HashSet<>(LiteralRules.schedule(shop, rule, seed)));
        }
    }

    @Test
    void drawsAreEvenAndChangeWithTheSeedTheJobAndTheTime() {
        List<IntUnaryOperator> draws = List.of(
                seed -> MachineChoice.draw(seed, 0, 0, 3),
                job -> MachineChoice.draw(0, job, 0, 3),
                time -> MachineChoice.draw(0, 0, time, 3));

        for (IntUnaryOperator draw : draws) {
            int[] pairs = new int[9];
            IntStream.range(0, 9000).forEach(i -> pairs[3 * draw.applyAsInt(i) + draw.applyAsInt(i + 1)]++);
            assertThat(IntStream.of(pairs))
                    .allSatisfy(count -> assertThat(count).isBetween(880, 1120));
        }
    }
}
