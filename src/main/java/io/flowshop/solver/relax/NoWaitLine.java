package io.flowshop.solver.relax;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plain line on which no job may wait, as an asymmetric travelling salesman's problem: each job is a city, and one more stands for the
 * start and the end. The assignment problem bounds the tour, and its prices show which arcs are good.
 */
public final class NoWaitLine {
    private static final int MOST_JOBS = 1_500;

    /** A wait of up to this share of a mean duration counts as none. */
    private static final double SLACK = 0.1;

    private static final int FORBIDDEN = Integer.MAX_VALUE / 2;

    /** From each city to each other, less the prices of both. */
    public final int[][] distance;

    /** No schedule without a breach is shorter. It is 0 where the line leaves out something that could help. */
    public final long bound;

    private NoWaitLine(Problem problem, FlowLine line, Budget budget) {
        int jobs = line.jobs;
        int[][] leaves = new int[jobs][line.stages + 1];
        for (int task = 0; task < line.duration.length; task++) {
            int[] own = leaves[task / line.stages];
            own[task % line.stages + 1] = own[task % line.stages] + line.duration[task];
        }
        distance = new int[jobs + 1][jobs + 1];
        for (int job = 0; job < jobs; job++) {
            for (int next = 0; next < jobs; next++) {
                for (int stage = 0; stage < line.stages; stage++) {
                    distance[job][next] = Math.max(distance[job][next], leaves[job][stage + 1] - leaves[next][stage]);
                }
            }
            distance[job][job] = FORBIDDEN;
            distance[job][jobs] = leaves[job][line.stages];
        }
        distance[jobs][jobs] = FORBIDDEN;
        budget.spend((long) jobs * jobs * line.stages / 32);
        boolean isExact = problem.isWithin(
                        EnumSet.of(Feature.LONGEST_WAITS, Feature.RELEASES, Feature.RESOURCES, Feature.WINDOWS))
                && !problem.hasJob(job -> !job.progress().isEmpty())
                && allWaits(problem, 0);
        long prices = reduce(budget);
        bound = isExact ? prices : 0;
    }

    public static Optional<NoWaitLine> of(Problem problem, FlowLine line, Budget budget) {
        return line.isPlain()
                        && line.jobs > 3
                        && line.jobs <= MOST_JOBS
                        && allWaits(problem, (long) (SLACK * line.meanDuration))
                ? Optional.of(new NoWaitLine(problem, line, budget))
                : Optional.empty();
    }

    private static boolean allWaits(Problem problem, long most) {
        return IntStream.range(0, problem.tasks())
                .filter(task -> problem.next(task) != Problem.NONE)
                .map(problem::firstMode)
                .allMatch(mode -> problem.limits().greatestLag(mode) - problem.lag(mode) <= most);
    }

    /** The Hungarian method, by shortest augmenting paths. Gives the sum of the prices, which is a bound whenever it stops. */
    private long reduce(Budget budget) {
        int cities = distance.length;
        long[] leaving = new long[cities];
        long[] entering = new long[cities + 1];
        int[] source = new int[cities + 1];
        Arrays.fill(source, Problem.NONE);
        int[] via = new int[cities];
        long[] reach = new long[cities];
        boolean[] isReached = new boolean[cities + 1];
        for (int city = 0; city < cities && !budget.isOver(); city++) {
            Arrays.fill(reach, Long.MAX_VALUE);
            Arrays.fill(isReached, false);
            int at = cities;
            for (source[at] = city; source[at] != Problem.NONE; budget.spend(cities / 8)) {
                isReached[at] = true;
                int nearest = Problem.NONE;
                int[] row = distance[source[at]];
                for (int to = 0; to < cities; to++) {
                    long length = row[to] - leaving[source[at]] - entering[to];
                    if (!isReached[to] && length < reach[to]) {
                        reach[to] = length;
                        via[to] = at;
                    }
                    nearest = !isReached[to] && (nearest == Problem.NONE || reach[to] < reach[nearest]) ? to : nearest;
                }
                long step = reach[nearest];
                for (int to = 0; to <= cities; to++) {
                    if (isReached[to]) {
                        leaving[source[to]] += step;
                        entering[to] -= step;
                    } else {
                        reach[to] -= step;
                    }
                }
                at = nearest;
            }
            for (; at != cities; at = via[at]) {
                source[at] = source[via[at]];
            }
        }
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                distance[from][to] -= from == to ? 0 : (int) (leaving[from] + entering[to]);
            }
        }
        return Arrays.stream(leaving).sum() + Arrays.stream(entering, 0, cities).sum();
    }
}
