package io.flowshop.solver.search.flow;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;

/**
 * The beam for flow time. A front is judged by what its jobs have cost, by the idle time that it makes the others wait for, and by how far
 * it strays from Smith's order, which ranks the jobs.
 */
public final class FlowTimeBeam extends PermutationBeam {
    private static final Weights USUAL = new Weights(0.8, 1, 0.5);

    /** The weight of the time that a job itself waits between stages. */
    private static final double WAITING = 0.5;

    private final WayBack wayBack;

    // By rank.
    private final double[] weight;
    private final double[] size;

    public FlowTimeBeam(Setting setting, FlowLine line) {
        super(setting, line, smithsOrder(setting.problem(), line), USUAL);
        wayBack = new WayBack(layout);
        weight = Arrays.stream(job).mapToDouble(problem::weight).toArray();
        size = Arrays.stream(job).mapToDouble(any -> sizeOf(line, any)).toArray();
    }

    private static int[] smithsOrder(Problem problem, FlowLine line) {
        return Sorting.ranked(
                line.jobs, any -> Double.doubleToLongBits(sizeOf(line, any) / ((double) problem.weight(any) + 1e-9)));
    }

    private static double sizeOf(FlowLine line, int job) {
        return Arrays.stream(line.duration, job * line.stages, (job + 1) * line.stages)
                .average()
                .orElse(0);
    }

    @Override
    void extend(Front front, double scale, double foresight) {
        for (int stage = 0; stage < line.stages; stage++) {
            pass(front.free[stage], idleWeight[stage], duration[stage], end, idle);
        }
        double weightLeft = 0;
        for (int rank = 0; rank < jobs; rank++) {
            weightLeft += weight[rank] * (double) (~front.taken[rank >> 6] >> rank & 1);
        }
        double weightAhead = 0;
        double sizeAhead = 0;
        double limit = limit();
        for (int word = 0; word < front.taken.length; word++) {
            for (long left = ~front.taken[word]; left != 0; left &= left - 1) {
                int rank = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                double promise = front.promise
                        + (weightLeft - weight[rank]) * scale * idle[rank]
                        + foresight * (size[rank] * weightAhead - weight[rank] * sizeAhead)
                        + WAITING * weight[rank] * (end[rank] - front.free[0] - size[rank] * line.stages);
                if (promise < limit) {
                    limit = offer(new Front(front, rank, front.cost + weight[rank] * end[rank], promise));
                }
                weightAhead += weight[rank];
                sizeAhead += size[rank];
            }
        }
    }

    private static void pass(int free, int weight, int[] duration, int[] end, int[] idle) {
        for (int rank = 0; rank < end.length; rank++) {
            int start = Math.max(end[rank], free);
            idle[rank] += weight * (start - free);
            end[rank] = start + duration[rank];
        }
    }

    @Override
    int[] freeAfter(int[] before, int rank) {
        int[] free = new int[line.stages];
        for (int stage = 0, time = release[rank]; stage < line.stages; stage++) {
            time = Math.max(time, before[stage]) + duration[stage][rank];
            free[stage] = time;
        }
        return free;
    }

    @Override
    Plan orBetter(Plan start, int[] order) {
        return start.orBetter(wayBack.onAnyModes(line.activityList(order)));
    }
}
