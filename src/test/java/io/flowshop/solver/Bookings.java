package io.flowshop.solver;

import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Work on a shop's machines and resources, kept in a plain list and checked the slow and obvious way. */
final class Bookings {
    /** An option that runs, setup included, from start to end. */
    record Booking(Option option, long start, long end) {}

    private final Shop shop;
    private final List<Booking> bookings = new ArrayList<>();

    Bookings(Shop shop) {
        this.shop = shop;
    }

    void add(Option option, long start, long end) {
        bookings.add(new Booking(option, start, end));
    }

    void removeLast() {
        bookings.remove(bookings.size() - 1);
    }

    /** Whether the option could run in an empty shop. */
    boolean isWithinCapacities(Option option) {
        return shop.resources().stream().allMatch(resource -> demand(option, resource) <= resource.capacity());
    }

    /** The earliest start from a given time on. If not that time itself, it is one at which something ends. */
    long earliest(Machine machine, Option option, long length, long notBefore) {
        long start = notBefore;
        while (!machineIsFree(machine, start, start + length) || !resourcesSuffice(option, start, start + length)) {
            start = nextEndAfter(machine, start);
        }
        return start;
    }

    private long nextEndAfter(Machine machine, long time) {
        var ends = new ArrayList<Long>();
        bookings.forEach(booking -> ends.add(booking.end()));
        machine.unavailable().forEach(window -> ends.add(window.end()));
        shop.resources().forEach(resource -> resource.unavailable().forEach(away -> ends.add(away.end())));
        ends.removeIf(end -> end <= time);
        return Collections.min(ends);
    }

    private boolean machineIsFree(Machine machine, long start, long end) {
        for (Window window : machine.unavailable()) {
            if (window.start() < end && start < window.end()) {
                return false;
            }
        }
        for (Booking other : bookings) {
            if (other.start() < end
                    && start < other.end()
                    && other.option().machine().equals(machine.name())) {
                return false;
            }
        }
        return true;
    }

    /** What is free only shrinks when something starts, so those are the times to look at. */
    private boolean resourcesSuffice(Option option, long start, long end) {
        for (Resource resource : shop.resources()) {
            var times = new ArrayList<>(List.of(start));
            bookings.forEach(booking -> times.add(booking.start()));
            resource.unavailable().forEach(away -> times.add(away.start()));
            for (long time : times) {
                if (start <= time && time < end && demand(option, resource) > free(resource, time)) {
                    return false;
                }
            }
        }
        return true;
    }

    private long free(Resource resource, long time) {
        long free = resource.capacity();
        for (Withdrawal away : resource.unavailable()) {
            free -= away.start() <= time && time < away.end() ? away.units() : 0;
        }
        for (Booking booking : bookings) {
            free -= booking.start() <= time && time < booking.end() ? demand(booking.option(), resource) : 0;
        }
        return Math.max(0, free);
    }

    private static long demand(Option option, Resource resource) {
        return option.demands().getOrDefault(resource.name(), 0L);
    }
}
