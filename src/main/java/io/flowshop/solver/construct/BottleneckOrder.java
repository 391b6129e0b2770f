package io.flowshop.solver.construct;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.relax.Loads;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;

/**
 * Orders the jobs as if the shop were one machine, on which each takes its share of the bottleneck's time. A job is
 * <em>urgent</em> once it is near its due date. Urgent jobs go by Smith's ratio of size to weight, and others by due date. For
 * late jobs, those that do not fit are dropped as by Moore and Hodgson.
 */
public final class BottleneckOrder {
    private final Problem problem;
    private final Objective objective;
    private final long now;

    // By job, on the working clock.
    private final double[] size;
    private final double[] length;
    private final long[] release;
    private final double[] due;
    private final double[] weight;

    /**
     * What the one machine assumes of the real shop.
     *
     * @param pace how much slower the shop works than its bottleneck's load says
     * @param lead how long a job takes to get through, in lengths of its own route
     * @param foresight how long before that a job of mean ratio becomes urgent, in the same unit
     */
    public record Guess(double pace, double lead, double foresight) {
        public static final Guess USUAL = new Guess(1.33, 1.3, 1);

        /** These, each times the next factor. The pace is known best, so it changes least. */
        public Guess scaled(DoubleSupplier factors) {
            return new Guess(
                    pace * Math.sqrt(Math.sqrt(factors.getAsDouble())),
                    lead * factors.getAsDouble(),
                    foresight * factors.getAsDouble());
        }
    }

    public BottleneckOrder(Problem problem, ModeCosts costs, WorkingClock clock) {
        this.problem = problem;
        objective = problem.request().objective();
        now = clock.at(problem.now());
        int jobs = problem.jobs();
        size = new double[jobs];
        length = new double[jobs];
        release = new long[jobs];
        due = new double[jobs];
        weight = new double[jobs];
        for (int task = 0; task < problem.tasks(); task++) {
            size[problem.jobOf(task)] += costs.cost(costs.cheapest(task));
            length[problem.jobOf(task)] += (double) (problem.shortest(task) + problem.leastLag(task));
        }
        double scale = Math.max(Loads.ofGroups(problem), Loads.ofResources(problem))
                / Math.max(1e-9, Arrays.stream(size).sum());
        for (int job = 0; job < jobs; job++) {
            size[job] *= scale;
            release[job] = clock.at(problem.head(problem.firstTask(job)));
            due[job] = problem.due(job) == Problem.NEVER_DUE || problem.weight(job) == 0
                    ? Double.POSITIVE_INFINITY
                    : (double) clock.at(Math.max(0, problem.due(job)));
            weight[job] = (double) problem.weight(job) + 1e-3;
        }
        // A part is as pressing as the job that waits for it.
        for (int job = jobs - 1; job >= 0; job--) {
            for (int last : problem.predecessors(problem.firstTask(job))) {
                int part = problem.jobOf(last);
                due[part] = Math.min(due[part], due[job] - Guess.USUAL.lead() * length[job]);
                weight[part] = Math.max(weight[part], weight[job]);
            }
        }
    }

    public int[] order(Guess guess) {
        int jobs = problem.jobs();
        double[] ratio = new double[jobs];
        Arrays.setAll(ratio, job -> size[job] / weight[job]);
        double meanRatio = Arrays.stream(size).sum() / Arrays.stream(weight).sum();
        double meanLength = Arrays.stream(length).average().orElse(0);
        double[] latest = new double[jobs];
        Arrays.setAll(latest, job -> due[job] - guess.lead() * length[job]);
        if (objective == Objective.LATE_JOBS) {
            dropLateJobs(latest, ratio, guess.pace());
        }
        double[] urgentFrom = new double[jobs];
        Arrays.setAll(urgentFrom, job -> switch (objective) {
            case TOTAL_TARDINESS ->
                latest[job] - guess.foresight() * meanLength * StrictMath.log1p(meanRatio / (ratio[job] + 1e-9));
            case FLOW_TIME -> 0;
            case LATE_JOBS, MAKESPAN, SETUP_TIME, HOLDING_TIME -> Double.POSITIVE_INFINITY;
        });
        if (objective == Objective.MAKESPAN || objective == Objective.SETUP_TIME) {
            Arrays.setAll(
                    latest,
                    job -> objective == Objective.SETUP_TIME
                            ? problem.family(problem.firstMode(problem.firstTask(job)))
                            : -(double) problem.tail(problem.firstTask(job)));
        }
        return simulate(guess.pace(), by(latest).thenComparing(by(ratio)), urgentFrom, by(ratio));
    }

    private static Comparator<Integer> by(double[] key) {
        return Comparator.comparingDouble(job -> key[job]);
    }

    private void dropLateJobs(double[] latest, double[] ratio, double pace) {
        var kept = new PriorityQueue<>(by(ratio).reversed());
        double time = (double) now;
        for (int job : Sorting.ranked(latest.length, job -> (long) latest[job])) {
            if ((double) release[job] + length[job] > due[job]) {
                latest[job] = Double.POSITIVE_INFINITY;
                continue;
            }
            kept.add(job);
            time += pace * size[job];
            for (double limit = Math.max((double) now, latest[job]) + pace * size[job];
                    time > limit + 1 && !kept.isEmpty() && latest[job] < Double.POSITIVE_INFINITY; ) {
                int dropped = kept.remove();
                time -= pace * size[dropped];
                latest[dropped] = Double.POSITIVE_INFINITY;
            }
        }
    }

    private int[] simulate(
            double pace, Comparator<Integer> calmOrder, double[] urgentFrom, Comparator<Integer> urgentOrder) {
        int[] order = new int[problem.jobs()];
        int[] byRelease = Sorting.ranked(order.length, job -> release[job]);
        var calm = new PriorityQueue<>(calmOrder);
        var coming = new PriorityQueue<>(by(urgentFrom));
        var urgent = new PriorityQueue<>(urgentOrder);
        boolean[] taken = new boolean[order.length];
        double time = (double) now;
        for (int place = 0, released = 0; place < order.length; ) {
            time = released == place ? Math.max(time, (double) release[byRelease[released]]) : time;
            for (; released < order.length && (double) release[byRelease[released]] <= time; released++) {
                calm.add(byRelease[released]);
                coming.add(byRelease[released]);
            }
            while (!coming.isEmpty() && urgentFrom[coming.element()] <= time) {
                urgent.add(coming.remove());
            }
            int job = urgent.isEmpty() ? calm.remove() : urgent.remove();
            if (!taken[job]) {
                taken[job] = true;
                order[place++] = job;
                time += pace * size[job];
            }
        }
        return order;
    }
}
