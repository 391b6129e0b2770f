package io.flowshop.solver.search.flow;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.relax.WayBack;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Beam search for the flow time of a plain flowshop, which builds orders from the front (after Libralesso, Focke, Secardin and
 * Jost, 2022). A front is judged by what its jobs have cost, by the idle time that it makes the others wait for, and by how far it
 * strays from Smith's order. Narrow beams find the weights that suit the shop, and one wide beam gets the rest of the time.
 */
public final class PermutationBeam implements Improver {
    private static final double TRIAL_SHARE = 0.25;
    private static final int TRIALS = 12;
    private static final int MOST_WIDTH = 20_000;

    /** The weight of the time that a job itself waits between stages. */
    private static final double WAITING = 0.5;

    /** Weights of idle time are whole numbers up to this, so that the compiler can use vector instructions. */
    private static final int RESOLUTION = 64;

    private final FlowLine line;
    private final WayBack wayBack;
    private final SplitMix random;
    private final int jobs;

    // By rank in Smith's order.
    private final int[] job;
    private final double[] weight;
    private final double[] size;
    private final int[] release;

    /** By stage and rank. */
    private final int[][] duration;

    private final int[] idleWeight;

    // By rank, for the front that is being extended.
    private final int[] end;
    private final int[] idle;

    /**
     * @param idle the weight of idle time, for each job that is still to come
     * @param lean how much more that of the first stages counts, at the start
     * @param smith the weight of straying from Smith's order
     */
    private record Guide(double idle, double lean, double smith) {
        static final Guide USUAL = new Guide(0.8, 1, 0.5);

        Guide varied(SplitMix random) {
            return new Guide(idle * Math.sqrt(random.vary(1)), random.vary(lean), smith * Math.sqrt(random.vary(1)));
        }
    }

    /** The first jobs of an order. Its arrays are filled in only once it has made the beam. */
    private static final class Front {
        final @Nullable Front before;
        final int rank;
        final double cost;
        final double promise;
        int[] free = {};
        long[] taken = {};

        Front(@Nullable Front before, int rank, double cost, double promise) {
            this.before = before;
            this.rank = rank;
            this.cost = cost;
            this.promise = promise;
        }
    }

    public PermutationBeam(StateLayout layout, FlowLine line, SplitMix random) {
        this.line = line;
        this.random = random;
        Problem problem = layout.problem();
        wayBack = new WayBack(layout);
        jobs = line.jobs;
        IntToDoubleFunction sizeOf = any -> Arrays.stream(line.duration, any * line.stages, (any + 1) * line.stages)
                .average()
                .orElse(0);
        job = Sorting.ranked(
                jobs,
                any -> Double.doubleToLongBits(sizeOf.applyAsDouble(any) / ((double) problem.weight(any) + 1e-9)));
        weight = Arrays.stream(job)
                .mapToDouble(any -> (double) problem.weight(any))
                .toArray();
        size = Arrays.stream(job).mapToDouble(sizeOf).toArray();
        release = Arrays.stream(job).map(any -> line.release[any]).toArray();
        duration = IntStream.range(0, line.stages)
                .mapToObj(stage -> Arrays.stream(job)
                        .map(any -> line.duration[any * line.stages + stage])
                        .toArray())
                .toArray(int[][]::new);
        idleWeight = new int[line.stages];
        end = new int[jobs];
        idle = new int[jobs];
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        Guide guide = Guide.USUAL;
        Front best = null;
        Budget trials = budget.part(TRIAL_SHARE);
        for (int trial = 0; trial < TRIALS && trials.stepsLeft() > (double) jobs * stepsToExtend(); trial++) {
            Guide tried = best == null ? guide : guide.varied(random);
            Front whole = search(tried, trials.part(1.0 / (TRIALS - trial)));
            if (best == null || whole.cost < best.cost) {
                best = whole;
                guide = tried;
            }
        }
        if (budget.stepsLeft() > (double) jobs * stepsToExtend()) {
            Front whole = search(guide, budget);
            best = best == null || whole.cost < best.cost ? whole : best;
        }

        return best == null ? start : start.orBetter(wayBack.onAnyModes(line.activityList(orderOf(best))));
    }

