package io.flowshop.solver.search.flow;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.Permutation;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;

/**
 * Ruiz and Stützle's iterated greedy: take a few jobs out of the order, put each back at its best place, and descend. As
 * Dubois-Lacoste, Pagnozzi and Stützle found, it pays to take only two, and to descend without them too.
 */
public final class IteratedGreedy extends Improver {
    private static final int REMOVED = 2;
    private static final int STEPS_PER_MENDING_STEP = 10;

    /** In mean durations. */
    private static final double TEMPERATURE = 0.04;

    private final WayBack wayBack;
    private final FlowLine line;
    private final Permutation permutation;
    private int[] current = {};
    private int makespan;
    private long least;
    private long leastReal;

    public IteratedGreedy(Setting setting, FlowLine line) {
        super(setting);
        wayBack = new WayBack(layout);
        this.line = line;
        permutation = new Permutation(line);
    }

    /** Runs are short only so that threads compare notes: each goes on where it was, unless another has done better. */
    @Override
    public long longestUsefulRun() {
        return 2_000L * line.duration.length;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        if (current.length == 0 || start.makespan() < leastReal) {
            permutation.load(start.jobOrder());
            makespan = permutation.insertBest(permutation.remove(0));
            current = permutation.order();
            least = Long.MAX_VALUE;
        }
        Plan best = start;
        long nextLook = 0;
        while (best.makespan() > goal.bound(Objective.MAKESPAN) && budget.spend(permutation.takeSteps())) {
            int rebuilt = descend(rebuild(budget), budget);
            if (rebuilt > makespan + TEMPERATURE * line.meanDuration * random.exponential()) {
                permutation.load(current);
                continue;
            }
            makespan = rebuilt;
            current = permutation.order();
            // What the line leaves out costs some orders more than others, so those near the record get a look too.
            if (makespan < least || (!line.isExact && makespan < best.makespan() && budget.steps() >= nextLook)) {
                least = Math.min(least, makespan);
                best = best.orBetter(wayBack.onAnyModes(line.activityList(current)));
                long steps = wayBack.takeSteps();
                budget.spend(steps);
                nextLook = budget.steps() + STEPS_PER_MENDING_STEP * steps;
            }
        }
        leastReal = best.makespan();
        return best;
    }

    private int rebuild(Budget budget) {
        int[] out = new int[Math.min(REMOVED, line.jobs - 1)];
        Arrays.setAll(out, unused -> permutation.remove(random.below(permutation.size())));
        int rebuilt = descend(Integer.MAX_VALUE, budget);
        for (int job : out) {
            rebuilt = permutation.insertBest(job);
        }
        return rebuilt;
    }

    /** Moves each job in turn to its best place, until a whole round gains nothing. Returns the makespan. */
    private int descend(int from, Budget budget) {
        int reached = from;
        int[] jobs = permutation.order();
        random.shuffle(jobs);
        for (int turn = 0, failures = 0; failures < jobs.length && budget.spend(permutation.takeSteps()); turn++) {
            int moved = permutation.insertBest(permutation.remove(permutation.placeOf(jobs[turn % jobs.length])));
            failures = moved < reached ? 0 : failures + 1;
            reached = moved;
        }
        return reached;
    }
}
