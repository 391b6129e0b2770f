package io.flowshop.model;

import java.util.List;

/**
 * Something renewable that all stages share: operators, tools, power.
 *
 * @param staffing if there is any, the units present are the sum over the open calendars, at most the capacity
 */
public record Resource(String name, long capacity, List<Withdrawal> unavailable, List<Staffing> staffing) {
    public Resource {
        unavailable = List.copyOf(unavailable);
        staffing = List.copyOf(staffing);
    }

    /** The constructor of version 1: all that came later has its default. */
    public Resource(String name, long capacity, List<Withdrawal> unavailable) {
        this(name, capacity, unavailable, List.of());
    }

    public static Resource of(String name, long capacity) {
        return new Resource(name, capacity, List.of());
    }

    public Resource withUnavailable(List<Withdrawal> unavailable) {
        return Copy.with(this, "unavailable", unavailable);
    }

    public Resource withStaffing(List<Staffing> staffing) {
        return Copy.with(this, "staffing", staffing);
    }

    public Resource withCapacity(long capacity) {
        return Copy.with(this, "capacity", capacity);
    }
}
