package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.support.Cooling;
import java.util.Arrays;

/**
 * Judges the front of an order alone, by the makespan that it promises. Each stage gives an estimate: its frontier, the load
 * that it has left, and a little for each stage after it. A change to the front reshuffles all that follows, so the true
 * makespan would say less.
 */
final class PrefixEvaluator implements OrderEvaluator {
    /** In mean durations. */
    private static final Cooling COOLING = new Cooling(0.03, 0.003);

    /** For each later stage, in mean durations. */
    private static final double TAIL = 0.6;

    /** The weight of the estimates' mean beside their soft maximum. */
    private static final double MEAN = 0.1;

    private final FlowLine line;
    private final StageQueues queues;
    private final OrderWindow window;
    private final double[] estimates;

    // By stage, the load past the window: all of it as accepted and as tried, and that which is out of reach.
    private final long[] left;
    private final long[] triedLeft;
    private final long[] outOfReach;

    private int[] order = {};
    private long additions;

    PrefixEvaluator(FlowLine line, boolean mirrored, OrderWindow window) {
        this.line = line;
        this.window = window;
        queues = new StageQueues(line, mirrored, window.to());
        estimates = new double[line.stages];
        left = new long[line.stages];
        triedLeft = new long[line.stages];
        outOfReach = new long[line.stages];
    }

    @Override
    public void watch(int[] order, WeightedCost cost) {
        this.order = order;
        Arrays.setAll(outOfReach, stage -> work(stage, window.reach(), order.length));
    }

    private long work(int stage, int from, int to) {
        long sum = 0;
        for (int place = from; place < to; place++) {
            sum += queues.duration(order[place], stage);
        }
        additions += to - from;
        return sum;
    }

    @Override
    public double trial(int from, int to, double limit) {
        queues.send(order, Math.min(from, window.to()));
        double most = 0;
        double mean = 0;
        for (int stage = 0; stage < line.stages; stage++) {
            triedLeft[stage] =
                    to > window.to() ? outOfReach[stage] + work(stage, window.to(), window.reach()) : left[stage];
            estimates[stage] = queues.frontier(stage)
                    + (double) triedLeft[stage] / queues.machines(stage)
                    + TAIL * line.meanDuration * (line.stages - 1 - stage);
            most = Math.max(most, estimates[stage]);
            mean += estimates[stage] / line.stages;
        }
        double near = 0;
        for (double estimate : estimates) {
            near += StrictMath.exp((estimate - most) / line.meanDuration);
        }
        return (1 - MEAN) * (most + line.meanDuration * StrictMath.log(near)) + MEAN * mean;
    }

    @Override
    public void accept() {
        queues.accept();
        System.arraycopy(triedLeft, 0, left, 0, left.length);
    }

    @Override
    public double temperature(double progress) {
        return line.meanDuration * COOLING.at(progress);
    }

    @Override
    public double farMoves() {
        return 0.4;
    }

    @Override
    public long takeSteps() {
        long steps = queues.takeSteps() + additions / 64;
        additions = 0;
        return steps;
    }
}
