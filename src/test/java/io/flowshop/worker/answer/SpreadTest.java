package io.flowshop.worker.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpreadTest {
    private static final Set<Integer> SCATTERED = Set.of(0, 2, 4, 7, 9, 11);

    @Test
    void oneRoundVisitsEveryPartition() {
        for (int partitions = 1; partitions <= 40; partitions++) {
            for (Set<Integer> own : List.of(Set.<Integer>of(), Set.of(0), SCATTERED)) {
                assertThat(deal(new Spread(), partitions, partitions, own))
                        .containsExactlyInAnyOrderElementsOf(
                                IntStream.range(0, partitions).boxed().toList());
            }
        }
    }

    @Test
    void aFewSearchesReachBothHalvesOfOtherWorkersPartitions() {
        var spread = new Spread();
        for (int burst = 0; burst < 12; burst++) {
            List<Integer> five = deal(spread, 5, 12, Set.of());
            assertThat(five).filteredOn(partition -> partition < 6).hasSizeBetween(2, 3);
            assertThat(five).filteredOn(partition -> partition % 2 == 0).hasSizeBetween(2, 3);
        }
    }

    @Test
    void twoIdleWorkersShareABurstEquallyWhicheverOfThemDealsWhat() {
        Set<Integer> rest = Set.of(1, 3, 5, 6, 8, 10);
        for (int byFirst = 0; byFirst <= 10; byFirst++) {
            List<Integer> dealt = new ArrayList<>(deal(new Spread(), byFirst, 12, SCATTERED));
            dealt.addAll(deal(new Spread(), 10 - byFirst, 12, rest));
            assertThat(dealt).filteredOn(SCATTERED::contains).hasSize(5);
        }
    }

    private static List<Integer> deal(Spread spread, int searches, int partitions, Set<Integer> own) {
        return IntStream.range(0, searches)
                .mapToObj(i -> spread.next(partitions, own, i == 0))
                .toList();
    }
}
