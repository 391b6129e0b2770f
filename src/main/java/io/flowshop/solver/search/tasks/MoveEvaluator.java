package io.flowshop.solver.search.tasks;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.support.Times;
import java.util.Arrays;

/**
 * Tries moves on a list, and keeps those that are cheap enough.
 *
 * <p>It decodes from the first changed position, until the move stops making a difference or looks lost. Giving up is a
 * guess, which can only miss a good move: the times of one that is kept are exact.
 */
final class MoveEvaluator {
    /** In job costs. Slack is an estimate, so a move is given up only when it looks lost by this much. */
    private static final double MARGIN = 0.2;

    private final ActivityList list;
    private final Problem problem;
    private final ModeCosts costs;
    private final SerialScheme scheme;
    private final Slack slack;

    private final Checkpoints checkpoints;
    private final MachineLoads loads;
    private final double margin;

    // For each task, from the last trial.
    private final long[] trialStart;

    private WeightedCost cost;
    private double modeCostWeight = 1;
    private long makespan;
    private boolean slackIsStale;

    /** Where the last trial stopped decoding. */
    private int reached;

    private int decoded;
    private long checks;

    MoveEvaluator(ActivityList list, Slack slack, ModeCosts costs) {

        this.list = list;
        this.slack = slack;
        this.costs = costs;
        problem = list.problem;
        scheme = SerialScheme.forwards(list.layout);
        checkpoints = new Checkpoints(list, costs, scheme);
        loads = new MachineLoads(list.layout, costs);
        margin = MARGIN * costs.jobCost();
        trialStart = new long[problem.tasks()];
        cost = new WeightedCost(problem, 0);
    }

    /** Decodes the whole list, to judge by this cost from now on. */
    void load(WeightedCost cost) {
        this.cost = cost;
        loads.count(list.mode);
        checkpoints.update(0, list.size, cost);
        settle(0, list.size);
        decoded += list.size;
    }

    /** Sets the makespan that machine loads should stay within. */
    void aimAt(long target) {
        loads.aimAt(target);
    }

    /** Slack only guides the guess, so measuring it once for a batch of moves is enough. */
    void beginBatch(double modeCostWeight) {
        this.modeCostWeight = modeCostWeight;
        if (slackIsStale) {
            slack.estimate(makespan);
            decoded += list.size;
            slackIsStale = false;
        }
    }

    /** Keeps the move if it adds at most the allowance to the cost, and says whether it did. */
    boolean attempt(Move move, double allowance) {
        loads.add(move);
        // Load above the target counts too, which shows progress while several machines share the makespan.
        double left = allowance - cost.makespanWeight() * (double) loads.extraExcess();
        boolean kept = !isOverloaded(left) && attemptInFull(move, left);
        if (!kept) {
            loads.remove(move);
        }
        return kept;
    }

    private boolean isOverloaded(double allowance) {
        return loads.highest() > makespan
                && !cost.hasSums()
                && (double) (loads.highest() - makespan) + modeCostWeight * loads.extraCost() > allowance;
    }

    private boolean attemptInFull(Move move, double allowance) {
        move.apply();
        checkpoints.rewindTo(move.from());
        boolean kept = trial(move, allowance) <= allowance;
        decoded += reached - move.from() + 6;
        if (kept) {
            for (int at = move.from(); at < reached; at++) {
                list.start[list.order[at]] = trialStart[list.order[at]];
            }
            settle(move.from(), reached);
            assert isExact() : "The incremental times differ from those of the whole list";
        } else {
            move.undo();

            for (int at = move.from(); at < Math.max(reached, move.to()); at++) {
                scheme.resetHandover(list.order[at], list.timing);
            }
        }
        return kept;
    }

