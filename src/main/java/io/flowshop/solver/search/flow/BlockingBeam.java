package io.flowshop.solver.search.flow;

import io.flowshop.model.Hold;
import io.flowshop.solver.construct.ProcessWayBack;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Sorting;
import java.util.stream.IntStream;

/**
 * The beam for the makespan of a line without buffers. A front is judged by the time that machines have been idle or blocked, as in
 * profile fitting (McCormick and others, 1989). A job that fits badly anywhere earns a credit, lest all such be left to the end.
 */
public final class BlockingBeam extends PermutationBeam {
    private static final Weights USUAL = new Weights(1, 0.7, 0.5);

    /** How quickly the mean waste of a job follows the fronts that it is tried after. */
    private static final double LEARNING = 1.0 / 256;

    private final ProcessWayBack wayBack;

    /** By rank. */
    private final double[] usualWaste;

    public BlockingBeam(Setting setting, FlowLine line) {
        super(setting, line, Sorting.upTo(line.jobs), USUAL);
        wayBack = new ProcessWayBack(layout);
        usualWaste = new double[jobs];
    }

    public static boolean handles(Problem problem, FlowLine line) {
        return line.isPlain()
                && IntStream.range(0, problem.tasks())
                        .allMatch(task -> problem.next(task) == Problem.NONE
                                || problem.links().hold(problem.firstMode(task)) == Hold.NEXT_START);
    }

    @Override
    void extend(Front front, double scale, double foresight) {
        int[] free = front.free;
        for (int rank = 0; rank < jobs; rank++) {
            end[rank] = Math.max(end[rank], free[0]);
        }
        for (int stage = 0; stage < line.stages; stage++) {
            pass(
                    free[stage],
                    stage + 1 < free.length ? free[stage + 1] : 0,
                    idleWeight[stage],
                    duration[stage],
                    end,
                    idle);
        }
        double limit = limit();
        boolean learns = limit == Double.POSITIVE_INFINITY;
        for (int word = 0; word < front.taken.length; word++) {
            for (long left = ~front.taken[word]; left != 0; left &= left - 1) {
                int rank = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                double waste = scale * idle[rank];
                double promise = front.promise + waste - foresight * usualWaste[rank];
                usualWaste[rank] += learns ? LEARNING * (waste - usualWaste[rank]) : 0;
                if (promise < limit) {
                    limit = offer(new Front(front, rank, end[rank], promise));
                }
            }
        }
    }

    /** A job leaves a stage when it is done there and the next is free. */
    private static void pass(int free, int nextFree, int weight, int[] duration, int[] end, int[] idle) {
        for (int rank = 0; rank < end.length; rank++) {
            int leaves = Math.max(end[rank] + duration[rank], nextFree);
            idle[rank] += weight * (leaves - free - duration[rank]);
            end[rank] = leaves;
        }
    }

    @Override
    int[] freeAfter(int[] before, int rank) {
        int[] free = new int[line.stages];
        for (int stage = 0, time = Math.max(release[rank], before[0]); stage < free.length; stage++) {
            time = Math.max(time + duration[stage][rank], stage + 1 < free.length ? before[stage + 1] : 0);
            free[stage] = time;
        }
        return free;
    }

    @Override
    Plan orBetter(Plan start, int[] order) {
        return wayBack.of(order).map(start::orBetter).orElse(start);
    }
}
