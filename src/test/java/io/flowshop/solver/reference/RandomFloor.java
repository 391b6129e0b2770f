package io.flowshop.solver.reference;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Adds progress, pins, deadlines and promised ends to one of the {@link RandomPlants}. */
public final class RandomFloor {
    private static final List<Long> ABSURD = List.of(Long.MIN_VALUE, Long.MAX_VALUE, -1L, 500L, 2_000_000_000_000L);

    private final SplittableRandom random;
    private final Plant plant;
    private final List<String> machines;
    private final boolean isWild;
    private final int span;

    private RandomFloor(Shop shop, long seed, boolean isWild) {
        random = new SplittableRandom(~seed);
        plant = Plant.of(shop.withNow(shop.now() + random.nextInt(20)));
        machines = List.copyOf(plant.stations().keySet());
        span = (int) plant.shop().now() + 8 * shop.jobs().size();
        this.isWild = isWild;
    }

    /** No job has more than one step under way. */
    public static Request orderly(Request request, long seed) {
        return new RandomFloor(request.shop(), seed, false).on(request);
    }

    /** Entries name any step, machine and time, in any order. */
    public static Request wild(Request request, long seed) {
        return new RandomFloor(request.shop(), seed, true).on(request);
    }

    private Request on(Request request) {
        var jobs = new ArrayList<>(plant.routes().stream().map(this::job).toList());
        // Any entry makes pins of the fixed work, which a later now might otherwise contradict.
        var entries = new ArrayList<>(jobs.get(0).progress());
        entries.add(Progress.of(State.DONE, 999, null));
        jobs.set(0, jobs.get(0).withProgress(entries));
        return request.withShop(plant.shop().withJobs(jobs));
    }

    private Job job(Route route) {
        var progress = new ArrayList<Progress>();
        for (int left = chance(0.5) ? 0 : isWild ? random.nextInt(1, 6) : 1; left > 0; left--) {
            progress.add(entry(route));
        }
        var pins = new ArrayList<Pin>();
        for (int index = 0; index < route.size(); index++) {
            Option option = oneOf(route.options(index));
            if (chance(0.2) && option.duration() <= RandomCalendars.COMMON_HOURS) {
                pins.add(new Pin(option.machine(), chance(0.7) ? time() : null, option.step()));
            }
        }
        return route.job()
                .withProgress(progress)
                .withPinned(pins)
                .withDeadline(chance(0.3) ? time() : null)
                .withPlanned(route.job().planned().stream()
                        .map(entry -> new PlannedOperation(
                                entry.machine(),
                                entry.start(),
                                entry.step(),
                                chance(0.5) ? reported(time()) : null,
                                null))
                        .toList());
    }

    private Progress entry(Route route) {
        Option option = oneOf(route.options(random.nextInt(route.size())));
        boolean strays = isWild && chance(0.3);
        boolean neverFits = option.duration() > RandomCalendars.COMMON_HOURS;
        return new Progress(
                neverFits && !isWild ? State.DONE : oneOf(List.of(State.values())),
                isWild && chance(0.05) ? Integer.valueOf(15) : option.step(),
                !strays ? option.machine() : chance(0.8) ? oneOf(machines) : chance(0.5) ? "scrapped" : null,
                chance(0.7) ? reported(random.nextLong(plant.shop().now() + 3)) : null,
                chance(0.7) ? reported(random.nextLong(plant.shop().now() + 3)) : null,
                chance(0.5) ? reported(random.nextLong(isWild ? 12 : option.duration() + 1)) : null,
                option.variant());
    }

    private @Nullable Long reported(long sound) {
        return isWild && chance(0.05) ? oneOf(ABSURD) : sound;
    }

    private Long time() {
        return random.nextLong(span);
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
