package io.flowshop.solver.search;

import io.flowshop.solver.instance.Times;
import org.jspecify.annotations.Nullable;

/**
 * Tries edits on the movable part of a timeline, and keeps those that are cheap enough.
 *
 * <p>It decodes from the first changed position, until the edit stops making a difference or looks lost. Giving up is a
 * guess, which can only miss a good edit: the times of one that is kept are exact.
 */
final class Judge {
    /** The weight of load above the target, which shows progress while several machines share the makespan. */
    private static final double OVERLOAD = 1;

    /** In job costs. Slack is an estimate, so an edit is given up only when it looks lost by this much. */
    private static final double BENEFIT_OF_DOUBT = 0.2;

    private final Timeline timeline;
    private final Layout layout;
    private final Guide guide;
    private final Climate climate;
    private final Decoder decoder;
    private final Slack slack;
    private final Checkpoints checkpoints;
    private final Loads loads;
    private final long[] trialStart;

    /** The movable operations whose job goes on in the remainder. */
    private final int[] handovers;

    private int handoverCount;
    private @Nullable Remainder rest;
    private long makespan;
    private boolean slackIsStale;

    /** Where the last trial stopped decoding. */
    private int reached;

    private int decoded;

    Judge(Timeline timeline, Slack slack, Guide guide, Climate climate, int mostMovable) {
        this.timeline = timeline;
        this.slack = slack;
        this.guide = guide;
        this.climate = climate;
        layout = timeline.layout;
        decoder = Decoder.forwards(layout);
        checkpoints = new Checkpoints(timeline, guide, decoder, climate.countsTardiness(), mostMovable);
        loads = new Loads(layout, guide);
        trialStart = new long[layout.none];
        handovers = new int[mostMovable];
    }

    /** Goes back to before the first position. */
    void rewind() {
        decoder.clear(0);
        loads.count(timeline.sequence);
        timeline.to = 0;
    }

    /** Makes the next positions, up to this one, the movable part. Nothing follows them if the remainder is null. */
    void advance(int to, @Nullable Remainder rest) {
        if (timeline.to > 0) {
            checkpoints.update(timeline.to - 1, timeline.to);
        }
        checkpoints.begin();
        timeline.from = timeline.to;
        timeline.to = to;
        this.rest = rest;
        handoverCount = 0;
        for (int at = timeline.from; at < to; at++) {
            if (timeline.position[layout.next[timeline.order[at]]] >= to) {
                handovers[handoverCount++] = timeline.order[at];
            }
        }
        checkpoints.update(timeline.from, to);
        settle(timeline.from, to);
        decoded += to - timeline.from;
    }

    /** Sets the makespan that machine loads should stay within. */
    void aimAt(long target) {
        loads.aimAt(target);
    }

    /** Slack only guides the guess, so measuring it once for a batch of edits is enough. */
    void refreshSlack() {
        if (slackIsStale) {
            slack.estimate(makespan, rest);
            decoded += timeline.to - timeline.from;
            slackIsStale = false;
        }
    }

    /** Keeps the edit if it adds at most the allowance to the cost, and says whether it did. */
    boolean attempt(Edit edit, double allowance) {
        loads.add(edit);
        double left = allowance - OVERLOAD * climate.makespanWeight() * (double) loads.extraExcess();
        boolean kept = !isOverloaded(left) && attemptInFull(edit, left);
        if (!kept) {
            loads.remove(edit);
        }
        return kept;
    }

    private boolean isOverloaded(double allowance) {
        return loads.highest() > makespan
                && !climate.countsTardiness()
                && (double) (loads.highest() - makespan) + climate.guideWeight() * loads.extraCost() > allowance;
    }

    private boolean attemptInFull(Edit edit, double allowance) {
        edit.apply();
        checkpoints.rewindTo(edit.from());
        boolean kept = trial(edit, allowance) <= allowance;
        decoded += reached - edit.from() + 6;
        int[] order = timeline.order;
        if (kept) {
            for (int at = edit.from(); at < reached; at++) {
                timeline.start[order[at]] = trialStart[order[at]];
            }
            settle(edit.from(), reached);
        } else {
            for (int at = edit.from(); at < reached; at++) {
                timeline.ready[layout.next[order[at]]] = timeline.end[order[at]];
            }
            edit.undo();
        }
        return kept;
    }

