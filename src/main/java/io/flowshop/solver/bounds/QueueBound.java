package io.flowshop.solver.bounds;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Feature.Kind;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * Bounds on tardiness, late jobs and flow time: what each job costs with the shop to itself, plus what queueing for one
 * {@link Load} must add. The load's machines count as one fast machine, and a job's visits as one.
 */
final class QueueBound {
    private static final Set<Feature> HANDLED =
            Feature.of(Kind.TIMING, Kind.CAPACITY, Kind.SEQUENCE, Kind.NON_REGULAR, Kind.SHARING);

    private static final int MOST_OTHER_LOADS = 6;

    /** A job at a load. It costs more than it would alone unless its work there is done by the deadline. */
    private record Visit(long head, long work, long weight, long deadline) {}

    private final Problem problem;
    private final List<Load> loads;

    QueueBound(Problem problem, List<Load> loads) {
        this.problem = problem;
        this.loads = loads;
    }

    long weighted(Objective objective) {
        return bound(objective, problem.objectives().value(objective, problem::endAlone), problem::weight);
    }

    long unweightedTardiness() {
        var ends = new HashMap<String, Long>();
        problem.fixed().forEach(operation -> ends.merge(operation.job(), operation.end(), Math::max));
        double alone = 0;
        for (int job = 0; job < problem.jobs(); job++) {
            ends.remove(problem.job(job).id());
            alone += problem.due(job) < problem.endAlone(job) ? (double) (problem.endAlone(job) - problem.due(job)) : 0;
        }
        for (Job job : problem.shop().jobs()) {
            Long end = ends.get(job.id());
            alone += end != null && job.due() != null && job.due() < end ? (double) (end - job.due()) : 0;
        }
        return bound(Objective.TOTAL_TARDINESS, alone, job -> 1);
    }

    private long bound(Objective objective, double alone, IntToLongFunction weight) {
        if (!problem.isWithin(HANDLED)) {
            return 0;
        }
        double queueing = 0;
        for (Load load : worthTrying()) {
            List<Visit> visits = visits(load.work, objective, weight);
            if (!visits.isEmpty()) {
                long from = visits.stream().mapToLong(Visit::head).min().orElseThrow();
                var queue = new Queue(visits, new OpenTime(load.supplies, from, 0, (long) load.work.total()));
                queueing = Math.max(queueing, objective == Objective.LATE_JOBS ? queue.lateWeight() : queue.delay());
            }
        }
        return (long) (alone + queueing);
    }

    /** Every group, and the few other loads that come near the heaviest. */
    private List<Load> worthTrying() {
        double heaviest = loads.stream().mapToDouble(Load::leastTime).max().orElse(0);
        Stream<Load> others = loads.stream()
                .filter(load -> !load.isOfGroup() && load.leastTime() > heaviest / 4)
                .sorted(Comparator.comparingDouble(Load::leastTime).reversed())
                .limit(MOST_OTHER_LOADS);
        return Stream.concat(loads.stream().filter(Load::isOfGroup), others)
                .filter(Load::isExact)
                .toList();
    }

    /** Of the jobs that can cost more than they would alone. */
    private List<Visit> visits(Workload work, Objective objective, IntToLongFunction weight) {
        var visits = new ArrayList<Visit>();
        for (int item = 0; item < work.size(); ) {
            int job = problem.jobOf(work.task(item));
            long head = Long.MAX_VALUE;
            long amount = 0;
            for (; item < work.size() && problem.jobOf(work.task(item)) == job; item++) {
                head = Math.min(head, work.head(item));
                amount += work.amount(item);
            }
            long due = objective == Objective.FLOW_TIME ? 0 : problem.due(job);
            boolean lateAnyway = objective == Objective.LATE_JOBS && due < problem.endAlone(job);
            if (due != Problem.NEVER_DUE && !lateAnyway && weight.applyAsLong(job) > 0) {
                long ownTail = problem.tail(work.task(item - 1)) - problem.tail(problem.lastTask(job));
                visits.add(new Visit(
                        head, amount, weight.applyAsLong(job), Math.max(due, problem.endAlone(job)) - ownTail));
            }
        }
        return visits;
    }

