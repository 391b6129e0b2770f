package io.flowshop.solver.bounds;

import io.flowshop.model.Bottleneck;
import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.OpenWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A {@link Relaxation} at one set of prices, and what follows from them. */
final class PricedShop {
    private final Relaxation relaxation;
    private final OpenWork work;
    private final Instance instance;
    private final Margins margins;
    private final double[] rowPrices;
    private final List<Provider> machines = new ArrayList<>();
    private final List<Provider> resources = new ArrayList<>();
    private final double earnings;

    PricedShop(Relaxation relaxation, Margins margins, double[] rowPrices) {
        this.relaxation = relaxation;
        this.margins = margins;
        this.rowPrices = rowPrices;
        work = relaxation.work();
        instance = work.instance();
        for (int machine = 0; machine < instance.machines(); machine++) {
            machines.add(margins.machine(machine, rowPrices[machine]));
        }
        for (int resource = 0; resource < instance.resources(); resource++) {
            double ratePerUnit =
                    rowPrices[instance.machines() + resource] / (double) Math.max(1, instance.capacity(resource));
            resources.add(margins.resource(resource, ratePerUnit));
        }
        for (Patterns patterns : relaxation.patterns()) {
            patterns.solve(rowPrices);
            Provider shares = resources.get(patterns.resource());
            resources.set(
                    patterns.resource(),
                    new Provider(
                            shares.calendar(),
                            units -> shares.rate().applyAsDouble(units) + patterns.worthWithin(units),
                            shares.head(),
                            shares.tail()));
        }
        earnings = fullRate(machines) + fullRate(resources);
    }

    boolean earnsAnything() {
        return earnings > 0 && Double.isFinite(earnings);
    }

    /** The shortest makespan, of at least {@code known}, that earns what the cheapest options cost. */
    long makespan(long[] firstSetups, long known) {
        var cost = new Workload(instance);
        for (int operation : work.operations()) {
            cost.add(work.head(operation), relaxation.cost(relaxation.cheapest(operation, rowPrices), rowPrices));
        }
        for (int stage = 0; stage < instance.stages(); stage++) {
            double cheapest = machinesAt(stage).stream()
                    .mapToDouble(Provider::fullRate)
                    .min()
                    .orElse(0);
            cost.add(0, cheapest * (double) firstSetups[stage]);
        }
        var providers = new ArrayList<>(resources);
        providers.addAll(machines);
        long bound = cost.makespanOfLateArrivals(providers, cost.makespan(providers, known));

        var staggered = new ArrayList<>(resources);
        for (int stage = 0; stage < instance.stages(); stage++) {
            staggered.addAll(margins.staggered(stage, machinesAt(stage), bound));
        }
        return cost.makespan(staggered, bound);
    }

    /** The stage or resource whose time is dearest; the machine, if it is nearly all of its stage's worth. */
    Bottleneck bottleneck() {
        int stage = dearest(instance.stages(), s -> fullRate(machinesAt(s)));
        int resource = dearest(instance.resources(), r -> resources.get(r).fullRate());
        double stageRate = fullRate(machinesAt(stage));
        if (!resources.isEmpty() && resources.get(resource).fullRate() > stageRate) {
            return new Bottleneck(
                    Bottleneck.Kind.RESOURCE,
                    instance.shop().resources().get(resource).name());
        }
        int machine = instance.firstMachine(stage)
                + dearest(
                        instance.machinesAt(stage),
                        m -> machinesAt(stage).get(m).fullRate());
        return instance.machinesAt(stage) > 1 && machines.get(machine).fullRate() > 0.99 * stageRate
                ? new Bottleneck(
                        Bottleneck.Kind.MACHINE, instance.machine(machine).name())
                : new Bottleneck(
                        Bottleneck.Kind.STAGE,
                        instance.shop().stages().get(stage).name());
    }

    Prices prices() {
        double[] optionRate = new double[instance.options()];
        Arrays.setAll(optionRate, option -> relaxation.rate(option, rowPrices) / earnings);
        return new Prices(optionRate);
    }

    private List<Provider> machinesAt(int stage) {
        return machines.subList(instance.firstMachine(stage), instance.firstMachine(stage + 1));
    }

    private static double fullRate(List<Provider> providers) {
        return providers.stream().mapToDouble(Provider::fullRate).sum();
    }

    private static int dearest(int count, IntToDoubleFunction rate) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(rate::applyAsDouble))
                .orElse(0);
    }
}
