package io.flowshop.solver.search;

import org.jspecify.annotations.Nullable;

/**
 * Tries edits on the movable part of a timeline, and keeps those that are cheap enough.
 *
 * <p>It decodes from a checkpoint at the first changed position, and gives up as soon as the edit looks lost. Giving up
 * is a guess, which can only miss a good edit: one that is kept has been decoded in full.
 */
final class Judge {
    private static final long MID = (long) Tune.get("mid", 0);

    private final Timeline timeline;
    private final Layout layout;
    private final Guide guide;
    private final Weights weights;
    private final Decoder decoder;
    private final Slack slack;

    /** The decoder's state before every 2^shift-th movable position. */
    private final long[][] checkpoints;

    private final int shift;

    // For each movable position, the totals of those before it.
    private final double[] guideBefore;
    private final long[] tardinessBefore;
    private final int[] lateBefore;

    private final long[] trialStart;

    /** The movable operations whose job goes on in the remainder. */
    private final int[] handovers;

    private int handoverCount;
    private @Nullable Remainder rest;
    private long makespan;
    private int steps;

    Judge(Timeline timeline, Slack slack, Guide guide, Weights weights, int mostMovable) {
        this.timeline = timeline;
        this.slack = slack;
        this.guide = guide;
        this.weights = weights;
        layout = timeline.layout;
        decoder = Decoder.forwards(layout);
        shift = 32 - Integer.numberOfLeadingZeros(layout.stateSize / 32) + (int) Tune.get("shift", 1);
        checkpoints = new long[(mostMovable >> shift) + 1][layout.stateSize];
        guideBefore = new double[mostMovable + 1];
        tardinessBefore = new long[mostMovable + 1];
        lateBefore = new int[mostMovable + 1];
        trialStart = new long[layout.none];
        handovers = new int[mostMovable];
    }

    /** Goes back to before the first position. */
    void rewind() {
        decoder.clear(0);
        timeline.to = 0;
    }

    /** Makes the next positions, up to this one, the movable part. Nothing follows them if the remainder is null. */
    void advance(int to, @Nullable Remainder rest) {
        if (timeline.to > 0) {
            decodeFrom(timeline.to - 1);
        }
        decoder.save(checkpoints[0]);
        timeline.from = timeline.to;
        timeline.to = to;
        this.rest = rest;
        handoverCount = 0;
        for (int at = timeline.from; at < to; at++) {
            if (timeline.position[layout.next[timeline.order[at]]] >= to) {
                handovers[handoverCount++] = timeline.order[at];
            }
        }
        decodeFrom(timeline.from);
        settle(timeline.from);
    }

    /** Keeps the edit if it adds at most the allowance to the cost, and says whether it did. */
    boolean attempt(Edit edit, double allowance) {
        edit.apply();
        int first = restoreBefore(edit.from());
        for (int at = first; at < edit.from(); at++) {
            int operation = timeline.order[at];
            decoder.book(operation, timeline.option[operation], timeline.start[operation], timeline.end[operation]);
        }
        int reached = decodeTrial(edit, allowance);
        boolean kept = reached > timeline.to;
        reached = Math.min(reached, timeline.to);
        steps += reached - first + 8;
        if (kept) {
            for (int at = edit.from(); at < reached; at++) {
                timeline.start[timeline.order[at]] = trialStart[timeline.order[at]];
            }
            settle(edit.from());
        } else {
            for (int at = edit.from(); at < reached; at++) {
                timeline.ready[layout.next[timeline.order[at]]] = timeline.end[timeline.order[at]];
            }
            edit.undo();
        }
        return kept;
    }

