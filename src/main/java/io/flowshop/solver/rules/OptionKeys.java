package io.flowshop.solver.rules;

import io.flowshop.solver.instance.Instance;
import java.util.List;

/**
 * Gives options keys that begin alike when their durations and demands are alike, by interleaving the bits of those
 * (Morton order). Keys only arrange an {@link OptionTree}: they affect its speed, never its answers.
 */
final class OptionKeys {
    /** The low bits hold the job's place in the list, which makes keys unique on a machine. */
    private static final int RANK_BITS = 20;

    private static final int MOST_BITS_EACH = 7;

    private final Sketches sketches;
    private final double durationScale;
    private final double[] fieldScale;

    /** Each small number, with its bits moved apart to let those of the other dimensions in between. */
    private final long[] spread;

    OptionKeys(Instance instance, Sketches sketches, List<TwoStageJob> jobs, MachineChoice choice) {
        this.sketches = sketches;
        int dimensions = sketches.fields() + 1;
        spread = new long[1 << Math.min(MOST_BITS_EACH, (Long.SIZE - 1 - RANK_BITS) / dimensions)];
        for (int value = 1; value < spread.length; value++) {
            spread[value] = (spread[value >> 1] << dimensions) | (value & 1);
        }
        long longest = 0;
        long largest = 0;
        for (TwoStageJob job : jobs) {
            int end = instance.firstOption(job.second() + 1);
            for (int option = instance.firstOption(job.second()); option < end; option++) {
                if (choice.contends(option)) {
                    longest = Math.max(longest, instance.duration(option));
                    largest = sketches.max(largest, sketches.of(option));
                }
            }
        }
        durationScale = spread.length / Math.sqrt(longest + 1.0);
        fieldScale = new double[sketches.fields()];
        for (int field = 0; field < fieldScale.length; field++) {
            fieldScale[field] = spread.length / (sketches.field(largest, field) + 1.0);
        }
    }

    long of(int rank, long duration, long need) {
        // The root tells short durations apart more finely: they are the ones that fit into holes.
        long key = level(Math.sqrt((double) duration) * durationScale);
        for (int field = 0; field < fieldScale.length; field++) {
            key = (key << 1) | level(sketches.field(need, field) * fieldScale[field]);
        }
        return (key << RANK_BITS) | rank;
    }

    private long level(double scaled) {
        return spread[Math.min(spread.length - 1, (int) scaled)];
    }
}
