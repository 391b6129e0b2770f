package io.flowshop.solver.search;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Plan;
import io.flowshop.solver.instance.Sorting;
import java.util.Arrays;

/**
 * Annealing for a shop in which order does not matter: one stage, and nothing to wait for but its machines. A move is
 * judged on two loads, in constant time.
 *
 * <p>The cost is the load above a target just under the best makespan so far, plus the {@link Guide}'s cost.
 */
final class LoadBalancer implements Improver {
    private static final int MOVES_PER_LOOK = 1024;
    private static final double HOT = 0.3;
    private static final double COLD = 0.03;
    private static final double SPREAD = 3;

    private final Layout layout;
    private final Instance instance;
    private final Guide guide;
    private final Goal goal;
    private final Dice dice;
    private final int[] operations;
    private final int[] option;
    private final Sequence best;

    // For each machine. Its operations are the first `count` of its members.
    private final long[] load;
    private final int[][] members;
    private final int[] count;

    /** For each operation, its place among its machine's members. */
    private final int[] place;

    /** What a second choice typically costs beyond the first, in time: the scale of temperatures. */
    private final double regret;

    private long target;
    private long overload;

    LoadBalancer(Layout layout, Guide guide, Goal goal, Dice dice) {
        this.layout = layout;
        this.guide = guide;
        this.goal = goal;
        this.dice = dice;
        instance = layout.instance;
        operations = layout.work.operations();
        option = new int[layout.none];
        best = new Sequence(layout);
        load = new long[instance.machines()];
        count = new int[load.length];
        place = new int[layout.none];
        for (int any = 0; any < instance.options(); any++) {
            count[instance.machineOf(any)]++;
        }
        members = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        double second = Arrays.stream(operations)
                .filter(operation -> layout.choices(operation) > 1)
                .mapToDouble(
                        operation -> guide.cost[guide.ranked(operation, 1)] - guide.cost[guide.cheapest(operation)])
                .average()
                .orElse(0);
        regret = Math.max(1, second / guide.meanRate);
    }

    static boolean suffices(Layout layout, Goal goal) {
        return layout.instance.stages() == 1
                && layout.work.size() == layout.none
                && layout.holds.units.length == 0
                && !layout.hasSetups
                && !layout.hasCalendars
                && !layout.work.hasReleases()
                && !goal.countsTardiness();
    }

    @Override
    public long longestUsefulRun() {
        return 100_000L * operations.length;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        Arrays.fill(load, 0);
        Arrays.fill(count, 0);
        target = Long.MAX_VALUE;
        overload = 0;
        for (int operation : operations) {
            add(operation, start.option(operation));
        }
        keepAsBest();
        while (target >= goal.makespanBound() && budget.spend(2L * MOVES_PER_LOOK)) {
            double temperature = regret * HOT * StrictMath.pow(COLD / HOT, budget.used());
            for (int i = 0; i < MOVES_PER_LOOK && target >= goal.makespanBound(); i++) {
                tryMove(temperature);
                if (overload == 0) {
                    keepAsBest();
                    budget.spend(operations.length / 16);
                }
            }
        }
        return bestPlan();
    }

    private void tryMove(double temperature) {
        int operation = operations[dice.below(operations.length)];
        int from = option[operation];
        int to = layout.choices(operation) > 1
                ? guide.another(
                        operation,
                        from,
                        guide.cost[from] + SPREAD * guide.meanRate * temperature * dice.exponential(),
                        dice)
                : instance.firstOption(operation)
                        + dice.below(instance.firstOption(operation + 1) - instance.firstOption(operation));
        int source = instance.machineOf(from);
        int sink = instance.machineOf(to);
        if (source == sink) {
            return;
        }
        long sourceChange = -layout.duration[from];
        long sinkChange = layout.duration[to];
        double cost = guide.cost[to] - guide.cost[from];
        int other = count[sink] == 0 || dice.below(8) == 0 ? -1 : members[sink][dice.below(count[sink])];
        int back = other < 0 ? -1 : instance.optionOn(other, source);
        if (back >= 0) {
            sourceChange += layout.duration[back];
            sinkChange -= layout.duration[option[other]];
            cost += guide.cost[back] - guide.cost[option[other]];
        }
        long worse = excessChange(source, sourceChange) + excessChange(sink, sinkChange);
        if ((double) worse + cost / guide.meanRate <= temperature * dice.exponential()) {
            reassign(operation, to);
            if (back >= 0) {
                reassign(other, back);
            }
        }
    }

    private long excessChange(int machine, long change) {
        return Math.max(0, load[machine] + change - target) - Math.max(0, load[machine] - target);
    }

    private void reassign(int operation, int to) {
        int machine = instance.machineOf(option[operation]);
        int last = members[machine][--count[machine]];
        members[machine][place[operation]] = last;
        place[last] = place[operation];
        addLoad(machine, -layout.duration[option[operation]]);
        add(operation, to);
    }

    private void add(int operation, int to) {
        int machine = instance.machineOf(to);
        option[operation] = to;
        place[operation] = count[machine];
        members[machine][count[machine]++] = operation;
        addLoad(machine, layout.duration[to]);
    }

    private void addLoad(int machine, long change) {
        overload += excessChange(machine, change);
        load[machine] += change;
    }

    private void keepAsBest() {
        System.arraycopy(option, 0, best.option, 0, option.length);
        target = -1;
        for (long time : load) {
            target = Math.max(target, time - 1);
        }
        overload = 0;
        for (long time : load) {
            overload += Math.max(0, time - target);
        }
    }

    /** Each machine takes its jobs by due date, which costs no makespan. */
    private Plan bestPlan() {
        long[] start = new long[layout.none];
        long[] free = new long[load.length];
        Sorting.byKey(best.order, operation -> layout.due[operation]);
        for (int operation : best.order) {
            int machine = instance.machineOf(best.option[operation]);
            start[operation] = layout.duration[best.option[operation]] == 0 ? 0 : free[machine];
            free[machine] += layout.duration[best.option[operation]];
        }
        return new Plan(instance, best.option.clone(), start, new long[layout.none]);
    }
}
