package io.flowshop.solver.support;

/** Geometric cooling, from one temperature to another over a run. Each method has its own unit for them. */
public record Cooling(double hot, double cold) {
    /** At this share of the run. */
    public double at(double progress) {
        return hot * StrictMath.pow(cold / hot, Math.min(1, progress));
    }
}
