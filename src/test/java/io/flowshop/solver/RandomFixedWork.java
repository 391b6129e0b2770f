package io.flowshop.solver;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Fixes the first stages of some jobs at times that break no constraint, and leaves holes between them. */
final class RandomFixedWork {
    private static final long LATEST_END = 1_000_000_000_000L;

    private final Shop shop;
    private final SplittableRandom random;
    private final LongSupplier shortTime;
    private final Bookings bookings;

    RandomFixedWork(Shop shop, SplittableRandom random, LongSupplier shortTime) {
        this.shop = shop;
        this.random = random;
        this.shortTime = shortTime;
        bookings = new Bookings(shop);
    }

    Shop add() {
        return shop.withJobs(shop.jobs().stream().map(this::fixSome).toList());
    }

    private Job fixSome(Job job) {
        var fixed = new ArrayList<FixedOperation>();
        long ready = job.release();
        for (Stage stage : shop.stages()) {
            Map<String, Machine> machines = stage.machines().stream().collect(Collectors.toMap(Machine::name, m -> m));
            Option option = job.options().stream()
                    .filter(listed -> machines.containsKey(listed.machine()) && bookings.isWithinCapacities(listed))
                    .findFirst()
                    .orElse(null);
            if (option == null) {
                continue;
            }
            long setup = stage.setup() == null || option.duration() == 0 ? 0 : shortTime.getAsLong();
            long length = setup + option.duration();
            long notBefore = ready + 2 * shortTime.getAsLong();
            long start =
                    length == 0 ? ready : bookings.earliest(machines.get(option.machine()), option, length, notBefore);
            ready = start + length;
            if (ready > LATEST_END || random.nextDouble() < 0.6) {
                break;
            }
            if (length > 0) {
                bookings.add(option, start, ready);
            }
            fixed.add(new FixedOperation(option.machine(), start, setup));
        }
        return job.withFixed(fixed);
    }
}
