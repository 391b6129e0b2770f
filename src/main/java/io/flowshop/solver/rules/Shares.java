package io.flowshop.solver.rules;

import io.flowshop.solver.instance.Instance;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Compares the shares of options exactly. A share is the mean over all resources of demand / capacity; scaled by the
 * capacities' least common multiple, it is a whole number.
 */
final class Shares {
    /** Far above the rounding error of a sum over the most resources that a shop may have. */
    private static final double CLEARLY_APART = 1e-9;

    private final Instance instance;

    /** The scaled share of one unit of each resource. */
    private final BigInteger[] weights;

    /** The same, where every scaled share fits in a long. */
    private final long @Nullable [] smallWeights;

    Shares(Instance instance) {
        this.instance = instance;
        BigInteger multiple = BigInteger.ONE;
        weights = new BigInteger[instance.resources()];
        for (int resource = 0; resource < weights.length; resource++) {
            multiple = multiple.multiply(capacity(resource).divide(multiple.gcd(capacity(resource))));
        }
        for (int resource = 0; resource < weights.length; resource++) {
            weights[resource] = multiple.divide(capacity(resource));
        }
        boolean small = multiple.multiply(BigInteger.valueOf(weights.length)).bitLength() < Long.SIZE;
        smallWeights =
                small ? Arrays.stream(weights).mapToLong(BigInteger::longValue).toArray() : null;
    }

    /** No option demands a resource of capacity 0, so any divisor will do for one. */
    private BigInteger capacity(int resource) {
        return BigInteger.valueOf(Math.max(1, instance.capacity(resource)));
    }

    boolean isZero(int option) {
        return instance.firstDemand(option) == instance.firstDemand(option + 1);
    }

    int compare(int option, int other) {
        return compareProducts(1, option, 1, other);
    }

    /** Compares {@code factor} times the share of {@code option} with the same product of the other two. */
    int compareProducts(long factor, int option, long otherFactor, int other) {
        if (smallWeights != null) {
            long share = smallShare(option, smallWeights);
            long otherShare = smallShare(other, smallWeights);
            int byHighBits = Long.compare(Math.multiplyHigh(factor, share), Math.multiplyHigh(otherFactor, otherShare));
            return byHighBits != 0 ? byHighBits : Long.compareUnsigned(factor * share, otherFactor * otherShare);
        }
        double product = factor * roughShare(option);
        double otherProduct = otherFactor * roughShare(other);
        if (Math.abs(product - otherProduct) > CLEARLY_APART * product) {
            return Double.compare(product, otherProduct);
        }
        return exactProduct(factor, option).compareTo(exactProduct(otherFactor, other));
    }

    private long smallShare(int option, long[] unitShares) {
        long share = 0;
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            share += instance.units(demand) * unitShares[instance.resourceOf(demand)];
        }
        return share;
    }

    private double roughShare(int option) {
        double share = 0;
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            share += (double) instance.units(demand) / instance.capacity(instance.resourceOf(demand));
        }
        return share;
    }

    private BigInteger exactProduct(long factor, int option) {
        BigInteger share = BigInteger.ZERO;
        for (int demand = instance.firstDemand(option); demand < instance.firstDemand(option + 1); demand++) {
            share = share.add(
                    weights[instance.resourceOf(demand)].multiply(BigInteger.valueOf(instance.units(demand))));
        }
        return share.multiply(BigInteger.valueOf(factor));
    }
}
