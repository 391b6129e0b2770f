package io.flowshop.solver.search;

import io.flowshop.solver.bounds.Prices;
import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.OpenWork;
import io.flowshop.solver.instance.Plan;
import io.flowshop.solver.instance.Times;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Branch and bound over every sequence of a small shop.
 *
 * <p>Some optimal sequence decodes to starts that never fall, with ties in order of operation number: sorting one by
 * start and decoding it again delays nothing, and can be repeated until nothing changes. So only those are tried.
 */
final class Enumerator {
    private final Layout layout;
    private final OpenWork work;
    private final Guide guide;
    private final Prices prices;
    private final Goal goal;
    private final Decoder decoder;
    private final Sequence sequence;
    private final Sequence best;
    private final long[] ready;

    /** For each job with open work, its next operation, or none. */
    private final int[] pending;

    // For each depth.
    private final long[][] states;
    private final long[] ends;

    // For each operation.
    private final long[] shortest;
    private final double[] leastCost;

    // For each stage.
    private final long[] loadLeft;
    private final long[] leastTail;

    private long bestMakespan;
    private long bestTardiness;
    private boolean improved;

    Enumerator(Layout layout, Guide guide, Prices prices, Goal goal) {
        this.layout = layout;
        this.guide = guide;
        this.prices = prices;
        this.goal = goal;
        work = layout.work;
        decoder = Decoder.forwards(layout);
        sequence = new Sequence(layout);
        best = new Sequence(layout);
        ready = layout.newReadyTimes();
        pending = Arrays.stream(work.operations())
                .filter(operation -> layout.previous[operation] == layout.none)
                .toArray();
        states = new long[work.size()][layout.stateSize];
        ends = new long[work.size()];
        shortest = new long[layout.none];
        leastCost = new double[layout.none];
        loadLeft = new long[layout.instance.stages()];
        leastTail = new long[loadLeft.length];
        Arrays.fill(leastTail, Long.MAX_VALUE);
        for (int operation : work.operations()) {
            shortest[operation] = work.shortest(operation);
            leastCost[operation] = IntStream.range(
                            layout.instance.firstOption(operation), layout.instance.firstOption(operation + 1))
                    .mapToDouble(option -> prices.rate(option) * (double) work.leastLength(option))
                    .min()
                    .orElseThrow();
            loadLeft[layout.stage[operation]] += shortest[operation];
            leastTail[layout.stage[operation]] = Math.min(leastTail[layout.stage[operation]], work.tail(operation));
        }
    }

    Search.Enumeration improve(Plan plan, Budget budget) {
        bestMakespan = plan.makespan();
        bestTardiness = plan.tardiness();
        boolean complete = extend(0, 0, goal.makespanBound(), work.settledTardiness(), budget);
        return new Search.Enumeration(improved ? best.toPlan(layout) : plan, complete);
    }

    /** Tries every way to go on from this many operations. Returns false if the budget ends first. */
    private boolean extend(int depth, long now, long makespan, long tardiness, Budget budget) {
        if (!canImprove(depth, now, makespan, tardiness)) {
            return true;
        }
        if (depth == ends.length) {
            best.copyFrom(sequence);
            bestMakespan = makespan;
            bestTardiness = tardiness;
            improved = true;
            return true;
        }
        decoder.save(states[depth]);
        for (int job = 0; job < pending.length; job++) {
            int operation = pending[job];
            for (int rank = 0; operation != layout.none && rank < layout.choices(operation); rank++) {
                int option = guide.ranked(operation, rank);
                long length = decoder.length(operation, option);
                long start = decoder.earliest(option, ready[operation], length);
                if (start < now || (start == now && depth > 0 && operation < sequence.order[depth - 1])) {
                    continue;
                }
                long end = start + length;
                append(depth, job, option, start, end);
                boolean inTime = budget.spend(2L * pending.length + (layout.stateSize >> 3))
                        && extend(
                                depth + 1,
                                start,
                                Math.max(makespan, end),
                                tardiness + layout.tardiness(operation, end),
                                budget);
                retract(depth, job);
                if (!inTime) {
                    return false;
                }
            }
        }
        return true;
    }

    private void append(int depth, int job, int option, long start, long end) {
        int operation = pending[job];
        decoder.book(operation, option, start, end);
        sequence.order[depth] = operation;
        sequence.option[operation] = option;
        ends[depth] = end;
        pending[job] = layout.next[operation];
        ready[layout.next[operation]] = end;
        loadLeft[layout.stage[operation]] -= shortest[operation];
    }

    private void retract(int depth, int job) {
        int operation = sequence.order[depth];
        decoder.restore(states[depth]);
        pending[job] = operation;
        loadLeft[layout.stage[operation]] += shortest[operation];
    }

    /** Whether the bounds leave room for a better schedule, given that nothing more starts before {@code now}. */
    private boolean canImprove(int depth, long now, long makespan, long tardiness) {
        long leastMakespan = makespan;
        long leastTardiness = tardiness;
        double costLeft = 0;
        for (int operation : pending) {
            if (operation != layout.none) {
                long completion = earliestEnd(operation, Math.max(now, ready[operation])) + work.tail(operation);
                leastMakespan = Math.max(leastMakespan, completion);
                leastTardiness += layout.instance.tardiness(layout.instance.jobOf(operation), completion);
                for (int rest = operation; rest != layout.none; rest = layout.next[rest]) {
                    costLeft += leastCost[rest];
                }
            }
        }
        leastTardiness = Math.max(leastTardiness, goal.tardinessBound());
        return goal.prefers(leastMakespan, leastTardiness, bestMakespan, bestTardiness)
                && goal.prefers(
                        Math.max(leastMakespan, Math.max(byPrices(depth, now, costLeft), byStageLoads(now))),
                        leastTardiness,
                        bestMakespan,
                        bestTardiness);
    }

    private long earliestEnd(int operation, long from) {
        long earliest = Long.MAX_VALUE;
        for (int rank = 0; rank < layout.choices(operation); rank++) {
            int option = guide.ranked(operation, rank);
            earliest = Math.min(
                    earliest, decoder.earliest(option, from, work.leastLength(option)) + work.leastLength(option));
        }
        return earliest;
    }

    /** Whatever runs together costs at most 1 for each unit of time. */
    private long byPrices(int depth, long now, double costLeft) {
        double cost = costLeft;
        for (int at = 0; at < depth; at++) {
            int option = sequence.option[sequence.order[at]];
            // In a pool the machine is not known yet, so neither is its price.
            if (ends[at] > now && layout.pool[layout.machine[option]] == null) {
                cost += prices.rate(option) * (double) (ends[at] - now);
            }
        }
        return now + (long) Math.ceil(cost * (1 - 1e-10));
    }

    private long byStageLoads(long now) {
        long bound = 0;
        for (int stage = 0; stage < loadLeft.length; stage++) {
            if (loadLeft[stage] > 0) {
                long load = loadLeft[stage];
                for (int machine = layout.instance.firstMachine(stage);
                        machine < layout.instance.firstMachine(stage + 1);
                        machine++) {
                    load += Math.max(0, decoder.freeAt(machine) - now);
                }
                bound = Math.max(
                        bound, now + Times.ceilDiv(load, layout.instance.machinesAt(stage)) + leastTail[stage]);
            }
        }
        return bound;
    }
}
