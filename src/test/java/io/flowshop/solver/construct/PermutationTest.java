package io.flowshop.solver.construct;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.solver.RandomLines;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.support.SplitMix;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTest {
    @Test
    void aJobGoesToThePlaceThatTryingEachInFullWouldFind() {
        for (long seed = 0; seed < 30; seed++) {
            FlowLine line = FlowLine.of(compile(RandomLines.of(seed, 12, 1 + (int) seed % 7, 1)))
                    .orElseThrow();
            var permutation = new Permutation(line);
            var random = new SplitMix(seed);
            permutation.load(IntStream.range(0, line.jobs).toArray());
            for (int i = 0; i < 20; i++) {
                int job = permutation.remove(random.below(line.jobs));
                int[] others = permutation.order();

                int makespan = permutation.insertBest(job);

                assertThat(makespan)
                        .isEqualTo(makespan(line, permutation.order()))
                        .isEqualTo(IntStream.range(0, line.jobs)
                                .map(place -> makespan(line, inserted(others, job, place)))
                                .min()
                                .orElseThrow());
            }
        }
    }

    private static int[] inserted(int[] order, int job, int place) {
        return IntStream.rangeClosed(0, order.length)
                .map(at -> at == place ? job : order[at < place ? at : at - 1])
                .toArray();
    }

    private static int makespan(FlowLine line, int[] order) {
        int[] free = new int[line.stages + 1];
        for (int job : order) {
            for (int stage = 0; stage < line.stages; stage++) {
                free[stage + 1] = Math.max(free[stage], free[stage + 1]) + line.duration[job * line.stages + stage];
            }
        }
        return free[line.stages];
    }
}
