package io.flowshop.solver.search.tasks;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.schedule.SerialScheme;

/** The scheme's state, and running totals, along the movable part of a list. They keep the cost of a move local. */
final class Checkpoints {
    private final ActivityList list;
    private final ModeCosts costs;
    private final SerialScheme scheme;

    /** The state before every 2^shift-th movable position: sparser when a state takes longer to copy. */
    private final long[][] states;

    private final int shift;

    // For each movable position, the totals of those before it.
    private final double[] modeCost;
    private final double[] sums;
    private final double[] slope;

    Checkpoints(ActivityList list, ModeCosts costs, SerialScheme scheme, int mostMovable) {
        this.list = list;
        this.costs = costs;
        this.scheme = scheme;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(list.layout.size() / 32) + 1;
        states = new long[(mostMovable >> shift) + 1][list.layout.size()];
        modeCost = new double[mostMovable + 1];
        sums = new double[mostMovable + 1];
        slope = new double[mostMovable + 1];
    }

    /** Takes the scheme's present state as the one before the movable part. */
    void begin() {
        scheme.save(states[0]);
    }

    /** Puts the scheme into its state before this position. The list must be as it was up to there. */
    void rewindTo(int position) {
        int checkpoint = (position - list.from) >> shift;
        scheme.restore(states[checkpoint]);
        for (int at = list.from + (checkpoint << shift); at < position; at++) {
            scheme.rebook(list.order[at], list.timing);
        }
    }

    /** Whether the scheme is known to be in the state that it was last in before this position. */
    boolean isBackOnTrack(int position) {
        int index = position - list.from;
        return isCheckpoint(index) && position < list.to && scheme.isAt(states[index >> shift]);
    }

    private boolean isCheckpoint(int index) {
        return (index & ((1 << shift) - 1)) == 0;
    }

    /**
     * Decodes the list again after its order has changed between two positions, for as long as that makes a difference.
     * Returns the position at which it stopped.
     */
    int update(int changedFrom, int changedTo, WeightedCost cost) {
        rewindTo(changedFrom);
        int affectedTo = changedTo;
        int index = changedFrom - list.from;
        double modeTotal = modeCost[index];
        double sumsTotal = sums[index];
        double slopeTotal = slope[index];
        int at = changedFrom;
        for (; at < list.to && !(at >= affectedTo && isBackOnTrack(at)); at++, index++) {
            if (isCheckpoint(index)) {
                scheme.save(states[index >> shift]);
            }
            modeCost[index] = modeTotal;
            int task = list.order[at];
            long handover = scheme.handover(task);
            list.place(at, scheme);
            affectedTo = Math.max(affectedTo, list.reach(task, handover, scheme.handover(task)));
            modeTotal += costs.rate(list.mode[task]) * (double) list.length(task);
            if (cost.hasSums()) {
                sums[index] = sumsTotal;
                slope[index] = slopeTotal;
                sumsTotal += cost.of(task, list.end[task], list.timing.setup[task]);
                slopeTotal += cost.slope(task, list.end[task]);
            }
        }
        continueFrom(modeCost, index, modeTotal);
        if (cost.hasSums()) {
            continueFrom(sums, index, sumsTotal);
            continueFrom(slope, index, slopeTotal);
        }
        return at;
    }

    private void continueFrom(double[] totals, int from, double total) {
        double change = total - totals[from];
        for (int index = from, end = list.to - list.from; index <= end; index++) {
            totals[index] += change;
        }
    }

    double modeCostBefore(int position) {
        return modeCost[position - list.from];
    }

    double sumsBefore(int position) {
        return sums[position - list.from];
    }

    /** What the movable tasks from this position on would save by ending one unit sooner. */
    double slopeFrom(int position) {
        return slope[list.to - list.from] - slope[position - list.from];
    }
}
