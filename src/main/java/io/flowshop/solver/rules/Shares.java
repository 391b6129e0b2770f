package io.flowshop.solver.rules;

import io.flowshop.solver.problem.Problem;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares the shares of options exactly. A share is the mean over all resources of demand / capacity. */
final class Shares {
    /** Far above the relative rounding error of a sum over the most resources that a shop may have. */
    private static final double CLEARLY_APART = 1e-9;

    private final Problem problem;

    /** The share of one unit of each resource, scaled to a whole number; null if scaled shares could overflow. */
    private final long @Nullable [] weights;

    Shares(Problem problem) {
        this.problem = problem;
        weights = weights(problem);
    }

    private static long @Nullable [] weights(Problem problem) {
        // No option demands a resource of capacity 0, so any divisor will do for one.
        long[] capacities = new long[problem.resources()];
        Arrays.setAll(capacities, resource -> Math.max(1, problem.capacity(resource)));
        long multiple = 1;
        for (long capacity : capacities) {
            long factor = capacity
                    / BigInteger.valueOf(capacity)
                            .gcd(BigInteger.valueOf(multiple))
                            .longValue();
            if (multiple > Long.MAX_VALUE / capacities.length / factor) {
                return null;
            }
            multiple *= factor;
        }
        long[] weights = new long[capacities.length];
        for (int resource = 0; resource < weights.length; resource++) {
            weights[resource] = multiple / capacities[resource];
        }
        return weights;
    }

    boolean isZero(int option) {
        return problem.firstDemand(option) == problem.firstDemand(option + 1);
    }

    int compare(int option, int other) {
        return compareProducts(1, option, 1, other);
    }

    /** Compares {@code factor} times the share of {@code option} with the same product of the other two. */
    int compareProducts(long factor, int option, long otherFactor, int other) {
        if (weights != null) {
            long share = scaledShare(option, weights);
            long otherShare = scaledShare(other, weights);
            int byHighBits = Long.compare(Math.multiplyHigh(factor, share), Math.multiplyHigh(otherFactor, otherShare));
            return byHighBits != 0 ? byHighBits : Long.compareUnsigned(factor * share, otherFactor * otherShare);
        }
        double product = factor * roughShare(option);
        double otherProduct = otherFactor * roughShare(other);
        if (Math.abs(product - otherProduct) > CLEARLY_APART * product) {
            return Double.compare(product, otherProduct);
        }
        var difference = new HashMap<Long, BigInteger>();
        addTerms(difference, factor, option);
        addTerms(difference, -otherFactor, other);
        return signOfSum(difference);
    }

    private long scaledShare(int option, long[] unitShares) {
        long share = 0;
        for (int demand = problem.firstDemand(option); demand < problem.firstDemand(option + 1); demand++) {
            share += problem.units(demand) * unitShares[problem.resourceOf(demand)];
        }
        return share;
    }

    private double roughShare(int option) {
        double share = 0;
        for (int demand = problem.firstDemand(option); demand < problem.firstDemand(option + 1); demand++) {
            share += (double) problem.units(demand) / problem.capacity(problem.resourceOf(demand));
        }
        return share;
    }

    private void addTerms(Map<Long, BigInteger> byDenominator, long factor, int option) {
        for (int demand = problem.firstDemand(option); demand < problem.firstDemand(option + 1); demand++) {
            BigInteger term = BigInteger.valueOf(factor).multiply(BigInteger.valueOf(problem.units(demand)));
            byDenominator.merge(problem.capacity(problem.resourceOf(demand)), term, BigInteger::add);
        }
    }

    private static int signOfSum(Map<Long, BigInteger> byDenominator) {
        BigInteger over = BigInteger.ZERO;
        BigInteger under = BigInteger.ONE;
        for (Map.Entry<Long, BigInteger> term : byDenominator.entrySet()) {
            if (term.getValue().signum() != 0) {
                BigInteger denominator = BigInteger.valueOf(term.getKey());
                over = over.multiply(denominator).add(term.getValue().multiply(under));
                under = under.multiply(denominator);
            }
        }
        return over.signum();
    }
}
