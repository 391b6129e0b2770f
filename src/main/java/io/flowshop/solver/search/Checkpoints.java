package io.flowshop.solver.search;

/** The decoder's state, and running totals, along the movable part of a timeline. They keep the cost of an edit local. */
final class Checkpoints {
    private final Timeline timeline;
    private final Layout layout;
    private final Guide guide;
    private final Decoder decoder;
    private final boolean countsTardiness;

    /** The state before every 2^shift-th movable position: sparser when a state takes longer to copy. */
    private final long[][] states;

    private final int shift;

    // For each movable position, the totals of those before it.
    private final double[] guideCost;
    private final long[] tardiness;
    private final int[] lateJobs;

    Checkpoints(Timeline timeline, Guide guide, Decoder decoder, boolean countsTardiness, int mostMovable) {
        this.timeline = timeline;
        this.guide = guide;
        this.decoder = decoder;
        this.countsTardiness = countsTardiness;
        layout = timeline.layout;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(layout.stateSize / 32) + 1;
        states = new long[(mostMovable >> shift) + 1][layout.stateSize];
        guideCost = new double[mostMovable + 1];
        tardiness = new long[mostMovable + 1];
        lateJobs = new int[mostMovable + 1];
    }

    /** Takes the decoder's present state as the one before the movable part. */
    void begin() {
        decoder.save(states[0]);
    }

    /** Puts the decoder into its state before this position. The timeline must be as it was up to there. */
    void rewindTo(int position) {
        int checkpoint = (position - timeline.from) >> shift;
        decoder.restore(states[checkpoint]);
        for (int at = timeline.from + (checkpoint << shift); at < position; at++) {
            int operation = timeline.order[at];
            decoder.book(operation, timeline.option[operation], timeline.start[operation], timeline.end[operation]);
        }
    }

    /** Whether the decoder is known to be in the state that it was last in before this position. */
    boolean isBackOnTrack(int position) {
        int index = position - timeline.from;
        return isCheckpoint(index) && position < timeline.to && decoder.isAt(states[index >> shift]);
    }

    private boolean isCheckpoint(int index) {
        return (index & ((1 << shift) - 1)) == 0;
    }

    /**
     * Decodes the timeline again after its order has changed between two positions, for as long as that makes a
     * difference. Returns the position at which it stopped.
     */
    int update(int changedFrom, int changedTo) {
        rewindTo(changedFrom);
        int affectedTo = changedTo;
        int index = changedFrom - timeline.from;
        double cost = guideCost[index];
        long late = tardiness[index];
        int count = lateJobs[index];
        int at = changedFrom;
        for (; at < timeline.to && !(at >= affectedTo && isBackOnTrack(at)); at++, index++) {
            if (isCheckpoint(index)) {
                decoder.save(states[index >> shift]);
            }
            guideCost[index] = cost;
            int operation = timeline.order[at];
            long oldEnd = timeline.end[operation];
            timeline.place(at, decoder);
            affectedTo = Math.max(affectedTo, timeline.reach(operation, oldEnd, timeline.end[operation]));
            cost += guide.rate[timeline.option[operation]] * (double) timeline.length(operation);
            if (countsTardiness) {
                tardiness[index] = late;
                lateJobs[index] = count;
                late += layout.tardiness(operation, timeline.end[operation]);
                count += timeline.isLate(operation) ? 1 : 0;
            }
        }
        shiftTotals(index, cost - guideCost[index], late - tardiness[index], count - lateJobs[index]);
        return at;
    }

    private void shiftTotals(int from, double cost, long late, int count) {
        int end = timeline.to - timeline.from + 1;
        for (int index = from; index < end; index++) {
            guideCost[index] += cost;
        }
        for (int index = from; countsTardiness && index < end; index++) {
            tardiness[index] += late;
            lateJobs[index] += count;
        }
    }

    double guideCostBefore(int position) {
        return guideCost[position - timeline.from];
    }

    long tardinessBefore(int position) {
        return tardiness[position - timeline.from];
    }

    int lateJobsBefore(int position) {
        return lateJobs[position - timeline.from];
    }
}