    private long stepsToExtend() {
        return (long) jobs * (line.stages + 30) / 200 + 20;
    }

    private Front search(Guide guide, Budget budget) {
        var root = new Front(null, -1, 0, 0);
        root.free = new int[line.stages];
        root.taken = new long[jobs / Long.SIZE + 1];
        List<Front> beam = List.of(root);
        for (int placed = 0; placed < jobs; placed++) {
            int width = (int)
                    Math.max(1, Math.min(MOST_WIDTH, budget.stepsLeft() / (double) stepsToExtend() / (jobs - placed)));
            double scale = weighStages(guide, placed);
            var kept = new PriorityQueue<Front>((one, other) -> Double.compare(other.promise, one.promise));
            for (Front front : beam) {
                extend(front, scale, guide.smith, kept, width);
            }
            budget.spend(beam.size() * stepsToExtend());
            List<Front> parents = beam;
            beam = kept.stream()
                    .sorted(Comparator.comparingDouble(front -> front.promise))
                    .toList();
            beam.forEach(this::complete);
            for (Front parent : parents) {
                parent.free = root.free;
                parent.taken = root.taken;
            }
        }
        return Collections.min(beam, Comparator.comparingDouble(front -> front.cost));
    }

    /** Returns what a unit of the weighted sum is worth. */
    private double weighStages(Guide guide, int placed) {
        double lean = guide.lean * (1 - (double) placed / jobs);
        Arrays.setAll(idleWeight, stage -> (int) Math.ceil(RESOLUTION * StrictMath.exp(-lean * stage / line.stages)));
        return guide.idle / Arrays.stream(idleWeight).sum();
    }

    private void extend(Front front, double scale, double smith, PriorityQueue<Front> kept, int width) {
        System.arraycopy(release, 0, end, 0, jobs);
        Arrays.fill(idle, 0);
        for (int stage = 0; stage < line.stages; stage++) {
            pass(front.free[stage], idleWeight[stage], duration[stage], end, idle);
        }
        double weightLeft = 0;
        for (int rank = 0; rank < jobs; rank++) {
            weightLeft += weight[rank] * (double) (~front.taken[rank >> 6] >> rank & 1);
        }
        double weightAhead = 0;
        double sizeAhead = 0;
        double limit = kept.size() < width ? Double.POSITIVE_INFINITY : kept.element().promise;

        for (int word = 0; word < front.taken.length; word++) {
            for (long left = ~front.taken[word]; left != 0; left &= left - 1) {
                int rank = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                if (rank >= jobs) {
                    return;
                }
                double promise = front.promise
                        + (weightLeft - weight[rank]) * scale * idle[rank]
                        + smith * (size[rank] * weightAhead - weight[rank] * sizeAhead)
                        + WAITING * weight[rank] * (end[rank] - front.free[0] - size[rank] * line.stages);
                if (promise < limit) {
                    kept.add(new Front(front, rank, front.cost + weight[rank] * end[rank], promise));
                    if (kept.size() > width) {
                        kept.remove();
                    }
                    limit = kept.size() < width ? limit : kept.element().promise;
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

    private void complete(Front front) {
        Front before = Objects.requireNonNull(front.before);
        front.taken = before.taken.clone();
        front.taken[front.rank >> 6] |= 1L << front.rank;
        front.free = new int[line.stages];
        for (int stage = 0, time = release[front.rank]; stage < line.stages; stage++) {
            time = Math.max(time, before.free[stage]) + duration[stage][front.rank];
            front.free[stage] = time;
        }
    }

    private int[] orderOf(Front whole) {
        int[] order = new int[jobs];
        Front front = whole;
        for (int place = jobs - 1; place >= 0; place--) {
            order[place] = job[front.rank];
            front = Objects.requireNonNull(front.before);
        }
        return order;
    }
}
