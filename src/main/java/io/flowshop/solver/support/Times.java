package io.flowshop.solver.support;

/** Arithmetic on times, which stay far from the limits of a long. */
public final class Times {
    private Times() {}

    /** Without a branch, which in the scheme would be mispredicted half the time. */
    public static long max(long a, long b) {
        return a - ((a - b) & ((a - b) >> 63));
    }

    public static long min(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }

    public static long ceilDiv(long amount, long parts) {
        return -Math.floorDiv(-amount, parts);
    }

    /** Rounds a floating-point sum up to a whole time, after taking off more than any rounding can have added. */
    public static long surelyAtLeast(double time) {
        return (long) Math.ceil(time * (1 - 1e-10));
    }
}
