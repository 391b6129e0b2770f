package io.flowshop.solver.support;

import java.util.stream.IntStream;

/** Seeded random numbers that are the same on every machine and cost a few cycles (Steele's SplitMix64). */
public final class SplitMix {
    private static final double VARIATION = 1.6;

    private static final int QUANTILES = 1024;
    private static final double[] EXPONENTIAL = IntStream.range(0, QUANTILES)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES))
            .toArray();

    private long state;

    public SplitMix(long seed) {
        state = seed;
    }

    public long next() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to the limit. */
    public int below(int limit) {
        return (int) (((next() >>> 32) * limit) >>> 32);
    }

    /** From 0 up to 1. */
    public double fraction() {
        return (double) (next() >>> 11) * 0x1p-53;
    }

    public boolean flip() {
        return next() < 0;
    }

    /** Exponentially distributed, with a mean of 1. */
    public double exponential() {
        return EXPONENTIAL[(int) next() & (QUANTILES - 1)];
    }

    /** Half of the time the value itself, and otherwise from about half to twice as much. */
    public double vary(double value) {
        return flip() ? value : value * StrictMath.exp(VARIATION * (fraction() - 0.5));
    }

    public void shuffle(int[] items) {
        for (int last = items.length - 1; last > 0; last--) {
            int other = below(last + 1);
            int item = items[other];
            items[other] = items[last];
            items[last] = item;
        }
    }

    /** Numbers of their own, for another user. */
    public SplitMix split() {
        return new SplitMix(next());
    }
}
