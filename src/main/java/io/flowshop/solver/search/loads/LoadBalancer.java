package io.flowshop.solver.search.loads;

import io.flowshop.model.Objective;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Cooling;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Annealing for a shop in which order does not matter: one group, and nothing to wait for but its machines. A move is
 * judged on two loads, in constant time.
 *
 * <p>The cost is the load above a target just under the best makespan so far, plus the {@link ModeCosts}'s cost.
 */
public final class LoadBalancer extends Improver {
    private static final int MOVES_PER_LOOK = 1024;
    private static final Cooling COOLING = new Cooling(0.3, 0.03);
    private static final double SPREAD = 3;

    private final int[] mode;
    private final Timing best;

    // For each machine. Its tasks are the first `count` of its members.
    private final long[] load;
    private final int[][] members;
    private final int[] count;

    /** For each task, its place among its machine's members. */
    private final int[] place;

    /** What a second choice typically costs beyond the first, in time: the scale of temperatures. */
    private final double regret;

    private long target;
    private long overload;

    public LoadBalancer(Setting setting) {
        super(setting);

        mode = new int[problem.tasks()];
        best = new Timing(problem);
        load = new long[problem.machines()];
        count = new int[load.length];
        place = new int[problem.tasks()];
        for (int any = 0; any < problem.modes(); any++) {
            count[problem.machineOf(any)]++;
        }
        members = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        double second = IntStream.range(0, problem.tasks())
                .filter(task -> layout.choices(task) > 1)
                .mapToDouble(task -> costs.cost(costs.ranked(task, 1)) - costs.cost(costs.cheapest(task)))
                .average()
                .orElse(0);
        regret = Math.max(1, second / costs.meanRate());
    }

    public static boolean handles(Problem problem) {
        return problem.isWithin(EnumSet.of(Feature.INSTANT_WORK))
                && problem.tasks() == problem.jobs()
                && problem.objectives().ranking().equals(List.of(Objective.MAKESPAN));
    }

    @Override
    public long longestUsefulRun() {
        return 100_000L * mode.length;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        Arrays.fill(load, 0);
        Arrays.fill(count, 0);
        target = Long.MAX_VALUE;
        overload = 0;
        int[] first = start.timing().mode;
        for (int task = 0; task < mode.length; task++) {
            add(task, first[task]);
        }
        keepAsBest();
        while (target >= goal.bound(Objective.MAKESPAN) && budget.spend(2L * MOVES_PER_LOOK)) {
            double temperature = regret * COOLING.at(budget.used());
            for (int i = 0; i < MOVES_PER_LOOK && target >= goal.bound(Objective.MAKESPAN); i++) {
                tryMove(temperature);
                if (overload == 0) {
                    keepAsBest();
                    budget.spend(mode.length / 16);
                }
            }
        }
        return bestPlan();
    }

    private void tryMove(double temperature) {
        int task = random.below(mode.length);
        int from = mode[task];
        int to = layout.choices(task) > 1
                ? costs.another(
                        task,
                        from,
                        costs.cost(from) + SPREAD * costs.meanRate() * temperature * random.exponential(),
                        random)
                : problem.firstMode(task) + random.below(problem.firstMode(task + 1) - problem.firstMode(task));
        int source = problem.machineOf(from);
        int sink = problem.machineOf(to);
        if (source == sink) {
            return;
        }
        long sourceChange = -problem.duration(from);
        long sinkChange = problem.duration(to);
        double cost = costs.cost(to) - costs.cost(from);
        int other = count[sink] == 0 || random.below(8) == 0 ? -1 : members[sink][random.below(count[sink])];
        int back = other < 0 ? -1 : problem.modeOn(other, source);
        if (back >= 0) {
            sourceChange += problem.duration(back);
            sinkChange -= problem.duration(mode[other]);
            cost += costs.cost(back) - costs.cost(mode[other]);
        }
        long worse = excessChange(source, sourceChange) + excessChange(sink, sinkChange);
        if ((double) worse + cost / costs.meanRate() <= temperature * random.exponential()) {
            reassign(task, to);
            if (back >= 0) {
                reassign(other, back);
            }
        }
    }

    private long excessChange(int machine, long change) {
        return Math.max(0, load[machine] + change - target) - Math.max(0, load[machine] - target);
    }

    private void reassign(int task, int to) {
        int machine = problem.machineOf(mode[task]);
        int last = members[machine][--count[machine]];
        members[machine][place[task]] = last;
        place[last] = place[task];
        addLoad(machine, -problem.duration(mode[task]));
        add(task, to);
    }

    private void add(int task, int to) {
        int machine = problem.machineOf(to);
        mode[task] = to;
        place[task] = count[machine];
        members[machine][count[machine]++] = task;
        addLoad(machine, problem.duration(to));
    }

    private void addLoad(int machine, long change) {
        overload += excessChange(machine, change);
        load[machine] += change;
    }

    private void keepAsBest() {
        System.arraycopy(mode, 0, best.mode, 0, mode.length);
        target = -1;
        for (long time : load) {
            target = Math.max(target, time - 1);
        }
        overload = 0;
        for (long time : load) {
            overload += Math.max(0, time - target);
        }
    }

    /**
     * Each machine takes its jobs by due date, which costs no makespan. They are decoded in order of start, because a
     * pool of identical machines ignores modes, and keeps the balance in no other order.
     */
    private Plan bestPlan() {
        long[] free = new long[load.length];
        long[] start = new long[mode.length];
        int[] order = Sorting.ranked(mode.length, task -> problem.due(problem.jobOf(task)));
        for (int task : order) {
            int machine = problem.machineOf(best.mode[task]);
            start[task] = free[machine];
            free[machine] += problem.duration(best.mode[task]);
        }
        Sorting.byKey(order, task -> start[task]);
        return SerialScheme.forwards(layout).decode(order, best);
    }
}
