package io.flowshop.solver.support;

import java.util.Arrays;

/**
 * The breaches of the {@link HardLimits}, and then a figure for each rank of the {@link Objectives}. Doubles cannot overflow, and are
 * exact for all that may be reported.
 */
public final class Score {
    private final double[] breaches;
    private final double[] values;

    public Score(double[] breaches, double[] values) {
        this.breaches = breaches;
        this.values = values;
    }

    public double at(int rank) {
        return values[rank];
    }

    public boolean breachesMoreThan(Score other) {
        return Arrays.compare(breaches, other.breaches) > 0;
    }

    /** Whether it breaches less, or as much and is lower at the first rank at which they differ. */
    public boolean beats(Score other) {
        return beats(other, values.length);
    }

    /** Whether it does so within this many ranks. */
    public boolean beats(Score other, int ranks) {
        int byBreaches = Arrays.compare(breaches, other.breaches);
        return byBreaches != 0 ? byBreaches < 0 : Arrays.compare(values, 0, ranks, other.values, 0, ranks) < 0;
    }

    /** This score, with its breaches and first ranks taken from another. */
    public Score withFirst(int ranks, Score other) {
        double[] mixed = values.clone();
        System.arraycopy(other.values, 0, mixed, 0, ranks);
        return new Score(other.breaches, mixed);
    }

    @Override
    public String toString() {
        return Arrays.toString(breaches) + Arrays.toString(values);
    }
}
