package io.flowshop.solver.search.tasks;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.schedule.SerialScheme;

/** The scheme's state, and running totals, along a list. They keep the cost of a move local. */
final class Checkpoints {
    private final ActivityList list;
    private final ModeCosts costs;
    private final SerialScheme scheme;

    /** The state before every 2^shift-th position: sparser when a state takes longer to copy. */
    private final long[][] states;

    private final int shift;

    // For each position, the totals of those before it.
    private final double[] modeCost;
    private final double[] sums;
    private final double[] slope;

    /** Takes an empty scheme. */
    Checkpoints(ActivityList list, ModeCosts costs, SerialScheme scheme) {
        this.list = list;
        this.costs = costs;
        this.scheme = scheme;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(list.layout.size() / 32) + 1;
        states = new long[(list.size >> shift) + 1][list.layout.size()];
        modeCost = new double[list.size + 1];
        sums = new double[list.size + 1];
        slope = new double[list.size + 1];
        scheme.save(states[0]);
    }

    /** Puts the scheme into its state before this position. The list must be as it was up to there. */
    void rewindTo(int position) {
        int checkpoint = position >> shift;
        scheme.restore(states[checkpoint]);
        for (int at = checkpoint << shift; at < position; at++) {
            scheme.rebook(list.order[at], list.timing);
        }
    }

    /** Whether the scheme is known to be in the state that it was last in before this position. */
    boolean isBackOnTrack(int position) {

        return isCheckpoint(position) && position < list.size && scheme.isAt(states[position >> shift]);
    }

    private boolean isCheckpoint(int at) {
        return (at & ((1 << shift) - 1)) == 0;
    }

    /**
     * Decodes the list again after its order has changed between two positions, for as long as that makes a difference.
     * Returns the position at which it stopped.
     */
    int update(int changedFrom, int changedTo, WeightedCost cost) {
        rewindTo(changedFrom);
        int affectedTo = changedTo;
        int at = changedFrom;
        double modeTotal = modeCost[at];
        double sumsTotal = sums[at];
        double slopeTotal = slope[at];
        for (; at < list.size && !(at >= affectedTo && isBackOnTrack(at)); at++) {
            if (isCheckpoint(at)) {
                scheme.save(states[at >> shift]);
            }
            modeCost[at] = modeTotal;
            int task = list.order[at];
            long handover = scheme.handover(task);
            list.place(at, scheme);
            affectedTo = Math.max(affectedTo, list.reach(task, handover, scheme.handover(task)));
            modeTotal += costs.rate(list.mode[task]) * (double) list.length(task);
            if (cost.hasSums()) {
                sums[at] = sumsTotal;
                slope[at] = slopeTotal;
                sumsTotal += cost.of(task, list.end[task], list.timing.setup[task]);
                slopeTotal += cost.slope(task, list.end[task]);
            }
        }
        continueFrom(modeCost, at, modeTotal);
        if (cost.hasSums()) {
            continueFrom(sums, at, sumsTotal);
            continueFrom(slope, at, slopeTotal);
        }
        return at;
    }

    private void continueFrom(double[] totals, int from, double total) {
        double change = total - totals[from];
        for (int at = from; at < totals.length; at++) {
            totals[at] += change;
        }
    }

    double modeCostBefore(int position) {
        return modeCost[position];
    }

    double sumsBefore(int position) {
        return sums[position];
    }

    /** What the tasks from this position on would save by ending one unit sooner. */
    double slopeFrom(int position) {
        return slope[list.size] - slope[position];
    }
}
