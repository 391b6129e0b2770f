package io.flowshop.solver.search;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Sorting;
import io.flowshop.solver.instance.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Builds a sequence for any shop, much as a dispatcher on the floor would. Jobs queue at each stage in an order of
 * priority. Of the first few in every queue, the option with the lowest score goes next: its start, plus a penalty that
 * the {@link Style} sets.
 */
final class Dispatcher {
    private final Layout layout;
    private final Guide guide;
    private final int lookahead;
    private final double thrift;
    private final double fairness;
    private final Decoder decoder;
    private final long[] ready;

    /** For each option. */
    private final double[] penalty;

    /** For each operation, the least of its options'. */
    private final double[] leastPenalty;

    // For each stage: the front of its queue, the rest of it, and its best candidate when last looked at.
    private final int[][] front;
    private final int[] frontSize;
    private final List<PriorityQueue<Integer>> behind = new ArrayList<>();
    private final double[] score;
    private final int[] bestPlace;
    private final int[] bestOption;

    private int steps;

    /** Takes each job's place in the order of priority. */
    Dispatcher(Layout layout, Guide guide, Style style, int[] rank) {
        this.layout = layout;
        this.guide = guide;
        lookahead = style.lookahead();
        thrift = style.thrift() / guide.meanRate;
        fairness = style.fairness() * guide.meanLength / lookahead;
        decoder = Decoder.forwards(layout);
        ready = layout.newReadyTimes();
        penalty = new double[guide.cost.length];
        leastPenalty = new double[layout.none];
        for (int operation : layout.work.operations()) {
            setPenalties(operation, style.appetite() / guide.meanRate);
        }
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

    private void setPenalties(int operation, double appetite) {
        double cheapest = guide.cost[guide.cheapest(operation)];
        leastPenalty[operation] = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < layout.choices(operation); rank++) {
            int option = guide.ranked(operation, rank);
            penalty[option] =
                    thrift * (guide.cost[option] - cheapest) - guide.meanLength * appetite * guide.rate[option];
            leastPenalty[operation] = Math.min(leastPenalty[operation], penalty[option]);
        }
    }

    /** Empty if the budget ends first. */
    Optional<Sequence> dispatch(Budget budget) {
        var sequence = new Sequence(layout);
        for (int at = 0; at < sequence.order.length; at++) {
            int stage = nextStage();
            if (!budget.spend(4L * layout.stepsPerOperation + steps / 6)) {
                return Optional.empty();
            }
            steps = 0;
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
            score[stage] = Math.min(score[stage], (double) ready[operation] + leastPenalty[operation]);
        } else {
            behind.get(stage).add(operation);
        }
    }

    private void dequeue(int stage) {
        int place = bestPlace[stage];
        frontSize[stage]--;
        System.arraycopy(front[stage], place + 1, front[stage], place, frontSize[stage] - place);
        Integer next = behind.get(stage).poll();
        if (next != null) {
            enqueue(next);
        }
    }

    /** Scores tend to rise as the schedule fills, so a stage needs another look only when its old score leads. */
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
        steps += score.length / 4;
        return leader;
    }

    private void rescore(int stage) {
        long firstFree = Long.MAX_VALUE;
        for (int machine = layout.instance.firstMachine(stage);
                machine < layout.instance.firstMachine(stage + 1);
                machine++) {
            firstFree = Math.min(firstFree, decoder.freeAt(machine));
        }
        score[stage] = Double.POSITIVE_INFINITY;
        for (int place = 0; place < frontSize[stage]; place++) {
            int operation = front[stage][place];
            if ((double) Times.max(firstFree, ready[operation]) + leastPenalty[operation] + fairness * place
                    < score[stage]) {
                consider(stage, place);
            }
        }
        steps += frontSize[stage];
    }

    private void consider(int stage, int place) {
        int operation = front[stage][place];
        int first = layout.instance.firstOption(operation);
        int end = first + layout.choices(operation);
        for (int option = first; option < end; option++) {
            double known = penalty[option] + fairness * place;
            if ((double) decoder.freeAt(layout.machine[option]) + known < score[stage]
                    || layout.duration[option] == 0) {
                long length = decoder.length(operation, option);
                double setupPenalty = thrift * guide.rate[option] * (double) (length - layout.work.leastLength(option));
                double candidate = (double) decoder.earliest(option, ready[operation], length) + known + setupPenalty;
                steps += 2;
                if (candidate < score[stage]) {
                    score[stage] = candidate;
                    bestPlace[stage] = place;
                    bestOption[stage] = option;
                }
            }
        }
        steps += end - first;
    }
}
