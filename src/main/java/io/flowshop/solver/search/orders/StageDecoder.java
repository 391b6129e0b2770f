package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Cooling;

/** For a flow line with parallel machines. */
final class StageDecoder implements OrderDecoder {
    // In mean durations.
    private static final Cooling BY_SUMS = new Cooling(1, 0.075);
    private static final Cooling BY_MAKESPAN = new Cooling(0.15, 0.011);

    // The makespan alone seldom changes, so the frontiers count too: that of the last stage, and the mean of all.
    private static final double LAST_FRONTIER = 3;
    private static final double MEAN_FRONTIER = 2;

    private final StateLayout layout;
    private final WayBack wayBack;
    private final FlowLine line;
    private final StageQueues queues;
    private int[] order = {};
    private WeightedCost cost;
    private double objective;
    private double triedObjective;

    StageDecoder(StateLayout layout, FlowLine line, boolean mirrored) {
        this.layout = layout;
        wayBack = new WayBack(layout);
        this.line = line;
        queues = new StageQueues(line, mirrored, line.jobs);
        cost = new WeightedCost(layout.problem(), 0);
    }

    @Override
    public void watch(int[] order, WeightedCost cost) {
        this.order = order;
        this.cost = cost;
    }

    @Override
    public double trial(int from, int to, double limit) {
        queues.send(order, from);
        double guide = LAST_FRONTIER * queues.frontier(line.stages - 1);
        for (int stage = 0; stage < line.stages; stage++) {
            guide += MEAN_FRONTIER * queues.frontier(stage) / line.stages;
        }
        triedObjective = queues.cost(cost);
        return triedObjective + cost.makespanWeight() * guide;
    }

    @Override
    public void accept() {
        queues.accept();
        objective = triedObjective;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public Plan plan() {
        return line.isExact
                ? SerialScheme.forwards(layout).decode(queues.activityList(), new Timing(layout.problem()))
                : wayBack.onAnyModes(queues.activityList());
    }

    @Override
    public double temperature(double progress) {
        return line.meanDuration * (cost.hasSums() ? BY_SUMS : BY_MAKESPAN).at(progress);
    }

    @Override
    public double farMoves() {
        return 0.4;
    }

    @Override
    public long takeSteps() {
        return queues.takeSteps() + wayBack.takeSteps();
    }
}
