package io.flowshop.solver.search;

/**
 * What a run of annealing values, and how much worse it will accept. Temperatures are in units of
 * {@link Guide#jobCost}; the figures are those that did best over generated shops of many kinds.
 */
final class Climate {
    private static final double HOT = 0.3;
    private static final double COLD = 0.015;
    private static final double MILDEST_START = 0.01;
    private static final double NARROW_SPREAD = 0.2;

    /** While tardiness can fall, makespan only breaks ties. */
    private static final double TIE_BREAK = 0.05;

    private final Guide guide;
    private final boolean countsTardiness;

    private double hot = HOT;
    private double cold = COLD;
    private boolean bold;
    private double thrift = 1;
    private double spread = NARROW_SPREAD;

    /** How many times more than in makespan a unit of delay costs. */
    private double leverage = 1;

    private double makespanWeight = 1;

    Climate(Guide guide, Goal goal) {
        this.guide = guide;
        countsTardiness = goal.countsTardiness();
    }

    /**
     * Begins a run.
     *
     * @param affordableHeat from 0 to 1: a short run must not melt more of its start than it can rebuild
     * @param adventurous whether the run is long enough to doubt the prices. In a small shop the best
     *     schedule often needs dear options.
     */
    void begin(double affordableHeat, boolean adventurous, boolean small, Dice dice) {
        // On a small shop, every other such run is hot enough to move whole operations between full machines.
        bold = adventurous && small && !bold;
        double boost = bold ? 4 * dice.fraction() : 0;
        hot = Math.max(MILDEST_START, HOT * affordableHeat) * (1 + boost);
        cold = Math.min(COLD, hot / 5) * (1 + 2 * boost);
        thrift = adventurous ? 0.1 + 0.7 * dice.fraction() : 1;
        spread = NARROW_SPREAD + (adventurous ? (bold ? 4 : 1.2) * dice.fraction() : 0);
    }

    /** Shifts the weights to tardiness, or back once it has met its bound. A delay costs more when many jobs are late. */
    void chaseTardiness(boolean chasing, int lateJobs) {
        leverage = chasing ? 1.5 * Math.sqrt(Math.max(1, lateJobs)) : 1;
        makespanWeight = chasing ? TIE_BREAK : 1;
    }

    /** At this share of the run. */
    double temperature(double progress) {
        return leverage * guide.jobCost * hot * StrictMath.pow(cold / hot, progress);
    }

    /** How much dearer than the present option another may be and still get tried often. */
    double optionSpread(double temperature) {
        return spread * guide.jobCost + temperature / leverage;
    }

    double makespanWeight() {
        return makespanWeight;
    }

    boolean countsTardiness() {
        return countsTardiness;
    }

    double guideWeight() {
        return leverage * thrift;
    }
}