    /** By how much the applied move raises the cost. Anything above the allowance means "too much". */
    private double trial(Move move, double allowance) {
        boolean hasSums = cost.hasSums();
        boolean changed = move.changesModes();
        double modeCost = checkpoints.modeCostBefore(move.from());
        double sums = checkpoints.sumsBefore(move.from());
        long gain = hasSums ? move.longestMoved() : 0;
        long gainsUntil = hasSums ? move.lastMovedEnd() : 0;
        long reference = slack.reference();
        long longestPath = 0;
        int movedTo = move.to();
        int affectedTo = movedTo;
        for (int at = move.from(); at < list.size; ) {
            int task = list.order[at];
            int mode = list.mode[task];
            long handover = scheme.handover(task);
            trialStart[task] = scheme.place(task, mode);
            scheme.book(task);
            long end = scheme.end();
            long oldEnd = list.end[task];
            reached = ++at;

            modeCost += costs.rate(mode) * (double) (scheme.setup() + problem.duration(mode));
            changed |= end != oldEnd;
            affectedTo = Math.max(affectedTo, list.reach(task, handover, scheme.handover(task)));
            if (hasSums) {
                sums += cost.of(task, end, scheme.setup());
                gainsUntil = end < oldEnd ? Math.max(gainsUntil, oldEnd) : gainsUntil;
            }
            if (at < movedTo) {
                continue;
            }
            if (!changed) {
                return Double.POSITIVE_INFINITY;
            }

            double rise = modeCostWeight * (modeCost - checkpoints.modeCostBefore(at));
            if (hasSums) {
                rise += sums - checkpoints.sumsBefore(at);
            }
            if (at == list.size) {
                return rise + makespanRise(decodedMakespan());
            }
            if (end == oldEnd && at >= affectedTo && checkpoints.isBackOnTrack(at)) {
                return rise;
            }
            if (at > movedTo) {
                longestPath =
                        Times.max(longestPath, end + Times.min(reference - slack.latestEnd[task], makespan - oldEnd));
                if (hasSums && list.start[task] <= gainsUntil) {
                    rise -= (double) gain * checkpoints.slopeFrom(at);
                }
                if (rise + makespanRise(longestPath) > allowance + margin) {
                    break;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double makespanRise(long newMakespan) {
        return cost.makespanWeight() * (double) (newMakespan - makespan);
    }

    private long decodedMakespan() {
        return Math.max(scheme.lastEnd(), slack.leastMakespan);
    }

    /** Sorts and decodes again after the starts have changed between two positions. */
    private void settle(int changedFrom, int changedTo) {
        int from = changedFrom;
        int to = changedFrom;
        while (to < list.size) {
            int place = list.sink(to);
            if (place == to && to >= changedTo) {
                break;
            }
            from = Math.min(from, place);
            to++;
        }
        int stopped = checkpoints.update(from, to, cost);
        if (stopped == list.size) {
            makespan = decodedMakespan();
        }
        decoded += stopped - from + 4;
        slackIsStale = true;
    }

    /** The self-check: decoding from scratch must give the same times and totals. It takes a sample of the moves, to stay quick. */
    private boolean isExact() {
        if (checks++ % 64 != 0) {
            return true;
        }
        var timing = new Timing(problem);
        timing.copyFrom(list.timing);
        SerialScheme fresh = SerialScheme.forwards(list.layout);
        double sums = 0;
        for (int at = 0; at < list.size; at++) {
            fresh.append(list.order[at], timing);
            sums += cost.of(list.order[at], timing.end[list.order[at]], timing.setup[list.order[at]]);
        }
        return Arrays.equals(timing.lastPhase, list.start)
                && Arrays.equals(timing.end, list.end)
                && (!cost.hasSums() || Math.abs(sums - checkpoints.sumsBefore(list.size)) <= 1e-3 + 1e-6 * sums)
                && makespan == Math.max(fresh.lastEnd(), slack.leastMakespan);
    }

    long makespan() {
        return makespan;
    }

    /** The tasks decoded since the last call. */
    int takeDecoded() {
        int taken = decoded;
        decoded = 0;
        return taken;
    }
}
