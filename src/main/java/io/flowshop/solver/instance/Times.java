package io.flowshop.solver.instance;

/** Arithmetic on times that are not negative. */
public final class Times {
    private Times() {}

    public static long saturatedSum(long a, long b) {
        long sum = a + b;
        return sum < 0 ? Long.MAX_VALUE : sum;
    }

    public static long ceilDiv(long amount, long parts) {
        return -Math.floorDiv(-amount, parts);
    }
}
