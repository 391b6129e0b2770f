package io.flowshop.solver.exact;

import io.flowshop.model.Objective;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Objectives;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Score;
import io.flowshop.solver.support.Times;
import java.util.Arrays;

/**
 * Branch and bound over every activity list of a small shop that is no process plant.
 *
 * <p>Some optimal list decodes to starts that never fall, with ties in order of task number: sorting one by start and
 * decoding it again delays nothing, and can be repeated until nothing changes. So only those are tried. Where
 * tasks let go of resources in between, that fails: every list is tried, and nothing is proven.
 */
public final class SequenceBranchAndBound {
    private final StateLayout layout;
    private final Problem problem;
    private final Objectives objectives;
    private final ModeCosts costs;
    private final DualPrices prices;
    private final Goal goal;
    private final SerialScheme scheme;
    private final Timing timing;

    // For each depth.
    private final int[] order;
    private final long[][] states;

    // For each task.
    private final boolean[] placed;
    private final double[] leastCost;

    /** Its end if it is placed, and otherwise a lower bound on that. */
    private final long[] leastEnd;

    // For each group.
    private final long[] loadLeft;
    private final long[] leastTail;

    /** Whether starts need never fall. */
    private final boolean inOrder;

    /** Whether a setup can come before the start that the order goes by. */
    private final boolean hasPhases;

    private Plan best;
    private boolean missedSome;

    public SequenceBranchAndBound(StateLayout layout, DualPrices prices, Goal goal, Plan start) {
        this.layout = layout;
        costs = new ModeCosts(layout, prices);
        this.prices = prices;
        this.goal = goal;
        best = start;
        problem = layout.problem();
        objectives = problem.objectives();
        inOrder = !problem.mayReleaseResources();
        hasPhases = problem.has(Feature.SETUP_CREWS) || problem.has(Feature.SETUPS_AHEAD);
        scheme = SerialScheme.forwards(layout);
        timing = new Timing(problem);
        order = new int[problem.tasks()];
        states = new long[order.length][layout.size()];
        placed = new boolean[order.length];
        leastCost = new double[order.length];
        leastEnd = new long[order.length];
        loadLeft = new long[problem.groups()];
        leastTail = new long[loadLeft.length];
        Arrays.fill(leastTail, Long.MAX_VALUE);
        for (int task = 0; task < order.length; task++) {
            int group = problem.groupOf(task);
            leastCost[task] = prices.leastCost(task);
            loadLeft[group] += problem.shortest(task);
            leastTail[group] = Math.min(leastTail[group], problem.tail(task));
        }
    }

    /** Says whether it has proven {@link #best} optimal. */
    public boolean search(Budget budget) {
        return extend(0, 0, budget)
                && inOrder
                && !missedSome
                && !problem.planned().hasFixedWorkAhead();
    }

    public Plan best() {
        return best;
    }

