package io.flowshop.model;

/**
 * How to schedule: {@link #AUTO}, or one of the paper's rules.
 *
 * <p>The RM rules serve parallel machines followed by one machine, and the SM rules one machine followed by parallel
 * ones. The digit picks the machine: 1 at random, 2 the first free, 3 the fastest, 4 the one that needs the smallest
 * share of the resources.
 */
public enum Algorithm {
    /** Search, for a shop of any shape. Never worse than a rule that fits. */
    AUTO,
    RM1,
    RM2,
    RM3,
    RM4,
    SM1,
    SM2,
    SM3,
    SM4
}
