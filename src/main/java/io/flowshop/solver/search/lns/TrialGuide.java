package io.flowshop.solver.search.lns;

import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Guide;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;

/** The choices of a trial: what the {@link Ruin} asks for, and otherwise what the {@link Incumbent} has. */
final class TrialGuide implements Guide {
    final Incumbent incumbent;
    final Ruin ruin;

    private final Problem problem;
    private final ModeCosts costs;
    private final double noise;
    private final SplitMix random;

    TrialGuide(StateLayout layout, ModeCosts costs, RuinParameters tuned, SplitMix random) {
        this.costs = costs;
        this.random = random;
        problem = layout.problem();
        noise = tuned.noise() * costs.meanLength();
        incumbent = new Incumbent(layout, this);
        ruin = new Ruin(incumbent);
    }

    @Override
    public int mode(int task) {
        return ruin.has(task) ? ruin.mode(task) : incumbent.timing.mode[task];
    }

    /** The one that ends first is best, counting its price and its setup, with some noise. */
    @Override
    public double cost(int mode, long end, long setup, boolean joinsLoad) {
        return (double) (incumbent.clock.at(end) + setup)
                + (joinsLoad ? 0 : price(mode, setup) / costs.meanRate())
                + noise * random.exponential();
    }

    /** Of a task by itself, or of the whole load that it opens. */
    double price(int mode, long setup) {
        return costs.rateAlone(mode) * (double) (setup + problem.duration(mode));
    }

    /** A load waits for the tasks that it had, unless they have parted ways. */
    @Override
    public long loadCloses(int task, long ready) {
        long closes = Math.max(ready, ruin.loadCloses(task));
        for (int mate = incumbent.mate[task]; mate != task; mate = incumbent.mate[mate]) {
            boolean comesAlong =
                    ruin.has(task) ? ruin.has(mate) && ruin.turn(mate) == ruin.turn(task) + 1 : !ruin.has(mate);
            if (comesAlong && !incumbent.schedule.has(mate)) {
                closes = Math.max(closes, readyOf(mate, task, ready));
            }
        }
        return closes;
    }

    /** Where a predecessor is not in yet, the two are taken to stay as far apart as they were. */
    private long readyOf(int mate, int task, long ready) {
        Timing old = incumbent.timing;
        for (int before : problem.predecessors(mate)) {
            if (!incumbent.schedule.has(before)) {
                return ready + problem.ready(mate, old) - problem.ready(task, old);
            }
        }
        return problem.ready(mate, incumbent.schedule.timing());
    }
}
