package io.flowshop.solver.search.lns;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.PartialSchedule;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;

/**
 * Replays the incumbent from its cursor, puts the tasks of a {@link Ruin} back on the way, and judges the result.
 *
 * <p>Most trials end a little after the last change. The tasks that follow are taken to shift as the last few did, which is the
 * <em>drift</em>, and a trial that looks lost by that is given up. The times of one that is kept are exact.
 */
final class Recreation {
    private static final double LOST = Double.POSITIVE_INFINITY;

    /** The makespan alone seldom changes, so the mean end of all tasks counts this much. */
    private static final double MEAN_END = 0.5;

    private final TrialGuide choices;
    private final Incumbent incumbent;
    private final Problem problem;
    private final PartialSchedule schedule;
    private final Timing trial;
    private final ModeCosts costs;
    private final Ruin ruin;
    private final RuinParameters tuned;
    private final SplitMix random;

    /** The number of tasks that the drift is a mean of. */
    private final int span;

    /** By position: what a unit of delay costs the tasks from there on. */
    private final double[] slopes;

    /** By task, what a unit of its own delay costs beyond the objectives. */
    private final double[] guide;

    /** The trial's tasks, as they were inserted. */
    private final int[] inserted;

    private WeightedCost cost;

    // Of the trial: what it adds to the objectives that are sums, and to the terms that only guide the search.
    private double rise;
    private double guideRise;
    private boolean differs;
    private boolean isStuck;
    private int count;
    private double priceWeight;

    Recreation(TrialGuide choices, ModeCosts costs, RuinParameters tuned, SplitMix random) {
        this.choices = choices;
        incumbent = choices.incumbent;
        ruin = choices.ruin;
        this.costs = costs;
        this.tuned = tuned;
        this.random = random;
        problem = incumbent.problem;
        schedule = incumbent.schedule;
        trial = schedule.timing();
        span = (int) (tuned.near() * RuinParameters.width(problem));
        slopes = new double[problem.tasks() + 1];
        guide = new double[problem.tasks()];
        inserted = new int[problem.tasks()];
        cost = new WeightedCost(problem, 0);
    }

    /** Judges by this cost from now on. */
    void measure(WeightedCost by) {
        cost = by;
        int[] order = incumbent.order;
        int last = order[order.length - 1];
        double stretch = (double) (problem.scale().realEnd(incumbent.timing.end[last])
                        - problem.shop().now()
                        + 1)
                / (double) (incumbent.clockEnd[last] - incumbent.clock.at(problem.now()) + 1);
        slopes[order.length] = cost.makespanWeight();
        for (int at = order.length - 1; at >= 0; at--) {
            int task = order[at];

            guide[task] = cost.makespanWeight() == 1
                    ? MEAN_END / order.length
                    : problem.next(task) == Problem.NONE ? tuned.flowWeight() : 0;
            // A job that is nearly late counts by chance.
            long end = incumbent.timing.end[task] + (long) (3 * costs.meanLength() * random.exponential());
            slopes[at] = slopes[at + 1] + stretch * cost.slope(task, end) + guide[task];
        }
    }

    /** What a unit of delay costs at the cursor. */
    double slope() {
        return slopes[incumbent.cursor];
    }

    /** Makes the trial the incumbent if it adds at most the allowance to the cost, and gives what it adds. */
    double attempt(double allowance) {
        rise = 0;
        guideRise = 0;
        differs = false;
        isStuck = false;
        count = incumbent.cursor;
        priceWeight = tuned.priceWeight() * slope();
        // At best, a trial takes back the changes that it touches, or else makes one.
        int changed = problem.has(Feature.PLANNED) ? ruin.changed() : 0;
        double added = replay(allowance + changeWeight() * (changed > 0 ? changed : -1)) ? total() : LOST;
        boolean isKept = added <= allowance && differs;
        if (isKept) {
            incumbent.adopt(trial);
        }
        schedule.undo();
        return isKept ? added : LOST;
    }

