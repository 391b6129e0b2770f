package io.flowshop.solver.rules;

import io.flowshop.model.Algorithm;

/**
 * What the name of a rule says.
 *
 * @param parallelFirst true for RM, where the parallel machines are the first stage; false for SM
 */
record Rule(boolean parallelFirst, Criterion criterion) {
    /** How a job's machine is picked at the parallel stage: the digits 1 to 4. */
    enum Criterion {
        RANDOM,
        FIRST_FREE,
        SHORTEST_DURATION,
        SMALLEST_SHARE
    }

    static Rule of(Algorithm algorithm) {
        return switch (algorithm) {
            case RM1 -> new Rule(true, Criterion.RANDOM);
            case RM2 -> new Rule(true, Criterion.FIRST_FREE);
            case RM3 -> new Rule(true, Criterion.SHORTEST_DURATION);
            case RM4 -> new Rule(true, Criterion.SMALLEST_SHARE);
            case SM1 -> new Rule(false, Criterion.RANDOM);
            case SM2 -> new Rule(false, Criterion.FIRST_FREE);
            case SM3 -> new Rule(false, Criterion.SHORTEST_DURATION);
            case SM4 -> new Rule(false, Criterion.SMALLEST_SHARE);
            case AUTO -> throw new IllegalArgumentException("AUTO is not one of the paper's rules");
        };
    }
}
