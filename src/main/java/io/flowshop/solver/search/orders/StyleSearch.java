package io.flowshop.solver.search.orders;

import io.flowshop.solver.support.SplitMix;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleSupplier;

/**
 * Tunes some factors by an evolution strategy. One dispatch is mostly luck, so new draws centre on the mean of the best few recent
 * ones, and not on the best of all. Threads share it.
 */
final class StyleSearch {
    private static final int FACTORS = 10;
    private static final int RECENT = 32;
    private static final int PARENTS = 6;

    /** How far the logarithm of a factor may be from its centre. */
    private static final double SPREAD = 0.8;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Sample(double[] logarithms, double cost) {}

    // Guarded by this.
    private final ArrayDeque<Sample> recent = new ArrayDeque<>();
    private int samples;

    synchronized int samples() {
        return samples;
    }

    /** The logarithms of the factors that look best so far. */
    synchronized double[] centre() {
        double[] centre = new double[FACTORS];
        int parents = Math.min(PARENTS, (recent.size() + 3) / 4);
        recent.stream()
                .sorted(Comparator.comparingDouble(Sample::cost))
                .limit(parents)
                .forEach(parent ->
                        Arrays.setAll(centre, factor -> centre[factor] + parent.logarithms[factor] / parents));
        return centre;
    }

    /** The first draw has no factor but 1. */
    synchronized double[] draw(SplitMix random) {
        double[] logarithms = centre();
        if (samples++ > 0) {
            Arrays.setAll(
                    logarithms, factor -> logarithms[factor] + SPREAD * (random.fraction() + random.fraction() - 1));
        }
        return logarithms;
    }

    synchronized void add(double[] logarithms, double cost) {
        recent.add(new Sample(logarithms, cost));
        if (recent.size() > RECENT) {
            recent.remove();
        }
    }

    static DoubleSupplier factors(double[] logarithms) {
        return Arrays.stream(logarithms).map(StrictMath::exp).iterator()::nextDouble;
    }
}
