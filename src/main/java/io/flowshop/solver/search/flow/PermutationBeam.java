package io.flowshop.solver.search.flow;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.relax.FlowLine;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Beam search on a plain flowshop, which builds orders from the front (after Libralesso, Focke, Secardin and Jost, 2022). Narrow beams
 * find the weights that suit the shop, and one wide beam gets the rest of the time.
 */
abstract class PermutationBeam extends Improver {
    private static final double TRIAL_SHARE = 0.25;
    private static final int TRIALS = 12;
    private static final int MOST_WIDTH = 20_000;

    /** Weights of idle time are whole numbers up to this, so that the compiler can use vector instructions. */
    private static final int RESOLUTION = 64;

    final FlowLine line;
    final int jobs;

    // By rank.
    final int[] job;
    final int[] release;

    /** By stage and rank. */
    final int[][] duration;

    final int[] idleWeight;

    // By rank, for the front that is being extended.
    final int[] end;
    final int[] idle;

    private final Weights usual;
    private final PriorityQueue<Front> kept =
            new PriorityQueue<>((one, other) -> Double.compare(other.promise, one.promise));
    private int width;

    /**
     * @param idle the weight of idle time
     * @param lean how much more that of the first stages counts, at the start
     * @param foresight the weight of what a choice leaves for later
     */
    record Weights(double idle, double lean, double foresight) {
        Weights varied(SplitMix random) {
            return new Weights(
                    idle * Math.sqrt(random.vary(1)), random.vary(lean), foresight * Math.sqrt(random.vary(1)));
        }
    }

    /** The first jobs of an order. Its arrays are filled in only once it has made the beam. */
    static final class Front {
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

    /** Takes the jobs by rank. */
    PermutationBeam(Setting setting, FlowLine line, int[] job, Weights usual) {
        super(setting);
        this.line = line;
        this.job = job;
        this.usual = usual;
        jobs = line.jobs;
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

    /** Offers the front with each job that it lacks. Takes what a unit of weighted idle time is worth. */
    abstract void extend(Front front, double scale, double foresight);

    /** When each stage is free once a job has followed. */
    abstract int[] freeAfter(int[] free, int rank);

    abstract Plan orBetter(Plan start, int[] order);

    @Override
    public final Plan run(Plan start, Budget budget) {
        Weights weights = usual;
        Front best = null;
        Budget trials = budget.part(TRIAL_SHARE);
        for (int trial = 0; trial < TRIALS && trials.stepsLeft() > (double) jobs * stepsToExtend(); trial++) {
            Weights tried = best == null ? weights : weights.varied(random);
            Front whole = search(tried, trials.part(1.0 / (TRIALS - trial)));
            if (best == null || whole.cost < best.cost) {
                best = whole;
                weights = tried;
            }
        }
        if (budget.stepsLeft() > (double) jobs * stepsToExtend()) {
            Front whole = search(weights, budget);
            best = best == null || whole.cost < best.cost ? whole : best;
        }
        return best == null ? start : orBetter(start, orderOf(best));
    }

    private long stepsToExtend() {
        return (long) jobs * (line.stages + 30) / 200 + 20;
    }

    private Front search(Weights weights, Budget budget) {
        var root = new Front(null, -1, 0, 0);
        root.free = new int[line.stages];
        root.taken = new long[jobs / Long.SIZE + 1];
        root.taken[jobs / Long.SIZE] = -1L << jobs;
        List<Front> beam = List.of(root);
        for (int placed = 0; placed < jobs; placed++) {
            width = (int)
                    Math.max(1, Math.min(MOST_WIDTH, budget.stepsLeft() / (double) stepsToExtend() / (jobs - placed)));
            double scale = weighStages(weights, placed);
            kept.clear();
            for (Front front : beam) {
                System.arraycopy(release, 0, end, 0, jobs);
                Arrays.fill(idle, 0);
                extend(front, scale, weights.foresight);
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
    private double weighStages(Weights weights, int placed) {
        double lean = weights.lean * (1 - (double) placed / jobs);
        Arrays.setAll(idleWeight, stage -> (int) Math.ceil(RESOLUTION * StrictMath.exp(-lean * stage / line.stages)));
        return weights.idle / Arrays.stream(idleWeight).sum();
    }

    /** A front must promise less than this to make the beam. */
    final double limit() {
        return kept.size() < width ? Double.POSITIVE_INFINITY : kept.element().promise;
    }

    /** Gives the new limit. */
    final double offer(Front front) {
        kept.add(front);
        if (kept.size() > width) {
            kept.remove();
        }
        return limit();
    }

    private void complete(Front front) {
        Front before = Objects.requireNonNull(front.before);
        front.taken = before.taken.clone();
        front.taken[front.rank >> 6] |= 1L << front.rank;
        front.free = freeAfter(before.free, front.rank);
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
