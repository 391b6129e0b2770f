package io.flowshop.solver.search.tasks;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.SplitMix;
import java.util.function.IntPredicate;

/** Random choices that moves share: which task, which partner, which mode. */
final class Picker {
    /** How unlike two modes are that hold different things, beside a difference of their whole length. */
    private static final double OTHER_CLAIMS = 0.1;

    private static final int LONGEST_WALK = 64;

    /** The mean number of rivals that a short move passes, beyond the first. */
    private static final double REACH = 2.5;

    private final ActivityList list;

    private final Problem problem;
    private final ModeCosts costs;
    private final SplitMix random;

    /** For each mode, a bit for its machine and each resource, shared if there are many: modes with none in common never compete. */
    private final long[] claims;

    /** For each mode, the largest share of a capacity that it demands. */
    private final double[] share;

    private double spread;
    private boolean keepsModes;

    Picker(ActivityList list, ModeCosts costs, SplitMix random) {
        this.list = list;
        this.costs = costs;
        this.random = random;

        problem = list.problem;
        claims = new long[problem.modes()];
        share = new double[problem.modes()];
        for (int mode = 0; mode < claims.length; mode++) {
            claims[mode] = 1L << list.layout.station(mode);
            for (int demand = problem.firstDemand(mode); demand < problem.firstDemand(mode + 1); demand++) {
                int resource = problem.resourceOf(demand);
                claims[mode] |= 1L << (problem.machines() + resource);
                share[mode] =
                        Math.max(share[mode], (double) problem.units(demand) / (double) problem.capacity(resource));
            }
        }
    }

    void setSpread(double spread) {
        this.spread = spread;
    }

    void keepModes() {
        keepsModes = true;
    }

    int task() {
        return list.order[random.below(list.size)];
    }

    /** Another mode for the task, likely a cheap one; its present one if it has no other worth trying. */
    int mode(int task) {
        int present = list.mode[task];
        return keepsModes
                ? present
                : costs.another(task, present, costs.cost(present) + spread * random.exponential(), random);
    }

    /** Whether a change of modes that costs this much more is worth decoding. */
    boolean isWorthTrying(double extraCost) {
        return !keepsModes && extraCost <= spread * random.exponential();
    }

    double extraCost(int task, int mode) {
        return costs.cost(mode) - costs.cost(list.mode[task]);
    }

    /** The task's mode on this machine, or -1. */
    int modeOn(int task, int machine) {
        return list.machine(task) == machine ? list.mode[task] : problem.modeOn(task, machine);
    }

    /** A task a few places away that competes with this one for a machine or resource, or none. */
    int rival(int task, boolean sameStage) {
        int step = random.flip() ? 1 : -1;
        long own = claims[list.mode[task]];
        int found = NONE;
        int wanted = 1 + (int) (random.exponential() * REACH);
        int at = list.position[task] + step;
        for (; wanted > 0 && at >= 0 && at < list.size; at += step) {
            int other = list.order[at];
            if (sameStage ? problem.groupOf(other) == problem.groupOf(task) : (own & claims[list.mode[other]]) != 0) {
                found = other;
                wanted--;
            }
        }
        return found;
    }

    /** The task whose end this one has most likely waited for, in its job or on what it holds; or none. */
    int cause(int task) {
        int cause = NONE;
        long latest = problem.release(task);
        for (int before : problem.predecessors(task)) {
            long handover = problem.handover(before, list.timing);
            if (handover >= latest) {
                latest = handover;
                cause = before;
            }
        }
        long own = claims[list.mode[task]];
        for (int at = list.position[task] - 1, stop = Math.max(0, at - LONGEST_WALK);
                at >= stop && latest < list.timing.start[task];
                at--) {
            int other = list.order[at];
            if ((own & claims[list.mode[other]]) != 0
                    && list.end[other] > latest
                    && list.end[other] <= list.start[task]) {
                latest = list.end[other];
                cause = other;
            }
        }
        return cause;
    }

    /** Any other task of the same group, or none. */
    int peer(int task) {
        return any(LONGEST_WALK, other -> other != task && problem.groupOf(other) == problem.groupOf(task));
    }

    /** Of a few peers, the one most like the task in length and demands, which is likeliest to fit its place. */
    int lookalike(int task, int candidates) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates; i++) {
            int other = peer(task);
            if (other != NONE) {
                double difference = difference(list.mode[task], list.mode[other]);
                if (difference < least) {
                    least = difference;
                    best = other;
                }
            }
        }
        return best;
    }

    private double difference(int mode, int other) {
        double length = (double) problem.duration(mode);
        double otherLength = (double) problem.duration(other);
        return Math.abs(length - otherLength) / (length + otherLength + 1)
                + 2 * Math.abs(share[mode] - share[other])
                + (claims[mode] == claims[other] ? 0 : OTHER_CLAIMS);
    }

    /** Any task on this machine, or none. */
    int taskOn(int machine) {
        return any(LONGEST_WALK, task -> list.machine(task) == machine);
    }

    /** Any other task of the same group and family, or none. */
    int relative(int task) {
        return any(
                list.size,
                other -> other != task
                        && list.family(other) == list.family(task)
                        && problem.groupOf(other) == problem.groupOf(task));
    }

    /** The last task of any late job, or none. */
    int late(WeightedCost cost) {
        return any(list.size, task -> cost.slope(task, list.end[task]) > 0);
    }

    /** The first task that passes the test on a walk of so many places, which begins anywhere and goes round. */
    private int any(int places, IntPredicate test) {
        for (int at = random.below(list.size), left = places; left > 0; left--, at = at + 1 < list.size ? at + 1 : 0) {
            if (test.test(list.order[at])) {
                return list.order[at];
            }
        }
        return NONE;
    }
}
