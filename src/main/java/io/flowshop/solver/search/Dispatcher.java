package io.flowshop.solver.search;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Builds a first sequence for any shop, much as a dispatcher on the floor would. Jobs queue at each stage in a given
 * order of priority. Of the first few in every queue, the one that can start soonest on a cheap option goes next.
 */
final class Dispatcher {
    private final Layout layout;
    private final Guide guide;
    private final int lookahead;
    private final double thrift;
    private final Decoder decoder;
    private final long[] ready;

    // For each stage: the first of its queue, the rest of it, and its best candidate when last looked at.
    private final int[][] front;
    private final int[] frontSize;
    private final List<PriorityQueue<Integer>> behind = new ArrayList<>();
    private final double[] score;
    private final int[] bestPlace;
    private final int[] bestOption;

    /**
     * @param rank for each job, its place in the order of priority
     * @param lookahead how many of each queue to consider
     * @param thrift how long to wait for a cheaper option, for each unit of time that it saves
     */
    Dispatcher(Layout layout, Guide guide, int[] rank, int lookahead, double thrift) {
        this.layout = layout;
        this.guide = guide;
        this.lookahead = lookahead;
        this.thrift = thrift / guide.meanRate;
        decoder = Decoder.forwards(layout);
        ready = layout.newReadyTimes();
        int stages = layout.instance.stages();
        front = new int[stages][lookahead];
        frontSize = new int[stages];
        score = new double[stages];
        bestPlace = new int[stages];
        bestOption = new int[stages];
        Arrays.fill(score, Double.POSITIVE_INFINITY);
        for (int stage = 0; stage < stages; stage++) {
            behind.add(
                    new PriorityQueue<>(Comparator.comparingInt(operation -> rank[layout.instance.jobOf(operation)])));
        }
        for (int job : Sorting.ranked(rank.length, job -> rank[job])) {
            if (layout.work.firstOpen(job) < layout.instance.firstOperation(job + 1)) {
                enqueue(layout.work.firstOpen(job));
            }
        }
    }

    /** Empty if the budget ends first. */
    Optional<Sequence> dispatch(Budget budget) {
        var sequence = new Sequence(layout);
        for (int at = 0; at < sequence.order.length; at++) {
            if (!budget.spend((long) lookahead * layout.instance.options() / layout.none)) {
                return Optional.empty();
            }
            int stage = nextStage();
            int operation = front[stage][bestPlace[stage]];
            int option = bestOption[stage];
            sequence.order[at] = operation;
            sequence.option[operation] = option;
            long length = decoder.length(operation, option);
            long start = decoder.earliest(option, ready[operation], length);
            decoder.book(operation, option, start, start + length);
            dequeue(stage);
            if (layout.next[operation] != layout.none) {
                ready[layout.next[operation]] = start + length;
                enqueue(layout.next[operation]);
            }
        }
        return Optional.of(sequence);
    }

    private void enqueue(int operation) {
        int stage = layout.stage[operation];
        if (frontSize[stage] < lookahead) {
            front[stage][frontSize[stage]++] = operation;
            score[stage] = Math.min(score[stage], (double) ready[operation]);
        } else {
            behind.get(stage).add(operation);
        }
    }

    private void dequeue(int stage) {
        int place = bestPlace[stage];
        System.arraycopy(front[stage], place + 1, front[stage], place, --frontSize[stage] - place);
        Integer next = behind.get(stage).poll();
        if (next != null) {
            enqueue(next);
        }
    }

    /** Scores only rise as the schedule fills, so a stage needs another look only when its old score leads. */
    private int nextStage() {
        int chosen = -1;
        for (int stage = leader(); stage != chosen; stage = leader()) {
            double old = score[stage];
            rescore(stage);
            if (score[stage] <= old) {
                return stage;
            }
            chosen = stage;
        }
        return chosen;
    }

    private int leader() {
        int leader = 0;
        for (int stage = 1; stage < score.length; stage++) {
            leader = score[stage] <= score[leader] ? stage : leader;
        }
        return leader;
    }

    private void rescore(int stage) {
        score[stage] = Double.POSITIVE_INFINITY;
        for (int place = 0; place < frontSize[stage]; place++) {
            int operation = front[stage][place];
            double cheapest = guide.cost[guide.cheapest(operation)];
            for (int rank = 0; rank < layout.choices(operation); rank++) {
                int option = guide.ranked(operation, rank);
                double regret = thrift * (guide.cost[option] - cheapest);
                if ((double) ready[operation] + regret >= score[stage]) {
                    break;
                }
                long length = decoder.length(operation, option);
                double candidate = (double) decoder.earliest(option, ready[operation], length)
                        + regret
                        + thrift * guide.rate[option] * (double) (length - layout.work.leastLength(option));
                if (candidate < score[stage]) {
                    score[stage] = candidate;
                    bestPlace[stage] = place;
                    bestOption[stage] = option;
                }
            }
        }
    }
}
