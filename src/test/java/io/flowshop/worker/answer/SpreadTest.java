package io.flowshop.worker.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpreadTest {
    @Test
    void oneRoundVisitsEveryPartition() {
        for (int count = 1; count <= 100; count++) {
            int partitions = count;
            var spread = new Spread();
            assertThat(IntStream.generate(() -> spread.next(partitions))
                            .limit(partitions)
                            .sorted())
                    .containsExactlyElementsOf(
                            IntStream.range(0, partitions).boxed().toList());
        }
    }

    @Test
    void aFewSearchesReachBothHalvesHoweverTheTwelveAreSplit() {
        var spread = new Spread();
        for (int round = 0; round < 12; round++) {
            int[] five = IntStream.generate(() -> spread.next(12)).limit(5).toArray();
            assertThat(Arrays.stream(five).filter(partition -> partition < 6).count())
                    .isBetween(2L, 3L);
            assertThat(Arrays.stream(five)
                            .filter(partition -> partition % 2 == 0)
                            .count())
                    .isBetween(2L, 3L);
        }
    }
}
