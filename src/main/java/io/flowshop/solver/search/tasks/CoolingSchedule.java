package io.flowshop.solver.search.tasks;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.support.Cooling;
import io.flowshop.solver.support.SplitMix;

/** Geometric cooling for one run, and how far that run trusts the mode costs. */
final class CoolingSchedule {
    // In job costs: the first temperature of a run that has time to rebuild its schedule, that of the shortest run,
    // and the last.
    private static final double HOT = 0.3;
    private static final double MILDEST = 0.01;
    private static final double COLD = 0.015;
    /** In the same unit, how much dearer than the present mode another may be and still get tried often. */
    private static final double SPREAD = 0.2;

    // Of a run that diversifies: its range of trust, and the most that it adds to the spread.
    private static final double LEAST_TRUST = 0.1;
    private static final double MOST_TRUST = 0.8;
    private static final double MORE_SPREAD = 1.2;

    /** The most that reheating adds to the temperature and the spread, in their own units. */
    private static final double REHEAT = 4;

    /** The temperature for a sum, beside that for the makespan, if one job pays for a delay. */
    private static final double SUM_SCALE = 1.5;

    private final double unit;
    private final Cooling cooling;
    private final double trust;
    private final double spread;

    /** How many times more than in makespan a unit of delay costs. */
    private double scale = 1;

    /**
     * @param heat from 0 to 1: a short run must not melt more of its start than it can rebuild
     * @param diversify whether to trust the mode costs less, by a random amount: the best schedule of a small shop often
     *     needs dear modes
     * @param reheat whether to run hot enough to move whole tasks between full machines
     */
    CoolingSchedule(ModeCosts costs, double heat, boolean diversify, boolean reheat, SplitMix random) {

        double boost = reheat ? REHEAT * random.fraction() : 0;
        unit = costs.jobCost();
        double hot = Math.max(MILDEST, HOT * heat) * (1 + boost);
        cooling = new Cooling(hot, Math.min(COLD, hot / 5) * (1 + 2 * boost));
        trust = diversify ? LEAST_TRUST + (MOST_TRUST - LEAST_TRUST) * random.fraction() : 1;
        spread = SPREAD + (diversify ? (reheat ? REHEAT : MORE_SPREAD) * random.fraction() : 0);
    }

    /** A delay costs more when many jobs pay for it. Takes what they would save by all ending one unit sooner. */
    void scaleTo(double slope) {
        scale = slope > 0 ? SUM_SCALE * Math.sqrt(slope) : 1;
    }

    /** At this share of the run. */
    double temperature(double progress) {
        return scale * unit * cooling.at(progress);
    }

    /** How much dearer than the present mode another may be and still get tried often. */
    double modeSpread(double temperature) {
        return spread * unit + temperature / scale;
    }

    double modeCostWeight() {
        return scale * trust;
    }
}
