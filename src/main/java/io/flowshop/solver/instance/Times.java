package io.flowshop.solver.instance;

/** Arithmetic on times, which stay far from the limits of a long. */
public final class Times {
    private Times() {}

    public static long saturatedSum(long a, long b) {
        long sum = a + b;
        return sum < 0 ? Long.MAX_VALUE : sum;
    }

    /** Without a branch, which in the decoder would be mispredicted half the time. */
    public static long max(long a, long b) {
        return a - ((a - b) & ((a - b) >> 63));
    }

    public static long min(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }

    public static long ceilDiv(long amount, long parts) {
        return -Math.floorDiv(-amount, parts);
    }
}
