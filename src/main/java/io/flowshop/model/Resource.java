package io.flowshop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something renewable that all stages share: operators, tools, power.
 *
 * @param staffing if there is any, the units present are the sum over the open calendars, at most the capacity
 * @param mounting makes a resource of capacity 1 a tool, such as a mould: the least setup after its use on another machine
 */
public record Resource(
        String name,
        long capacity,
        List<Withdrawal> unavailable,
        List<Staffing> staffing,
        @Nullable Long mounting) {
    public Resource {
        unavailable = List.copyOf(unavailable);
        staffing = List.copyOf(staffing);
    }

    /** The constructor of version 2: all that came later has its default. */
    public Resource(String name, long capacity, List<Withdrawal> unavailable, List<Staffing> staffing) {
        this(name, capacity, unavailable, staffing, null);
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

    public Resource withName(String name) {
        return Copy.with(this, "name", name);
    }

    public Resource withCapacity(long capacity) {
        return Copy.with(this, "capacity", capacity);
    }

    public Resource withMounting(@Nullable Long mounting) {
        return Copy.with(this, "mounting", mounting);
    }
}
