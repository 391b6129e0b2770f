package io.flowshop.solver.construct;

import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import io.flowshop.solver.support.SplitMix;
import io.flowshop.solver.support.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Builds a sequence for any shop, much as a dispatcher on the floor would. Jobs queue at each group in an order of
 * priority. Of the first few in every queue, the mode with the lowest score goes next: its start, plus a penalty that
 * the {@link DispatchParameters} sets.
 */
public final class Dispatcher {
    private final StateLayout layout;
    private final Problem problem;
    private final ModeCosts costs;
    private final int lookahead;
    private final double modePenalty;
    private final double rankPenalty;
    private final SerialScheme scheme;

    /** For each mode. */
    private final double[] penalty;

    /** For each task, the least of its modes'. */
    private final double[] leastPenalty;

    /** For each task, its predecessors that are still to be placed. */
    private final int[] waitsFor;

    // For each group: the front of its queue, the rest of it, and its best candidate when last looked at.
    private final int[][] front;
    private final int[] frontSize;
    private final List<PriorityQueue<Integer>> behind = new ArrayList<>();
    private final double[] score;
    private final int[] bestPlace;
    private final int[] bestMode;

    private int steps;

    /** Takes each job's place in the order of priority. */
    private Dispatcher(StateLayout layout, ModeCosts costs, DispatchParameters parameters, int[] rank) {
        this.layout = layout;
        problem = layout.problem();
        this.costs = costs;
        lookahead = parameters.lookahead();
        modePenalty = parameters.modePenalty() / costs.meanRate();
        rankPenalty = parameters.rankPenalty() * costs.meanLength() / lookahead;
        scheme = SerialScheme.forwards(layout);

        penalty = new double[problem.modes()];
        leastPenalty = new double[problem.tasks()];
        for (int task = 0; task < problem.tasks(); task++) {
            setPenalties(task, parameters.fillBonus() / costs.meanRate());
        }
        waitsFor = new int[problem.tasks()];
        Arrays.setAll(waitsFor, task -> problem.predecessors(task).length);
        int groups = problem.groups();
        front = new int[groups][lookahead];
        frontSize = new int[groups];
        score = new double[groups];
        bestPlace = new int[groups];
        bestMode = new int[groups];
        Arrays.fill(score, Double.POSITIVE_INFINITY);
        for (int group = 0; group < groups; group++) {
            behind.add(new PriorityQueue<>(Comparator.comparingInt(task -> rank[problem.jobOf(task)])));
        }
        for (int job : Sorting.ranked(rank.length, job -> rank[job])) {
            if (waitsFor[problem.firstTask(job)] == 0) {
                enqueue(problem.firstTask(job));
            }
        }
    }

    private void setPenalties(int task, double fillBonus) {
        double cheapest = costs.cost(costs.cheapest(task));
        leastPenalty[task] = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < layout.choices(task); rank++) {
            int mode = costs.ranked(task, rank);
            penalty[mode] =
                    modePenalty * (costs.cost(mode) - cheapest) - costs.meanLength() * fillBonus * costs.rate(mode);
            leastPenalty[task] = Math.min(leastPenalty[task], penalty[mode]);
        }
    }

    /** Empty if the budget ends first. */
    public static Optional<Plan> dispatch(
            StateLayout layout, ModeCosts costs, DispatchParameters parameters, SplitMix random, Budget budget) {
        Problem problem = layout.problem();
        return budget.spend((long) problem.modes() / 2 + 4L * problem.tasks())
                ? new Dispatcher(
                                layout, costs, parameters, parameters.priority().ranks(problem, random))
                        .dispatch(budget)
                : Optional.empty();
    }

    private Optional<Plan> dispatch(Budget budget) {
        var timing = new Timing(problem);
        for (int at = 0; at < problem.tasks(); at++) {
            int group = nextGroup();
            if (!budget.spend(4L * layout.stepsPerTask() + steps / 6)) {
                return Optional.empty();
            }
            steps = 0;
            int task = front[group][bestPlace[group]];
            timing.mode[task] = bestMode[group];
            scheme.append(task, timing);
            dequeue(group);
            for (int next : problem.successors(task)) {
                if (--waitsFor[next] == 0) {
                    enqueue(next);
                }
            }
        }
        return Optional.of(new Plan(problem, timing));
    }

    private void enqueue(int task) {
        int group = problem.groupOf(task);
        if (frontSize[group] < lookahead) {
            front[group][frontSize[group]++] = task;
            score[group] = Math.min(score[group], (double) scheme.ready(task) + leastPenalty[task]);
        } else {
            behind.get(group).add(task);
        }
    }

    private void dequeue(int group) {
        int place = bestPlace[group];
        frontSize[group]--;
        System.arraycopy(front[group], place + 1, front[group], place, frontSize[group] - place);
        Integer next = behind.get(group).poll();
        if (next != null) {
            enqueue(next);
        }
    }

    /** Scores tend to rise as the schedule fills, so a group needs another look only when its old score leads. */
    private int nextGroup() {
        int chosen = -1;
        for (int group = leader(); group != chosen; group = leader()) {
            double old = score[group];
            rescore(group);
            if (score[group] <= old) {
                return group;
            }
            chosen = group;
        }
        return chosen;
    }

    private int leader() {
        int leader = 0;
        for (int group = 1; group < score.length; group++) {
            leader = score[group] <= score[leader] ? group : leader;
        }
        steps += score.length / 4;
        return leader;
    }

    private void rescore(int group) {
        long firstFree = Long.MAX_VALUE;
        for (int machine = problem.firstMachine(group); machine < problem.firstMachine(group + 1); machine++) {
            firstFree = Math.min(firstFree, scheme.freeAt(machine));
        }
        score[group] = Double.POSITIVE_INFINITY;
        for (int place = 0; place < frontSize[group]; place++) {
            int task = front[group][place];
            if ((double) Times.max(firstFree, scheme.ready(task)) + leastPenalty[task] + rankPenalty * place
                    < score[group]) {
                consider(group, place);
            }
        }
        steps += frontSize[group];
    }

    private void consider(int group, int place) {
        int task = front[group][place];
        int first = problem.firstMode(task);
        int end = first + layout.choices(task);
        for (int mode = first; mode < end; mode++) {
            double known = penalty[mode] + rankPenalty * place;
            if ((double) scheme.freeAt(layout.station(mode)) + known < score[group] || problem.duration(mode) == 0) {
                long start = scheme.place(task, mode);
                double setupPenalty = modePenalty
                        * costs.rate(mode)
                        * (double) (scheme.setup() + problem.duration(mode) - problem.leastLength(mode));
                double candidate = (double) start + known + setupPenalty;
                steps += 2;
                if (candidate < score[group]) {
                    score[group] = candidate;
                    bestPlace[group] = place;
                    bestMode[group] = mode;
                }
            }
        }
        steps += end - first;
    }
}
