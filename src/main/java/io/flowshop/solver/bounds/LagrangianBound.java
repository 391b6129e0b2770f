package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.solver.bounds.lp.Patterns;
import io.flowshop.solver.bounds.lp.Relaxation;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A {@link Relaxation} at one set of prices. Work can use no more than the open time of machines and resources, so a
 * schedule lasts until the price of that time covers the cost of the cheapest modes.
 */
final class LagrangianBound {
    private final Relaxation relaxation;
    private final Problem problem;
    private final Supplies supplies;
    private final double[] rowPrices;
    private final List<MachineSet> groups;
    private final double[] firstSetups;
    private final List<Supply> machines = new ArrayList<>();
    private final List<Supply> resources = new ArrayList<>();
    private final double priceOfTime;

    /** The first setups are by group. */
    LagrangianBound(
            Problem problem,
            Relaxation relaxation,
            Supplies supplies,
            double[] rowPrices,
            List<MachineSet> groups,
            double[] firstSetups) {
        this.problem = problem;
        this.groups = groups;
        this.firstSetups = firstSetups;
        this.relaxation = relaxation;
        this.supplies = supplies;
        this.rowPrices = rowPrices;
        for (int machine = 0; machine < problem.machines(); machine++) {
            machines.add(supplies.machine(machine, rowPrices[machine]));
        }
        for (int resource = 0; resource < problem.resources(); resource++) {
            double ratePerUnit =
                    rowPrices[problem.machines() + resource] / (double) Math.max(1, problem.capacity(resource));
            resources.add(supplies.resource(resource, ratePerUnit));
        }
        for (Patterns patterns : relaxation.patterns()) {
            patterns.solve(rowPrices);
            Supply shares = resources.get(patterns.resource());
            resources.set(
                    patterns.resource(),
                    new Supply(
                            shares.calendar(),
                            units -> shares.rate().applyAsDouble(units) + patterns.valueWithin(units),
                            shares.head(),
                            shares.tail()));
        }
        priceOfTime = fullRate(machines) + fullRate(resources);
    }

    boolean hasPrices() {
        return priceOfTime > 0 && Double.isFinite(priceOfTime);
    }

    /** The shortest makespan, of at least {@code known}, that the prices allow. */
    long makespan(long known) {
        var cost = new Workload(problem, problem.tasks());
        for (int task = 0; task < problem.tasks(); task++) {
            cost.add(task, supplies.workFrom(task), relaxation.cost(relaxation.cheapest(task, rowPrices), rowPrices));
        }
        for (int group = 0; group < problem.groups(); group++) {
            double cheapest = machinesIn(group).stream()
                    .mapToDouble(Supply::fullRate)
                    .min()
                    .orElse(0);
            cost.addSetups(cheapest * firstSetups[group]);
        }
        var all = new ArrayList<>(resources);
        all.addAll(machines);
        long bound = cost.makespanOfLateArrivals(all, cost.makespan(all, known));

        var staggered = new ArrayList<>(resources);
        for (int group = 0; group < problem.groups(); group++) {
            staggered.addAll(supplies.staggered(groups.get(group), machinesIn(group), bound));
        }
        return cost.makespan(staggered, bound);
    }

    /** The stage or resource whose time has the highest price. */
    Bottleneck bottleneck() {
        int resource =
                Bottlenecks.highest(resources.size(), r -> resources.get(r).fullRate());
        IntToDoubleFunction price = machine -> machines.get(machine).fullRate();
        int[] all = Sorting.upTo(machines.size());
        return !resources.isEmpty()
                        && resources.get(resource).fullRate()
                                > Bottlenecks.heaviestStage(problem, all, price).getValue()
                ? Bottlenecks.resource(problem, resource)
                : Bottlenecks.among(problem, all, price);
    }

    DualPrices prices() {
        double[] modeRate = new double[problem.modes()];
        Arrays.setAll(modeRate, mode -> relaxation.rate(mode, rowPrices) / priceOfTime);
        return new DualPrices(problem, modeRate);
    }

    private List<Supply> machinesIn(int group) {
        return machines.subList(problem.firstMachine(group), problem.firstMachine(group + 1));
    }

    private static double fullRate(List<Supply> supplies) {
        return supplies.stream().mapToDouble(Supply::fullRate).sum();
    }
}