    /** Returns the position at which the edit was given up, or one past the movable part's end if it is worth keeping. */
    private int decodeTrial(Edit edit, double allowance) {
        int[] order = timeline.order;
        long[] ready = timeline.ready;
        boolean countsTardiness = weights.tardiness > 0;
        boolean changed = false;
        long gain = 0;
        long gainsUntil = 0;
        for (int entry = 0; entry < edit.size(); entry++) {
            changed |= edit.newOption(entry) != edit.oldOption(entry);
            gain = Math.max(gain, timeline.length(edit.operation(entry)));
            gainsUntil = Math.max(gainsUntil, timeline.end[edit.operation(entry)]);
        }
        int base = timeline.from;
        int lateJobs = lateBefore[timeline.to - base];
        double guideCost = guideBefore[edit.from() - base];
        long tardiness = tardinessBefore[edit.from() - base];
        long horizon = slack.latestStart[layout.none];
        long overrun = Long.MIN_VALUE / 2;
        int editEnd = edit.to();
        for (int at = edit.from(); at < timeline.to; ) {
            int operation = order[at++];
            int option = timeline.option[operation];
            long length = decoder.length(operation, option);
            long start = decoder.earliest(option, ready[operation], length);
            long end = start + length;
            decoder.book(operation, option, start, end);
            ready[layout.next[operation]] = end;
            trialStart[operation] = start;
            guideCost += guide.rate[option] * (double) length;
            if (countsTardiness) {
                tardiness += layout.tardiness(operation, end);
                gainsUntil = end < timeline.end[operation] ? Math.max(gainsUntil, timeline.end[operation]) : gainsUntil;
            }
            if (at <= editEnd) {
                changed |= start != timeline.start[operation];
                if (at == editEnd && !changed) {
                    return at;
                }
                continue;
            }
            overrun = Math.max(
                    overrun,
                    end - Math.max(slack.latestEnd[operation], timeline.end[operation] + horizon - makespan) - MID);
            double rise = makespanRise(horizon + overrun) + weights.guide * (guideCost - guideBefore[at - base]);
            if (countsTardiness) {
                long hope = timeline.start[operation] > gainsUntil ? 0 : gain * (lateJobs - lateBefore[at - base]);
                rise += weights.tardiness * (double) (tardiness - tardinessBefore[at - base] - hope);
            }
            if (rise > allowance) {
                return at;
            }
        }
        double rise = makespanRise(decodedMakespan())
                + weights.guide * (guideCost - guideCost())
                + weights.tardiness * (double) (tardiness - tardiness());
        return rise > allowance ? timeline.to : timeline.to + 1;
    }

    private double makespanRise(long newMakespan) {
        double rise = weights.makespan * (double) (newMakespan - makespan);
        if (rest == null || weights.tardiness == 0) {
            return rise;
        }
        // A delay to the remainder makes its late jobs later, and past its slack it makes one more late.
        long horizon = slack.latestStart[layout.none];
        long overdue = Math.max(horizon, newMakespan) - Math.max(horizon, makespan);
        return rise
                + weights.tardiness * ((double) rest.lateJobs * (double) (newMakespan - makespan) + (double) overdue);
    }

    /** The makespan once the decoder has taken the movable part: exact if nothing follows, and else a close estimate. */
    private long decodedMakespan() {
        Remainder after = rest;
        if (after == null) {
            return Math.max(decoder.lastEnd(), layout.work.earliestMakespan());
        }
        long overlap = decoder.overlap(after.state);
        for (int i = 0; i < handoverCount; i++) {
            int next = layout.next[handovers[i]];
            overlap = Math.max(overlap, timeline.ready[next] - slack.latestStart[next]);
        }
        for (int machine = 0; layout.hasSetups && machine < after.firstOnMachine.length; machine++) {
            int next = after.firstOnMachine[machine];
            if (next != layout.none) {
                overlap = Math.max(
                        overlap,
                        decoder.freeAt(machine) + decoder.length(next, timeline.option[next]) - slack.latestEnd[next]);
            }
        }
        return slack.latestStart[layout.none] + overlap;
    }

    /** Sorts and decodes again after the starts have changed from this position on. */
    private void settle(int changed) {
        decodeFrom(timeline.sortByStart(changed));
        makespan = decodedMakespan();
        if (rest == null) {
            slack.begin(makespan);
        } else {
            slack.resume(rest);
        }
        slack.measure(timeline.from, timeline.to, false);
        steps += timeline.to - timeline.from;
    }

    private void decodeFrom(int changed) {
        boolean countsTardiness = weights.tardiness > 0;
        int first = restoreBefore(changed);
        for (int at = first, i = at - timeline.from; at < timeline.to; at++, i++) {
            if ((i & ((1 << shift) - 1)) == 0) {
                decoder.save(checkpoints[i >> shift]);
            }
            timeline.place(at, decoder);
            int operation = timeline.order[at];
            guideBefore[i + 1] =
                    guideBefore[i] + guide.rate[timeline.option[operation]] * (double) timeline.length(operation);
            if (countsTardiness) {
                tardinessBefore[i + 1] = tardinessBefore[i] + layout.tardiness(operation, timeline.end[operation]);
                lateBefore[i + 1] = lateBefore[i] + (timeline.isLate(operation) ? 1 : 0);
            }
        }
        steps += timeline.to - first;
    }

    /** Restores the last checkpoint at or before this position, and returns its position. */
    private int restoreBefore(int position) {
        int checkpoint = (position - timeline.from) >> shift;
        decoder.restore(checkpoints[checkpoint]);
        return timeline.from + (checkpoint << shift);
    }

    long makespan() {
        return makespan;
    }

    /** Of the movable part, and 0 if tardiness has no weight. */
    long tardiness() {
        return tardinessBefore[timeline.to - timeline.from];
    }

    int lateJobs() {
        return lateBefore[timeline.to - timeline.from];
    }

    private double guideCost() {
        return guideBefore[timeline.to - timeline.from];
    }

    /** The operations decoded since the last call. */
    int takeSteps() {
        int taken = steps;
        steps = 0;
        return taken;
    }
}
