package io.flowshop.solver.search.evolution;

import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.Justification;
import io.flowshop.solver.schedule.Pools;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.search.evolution.Population.Member;
import io.flowshop.solver.support.Budget;
import java.util.Arrays;

/**
 * A genetic algorithm on activity lists (Hartmann, 1998). A child is a good member with a stretch of its list in the order of another,
 * and a few tasks shifted. Every child is justified.
 */
public final class Evolution extends Improver {
    /** Past this many tasks, there are too few generations. */
    private static final int MOST_TASKS = 600;

    /** The population is this share of the root of the children that there is time for. */
    private static final double SIZE = 0.4;

    private static final int LEAST_SIZE = 4;
    private static final int MOST_SIZE = 400;
    private static final int STEPS_PER_TASK = 12;

    // The mean number of shifts in a child, and those for each task in a founder.
    private static final int SHIFTS = 2;
    private static final int FOUNDING_SHIFTS = 5;

    /** One shift in so many also draws a mode. */
    private static final int SHIFTS_PER_MODE = 4;

    private final Justification justification;
    private final int size;

    // The child.
    private final int[] list;
    private final int[] modes;
    private final int[] position;
    private final boolean[] taken;

    public Evolution(Setting setting) {
        super(setting);
        justification = new Justification(layout);
        size = problem.tasks();
        list = new int[size];
        modes = new int[size];
        position = new int[size];
        taken = new boolean[size];
    }

    public static boolean handles(Problem problem) {
        return problem.tasks() <= MOST_TASKS && !problem.has(Feature.PLANNED);
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        var cost = new WeightedCost(problem, goal.focus(start.score()));
        double children = budget.stepsLeft() / (STEPS_PER_TASK * size);
        var population = new Population((int) Math.max(LEAST_SIZE, Math.min(MOST_SIZE, SIZE * Math.sqrt(children))));
        Member founder = Member.of(
                start.activityList(), Pools.assignMachines(layout, start).timing().mode, 0);
        Plan best = start;
        double least = Double.POSITIVE_INFINITY;
        while (!goal.isMetBy(best.score()) && budget.spend(justification.takeSteps())) {
            if (population.isFull()) {
                int length = random.below(size) / 2 + random.below(size) / 2;
                int from = random.below(size + length / 2) - length * 3 / 4;
                combine(
                        population.good(random),
                        population.any(random),
                        Math.max(0, from),
                        Math.min(size, from + length));
                shift((int) (SHIFTS * random.exponential()));
            } else {
                combine(founder, founder, 0, 0);
                shift(population.isEmpty() ? 0 : FOUNDING_SHIFTS * size);
            }
            Timing child = justification.of(list, modes, cost);
            double value = cost.of(child);
            if (value < least) {
                least = value;
                best = keep(best.orBetter(new Plan(problem, child)));
            }
            if (population.admits(value)) {
                population.add(Member.of(justification.activityList(), modes, value), budget.used());
            }
        }
        return best;
    }

    /** The places between two come from the other parent. Each part keeps its parent's order, and so the arcs. */
    private void combine(Member one, Member other, int from, int to) {
        Arrays.fill(taken, false);
        take(one, take(other, take(one, 0, from), to), size);
    }

    private int take(Member parent, int from, int to) {
        int at = from;
        for (int read = 0; at < to; read++) {
            int task = parent.order()[read];
            if (!taken[task]) {
                taken[task] = true;
                modes[task] = parent.modes()[task];
                position[task] = at;
                list[at++] = task;
            }
        }
        return at;
    }

    /** Moves random tasks anywhere between their predecessors and their successors. */
    private void shift(int count) {
        for (int move = 0; move < count; move++) {
            int task = list[random.below(size)];
            int low = 0;
            int high = size - 1;
            for (int before : problem.predecessors(task)) {
                low = Math.max(low, position[before] + 1);
            }
            for (int after : problem.successors(task)) {
                high = Math.min(high, position[after] - 1);
            }
            int to = low + random.below(high - low + 1);
            for (int at = position[task], step = to > at ? 1 : -1; at != to; at += step) {
                list[at] = list[at + step];
                position[list[at]] = at;
            }
            list[to] = task;
            position[task] = to;
            if (random.below(SHIFTS_PER_MODE) == 0) {
                modes[task] =
                        problem.firstMode(task) + random.below(problem.firstMode(task + 1) - problem.firstMode(task));
            }
        }
    }
}