    /** Visits at one machine that may preempt, numbered by Smith's ratio: the least work for their weight first. */
    private static final class Queue {
        /** The weight of the job in hand is written off in this many parts at most. */
        private static final int PARTS = 4;

        /** Only weights that differ a hundredfold can need this many steps. Stopping early leaves the bound valid. */
        private static final int MOST_STEPS_PER_VISIT = 64;

        private final OpenTime open;
        private final long[] work;
        private final long[] deadline;
        private final int[] byDeadline;

        /** In multiples of the unit, their greatest common divisor. */
        private final long[] weight;

        private final long unit;

        Queue(List<Visit> visits, OpenTime open) {
            this.open = open;
            int[] order = Sorting.ranked(
                    visits.size(),
                    i -> Double.doubleToLongBits((double) visits.get(i).work / (double) visits.get(i).weight));
            unit = visits.stream().mapToLong(Visit::weight).reduce(0, Queue::gcd);
            work = new long[order.length];
            deadline = new long[order.length];
            weight = new long[order.length];
            for (int rank = 0; rank < order.length; rank++) {
                Visit visit = visits.get(order[rank]);
                work[rank] = visit.work;
                deadline[rank] = visit.deadline;
                weight[rank] = visit.weight / unit;
            }
            byDeadline = Sorting.ranked(order.length, rank -> deadline[rank]);
        }

        private static long gcd(long a, long b) {
            return b == 0 ? a : gcd(b, a % b);
        }

        /**
         * The least weighted time past the deadlines. That is the sum, over all times, of the weight that is due and not
         * done; and what can be done by a time is a fractional knapsack.
         */
        double delay() {
            var due = new BitSet();
            // Of the visits that are due, those before the cut are done and the others are overdue.
            int cut = 0;
            long done = 0;
            long overdue = 0;
            int next = 0;
            double delay = 0;
            long steps = (long) MOST_STEPS_PER_VISIT * work.length;
            for (long time = nextDeadline(0); time < Long.MAX_VALUE && steps-- > 0; ) {
                for (; nextDeadline(next) <= time; next++) {
                    int visit = byDeadline[next];
                    due.set(visit);
                    done += visit < cut ? work[visit] : 0;
                    overdue += visit < cut ? 0 : weight[visit];
                }
                long room = open.before(time);
                for (; done > room; steps--) {
                    cut = due.previousSetBit(cut - 1);
                    done -= work[cut];
                    overdue += weight[cut];
                }
                int inHand = due.nextSetBit(cut);
                for (; inHand >= 0 && done + work[inHand] <= room; inHand = due.nextSetBit(cut)) {
                    done += work[inHand];
                    overdue -= weight[inHand];
                    cut = inHand + 1;
                }
                long until = nextDeadline(next);
                if (inHand >= 0) {
                    long part = Times.ceilDiv(work[inHand], Math.min(weight[inHand], PARTS));
                    until = Math.min(until, open.timeFor(Math.min(done + work[inHand], room + part)));
                    double share = (double) (open.before(until - 1) - done) / (double) work[inHand];
                    long writtenOff = Math.min(weight[inHand] - 1, (long) (share * (double) weight[inHand] + 1e-6));
                    delay += (double) (until - time) * (double) (overdue - writtenOff);
                }
                time = until;
            }
            return delay * (double) unit;
        }

        private long nextDeadline(int passed) {
            return passed < byDeadline.length ? deadline[byDeadline[passed]] : Long.MAX_VALUE;
        }

        /** The least weight past the deadlines, by Moore and Hodgson's rule. With unequal weights it drops parts of jobs. */
        double lateWeight() {
            boolean equal = Arrays.stream(weight).allMatch(each -> each == 1);
            long[] left = work.clone();
            var kept = new BitSet();
            long total = 0;
            double dropped = 0;
            for (int visit : byDeadline) {
                kept.set(visit);
                total += work[visit];
                long room = open.before(deadline[visit]);
                while (total > room) {
                    int worst = kept.length() - 1;
                    long drop = equal ? left[worst] : Math.min(left[worst], total - room);
                    left[worst] -= drop;
                    total -= drop;
                    dropped += (double) weight[worst] * (double) drop / (double) work[worst];
                    kept.set(worst, left[worst] > 0);
                }
            }
            return (double) Times.surelyAtLeast(dropped) * (double) unit;
        }
    }
}