    /** Tries every way to go on from this many tasks. Returns false if the budget ends first. */
    private boolean extend(int depth, long now, Budget budget) {
        if (depth == order.length) {
            if (objectives.score(timing).beats(best.score())) {
                best = new Plan(problem, timing);
            }
            missedSome |= !problem.isWithinHorizon(timing) && canImprove(depth, problem.now(), budget);
            return true;
        }
        if (!canImprove(depth, inOrder && !hasPhases ? now : problem.now(), budget)) {
            return true;
        }
        scheme.save(states[depth]);
        for (int task = 0; task < order.length; task++) {
            for (int rank = 0; isEligible(task) && rank < layout.choices(task); rank++) {
                int mode = costs.ranked(task, rank);
                long start = scheme.place(task, mode);
                if (inOrder && (start < now || (start == now && depth > 0 && task < order[depth - 1]))) {
                    budget.spend(layout.stepsPerTask());
                    continue;
                }
                order[depth] = task;
                timing.mode[task] = mode;
                scheme.append(task, timing);
                mark(task, true);
                boolean inTime = budget.spend(order.length + (layout.size() >> 3)) && extend(depth + 1, start, budget);
                mark(task, false);
                scheme.restore(states[depth]);
                if (!inTime) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isEligible(int task) {
        boolean eligible = !placed[task];
        for (int before : problem.predecessors(task)) {
            eligible &= placed[before];
        }
        return eligible;
    }

    private void mark(int task, boolean isPlaced) {
        placed[task] = isPlaced;
        loadLeft[problem.groupOf(task)] += isPlaced ? -problem.shortest(task) : problem.shortest(task);
    }

    /** Whether the bounds leave room for a better schedule, given that nothing more starts before {@code now}. */
    private boolean canImprove(int depth, long now, Budget budget) {
        double costLeft = 0;
        long setups = 0;
        for (int task = 0; task < order.length; task++) {
            leastEnd[task] = placed[task] ? timing.end[task] : earliestEnd(task, now);
            costLeft += placed[task] ? 0 : leastCost[task];
            setups += placed[task] ? timing.setup[task] : 0;
            budget.spend(isEligible(task) ? (long) layout.choices(task) * layout.stepsPerTask() / 2 : 0);
        }
        long byLoads = Math.max(inOrder ? byPrices(depth, now, costLeft) : 0, byGroupLoads(now));
        double leastSetups = (double) setups;
        int changes = problem.has(Feature.PLANNED)
                ? problem.planned().changes(Arrays.copyOf(order, depth), timing, task -> {})
                : 0;
        Score least = objectives.score(
                problem.limits().leastBreaches(problem, task -> leastEnd[task]),
                objective -> {
                    double value = objectives.value(objective, job -> leastEnd[problem.lastTask(job)])
                            + (objective == Objective.SETUP_TIME ? leastSetups : 0);
                    return Math.max(value, (double)
                            Math.max(goal.bound(objective), objective == Objective.MAKESPAN ? byLoads : 0));
                },
                changes,
                objectives.slip(job -> leastEnd[problem.lastTask(job)]));
        return least.beats(best.score(), objectives.claimedRanks());
    }

    private long earliestEnd(int task, long now) {
        long ready = Math.max(now, problem.release(task));
        for (int before : problem.predecessors(task)) {
            ready = Math.max(
                    ready, placed[before] ? scheme.handover(before) : leastEnd[before] + problem.leastLag(before));
        }
        if (!isEligible(task)) {
            return ready + problem.leastDelay(task);
        }
        long earliest = Long.MAX_VALUE;
        for (int rank = 0; rank < layout.choices(task); rank++) {
            int mode = costs.ranked(task, rank);
            scheme.place(mode, ready, problem.leastLength(mode) - problem.duration(mode));
            earliest = Math.min(earliest, scheme.end());
        }
        return earliest;
    }

    /** Whatever runs together costs at most 1 for each unit of time. */
    private long byPrices(int depth, long now, double costLeft) {
        double cost = costLeft;
        for (int at = 0; at < depth; at++) {
            int task = order[at];
            // In a pool the machine is not known yet, so neither is its price.
            if (timing.end[task] > now
                    && !problem.has(Feature.PAUSES)
                    && !layout.isPooled(layout.station(timing.mode[task]))) {
                cost += prices.rate(timing.mode[task]) * (double) (timing.end[task] - now);
            }
        }
        return now + Times.surelyAtLeast(cost);
    }

    private long byGroupLoads(long now) {
        long bound = 0;
        for (int group = 0; group < loadLeft.length; group++) {
            if (loadLeft[group] > 0) {
                long load = loadLeft[group];
                for (int machine = problem.firstMachine(group); machine < problem.firstMachine(group + 1); machine++) {
                    load += Math.max(0, scheme.freeAt(machine) - now);
                }
                bound = Math.max(bound, now + Times.ceilDiv(load, problem.machinesIn(group)) + leastTail[group]);
            }
        }
        return bound;
    }
}