    /** Says whether it got to the end. */
    private boolean replay(double allowance) {
        int[] order = incumbent.order;
        ruin.schedule();
        double drift = 0;
        int sinceMended = 0;
        int unmoved = 0;
        for (int at = incumbent.cursor; at < order.length && !isStuck; at++) {
            int task = order[at];
            if (ruin.has(task)) {
                continue;
            }
            mendUntil(incumbent.start(task));
            if (isStuck) {
                return false;
            }
            if (ruin.delays(task) && !schedule.has(task)) {
                if (!ruin.add(task, incumbent.start(task), incumbent.timing.mode[task], (long)
                        (tuned.lead() * costs.meanLength()))) {
                    return false;
                }
                ruin.schedule();
                sinceMended = 0;
                continue;
            }
            long shift = insert(task, incumbent.timing.mode[task]);
            drift += ((double) shift - drift) / span;
            unmoved = shift == 0 ? unmoved + 1 : 0;
            if (ruin.isMended() && at >= ruin.reach() && ++sinceMended > span) {
                boolean isOver = unmoved > 2 * span;
                double later = isOver ? 0 : drift - tuned.margin() * costs.meanLength() * span / sinceMended;
                if (rise + guideRise + slopes[at] * later > allowance || (isOver && !differs)) {
                    return false;
                }
            }
        }
        mendUntil(Long.MAX_VALUE - 1);
        return !isStuck;
    }

    private double total() {
        double added = rise + cost.makespanWeight() * (double) (lastEnd(trial) - lastEnd(incumbent.timing));
        assert isExact(added) : "The trial's cost differs from that of the whole schedule";
        if (problem.has(Feature.PLANNED)) {
            System.arraycopy(incumbent.order, 0, inserted, 0, incumbent.cursor);
            added += changeWeight() * (problem.planned().changes(inserted, trial, task -> {}) - incumbent.changes);
        }
        return added + guideRise;
    }

    private double changeWeight() {
        return tuned.changeWeight() * cost.changeWeight();
    }

    /** On the working clock. */
    private long lastEnd(Timing timing) {
        long last = 0;
        for (long end : timing.end) {
            last = Math.max(last, end);
        }
        return incumbent.clock.at(last);
    }

    private boolean isExact(double added) {
        double before = cost.of(incumbent.timing);
        double offClock = (double) (offClock(trial) - offClock(incumbent.timing));
        return Math.abs(cost.of(trial) - before - cost.makespanWeight() * offClock - added)
                <= 1e-6 * (1 + before + Math.abs(added));
    }

    private long offClock(Timing timing) {
        return Arrays.stream(timing.end).max().orElse(0) - lastEnd(timing);
    }

    private void mendUntil(long time) {
        while (!isStuck && ruin.isDueBy(time)) {
            int task = ruin.poll();
            insert(task, ruin.mode(task));
            ruin.schedule();
        }
    }

    /** Gives how much later the task ends on the working clock. It may be in already, or bring others in. */
    private long insert(int task, int mode) {
        isStuck |= !schedule.has(task) && !schedule.insert(task, mode);
        while (count - incumbent.cursor < schedule.sinceMark()) {
            account(schedule.inserted(count - incumbent.cursor));
        }
        return shift(task);
    }

    private long shift(int task) {
        return trial.end[task] == incumbent.timing.end[task]
                ? 0
                : incumbent.clock.at(trial.end[task]) - incumbent.clockEnd[task];
    }

    /** Adds what the task costs more than before. */
    private void account(int task) {
        inserted[count++] = task;
        Timing old = incumbent.timing;
        rise += cost.hasSums() ? cost.of(task, trial) - cost.of(task, old) : 0;
        guideRise += guide[task] == 0 ? 0 : guide[task] * (double) shift(task);
        differs |= trial.end[task] != old.end[task] || trial.mode[task] != old.mode[task];
        if (trial.mode[task] != old.mode[task]
                || trial.setup[task] != old.setup[task]
                || trial.leaderOf(task) != old.leaderOf(task)) {
            guideRise += priceWeight * (price(task, trial) - price(task, old));
        }
    }

    private double price(int task, Timing timing) {
        return timing.leaderOf(task) == task ? choices.price(timing.mode[task], timing.setup[task]) : 0;
    }
}
