package io.flowshop.solver.reference;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One of the {@link RandomPlants} with its own mix of longest waits, holds, portions, loads, tools, variants and just in time. */
public final class RandomProcess {
    private enum Feature {
        MAX_WAIT,
        HOLDS,
        PORTIONS,
        LOADS,
        TOOLS,
        VARIANTS,
        JUST_IN_TIME,
        FULL_MACHINES
    }

    private static final int LEAST_LOAD = 3;

    private final SplittableRandom random;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final int tools;

    private RandomProcess(long seed, int jobs) {
        random = new SplittableRandom(31 * seed + 7);
        double richness = random.nextDouble(0.25, 0.9);
        Stream.of(Feature.values())
                .filter(feature -> random.nextDouble() < richness)
                .forEach(features::add);
        tools = features.contains(Feature.TOOLS) ? 1 + random.nextInt(1 + jobs / 3) : 0;
    }

    /** Small enough for {@link ProcessSearch}. It has no plan in force, and every other one has progress, pins and deadlines. */
    public static Request tiny(long seed) {
        Request plain = RandomPlants.tiny(seed);
        var process = new RandomProcess(seed, plain.shop().jobs().size());
        Request request =
                process.on(withEachJob(plain, job -> job.withPlanned(List.of()).withFixed(List.of())));
        return process.withFullMachines(seed % 2 == 0 ? request : RandomFloor.orderly(request, seed));
    }

    /** As small, but with {@linkplain RandomFloor#wild wild} progress. */
    public static Request wild(long seed) {
        Request plain = RandomPlants.tiny(seed);
        var process = new RandomProcess(seed, plain.shop().jobs().size());
        return process.withFullMachines(RandomFloor.wild(process.on(plain), seed));
    }

    /** A third have no progress, and a third have {@linkplain RandomFloor#wild wild} progress. */
    public static Request midSized(long seed) {
        Request plain = RandomPlants.midSized(seed);
        var process = new RandomProcess(seed, plain.shop().jobs().size());
        Request request = process.on(plain);
        return switch (Math.floorMod(seed, 3)) {
            case 0 -> request;
            case 1 -> process.withFullMachines(RandomFloor.orderly(request, seed));
            default -> process.withFullMachines(RandomFloor.wild(request, seed));
        };
    }

    private Request on(Request plain) {
        var resources = new ArrayList<>(plain.shop().resources());
        for (int tool = 0; tool < tools; tool++) {
            long away = random.nextInt(20);
            resources.add(Resource.of("T" + tool, 1)
                    .withMounting(random.nextLong(4))
                    .withUnavailable(random.nextInt(5) == 0 ? List.of(new Withdrawal(away, away + 2, 1)) : List.of()));
        }
        Shop shop = Plant.withEachMachine(
                plain.shop().withResources(resources),
                machine -> machine.withLoadCapacity(
                        sometimes(Feature.LOADS, 0.5) ? LEAST_LOAD + random.nextLong(3) : null));
        Request request = withEachJob(plain.withShop(shop), this::job).withRequestId("process " + plain.requestId());
        if (!features.contains(Feature.JUST_IN_TIME)) {
            return request;
        }
        var thenBy = new ArrayList<>(plain.thenBy());
        thenBy.add(random.nextInt(thenBy.size() + 1), Objective.HOLDING_TIME);
        return request.withThenBy(thenBy).withMargin(random.nextInt(4));
    }

    private Job job(Job job) {
        var options = new ArrayList<Option>();
        for (Option option : job.options()) {
            boolean hasVariants = sometimes(Feature.VARIANTS, 0.3);
            options.add(dressed(option).withVariant(hasVariants && random.nextBoolean() ? "one" : null));
            if (hasVariants) {
                options.add(dressed(option.withDuration(1 + random.nextInt(5))).withVariant("other"));
            }
        }
        // Loads form only within a family.
        return job.withOptions(options).withFamily(sometimes(Feature.LOADS, 0.5) ? "red" : job.family());
    }

    private Option dressed(Option option) {
        return (sometimes(Feature.TOOLS, 0.5) ? option.demanding("T" + random.nextInt(tools), 1) : option)
                .withMaxWait(
                        sometimes(Feature.MAX_WAIT, 0.6)
                                ? option.waitTime() + Math.max(0, random.nextInt(-2, 4))
                                : null)
                .withHoldsUntil(
                        sometimes(Feature.HOLDS, 0.6) ? List.of(Hold.values()).get(random.nextInt(2)) : null)
                .withPortions(sometimes(Feature.PORTIONS, 0.6) ? random.nextInt(2, 7) : 1)
                .withSize(sometimes(Feature.LOADS, 0.5) ? random.nextInt(LEAST_LOAD + 1) : 1);
    }

    /** Jobs whose first step has just ended hold machines, spoil, and may block each other. */
    private Request withFullMachines(Request request) {
        var plant = Plant.of(request.shop());
        return withEachJob(request, job -> {
            Route route = plant.route(job);
            Option first = route.option(0, 0);
            Progress done = Progress.of(Progress.State.DONE, first.step(), first.machine())
                    .withEnd(request.shop().now())
                    .withVariant(first.variant());
            return route.size() > 1 && job.progress().isEmpty() && sometimes(Feature.FULL_MACHINES, 0.6)
                    ? job.withProgress(List.of(done))
                    : job;
        });
    }

    private static Request withEachJob(Request request, UnaryOperator<Job> change) {
        return request.withShop(request.shop()
                .withJobs(request.shop().jobs().stream().map(change).toList()));
    }

    private boolean sometimes(Feature feature, double probability) {
        return features.contains(feature) && random.nextDouble() < probability;
    }
}
