package io.flowshop.solver.search.orders;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.MachineTimes;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Cooling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For a plain flowshop, whose machines all take the jobs in the one order. */
final class PermutationDecoder implements OrderDecoder {
    /** In mean durations, for each job that pays for a delay. */
    private static final Cooling BY_SUMS = new Cooling(1, 0.033);

    private static final Cooling BY_MAKESPAN = new Cooling(0.1, 0.02);

    /** Where a delay's effect is guessed to lie between its least and its most. At 0, no good move would be given up. */
    private static final double CAUTION = 0.08;

    private final WayBack wayBack;

    /** Null while the line's own durations will do. */
    private final @Nullable MachineTimes times;

    private final Problem problem;
    private final FlowLine line;
    private final int stages;

    /** Place by place, when each machine is free of the jobs before it. */
    private final int[] fronts;

    private final int[] front;

    // By place: the cost of the jobs before it, and what they would save by ending one unit sooner.
    private final double[] costs;
    private final double[] slopes;

    private int[] order = {};
    private WeightedCost cost;
    private int changedFrom;
    private int changedTo;
    private long rows;

    /** @param isDetailed whether to work out each setup, wait and closure */
    PermutationDecoder(StateLayout layout, FlowLine line, boolean isDetailed) {
        wayBack = new WayBack(layout);
        problem = layout.problem();
        times = isDetailed ? new MachineTimes(problem) : null;
        this.line = line;
        stages = line.stages;
        fronts = new int[(line.jobs + 1) * stages];
        front = new int[stages];
        costs = new double[line.jobs + 1];
        slopes = new double[line.jobs + 1];
        cost = new WeightedCost(layout.problem(), 0);
    }

    @Override
    public void watch(int[] order, WeightedCost cost) {
        this.order = order;
        this.cost = cost;
    }

    /** A trial compares with the order accepted before, and there is none. */
    @Override
    public double load(int[] order, WeightedCost cost) {
        watch(order, cost);
        changedFrom = 0;
        changedTo = order.length;
        accept();
        return objective();
    }

    /** Past the change, no later job ends sooner than by the most that any machine has gained, which bounds the rest. */
    @Override
    public double trial(int from, int to, double limit) {
        changedFrom = from;
        // The next job's setups follow from the last one that has moved.
        changedTo = times == null ? to : to + 1;
        int jobs = order.length;
        System.arraycopy(fronts, from * stages, front, 0, stages);
        double total = costs[from];
        for (int place = from; place < jobs; ) {
            int job = order[place++];
            total += cost.ofEnd(lastTask(job), pass(place - 1));
            if (place >= changedTo && (place - to & 1) == 0) {
                int least = Integer.MAX_VALUE;
                int most = Integer.MIN_VALUE;
                for (int stage = 0; stage < stages; stage++) {
                    int delay = front[stage] - fronts[place * stages + stage];
                    least = Math.min(least, delay);
                    most = Math.max(most, delay);
                }
                double unchanged = total + objective() - costs[place];
                if (least == 0 && most == 0) {
                    return unchanged;
                }
                double guess = least + CAUTION * (most - least);
                if (unchanged + guess * (slopes[jobs] - slopes[place] + cost.makespanWeight()) > limit) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return total + cost.makespanWeight() * front[stages - 1];
    }

    private int pass(int place) {
        int job = order[place];
        if (times != null) {
            return passInDetail(times, place == 0 ? Problem.NONE : order[place - 1], job);
        }
        int time = line.release[job];
        for (int stage = 0, task = job * stages; stage < stages; stage++) {
            time = Math.max(time, front[stage]) + line.duration[task + stage];
            front[stage] = time;
        }
        rows++;
        return time;
    }

    /** A plain line has one mode for each task, and one machine for each stage. */
    private int passInDetail(MachineTimes times, int before, int job) {
        long ready = line.release[job];
        long end = ready;
        for (int stage = 0, mode = job * stages; stage < stages; stage++, mode++) {
            long setup = problem.setupAfter(before == Problem.NONE ? before : before * stages + stage, mode);
            end = times.end(stage, ready, front[stage], setup, problem.duration(mode));
            ready = end + problem.lag(mode);
            front[stage] = (int) Math.min(Integer.MAX_VALUE >> 1, end);
        }
        rows += 4;
        return front[stages - 1];
    }

    private int lastTask(int job) {
        return job * stages + stages - 1;
    }

    @Override
    public void accept() {
        System.arraycopy(fronts, changedFrom * stages, front, 0, stages);
        for (int place = changedFrom; place < order.length; ) {
            int job = order[place++];
            int end = pass(place - 1);
            double total = costs[place - 1] + cost.ofEnd(lastTask(job), end);
            double slope = slopes[place - 1] + cost.slope(lastTask(job), end);
            if (place >= changedTo && Arrays.equals(front, 0, stages, fronts, place * stages, (place + 1) * stages)) {
                shift(costs, place, total);
                shift(slopes, place, slope);
                return;
            }
            System.arraycopy(front, 0, fronts, place * stages, stages);
            costs[place] = total;
            slopes[place] = slope;
            rows++;
        }
    }

    private static void shift(double[] totals, int from, double total) {
        double change = total - totals[from];
        for (int place = from; place < totals.length; place++) {
            totals[place] += change;
        }
    }

    @Override
    public double objective() {
        return costs[order.length] + cost.makespanWeight() * fronts[fronts.length - 1];
    }

    @Override
    public Plan plan() {
        return wayBack.onAnyModes(line.activityList(order));
    }

    @Override
    public double temperature(double progress) {
        return line.meanDuration
                * (cost.hasSums()
                        ? Math.sqrt(1 + slopes[order.length]) * BY_SUMS.at(progress)
                        : BY_MAKESPAN.at(progress));
    }

    @Override
    public double farMoves() {
        return 0.5;
    }

    @Override
    public long takeSteps() {
        long steps = rows * (stages + 6) / 12 + wayBack.takeSteps();
        rows = 0;
        return steps;
    }
}
