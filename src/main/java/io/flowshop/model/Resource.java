package io.flowshop.model;

import java.util.List;
import java.util.function.Consumer;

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
        return with(draft -> draft.unavailable = unavailable);
    }

    public Resource withStaffing(List<Staffing> staffing) {
        return with(draft -> draft.staffing = staffing);
    }

    public Resource withCapacity(long capacity) {
        return with(draft -> draft.capacity = capacity);
    }

    private Resource with(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new Resource(draft.name, draft.capacity, draft.unavailable, draft.staffing);
    }

    private final class Draft {
        String name = name();
        long capacity = capacity();
        List<Withdrawal> unavailable = unavailable();
        List<Staffing> staffing = staffing();
    }
}