    /** By how much the applied edit raises the cost. Anything above the allowance means "too much". */
    private double trial(Edit edit, double allowance) {
        boolean countsTardiness = climate.countsTardiness();
        boolean changed = edit.changesOptions();
        double guideCost = checkpoints.guideCostBefore(edit.from());
        long tardiness = checkpoints.tardinessBefore(edit.from());
        long gain = countsTardiness ? edit.longestMoved() : 0;
        long gainsUntil = countsTardiness ? edit.lastMovedEnd() : 0;
        long horizon = slack.horizon();
        long longestPath = 0;
        int editedTo = edit.to();
        int affectedTo = editedTo;
        for (int at = edit.from(); at < timeline.to; ) {
            int operation = timeline.order[at];
            int option = timeline.option[operation];
            long length = decoder.length(operation, option);
            long start = decoder.earliest(option, timeline.ready[operation], length);
            long end = start + length;
            long oldEnd = timeline.end[operation];
            decoder.book(operation, option, start, end);
            timeline.ready[layout.next[operation]] = end;
            trialStart[operation] = start;
            reached = ++at;
            guideCost += guide.rate[option] * (double) length;
            changed |= end != oldEnd;
            affectedTo = Math.max(affectedTo, timeline.reach(operation, oldEnd, end));
            if (countsTardiness) {
                tardiness += layout.tardiness(operation, end);
                gainsUntil = end < oldEnd ? Math.max(gainsUntil, oldEnd) : gainsUntil;
            }
            if (at < editedTo) {
                continue;
            }
            if (!changed) {
                return Double.POSITIVE_INFINITY;
            }
            double rise = climate.guideWeight() * (guideCost - checkpoints.guideCostBefore(at));
            if (countsTardiness) {
                rise += (double) (tardiness - checkpoints.tardinessBefore(at));
            }
            if (at == timeline.to) {
                return rise + makespanRise(decodedMakespan());
            }
            if (end == oldEnd && at >= affectedTo && checkpoints.isBackOnTrack(at)) {
                return rise;
            }
            if (at > editedTo) {
                longestPath = Times.max(
                        longestPath, end + Times.min(horizon - slack.latestEnd[operation], makespan - oldEnd));
                if (countsTardiness && timeline.start[operation] <= gainsUntil) {
                    rise -= (double) gain * (lateJobs() - checkpoints.lateJobsBefore(at));
                }
                if (rise + makespanRise(longestPath) > allowance + BENEFIT_OF_DOUBT * guide.jobCost) {
                    break;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double makespanRise(long newMakespan) {
        double rise = climate.makespanWeight() * (double) (newMakespan - makespan);
        if (rest == null || !climate.countsTardiness()) {
            return rise;
        }
        // A delay to the remainder makes its late jobs later, and past its slack it makes one more late.
        long horizon = slack.horizon();
        long overdue = Math.max(horizon, newMakespan) - Math.max(horizon, makespan);
        return rise + ((double) rest.lateJobs * (double) (newMakespan - makespan) + (double) overdue);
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
        return slack.horizon() + overlap;
    }

    /** Sorts and decodes again after the starts have changed between two positions. */
    private void settle(int changedFrom, int changedTo) {
        int from = changedFrom;
        int to = changedFrom;
        while (to < timeline.to) {
            int place = timeline.sink(to);
            if (place == to && to >= changedTo) {
                break;
            }
            from = Math.min(from, place);
            to++;
        }
        int stopped = checkpoints.update(from, to);
        if (stopped == timeline.to) {
            makespan = decodedMakespan();
        }
        decoded += stopped - from + 4;
        slackIsStale = true;
    }

    long makespan() {
        return makespan;
    }

    /** Of the movable part, and 0 if tardiness has no weight. */
    long tardiness() {
        return checkpoints.tardinessBefore(timeline.to);
    }

    int lateJobs() {
        return checkpoints.lateJobsBefore(timeline.to);
    }

    /** The operations decoded since the last call. */
    int takeDecoded() {
        int taken = decoded;
        decoded = 0;
        return taken;
    }
}
